import { withNewPeople } from "./edits";
import { blankRow, type Chores, FIRST_COST, MOST_PEOPLE, MOST_ROWS, placeOf, type Row, widthOf } from "./state";

export const isNumber = (text: string) => /^[-−+]?[\d.,]+$/.test(text.trim());

/** A spreadsheet puts tabs between cells, and quotes round a cell that holds a tab or a line break. */
export function cellsOf(text: string): string[][] {
  const grid: string[][] = [[]];
  for (const [, quoted, plain, end] of `${text}\n`.matchAll(/(?:"((?:[^"]|"")*)"|([^\t\r\n]*))(\t|\r\n?|\n)/g)) {
    grid[grid.length - 1].push(quoted?.replaceAll('""', '"') ?? plain);
    if (end !== "\t") grid.push([]);
  }
  return grid.slice(0, -1);
}

/** Whether it starts as JSON, XML, DOT, GML or a graph with a banner does. */
export const isDocument = (text: string) =>
  /^\s*([{<]|\[\s*[[{"\d]|%%|\*vertices|(strict\s+)?(di)?graph\b[^\n]*[{[])/i.test(text);

/** The chores of a list that has nothing else, without its bullets or numbers. */
export function bareChores(grid: readonly string[][]): string[] | undefined {
  const lines = grid
    .map(([line]) => line.replace(/^\s*([-*•]\s*(\[.?\])?|[☐□]|\d+[.)])\s*/, "").trim())
    .filter(Boolean);
  const looksLikeData = (line: string) => /[{<;|]|,\s*\d|\s\d+([.,]\d+)?\s+\d|--|->/.test(line) || isNumber(line);
  // Pairs have a cost after each, or a name that is second in one and first in another.
  const words = lines.map((line) => line.split(/\s+/));
  const haveCosts = words.every((each) => each.length === 3 && isNumber(each[2]));
  const areLinked =
    words.every((each) => each.length === 2) && words.some(([first]) => words.some(([, second]) => second === first));
  const isBare =
    grid.every((line) => line.length === 1) &&
    lines.length <= MOST_ROWS &&
    !(haveCosts || areLinked || lines.some(looksLikeData)) &&
    !lines.every((line) => line.includes(","));
  return isBare ? lines.filter((line, at) => at > 0 || !/^(chores?|tasks?):?$/i.test(line)) : undefined;
}

/** The page's own headings, and their places from a row's start or end. */
const OWN_HEADINGS = new Map([
  ["chore", 0],
  ["times", 1],
  ["everyone", placeOf("common")],
  ["people", placeOf("people")],
  ["when", placeOf("slot")],
  ["take turns", placeOf("turns")],
  ["goes to", placeOf("owner")],
]);

/** A table under headings that only the page has. Its other columns are the people's. */
export function underOwnHeadings([headings, ...lines]: readonly string[][]): Chores | undefined {
  const places = headings.map((heading) => OWN_HEADINGS.get(heading.trim().toLowerCase()));
  const people = headings.filter((heading, at) => places[at] === undefined && heading.trim() !== "");
  const isOurs =
    places[0] === 0 && places.some((place) => place && place !== placeOf("people") && place !== placeOf("turns"));
  const areCosts = people.every((name) =>
    lines.every((line) => /^[-–—\s]*$|\d/.test(line[headings.indexOf(name)] ?? "")),
  );
  if (!isOurs || !areCosts || people.length < 2 || people.length > MOST_PEOPLE || lines.length > MOST_ROWS)
    return undefined;
  const width = widthOf({ people });
  const named = Array.from(headings.keys()).filter((at) => places[at] === undefined && headings[at].trim() !== "");
  const columns = places.map((place, at) =>
    place === undefined ? (named.includes(at) ? FIRST_COST + named.indexOf(at) : -1) : (width + place) % width,
  );
  const tidy = (text: string, column: number) =>
    column === width + placeOf("turns") && /^(no|false|0)$/i.test(text) ? "" : text;
  return {
    people,
    idle: [],
    rows: lines.map((line) =>
      blankRow({ people }).map((_, column) => tidy(line[columns.indexOf(column)] ?? "", column)),
    ),
  };
}

/**
 * Lays cells over the table from one of its own. `shown` are the places in a row of the columns on show, from the left. A
 * household gets more people if the cells need that. It is `undefined` if they do not fit.
 */
export function overlay(
  chores: Chores,
  grid: string[][],
  top: number,
  left: number,
  shown: readonly number[],
): Partial<Chores> | undefined {
  const width = grid.reduce((most, line) => Math.max(most, line.length), 0);
  const costs = (chores.people ?? []).map((_, person) => FIRST_COST + person);
  const all = shown.slice(shown.indexOf(left));
  const withoutCommon = all.filter((column) => column === left || column !== widthOf(chores) + placeOf("common"));
  // Rows that end with a number for each person may leave out the one for everyone, or all that stands before.
  const isOnlyCosts =
    left === 0 &&
    width === costs.length + 1 &&
    grid.every((line) => line.slice(1).every((text) => /^[-–—\s]*$/.test(text) || isNumber(text)));
  const targets = !chores.people
    ? all
    : isOnlyCosts
      ? [0].concat(costs)
      : width === withoutCommon.length
        ? withoutCommon
        : all;
  const extra = Math.max(width - targets.length, 0);
  if (top + grid.length > MOST_ROWS || extra > (chores.people ? MOST_PEOPLE - costs.length : 0)) return undefined;
  const { people, rows } = chores.people ? withNewPeople(chores, new Array<string>(extra).fill("")) : chores;
  const next = FIRST_COST + costs.length;
  const columns = targets
    .map((column) => (chores.people && column >= next ? column + extra : column))
    .concat(Array.from({ length: extra }, (_, at) => next + at));
  const over = (old: Row, line: string[] = [], first = 0) =>
    old.map((text, at) => line[columns.indexOf(first + at)] ?? text);
  return {
    people: people && over(people, top < 0 ? grid[0] : [], FIRST_COST),
    rows: Array.from({ length: Math.max(rows.length, top + grid.length) }, (_, at) =>
      over(rows[at] ?? blankRow({ people }), grid[at - top]),
    ),
  };
}
