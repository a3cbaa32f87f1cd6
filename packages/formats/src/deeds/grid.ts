import { listed, note, quote } from "@efx-orient/model/internal";
import { whenOf } from "@efx-orient/model/internal/team";
import { noteLeftOut } from "../layouts/unread.js";
import { OPEN } from "../rota.js";
import { type Head, SKIPPED } from "../table/header.js";
import { keyOf } from "../table/headings.js";
import { headingsOf } from "../table/rows.js";
import { proposes } from "../table/vocabulary.js";
import { isCannot, looksNumeric } from "../text/words.js";
import { columnTaker, type RowReader, timeColumns } from "./log.js";
import type { DeedReading } from "./row.js";
import { weekNumberOf } from "./weeks.js";

// A grid has times along one side and chores along the other, with names in its cells. A chore chart may have the people
// along that side, and their chores in the cells.

const AWAY = /^(away|holiday)$/i;
const DAY_OFF = /^(none|nobody|(day )?off|d\/o)$/i;

const isWeek = (label: string) => !Number.isNaN(weekNumberOf(label));
const isTime = (label: string) => isWeek(label) || typeof whenOf(label) === "object";
const mostly = (texts: readonly string[], test: (text: string) => boolean) =>
  2 * texts.filter(test).length > texts.length;

/** A cell such as "Ada ×3, Bo, (open)", with each name as often as it counts. */
function entriesIn(cell: string): string[] {
  if (!/ ×\d/.test(cell) && !cell.includes(OPEN)) return isCannot(cell) || DAY_OFF.test(cell) ? [] : [cell];
  return cell.split(", ").flatMap((part) => {
    const [, name = part, count = 1] = /^(.*) ×(\d{1,3})$/s.exec(part) ?? [];
    return new Array(Number(count)).fill(name);
  });
}

const timeAt = (text: string) => (isWeek(text) ? { week: text } : { week: "", slot: text });

/** How a table is a grid. */
interface Grid {
  /** The column that heads the rows. */
  readonly label: number;
  /** The columns that give each row's time, if it has such columns in place of a label. */
  readonly times: ReturnType<typeof timeColumns>;
  /** Whether the times go down the side. Otherwise they go across the top. */
  readonly isDown: boolean;
  /** Whether the cells hold chores, and the other side the people. Otherwise it is the other way round. */
  readonly holdsChores: boolean;
  /** The columns of cells, and those with something else in them. */
  readonly columns: readonly number[];
  readonly unread: readonly number[];
}

export function recogniseGrid(head: Head, reading: DeedReading): (() => RowReader) | undefined {
  const grid = reading.columns?.agent === undefined ? gridIn(head, reading) : undefined;
  if (!grid) return undefined;
  return () => {
    noteGrid(head, grid, reading);
    return readerOf(head, grid);
  };
}

function gridIn(head: Head, reading: DeedReading): Grid | undefined {
  const { headings } = head;
  const agents = new Set(reading.agents);
  const areAgents = (cells: readonly string[]) => mostly(namesInCells(cells), (name) => agents.has(name));
  const taker = columnTaker(head, reading);
  const times = timeColumns(head, taker, reading);
  const label = Math.max(taker.take([], "chore"), 0);
  const corner = keyOf(headings[label]);

  // Which columns could be the grid's?
  const side = times.columns.length > 0 ? times.columns : [label];
  const isFilled = (column: number) => headings[column] !== SKIPPED && head.values(column).length > 0;
  const filled = Array.from(headings.keys()).filter((column) => !side.includes(column) && isFilled(column));
  const wordy = filled.filter((column) => isWordy(head, column));
  const top = wordy.map((column) => headings[column]);
  const holdsNames = areAgents(wordy.flatMap((column) => head.values(column)));

  // Which way do the times go?
  const labels = head.shown.map((row) => row[label]).filter(Boolean);
  const isAcross = mostly(top, isTime) || (holdsNames && proposes(corner, "chore", "duty"));
  const hasTimesDown = times.columns.length > 0 || mostly(labels, isTime);
  const isDown = hasTimesDown || (holdsNames && !isAcross && wordy.length > 1);
  if (!isDown && !isAcross) return undefined;

  // Are the people along the other side?
  const hasPeopleAlong = isDown ? areAgents(top) : areAgents(head.values(label)) || proposes(corner, "agent");
  const holdsChores = hasPeopleAlong && !holdsNames;
  const looksLikeData = (heading: string) => isTime(heading) || (!holdsChores && agents.has(heading));
  if (isDown && headings.some(looksLikeData)) return undefined;

  // Where today's agents are known, some of them must be in each column of names.
  const hasNames = (column: number) => head.values(column).some((cell) => areAgents([cell]) || cell === OPEN);
  const hasEntries = (column: number) => agents.size === 0 || holdsChores || hasNames(column);
  const isDayName = (column: number) => isDown && proposes(keyOf(headings[column]), "day");
  const columns = wordy.filter((column) => hasEntries(column) && !isDayName(column));
  const unread = filled.filter((column) => !columns.includes(column));
  return columns.length > 0 ? { label, times, isDown, holdsChores, columns, unread } : undefined;
}

function namesInCells(cells: readonly string[]): string[] {
  const entries = cells.flatMap(entriesIn).filter((entry) => entry !== OPEN);
  return entries.flatMap((entry) => entry.split(/\s*[,;&+/]\s*/));
}

function isWordy(head: Head, column: number): boolean {
  const heading = head.headings[column];
  return heading !== "" && !proposes(keyOf(heading), "remark") && !mostly(head.values(column), looksNumeric);
}

function noteGrid(head: Head, { label, isDown, holdsChores, columns, unread }: Grid, reading: DeedReading): void {
  const headingOf = (column: number) => head.headings[column];
  const labels = Array.from(new Set(head.values(label))).filter((name) => name !== headingOf(label));
  const sides = listed(isDown ? columns.map(headingOf) : labels, quote, 4);
  const message = `Read as a grid of who did what, with the ${holdsChores ? "people" : "chores"} ${sides}.`;
  reading.notices.push(note("read-as-grid", message));
  noteLeftOut(unread.map(headingOf), reading);
}

function readerOf({ headings }: Head, { label, times, isDown, holdsChores, columns }: Grid): RowReader {
  let above = headings;
  return (rows, onRow) => {
    // A further week may stand below, under headings of its own.
    if (rows.text(label) === headings[label] && headings[label] !== "") {
      above = headingsOf(rows);
      return;
    }
    const ofRow = times.columns.length > 0 ? times.timeOf(rows) : timeAt(rows.text(label));
    for (const column of columns) {
      const side = isDown ? above[column] : rows.text(label);
      const time = isDown ? ofRow : timeAt(above[column] ?? "");
      const cell = rows.text(column);
      if (holdsChores) onRow({ ...time, chore: "", agent: side, mark: AWAY.test(cell) ? "away" : "idle" });
      for (const entry of AWAY.test(cell) ? [] : entriesIn(cell)) {
        if (entry === OPEN) onRow({ ...time, chore: side, mark: "set aside" });
        else if (!holdsChores) onRow({ ...time, chore: side, agent: entry });
        else for (const chore of entry.split(/\s*[,;\n]\s*/)) onRow({ ...time, chore, agent: side });
      }
    }
  };
}
