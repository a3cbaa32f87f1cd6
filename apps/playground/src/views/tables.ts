import { h, prose } from "../dom";
import type { Card } from "../worker/cards";
import type { Place, Rota, WeekView } from "../worker/shown";

/** Past this many people, a column for each no longer fits on paper. */
const MOST_PRINTED_COLUMNS = 10;

export type Cell = string | HTMLElement | readonly (string | HTMLElement)[];

/** The first row and the first column are headings. */
export function tableOf(caption: string, [headings = [], ...rows]: readonly (readonly Cell[])[], className: string) {
  const content = (cell: Cell) => (typeof cell === "string" ? prose(cell) : cell);
  const heading = (text: Cell) => (text ? h("th", { scope: "col" }, content(text)) : h("td"));
  const cell = (text: Cell, column: number) =>
    column === 0 ? h("th", { scope: "row" }, content(text)) : h("td", {}, content(text));
  const line = (row: readonly Cell[]) => h("tr", {}, row.map(cell));
  return h("table", { className: `plain ${className}` }, [
    caption && h("caption", {}, prose(caption)),
    h("thead", {}, h("tr", {}, headings.map(heading))),
    h("tbody", {}, rows.map(line)),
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

/** Who does what and when, with the holes and the changes marked. */
export function rotaTable({ headings, lines }: Rota, caption: string, box = ""): HTMLElement {
  const place = ({ name, isOpen, hours, change }: Place) =>
    h("div", { className: isOpen ? "open" : change ? "changed" : "" }, [
      !isOpen && box,
      hours && h("small", {}, `${hours} `),
      h("bdi", {}, name),
      change && h("small", {}, prose(` (${change})`)),
    ]);
  const rows = lines.map(({ label, cells }) => [label as Cell].concat(cells.map((places) => places.map(place))));
  return tableOf(caption, [headings as Cell[]].concat(rows), "rota");
}

const withNotes = (text: string, ...notes: (string | undefined)[]) =>
  text + notes.map((note) => (note ? ` (${note})` : "")).join("");

/** One person's chores as text, with their changes. */
export const choresOn = ({ lines }: Card) =>
  lines.map(({ label, change }) => withNotes(label, change)).join(", ") || "nothing";

/** What a week's grid on paper cannot show: the places that are open, and the changes. */
export function printedNotes({ rota, cards, open, dropped }: WeekView): string[] {
  const changed = cards.flatMap(({ agent, lines }) =>
    lines.flatMap(({ label, change }) => (change ? `${agent}: ${label} (${change})` : [])),
  );
  const listing = (title: string, items: readonly string[]) =>
    !rota && items.length > 0 ? `${title}: ${items.join(", ")}.` : [];
  return [listing("Left open", open), listing("Changed", changed), dropped ?? []].flat();
}

/** A week as rows of text, which hold nobody's numbers. */
export function plainRows({ rota, cards, open }: WeekView): string[][] {
  const text = (places: readonly Place[]) =>
    places.map(({ name, hours, change }) => withNotes(name, hours, change)).join(", ");
  if (rota)
    return [rota.headings.slice()].concat(rota.lines.map(({ label, cells }) => [label].concat(cells.map(text))));
  return [["Who", "Chores"]].concat(
    cards.map((card) => [card.agent, choresOn(card)]),
    open.length > 0 ? [["Left open", open.join(", ")]] : [],
  );
}

/** For paper: the rota or a grid, with a box to tick for each time that a chore comes up. */
export function printedGrid(week: WeekView, caption: string): HTMLElement {
  if (week.rota) return rotaTable(week.rota, caption, "☐ ");
  const boxes = (count: number) => new Array(count).fill("☐").join(" ");
  const fits = week.cards.length <= MOST_PRINTED_COLUMNS;
  const headings = ["Chore"].concat(fits ? week.cards.map(({ agent }) => agent) : "Who");
  const rows = week.grid.map((row) =>
    [labelOf(row)].concat(fits ? row.counts.map(boxes) : whoDoes(week, row.counts, (count) => ` ${boxes(count)}`)),
  );
  const totals = fits ? [["In all"].concat(week.cards.map(({ total }) => total))] : [];
  return tableOf(caption, [headings].concat(rows, totals), "ticks");
}
