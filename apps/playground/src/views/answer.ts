import { weekTitle } from "../dates";
import { button, h, prose } from "../dom";
import { NO_MOVES, type Sheet } from "../state";
import { linkTo } from "../store/links";
import type { Answer, Format } from "../worker/shown";
import { cardView, legend } from "./card";
import { copy } from "./messages";
import { plainRows, printedGrid, rotaTable, scrolling, tableOf } from "./tables";
import { type WeekActions, weekBar } from "./weeks";

export interface AnswerActions extends WeekActions {
  move(chore: string, agent: string): void;
  /** Puts the week on show, and those before it, behind the household. */
  moveOn(): void;
  save(format: Format): void;
  /** Says that the plan has been passed on. */
  publish(): void;
}

export const ANSWER_LEGEND =
  "Arrows point to the owner. Numbers are each end's cost, and free ends are dashed. Click a chore to hand it over.";

const paragraphs = (texts: readonly string[], className = "") =>
  texts.map((text) => h("p", { className }, prose(text)));

/** What comes before the plan: what it guarantees, or who has too much, and why nothing fairer exists. */
export function answerLead(
  { guarantees, warnings, obstacle, canRepair, canSwitch, canMend, moved }: Answer,
  { sheet, adjust }: AnswerActions,
) {
  const repair =
    canRepair &&
    button("Set a chore aside instead", () => adjust({ goal: "repair", fairness: canRepair, ...NO_MOVES }));
  const pins = () => Array.from(new Map((sheet.pins ?? []).concat(sheet.moves)));
  return [
    canSwitch &&
      h("p", { className: "notice screen-only" }, [
        "On this sheet, a chore that someone cannot do counts as nothing in their eyes. That suits neighbours. In a household it is still work. ",
        button(
          "Count it as work",
          () => adjust({ comparison: "team", fairness: "best", goal: "any", reduction: "", solver: "", ...NO_MOVES }),
          { className: "primary" },
        ),
      ]),
    paragraphs(guarantees),
    paragraphs(
      warnings.map((warning) => `⚠ ${warning}`),
      "warning",
    ),
    (sheet.moves.length > 0 || sheet.kept) &&
      h("div", { className: "bar" }, [
        canMend &&
          button("Make this fair", () => adjust({ moves: [], kept: moved, pins: pins() }), { className: "primary" }),
        button(sheet.moves.length > 0 || sheet.pins ? "Take back my moves" : "Plan afresh", () => adjust(NO_MOVES)),
      ]),
    obstacle
      ? h("div", { className: "reason" }, [h("h3", {}, obstacle.title), paragraphs(obstacle.paragraphs), repair])
      : repair,
  ];
}

/** Who does what, and the ways to take that along. */
export function answerPanel(answer: Answer, actions: AnswerActions) {
  const { weeks, totals, technical } = answer;
  const { sheet, move } = actions;
  const week = weeks.at(actions.week);
  const cards = week?.cards ?? [];
  const widest =
    1.15 * cards.reduce((most, { work }) => Math.max(most, work?.fraction ?? 0, work?.fairFraction ?? 0), 0.01);
  const titles = titlesOf(answer, sheet);
  return [
    h("div", { className: week?.grid.length ? "screen-only" : "" }, [
      titles[0] && weekBar(titles, actions),
      h("div", { className: week?.rota && week.rota.headings.length > 2 ? "" : "division" }, [
        week?.rota && scrolling(rotaTable(week.rota, "The rota")),
        h(
          "div",
          { className: "cards" },
          cards.map((card, at) => cardView(card, at, widest, move)),
        ),
      ]),
      cards[0]?.work &&
        legend(
          cards.some(({ complaint }) => complaint),
          actions.week === 0,
        ),
      paragraphs(week?.notes ?? []),
      totals && scrolling(tableOf("Running totals", totals, "totals")),
    ]),
    h(
      "div",
      { className: "print-only" },
      weeks.map(
        (each, at) => each.grid.length > 0 && printedGrid(each, [sheet.name, titles[at]].filter(Boolean).join(". ")),
      ),
    ),
    takeAlong(answer, actions),
    technical.length > 0 &&
      h("details", { className: "hint screen-only", open: !sheet.people }, [
        h("summary", {}, "Technical details"),
        paragraphs(technical),
      ]),
  ];
}

/** Only a household's plan is made of weeks, and then only if its chores have no dates of their own. */
const titlesOf = ({ weeks, isDated }: Answer, sheet: Sheet) =>
  weeks.map(({ done }, at) => (done && !isDated ? weekTitle(sheet, at) : ""));

function takeAlong(answer: Answer, { sheet, save, moveOn, publish }: AnswerActions) {
  const { weeks, formats, omitted } = answer;
  const titles = titlesOf(answer, sheet);
  const below = h("div", { className: "screen-only", role: "status" });
  const asText = () =>
    weeks
      .flatMap(({ cards }, at) =>
        (weeks.length > 1 || sheet.past ? [titles[at]] : []).concat(
          cards.map(({ agent, lines }) =>
            prose(`${agent}: ${lines.map(({ label }) => label).join(", ") || "nothing"}`),
          ),
          weeks[at].rota?.lines.flatMap(({ label, cells }) =>
            cells.flatMap((places, column) =>
              places
                .filter(({ isOpen }) => isOpen)
                .map(() =>
                  prose(`Open: ${label}${cells.length > 1 ? `, ${weeks[at].rota?.headings[column + 1]}` : ""}`),
                ),
            ),
          ) ?? [],
        ),
      )
      .concat(omitted?.length ? prose(`Not in this plan: ${omitted.join(", ")}`) : [])
      .join("\n");
  const copyLink = () => {
    const link = linkTo({
      plan: { name: sheet.name, tables: weeks.map((week, at) => [titles[at] || "Who does what", plainRows(week)]) },
    });
    if (link) copy(link, "link", below, "It holds who does what, and nobody's numbers.");
    else below.replaceChildren("This plan is too large for a link.");
  };
  const passOn = (label: string, action: () => void) =>
    button(label, () => {
      publish();
      action();
    });
  const files = formats.filter((format) => format !== "ics");
  return [
    h("div", { className: "bar" }, [
      weeks.length > 0 && [passOn("Print", print), passOn("Copy as text", () => copy(asText(), "plan", below))],
      weeks.length > 0 && formats.length > 0 && passOn("Copy a link to the plan", copyLink),
      formats.includes("ics") && passOn("Calendar", () => save("ics")),
      formats.includes("ics") && titles[0] && button("Start next week from this one", moveOn, { id: "next-week" }),
      files.length > 0 &&
        h("span", {}, [
          h("span", { className: "hint" }, "Download: "),
          files.map((format) => button(format.toUpperCase(), () => save(format), { className: "quiet" })),
        ]),
    ]),
    below,
  ];
}
