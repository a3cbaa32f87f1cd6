import { button, h, prose } from "../dom";
import type { Sheet } from "../state";
import type { Answer } from "../worker/answer";
import type { Card } from "../worker/cards";
import { copy } from "./messages";

export interface AnswerActions {
  move(chore: string, agent: string): void;
  adjust(change: Partial<Sheet>): void;
  save(format: "csv" | "json" | "svg"): void;
}

export const ANSWER_LEGEND =
  "Arrows point to the owner. Numbers are each end's cost, and free ends are dashed. Click a chore to hand it over.";

const TOTALS =
  "Beside each name is their total, and its share of what all the chores would cost them. ⇄ tries a chore on someone else.";

const paragraphs = (texts: readonly string[]) => texts.map((text) => h("p", {}, prose(text)));

/** What comes before the plan: what it guarantees, or who envies whom, and why nothing fairer exists. */
export function answerLead({ guarantees, obstacle, leftOut, isMoved, canRepair }: Answer, { adjust }: AnswerActions) {
  const repair =
    canRepair && button("Set a chore aside instead", () => adjust({ goal: "repair", fairness: canRepair, moves: [] }));
  return [
    paragraphs(guarantees),
    leftOut && h("p", { className: "warning" }, `⚠ ${leftOut}`),
    isMoved &&
      h(
        "div",
        { className: "bar" },
        button("Take back my moves", () => adjust({ moves: [] })),
      ),
    obstacle &&
      h("div", { className: "reason" }, [h("h3", {}, obstacle.title), paragraphs(obstacle.paragraphs), repair]),
  ];
}

/** Who does what, and the ways to take that along. */
export function answerPanel({ cards, technical, formats, omitted }: Answer, actions: AnswerActions) {
  const copied = h("div", { className: "screen-only", role: "status" });
  const asText = () =>
    cards
      .map(({ agent, lines }) => prose(`${agent}: ${lines.map(({ label }) => label).join(", ") || "nothing"}`))
      .concat(omitted?.length ? prose(`Not in this plan: ${omitted.join(", ")}`) : [])
      .join("\n");
  return [
    h(
      "div",
      { className: "cards" },
      cards.map((each, at) => card(each, at, actions)),
    ),
    cards[0]?.views.length > 0 && h("p", { className: "hint screen-only" }, TOTALS),
    h("div", { className: "bar" }, [
      cards.length > 0 && [button("Print", print), button("Copy as text", () => copy(asText(), "plan", copied))],
      formats.length > 0 && h("span", { className: "hint" }, "Download:"),
      formats.map((format) => button(format.toUpperCase(), () => actions.save(format), { className: "quiet" })),
    ]),
    copied,
    technical && h("p", { className: "hint screen-only" }, technical),
  ];
}

function card(
  { agent, total, share, lines, views, sentence, isEnvious }: Card,
  number: number,
  { move }: AnswerActions,
) {
  const line = ({ label, cost, chore, takers, isFixed }: Card["lines"][number], at: number) => {
    const mover = h("select", {
      id: `move-${number}-${at}`,
      className: "mover",
      ariaLabel: `Move ${label} from ${agent}`,
      title: "Move one to…",
    });
    mover.add(new Option("Move one to…", ""));
    for (const taker of takers) mover.add(new Option(taker, taker));
    mover.onchange = () => move(chore, mover.value);
    const control = takers.length > 0 ? h("span", { className: "move" }, mover) : h("span", { className: "move none" });
    return h("li", {}, [
      h("span", { className: "what" }, [prose(label), isFixed && h("small", {}, " (fixed)")]),
      h("span", { className: "cost" }, cost),
      control,
    ]);
  };
  const longest = views.reduce((most, view) => Math.max(most, Number(view.cost)), 0) || 1;
  const bar = ({ other, cost }: Card["views"][number]) => {
    const isEnvied = Number(cost) < Number(total);
    const fill = h("span", { className: other === agent ? "own" : isEnvied ? "envied" : "" });
    fill.style.width = `${(100 * Number(cost)) / longest}%`;
    return h("li", {}, [
      h("bdi", {}, other),
      h("span", { className: "track" }, fill),
      h("span", { className: "cost" }, cost),
    ]);
  };
  return h("article", { className: isEnvious ? "person-card envious" : "person-card" }, [
    h("h3", {}, [
      h("bdi", {}, agent),
      h("span", { className: "total" }, views.length > 0 ? `${total} · ${share}` : total),
    ]),
    h(
      "ul",
      { className: "tasks" },
      lines.length > 0 ? lines.map(line) : h("li", { className: "hint" }, "Nothing to do"),
    ),
    h("div", { className: "screen-only" }, [
      views.length > 0 && [
        h("p", { className: "hint" }, ["As ", h("bdi", {}, agent), " sees each list:"]),
        h("ul", { className: "bars" }, views.map(bar)),
      ],
      sentence && h("p", { className: isEnvious ? "error" : "hint" }, prose(sentence)),
    ]),
  ]);
}
