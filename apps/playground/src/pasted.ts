import { withNewPeople } from "./edits";
import { blankRow, type Chores, FIRST_COST, MOST_PEOPLE, MOST_ROWS, ROW_TERMS, type Row, widthOf } from "./state";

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

/** The chores of a list that has nothing else, without its bullets or numbers. */
export function bareChores(grid: readonly string[][]): string[] | undefined {
  const lines = grid
    .map(([line]) => line.replace(/^\s*([-*•]\s*(\[.?\])?|[☐□]|\d+[.)])\s*/, "").trim())
    .filter(Boolean);
  const looksLikeData = (line: string) => /[{<;|]|,\s*\d|\s\d+([.,]\d+)?\s+\d|--/.test(line) || isNumber(line);
  const isBare =
    grid.every((line) => line.length === 1) &&
    lines.length <= MOST_ROWS &&
    !lines.some(looksLikeData) &&
    !lines.every((line) => line.includes(","));
  return isBare ? lines.filter((line, at) => at > 0 || !/^(chores?|tasks?):?$/i.test(line)) : undefined;
}

/** Lays cells over the table from one of its own. A household gets more people if they need that. `undefined` if they do not fit. */
export function overlay(chores: Chores, cells: string[][], top: number, left: number): Partial<Chores> | undefined {
  const widest = (grid: string[][]) => grid.reduce((most, line) => Math.max(most, line.length), 0);
  // A chore with one number for each person leaves out how often it comes up.
  const lacksCount = chores.people && left === 0 && widest(cells) === chores.people.length + 1;
  const grid = lacksCount ? cells.map((line, at) => line.toSpliced(1, 0, chores.rows[top + at]?.[1] ?? "")) : cells;
  const stop = widthOf(chores) - (chores.people ? ROW_TERMS.length : 1);
  const extra = Math.max(left + widest(grid) - Math.max(stop, left + 1), 0);
  const mostExtra = chores.people && left < stop ? MOST_PEOPLE - chores.people.length : 0;
  if (top + grid.length > MOST_ROWS || extra > mostExtra) return undefined;
  const { people, rows } = chores.people ? withNewPeople(chores, new Array<string>(extra).fill("")) : chores;
  const over = (old: Row, line: string[] = [], start = left) => old.map((text, column) => line[column - start] ?? text);
  return {
    people: people && over(people, top < 0 ? grid[0] : [], left - FIRST_COST),
    rows: Array.from({ length: Math.max(rows.length, top + grid.length) }, (_, at) =>
      over(rows[at] ?? blankRow({ people }), grid[at - top]),
    ),
  };
}
