import { button, h, prose } from "../dom";
import { NO_MOVES, type Sheet } from "../state";
import type { Answer, Format } from "../worker/shown";
import { cardView, legend } from "./card";
import { copy } from "./messages";
import { printedGrid, rotaTable, scrolling, tableOf } from "./tables";

export interface AnswerActions {
  readonly sheet: Sheet;
  /** The week on show, from 0. */
  readonly week: number;
  showWeek(week: number): void;
  move(chore: string, agent: string): void;
  adjust(change: Partial<Sheet>): void;
  /** Puts the week on show, and those before it, behind the household. */
  moveOn(): void;
  save(format: Format, start?: string): void;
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
        button("Take back my moves", () => adjust(NO_MOVES)),
      ]),
    obstacle
      ? h("div", { className: "reason" }, [h("h3", {}, obstacle.title), paragraphs(obstacle.paragraphs), repair])
      : repair,
  ];
}

/** Who does what, and the ways to take that along. */
export function answerPanel(answer: Answer, actions: AnswerActions) {
  const { weeks, totals, technical } = answer;
  const { sheet, showWeek, move } = actions;
  const week = weeks.at(actions.week);
  const cards = week?.cards ?? [];
  const widest = 1.15 * cards.reduce((most, { work }) => Math.max(most, work?.share ?? 0, work?.fairShare ?? 0), 0.01);
  const isRota = week?.grid.some(({ slot }) => slot) || sheet.terms?.some(({ rest }) => Number(rest) > 0);
  const tabs = weeks.map(({ title }, at) =>
    button(title, () => showWeek(at), { id: `week-${at}`, ariaPressed: String(at === actions.week) }),
  );
  return [
    h("div", { className: week?.grid.length ? "screen-only" : "" }, [
      week?.title && h("div", { className: "bar weeks", role: "group", ariaLabel: "Weeks" }, tabs),
      h("div", { className: "division" }, [
        week && isRota && rotaTable(week),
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
      weeks.map((each) => each.grid.length > 0 && printedGrid(each, sheet.name)),
    ),
    takeAlong(answer, actions),
    technical.length > 0 &&
      h("details", { className: "hint screen-only", open: !sheet.people }, [
        h("summary", {}, "Technical details"),
        paragraphs(technical),
      ]),
  ];
}

function takeAlong({ weeks, formats, omitted }: Answer, { sheet, save, moveOn }: AnswerActions) {
  const below = h("div", { className: "screen-only", role: "status" });
  const asText = () =>
    weeks
      .flatMap(({ title, cards }) =>
        (title ? [title] : []).concat(
          cards.map(({ agent, lines }) =>
            prose(`${agent}: ${lines.map(({ label }) => label).join(", ") || "nothing"}`),
          ),
        ),
      )
      .concat(omitted?.length ? prose(`Not in this plan: ${omitted.join(", ")}`) : [])
      .join("\n");
  const askForStart = () => {
    const day = h("input", { id: "first-day", type: "date", required: true, value: sheet.start ?? nextMonday() });
    const form = h("form", { className: "bar" }, [
      h("label", { className: "sentence" }, [`${weeks[0]?.title || "The week"} starts on `, day]),
      h("button", { className: "primary" }, "Download the calendar"),
    ]);
    form.onsubmit = (event) => {
      event.preventDefault();
      save("ics", day.value);
    };
    below.replaceChildren(form);
    day.focus();
  };
  const files = formats.filter((format) => format !== "ics");
  return [
    h("div", { className: "bar" }, [
      weeks.length > 0 && [button("Print", print), button("Copy as text", () => copy(asText(), "plan", below))],
      formats.includes("ics") && button("Calendar…", askForStart),
      formats.includes("ics") &&
        weeks.length > 0 &&
        button("Start next week from this one", moveOn, { id: "next-week" }),
      files.length > 0 &&
        h("span", {}, [
          h("span", { className: "hint" }, "Download: "),
          files.map((format) => button(format.toUpperCase(), () => save(format), { className: "quiet" })),
        ]),
    ]),
    below,
  ];
}

function nextMonday(): string {
  const today = new Date();
  return new Date(Date.UTC(today.getFullYear(), today.getMonth(), today.getDate() + ((8 - today.getDay()) % 7)))
    .toISOString()
    .slice(0, 10);
}
