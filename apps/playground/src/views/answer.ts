import { weekTitle } from "../dates";
import { bar, button, h, paragraphs, prose } from "../dom";
import { givenOut, madeFair, replanned, takenBack } from "../plans";
import { type Holding, NO_MOVES, type Sheet } from "../state";
import { linkTo } from "../store/links";
import type { Answer, Format, WeekView } from "../worker/shown";
import { cardView, legend, openCard } from "./card";
import { copy } from "./messages";
import { choresOn, plainRows, printedGrid, printedNotes, rotaTable, scrolling, tableOf } from "./tables";
import { cautions } from "./told";
import { type WeekActions, weekBar } from "./weeks";

export interface AnswerActions extends WeekActions {
  move(from: Holding, person: string): void;
  /** Puts the week on show, and those before it, behind the household. */
  moveOn(): void;
  save(format: Format): void;
  /** Says that the plan has been passed on. */
  publish(): void;
}

const keptText = ({ words, ignored }: NonNullable<Answer["settled"]>) => ignored.concat(words).join(" ");

/** What comes before the plan: what it guarantees, or who has too much, and why nothing fairer exists. */
export function answerLead(
  { guarantees, warnings, obstacle, canRepair, canSwitch, settled, question }: Answer,
  { sheet, adjust, change }: AnswerActions,
) {
  const repair =
    canRepair && button("Set a chore aside instead", () => adjust({ goal: "repair", fairness: canRepair }));
  return [
    canSwitch &&
      h("p", { className: "notice screen-only" }, [
        "On this sheet, a chore that someone cannot do counts as nothing in their eyes. That suits neighbours. In a household it is still work. ",
        button(
          "Count it as work",
          () => adjust({ comparison: "team", fairness: "best", goal: "any", reduction: "", solver: "" }),
          { className: "primary" },
        ),
      ]),
    !sheet.people && question && paragraphs([question], "hint"),
    paragraphs(guarantees),
    cautions(warnings),
    settled &&
      h("p", { className: "notice" }, [
        prose(`${keptText(settled)} `),
        settled.canReplan && button("Plan it again", () => change(replanned), { className: "screen-only" }),
      ]),
    obstacle
      ? h("div", { className: "reason" }, [h("h3", {}, obstacle.title), paragraphs(obstacle.paragraphs), repair])
      : repair,
  ];
}

/** What can be done about the user's moves. It stays in view while the cards scroll. */
export function movesBar({ canMend, settled, weeks }: Answer, { sheet, change }: AnswerActions) {
  const hasMoves = sheet.moves.length > 0 || sheet.pins !== undefined;
  const buttons = [
    canMend && button("Make this fair", () => change(madeFair), { className: "primary" }),
    hasMoves && button("Take back my moves", () => change(takenBack)),
    !hasMoves &&
      sheet.kept &&
      !settled?.canReplan &&
      button("Plan afresh", () => change((now) => replanned(now, NO_MOVES))),
    weeks.some(({ isMarked }) => isMarked) && button("Clear the marks", () => change((now) => givenOut(now, false))),
  ];
  return buttons.some(Boolean) && bar(buttons);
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
  const cardViews = cards.map((card, at) => cardView(card, at, widest, move));
  const onPaper = (each: WeekView, at: number) =>
    each.grid.length > 0 && [
      printedGrid(each, [sheet.name, titles[at]].filter(Boolean).join(". ")),
      paragraphs(printedNotes(each)),
    ];
  return [
    h("div", { className: week?.grid.length ? "screen-only" : "" }, [
      titles[0] && weekBar(titles, actions),
      h("div", { className: week?.rota && week.rota.headings.length > 2 ? "" : "division" }, [
        week?.rota && scrolling(rotaTable(week.rota, "The rota")),
        h("div", { className: "cards" }, [cardViews, week && week.open.length > 0 && openCard(week.open)]),
      ]),
      cards[0]?.work && legend(cards, actions.week === 0),
      paragraphs((week?.notes ?? []).concat(week?.dropped ?? [])),
      totals && scrolling(tableOf("Running totals", totals, "totals")),
    ]),
    h("div", { className: "print-only" }, weeks.map(onPaper)),
    takeAlong(answer, actions),
    technical.length > 0 &&
      h("details", { className: "hint screen-only", open: !sheet.people }, [
        h("summary", {}, "Technical details"),
        paragraphs(sheet.people ? [answer.question].concat(technical) : technical),
      ]),
  ];
}

/** Only a household's plan is made of weeks, and then only if its chores have no dates of their own. */
const titlesOf = ({ weeks, plan }: Answer, sheet: Sheet) =>
  weeks.map((_, at) => (plan && !plan.isDated ? weekTitle(sheet, at) : ""));

function takeAlong(answer: Answer, { sheet, save, moveOn, publish }: AnswerActions) {
  const { weeks, formats, omitted, withheld, settled, headline, isHedged } = answer;
  const titles = titlesOf(answer, sheet);
  const below = h("div", { className: "screen-only", role: "status" });
  const asText = () =>
    weeks
      .flatMap(({ cards, open, dropped }, at) =>
        (weeks.length > 1 || sheet.past ? [titles[at]] : []).concat(
          cards.map((card) => prose(`${card.agent}: ${choresOn(card)}`)),
          open.map((line) => prose(`Open: ${line}`)),
          dropped ? prose(dropped) : [],
        ),
      )
      .concat(omitted?.length ? prose(`Not in this plan: ${omitted.join(", ")}`) : [])
      .concat(isHedged ? prose(headline) : [])
      .concat(settled && (isHedged || settled.ignored.length > 0) ? prose(keptText(settled)) : [])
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
    bar([
      weeks.length > 0 && [passOn("Print", print), passOn("Copy as text", () => copy(asText(), "plan", below))],
      weeks.length > 0 && formats.length > 0 && passOn("Copy a link to the plan", copyLink),
      formats.includes("ics") && button("Calendar", () => save("ics")),
      formats.includes("ics") && titles[0] && button("Start next week from this one", moveOn, { id: "next-week" }),
      files.length > 0 &&
        h("span", {}, [
          h("span", { className: "hint" }, "Download: "),
          files.map((format) => button(format.toUpperCase(), () => save(format), { className: "quiet" })),
        ]),
    ]),
    withheld && h("p", { className: "hint screen-only" }, prose(withheld)),
    below,
  ];
}
