import { h, list, menu, prose } from "../dom";
import type { Holding } from "../state";
import type { Card } from "../worker/cards";

/** A part of a bar, or a mark on it. */
export function sized(className: string, property: "width" | "left", fraction: number): HTMLElement {
  const element = h("span", { className });
  element.style[property] = `${100 * fraction}%`;
  return element;
}

/** One person's chores. `widest` is the fraction of the work that fills the bar. */
export function cardView(
  { agent, total, work, lines, views, complaint }: Card,
  number: number,
  widest: number,
  move: (from: Holding, person: string) => void,
) {
  const hasMovers = lines.some(({ takers }) => takers.length > 0);
  const line = ({ label, cost, holding, takers, note, change }: Card["lines"][number], at: number) => {
    const mover = menu("Move one to…", takers, (taker) => move(holding, taker), {
      id: `move-${number}-${at}`,
      className: "mover",
      ariaLabel: `Move ${label} from ${agent}`,
      title: "Move one to…",
    });
    return h("li", {}, [
      h("span", { className: change ? "what changed" : "what" }, [
        prose(label),
        [note, change].map((text) => text && h("small", {}, prose(` (${text})`))),
      ]),
      h("span", { className: "cost" }, cost),
      takers.length > 0 ? h("span", { className: "move" }, mover) : hasMovers && h("span", { className: "move none" }),
    ]);
  };
  const longest = views.reduce((most, { size }) => Math.max(most, size), 0) || 1;
  const view = ({ other, cost, size }: Card["views"][number], at: number) =>
    h("li", {}, [
      h("bdi", {}, other),
      h("span", { className: "track" }, sized(at === 0 ? "own" : "", "width", size / longest)),
      h("span", { className: "cost" }, cost),
    ]);
  return h("article", { className: complaint ? "person-card envious" : "person-card" }, [
    h("h3", {}, [h("bdi", {}, agent), h("span", { className: "total" }, total)]),
    work &&
      h("div", { className: "work" }, [
        h("span", { className: "track gauge" }, [
          sized("own", "width", work.fraction / widest),
          sized("mark", "left", work.fairFraction / widest),
        ]),
        h("span", { className: "hint" }, work.words),
      ]),
    lines.length > 0 ? h("ul", { className: "tasks" }, lines.map(line)) : list("tasks hint", ["Nothing to do"]),
    complaint && h("p", { className: "error" }, prose(complaint)),
    views.length > 0 &&
      h("details", { className: "hint" }, [
        h("summary", {}, ["Each list as ", h("bdi", {}, agent), " sees it"]),
        h("ul", { className: "bars" }, views.map(view)),
      ]),
  ]);
}

/** The places that nobody has. */
export function openCard(lines: readonly string[]): HTMLElement {
  return h("article", { className: "person-card envious" }, [h("h3", {}, "Left open"), list("tasks", lines)]);
}

export function legend(cards: readonly Card[], isMovable: boolean): HTMLElement {
  const key = (className: string, words: string) => h("span", { className: "key" }, [h("span", { className }), words]);
  return h("p", { className: "hint legend" }, [
    key("swatch own", "their own part of the work"),
    key("swatch mark", "their fair share"),
    cards.some(({ complaint }) => complaint) && key("swatch envious", "has too much"),
    isMovable && h("span", { className: "key" }, "⇄ moves a chore to someone else"),
  ]);
}
