import { listed, note, quote, whenOf } from "@efx-orient/model/internal";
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

export function recogniseGrid(head: Head, reading: DeedReading): (() => RowReader) | undefined {
  const { headings } = head;
  if (reading.columns?.agent !== undefined) return undefined;
  const agents = new Set(reading.agents);
  const areAgents = (texts: readonly string[]) =>
    mostly(
      texts
        .flatMap(entriesIn)
        .filter((name) => name !== OPEN)
        .flatMap((text) => text.split(/\s*[,;&+/]\s*/)),
      (name) => agents.has(name),
    );
  const taker = columnTaker(head, reading);
  const named = timeColumns(head, taker, reading);
  const label = Math.max(taker.take([], "chore"), 0);
  const corner = keyOf(headings[label]);
  const filled = Array.from(headings.keys()).filter(
    (column) =>
      !(named.columns.length > 0 ? named.columns : [label]).includes(column) &&
      headings[column] !== SKIPPED &&
      head.values(column).length > 0,
  );
  const isWordy = (column: number) =>
    headings[column] !== "" &&
    !proposes(keyOf(headings[column]), "remark") &&
    !mostly(head.values(column), looksNumeric);
  const candidates = filled.filter(isWordy);
  const holdsNames = areAgents(candidates.flatMap((column) => head.values(column)));
  const isAcross =
    mostly(
      candidates.map((column) => headings[column]),
      isTime,
    ) ||
    (holdsNames && proposes(corner, "chore", "duty"));
  const isDown =
    named.columns.length > 0 ||
    mostly(head.shown.map((row) => row[label]).filter(Boolean), isTime) ||
    (holdsNames && !isAcross && candidates.length > 1);
  const holdsChores =
    !holdsNames &&
    (isDown
      ? areAgents(candidates.map((column) => headings[column]))
      : areAgents(head.values(label)) || proposes(corner, "agent"));
  // Where today's agents are known, some of them must be in each column of names.
  const hasNames = (column: number) =>
    agents.size === 0 || holdsChores || head.values(column).some((cell) => areAgents([cell]) || cell === OPEN);
  const columns = candidates.filter(
    (column) => hasNames(column) && !(isDown && proposes(keyOf(headings[column]), "day")),
  );
  const isHeaderData = headings.some((heading) => isDown && (isTime(heading) || (!holdsChores && agents.has(heading))));
  if (columns.length === 0 || !(isDown || isAcross) || isHeaderData) return undefined;
  const timeAt = (text: string) => (isWeek(text) ? { week: text } : { week: "", slot: text });

  return () => {
    const sides = isDown
      ? columns.map((column) => headings[column])
      : Array.from(new Set(head.values(label))).filter((name) => name !== headings[label]);
    const message = `Read as a grid of who did what, with the ${holdsChores ? "people" : "chores"} ${listed(sides, quote, 4)}.`;
    reading.notices.push(note("read-as-grid", message));
    noteLeftOut(
      filled.filter((column) => !columns.includes(column)).map((column) => headings[column]),
      reading,
    );
    let above = headings;
    return (rows, onRow) => {
      // A further week may stand below, under headings of its own.
      if (rows.text(label) === headings[label] && headings[label] !== "") {
        above = headingsOf(rows);
        return;
      }
      const ofRow = named.columns.length > 0 ? named.timeOf(rows) : timeAt(rows.text(label));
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
  };
}
