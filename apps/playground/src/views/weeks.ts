import { inWords, isDate, startOf, weekTitle } from "../dates";
import { bar, button, h, hint, menu, prose } from "../dom";
import { handedOver } from "../holdings";
import { earliestStart, startingOn } from "../plans";
import { type DatedWeek, type Holding, NOBODY, nameOf as nameIn, type Sheet } from "../state";

/** Past this many people, a button for each no longer fits beside a chore. */
const MOST_BUTTONS = 6;

export interface WeekActions {
  readonly sheet: Sheet;
  /** The week on show: from 0 for those that are planned, and back from there for those that are over. */
  readonly week: number;
  showWeek(week: number): void;
  adjust(change: Partial<Sheet>): void;
  /** As `adjust`, for a change that depends on what has been stored since this was drawn. */
  change(changeOf: (sheet: Sheet) => Partial<Sheet>): void;
}

/** A tab for each planned week, the way to those that are over, and the day on which the first starts. */
export function weekBar(titles: readonly string[], actions: WeekActions): HTMLElement {
  const { sheet, week, showWeek, change } = actions;
  const day = h("input", { id: "first-day", type: "date", value: startOf(sheet), min: earliestStart(sheet) ?? "" });
  const tooEarly = h("span", { className: "error", role: "status" });
  day.onchange = () => {
    tooEarly.textContent = day.validity.rangeUnderflow
      ? `The weeks before ${inWords(day.min)} are in the past already.`
      : "";
    if (isDate(day.value) && day.validity.valid) change((now) => startingOn(now, day.value));
  };
  return h("div", { className: "bar weeks", role: "group", ariaLabel: "Weeks" }, [
    pastMenu(actions),
    titles.map((title, at) =>
      button(title, () => showWeek(at), { id: `week-${at}`, ariaPressed: String(at === week) }),
    ),
    h("label", { className: "sentence hint" }, ["Starts on ", day]),
    tooEarly,
  ]);
}

function pastMenu({ sheet, showWeek }: WeekActions) {
  const weeks = (sheet.past ?? []).map((_, at) => [String(-1 - at), weekTitle(sheet, -1 - at)] as const);
  const properties = { id: "past-weeks", ariaLabel: "Correct a past week" };
  return weeks.length > 0 && menu("Past weeks…", weeks, (week) => showWeek(Number(week)), properties);
}

/** A week that is over. One tap marks a chore as not done or as done by another, or a person as away. */
export function pastWeekView(actions: WeekActions) {
  const { sheet, week: place, showWeek, adjust } = actions;
  const { past = [] } = sheet;
  const week = past[past.length + place];
  const correct = (change: Partial<DatedWeek>) => adjust({ past: past.with(place, { ...week, ...change }) });
  const isAway = (person: string) => week.away.includes(person);
  const toggle = (person: string) =>
    correct({ away: isAway(person) ? week.away.filter((other) => other !== person) : week.away.concat(person) });
  const linesOf = (person: string) => week.holdings.filter((holding) => holding.person === person);
  const hasName = (person: string) => sheet.people?.[sheet.personIds.indexOf(person)] !== "";
  const everyone = week.people.filter((person) => hasName(person) || linesOf(person).length > 0);
  const nameOf = (person: string) => (person === NOBODY ? "Not done" : nameIn(sheet, person));

  const lineView = (holding: Holding) => {
    const { person, count, slot, name } = holding;
    const label = slot ? `${slot}: ${name}` : name;
    const isUndone = isAway(person) || person === NOBODY;
    // What was planned for someone who was away is taken over whole.
    const hand = (other: string) =>
      correct({ holdings: handedOver(week.holdings, holding, other, isAway(person) ? count : 1) });
    const others = everyone.filter((other) => other !== person && !isAway(other));
    const choice = (other: string) =>
      button(prose(nameOf(other)), () => hand(other), {
        id: `did-${week.holdings.indexOf(holding)}-${other}`,
        ariaLabel: `${label} of ${nameOf(person)}: ${other === NOBODY ? "not done" : `done by ${nameOf(other)}`}`,
      });
    const entries = others.map((other) => [other, nameOf(other)] as const);
    const doers = menu("Done by…", entries, hand, { ariaLabel: `Who did ${label} of ${nameOf(person)}` });
    return h("li", {}, [
      h("span", { className: isUndone ? "what undone" : "what" }, prose(count > 1 ? `${label} ×${count}` : label)),
      h("span", { className: "choices" }, [
        !isUndone && choice(NOBODY),
        others.length > MOST_BUTTONS ? doers : others.map(choice),
      ]),
    ]);
  };
  const cardView = (person: string) =>
    h("article", { className: "person-card" }, [
      h("h3", {}, [
        h("bdi", {}, nameOf(person)),
        person !== NOBODY &&
          button("Away or ill", () => toggle(person), {
            id: `away-${person}`,
            ariaLabel: `${nameOf(person)} was away or ill`,
            ariaPressed: String(isAway(person)),
          }),
      ]),
      isAway(person) && hint("Nothing is owed for this week. If someone took a chore over, tap their name."),
      h("ul", { className: "tasks" }, linesOf(person).map(lineView)),
    ]);
  const onward = (id: string) =>
    button(place < -1 ? "On to the week after" : "That is all: show the plan", () => showWeek(place + 1), {
      id,
      className: "primary",
    });
  return [
    h("p", {}, [
      h("b", {}, `${weekTitle(sheet, place)}. `),
      "Everything counts as done as planned. If one was not, tap Not done, or the name of whoever did it.",
    ]),
    bar([onward("onward"), pastMenu(actions)]),
    h("div", { className: "cards happened" }, everyone.concat(linesOf(NOBODY).length > 0 ? NOBODY : []).map(cardView)),
    bar(onward("onward-below")),
  ];
}
