import { isDate, startOf, weekTitle } from "../dates";
import { asMenu, button, h, prose } from "../dom";
import { doneBy, linesOf, withAbsence } from "../past";
import { type Done, NOBODY, nameAt, type Sheet } from "../state";

/** Past this many people, a button for each no longer fits beside a chore. */
const MOST_BUTTONS = 6;

export interface WeekActions {
  readonly sheet: Sheet;
  /** The week on show: from 0 for those that are planned, and back from there for those that are over. */
  readonly week: number;
  showWeek(week: number): void;
  adjust(change: Partial<Sheet>): void;
}

/** A tab for each planned week, the way to those that are over, and the day on which the first starts. */
export function weekBar(titles: readonly string[], actions: WeekActions): HTMLElement {
  const { sheet, week, showWeek, adjust } = actions;
  const day = h("input", { id: "first-day", type: "date", value: startOf(sheet) });
  day.onchange = () => isDate(day.value) && adjust({ start: day.value });
  return h("div", { className: "bar weeks", role: "group", ariaLabel: "Weeks" }, [
    pastMenu(actions),
    titles.map((title, at) =>
      button(title, () => showWeek(at), { id: `week-${at}`, ariaPressed: String(at === week) }),
    ),
    h("label", { className: "sentence hint" }, ["Starts on ", day]),
  ]);
}

function pastMenu({ sheet, showWeek }: WeekActions) {
  const options = (sheet.past ?? []).map((_, at) => new Option(weekTitle(sheet, -1 - at), String(-1 - at)));
  const menu = h("select", { id: "past-weeks", ariaLabel: "Correct a past week" }, [
    new Option("Past weeks…", ""),
    options,
  ]);
  return options.length > 0 && asMenu(menu, (week) => showWeek(Number(week)));
}

/** A week that is over. One tap marks a chore as not done or as done by another, or a person as away. */
export function pastWeekView(actions: WeekActions) {
  const { sheet, week: place, showWeek, adjust } = actions;
  const { past = [], people = [] } = sheet;
  const week = past[past.length + place];
  const correct = (next: Done) => adjust({ past: past.with(place, next) });
  const isAway = (person: number) => week.away?.includes(person) === true;
  const everyone = Array.from(people.keys()).filter(
    (person) => person < week.people && (people[person] || linesOf(week, person).length > 0),
  );
  const nameOf = (person: number) => (person === NOBODY ? "Not done" : nameAt(sheet, person));

  const lineView =
    (person: number) =>
    ({ label, places }: ReturnType<typeof linesOf>[number]) => {
      // What was planned for someone who was away is taken over whole.
      const hand = (other: number) => correct(doneBy(week, isAway(person) ? places : places.slice(-1), other));
      const others = everyone.filter((other) => other !== person && !isAway(other));
      const choice = (other: number) =>
        button(prose(nameOf(other)), () => hand(other), {
          id: `did-${places[0]}-${other}`,
          ariaLabel: `${label} of ${nameOf(person)}: ${other === NOBODY ? "not done" : `done by ${nameOf(other)}`}`,
        });
      const menu = h("select", { ariaLabel: `Who did ${label} of ${nameOf(person)}` }, [
        new Option("Done by…", ""),
        others.map((other) => new Option(nameOf(other), String(other))),
      ]);
      return h("li", {}, [
        h(
          "span",
          { className: isAway(person) || person === NOBODY ? "what undone" : "what" },
          prose(places.length > 1 ? `${label} ×${places.length}` : label),
        ),
        h("span", { className: "choices" }, [
          person !== NOBODY && !isAway(person) && choice(NOBODY),
          others.length > MOST_BUTTONS ? asMenu(menu, (other) => hand(Number(other))) : others.map(choice),
        ]),
      ]);
    };
  const cardView = (person: number) =>
    h("article", { className: "person-card" }, [
      h("h3", {}, [
        h("bdi", {}, nameOf(person)),
        person !== NOBODY &&
          button("Away or ill", () => correct(withAbsence(week, person)), {
            id: `away-${person}`,
            ariaLabel: `${nameOf(person)} was away or ill`,
            ariaPressed: String(isAway(person)),
          }),
      ]),
      isAway(person) &&
        h("p", { className: "hint" }, "Nothing is owed for this week. If someone took a chore over, tap their name."),
      h("ul", { className: "tasks" }, linesOf(week, person).map(lineView(person))),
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
    h("div", { className: "bar" }, [onward("onward"), pastMenu(actions)]),
    h(
      "div",
      { className: "cards happened" },
      everyone.concat(linesOf(week, NOBODY).length > 0 ? NOBODY : []).map(cardView),
    ),
    h("div", { className: "bar" }, onward("onward-below")),
  ];
}
