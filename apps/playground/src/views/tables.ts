import { h, prose } from "../dom";
import type { WeekView } from "../worker/shown";

/** Past this many people, a column for each no longer fits on paper. */
const MOST_PRINTED_COLUMNS = 10;

/** The first row and the first column are headings. */
export function tableOf(
  caption: string,
  [headings, ...rows]: readonly (readonly string[])[],
  className: string,
): HTMLElement {
  const cell = (text: string, column: number) =>
    column === 0 ? h("th", { scope: "row" }, prose(text)) : h("td", {}, prose(text));
  return h("table", { className: `plain ${className}` }, [
    h("caption", {}, prose(caption)),
    h(
      "thead",
      {},
      h(
        "tr",
        {},
        headings.map((text) => (text ? h("th", { scope: "col" }, prose(text)) : h("td"))),
      ),
    ),
    h(
      "tbody",
      {},
      rows.map((row) => h("tr", {}, row.map(cell))),
    ),
  ]);
}

/** A table that may be wider than the page, and that the keyboard can scroll. */
export const scrolling = (table: HTMLElement) =>
  h(
    "div",
    { className: "scroll", tabIndex: 0, role: "group", ariaLabel: table.querySelector("caption")?.textContent },
    table,
  );

const labelOf = ({ slot, chore }: WeekView["grid"][number]) => (slot ? `${slot}: ${chore}` : chore);

function whoDoes({ cards }: WeekView, counts: readonly number[], times: (count: number) => string): string {
  return counts.flatMap((count, person) => (count > 0 ? `${cards[person].agent}${times(count)}` : [])).join(", ");
}

/** Who does what, in the order of the slots or rows. */
export function rotaTable(week: WeekView): HTMLElement {
  const rows = week.grid.map((row) => [
    labelOf(row),
    whoDoes(week, row.counts, (count) => (count > 1 ? ` ×${count}` : "")),
  ]);
  return tableOf("The rota", [["Chore", "Who"]].concat(rows), "rota");
}

/** For paper: a box to tick for each time that a chore comes up. */
export function printedGrid(week: WeekView, name: string): HTMLElement {
  const boxes = (count: number) => new Array(count).fill("☐").join(" ");
  const fits = week.cards.length <= MOST_PRINTED_COLUMNS;
  const headings = ["Chore"].concat(fits ? week.cards.map(({ agent }) => agent) : "Who");
  const rows = week.grid.map((row) =>
    [labelOf(row)].concat(fits ? row.counts.map(boxes) : whoDoes(week, row.counts, (count) => ` ${boxes(count)}`)),
  );
  const totals = fits ? [["In all"].concat(week.cards.map(({ total }) => total))] : [];
  return tableOf([name, week.title].filter(Boolean).join(": "), [headings].concat(rows, totals), "ticks");
}
