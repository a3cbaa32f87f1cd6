import { datesOf, inWords, isDate } from "../dates";
import { button, fill, h, optionsOf } from "../dom";
import { type OnChange, withPersonTerms } from "../edits";
import { MOST_DATES, nameAt, type Repeat, type Sheet } from "../state";
import { type Cell, scrolling, tableOf } from "./tables";

const STEPS = { 1: "day", 7: "week", 14: "two weeks", 28: "four weeks" };

/** The dates on which every row comes up, and a box for each person who cannot come on one. */
export function repeatView(
  current: () => Sheet,
  onChange: OnChange,
  reshape: (change: Partial<Sheet>) => void,
): HTMLElement {
  const absences = h("div");
  const showAbsences = () => {
    const sheet = current();
    const box = (person: number) => (date: string) => {
      const others = () => (current().terms?.[person]?.unable ?? []).filter((other) => other !== date);
      const input = h("input", {
        type: "checkbox",
        checked: sheet.terms?.[person]?.unable?.includes(date),
        ariaLabel: `${nameAt(sheet, person)} cannot come on ${inWords(date)}`,
      });
      input.onchange = () =>
        onChange(
          withPersonTerms(current(), (at) => at === person && { unable: others().concat(input.checked ? date : []) }),
        );
      return input;
    };
    const dates = datesOf(sheet);
    const rows = (sheet.people ?? []).map((_, person) =>
      [nameAt(sheet, person) as Cell].concat(dates.map(box(person))),
    );
    const headings: Cell[] = [""].concat(dates.map((date) => inWords(date).slice(0, -5)));
    fill(absences, scrolling(tableOf("Who cannot come", [headings].concat(rows), "absences")));
  };
  const field = <Field extends HTMLInputElement | HTMLSelectElement>(key: keyof Repeat, element: Field) => {
    element.id = `repeat-${key}`;
    element.value = current().repeat?.[key] ?? "";
    element.oninput = () => {
      if (!element.validity.valid || (key === "first" && !isDate(element.value))) return;
      onChange({ repeat: { ...(current().repeat as Repeat), [key]: element.value } }, element.id);
      showAbsences();
    };
    return element;
  };
  showAbsences();
  return h("div", {}, [
    h("p", { className: "repeat" }, [
      "Each row comes up every ",
      field("step", h("select", { ariaLabel: "Repeat every" }, optionsOf(Object.entries(STEPS)))),
      " from ",
      field("first", h("input", { type: "date", ariaLabel: "First date" })),
      ", ",
      field(
        "count",
        h("input", { type: "number", min: "1", max: String(MOST_DATES), required: true, ariaLabel: "Number of dates" }),
      ),
      " times. ",
      button("Stop repeating", () => reshape({ repeat: undefined }), { className: "quiet" }),
    ]),
    absences,
  ]);
}
