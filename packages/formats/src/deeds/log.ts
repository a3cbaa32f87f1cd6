import { LIMITS } from "@efx-orient/model";
import { invalid, listed, locate, quote, toCost, warning } from "@efx-orient/model/internal";
import type { ColumnRole } from "../options.js";
import { type Head, SKIPPED } from "../table/header.js";
import { AGENT_KEYS, keyOf, namedColumn, PLAIN_CHORE_KEYS, preferredColumn } from "../table/headings.js";
import { Numbers } from "../table/numbers.js";
import type { Rows } from "../table/rows.js";
import { slotColumns } from "../table/slot-columns.js";
import { slotReader } from "../table/slot-reader.js";
import { keysOf } from "../table/vocabulary.js";
import type { DeedReading, DeedRow, OnRow } from "./row.js";
import { requireNoStatus, statusReader } from "./status.js";

/** Reads the row on which `rows` stands. */
export type RowReader = (rows: Rows, onRow: OnRow) => void;

/** What a column "note" may say of a row that lacks its agent or its chore. */
const MARKS = new Map<string, DeedRow["mark"]>([
  ["setaside", "set aside"],
  ["open", "set aside"],
  ["away", "away"],
  ["nochore", "idle"],
]);

/** Gives each column one role at most: the one that the user names it for, or else the first that its heading proposes. */
export function columnTaker({ headings }: Head, { columns = {} }: DeedReading) {
  const taken = Object.values(columns).map((name) => namedColumn(headings, name));
  const take = (keys: readonly string[], role?: ColumnRole) => {
    const name = role && columns[role];
    if (name !== undefined) return namedColumn(headings, name);
    const column = preferredColumn(
      headings.map((heading, at) => (taken.includes(at) ? "" : heading)),
      keys,
    );
    if (column >= 0) taken.push(column);
    return column;
  };
  return { take, taken };
}

/** The columns that say when a row was, and a function from a row to its week and slot. */
export function timeColumns(head: Head, { take, taken }: ReturnType<typeof columnTaker>, reading: DeedReading) {
  const week = take(keysOf("week"), "week");
  const slot = slotColumns(head, take(keysOf("slot"), "slot"), taken, reading, true);
  const day = slot.columns.length > 0 ? -1 : take(keysOf("day"));
  const parts = day < 0 ? slot : { ...slot, day, columns: [day] };
  const slotOf = slotReader(parts, reading.notices);
  let last = "";
  const timeOf = (rows: Rows) => {
    // A spreadsheet may name each week only on its first row.
    last = (week >= 0 && rows.text(week)) || last;
    return { week: last, slot: slotOf(rows) || undefined };
  };
  return { columns: parts.columns.concat(week < 0 ? [] : week), timeOf };
}

/** A row for each deed, with its chore and its agent. */
export function recogniseLog(head: Head, reading: DeedReading): (() => RowReader) | undefined {
  const taker = columnTaker(head, reading);
  const { take, taken } = taker;
  if (taken.includes(-1)) return undefined;
  const chore = take(PLAIN_CHORE_KEYS.concat(keysOf("duty", "label")), "chore");
  const doer = reading.isPast ? take(keysOf("doer"), "agent") : -1;
  const holder = take(keysOf("holder").concat(AGENT_KEYS, "name", keysOf("doer")), "agent");
  const agent = doer >= 0 ? doer : holder;
  if (chore < 0 || agent < 0) return undefined;
  const [note, cost] = [take(["note"]), take(["cost"], "cost")];
  const status = reading.isPast ? take(keysOf("status"), "status") : -1;
  const count = reading.isPast ? take(keysOf("tally"), "count") : -1;
  const time = timeColumns(head, taker, reading);

  return () => {
    const used = taken.concat(time.columns);
    const unread = Array.from(head.headings.keys()).filter(
      (column) =>
        !used.includes(column) && !["", SKIPPED].includes(head.headings[column]) && head.values(column).length > 0,
    );
    for (const column of reading.isPast && status < 0 ? unread.concat(note) : []) requireNoStatus(head, column);
    const names = listed(unread, (column) => quote(head.headings[column]), 6);
    if (unread.length > 0) reading.notices.push(warning("left-out", `Did not read ${names}.`));
    const isDone = status < 0 ? () => true : statusReader(head, status, reading);
    const numbers = new Numbers();
    let deedCount = 0;
    return (rows, onRow) => {
      const textAt = (column: number) => (column < 0 ? "" : rows.text(column));
      const numberAt = (column: number) => rows.plainNumber(column) ?? numbers.read(textAt(column), rows.line, column);
      const times = textAt(count) === "" ? 1 : Number(numberAt(count));
      deedCount += times;
      if (!Number.isInteger(times) || times < 0 || (count >= 0 && deedCount > LIMITS.chores))
        throw invalid.value(`a count must be a whole number, 0 or more, and not too large. This is ${times}.`, {
          column: count + 1,
        });
      const who = textAt(agent) || (status >= 0 && textAt(holder)) || undefined;
      const row = { ...time.timeOf(rows), chore: textAt(chore), agent: who };
      const isWhole = row.chore !== "" && who !== undefined;
      const mark = isWhole ? undefined : MARKS.get(keyOf(textAt(note)));
      if (isWhole && (times === 0 || !isDone(textAt(status)))) {
        onRow({ ...row, chore: "", mark: "idle" });
        if (times > 0) onRow({ ...row, agent: undefined, mark: "skipped" });
        return;
      }
      // One who was to do it was there.
      if (doer >= 0 && textAt(holder) !== "") onRow({ ...row, chore: "", agent: textAt(holder), mark: "idle" });
      const readCost = () => (textAt(cost) === "" ? undefined : toCost(numberAt(cost), "cost"));
      try {
        for (let each = 0; each < times; each++) onRow({ ...row, mark, readCost });
      } catch (error) {
        throw who === undefined && !mark ? locate(error, { column: agent + 1 }) : error;
      }
    };
  };
}
