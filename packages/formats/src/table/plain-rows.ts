import { LIMITS } from "@efx-orient/model";
import { POWERS_OF_TEN, wholeNumberAt } from "@efx-orient/model/internal";
import { internCounters } from "../text/counters.js";
import { type CsvCells, MOST_ROWS_IN_BLOCK } from "./csv-cells.js";
import type { Numbers } from "./numbers.js";
import type { PlainColumns, PlainReading } from "./rows.js";

// Most rows of a large list are a few plain names and plain numbers. A run of those is added a column at a time, in
// loops that are small enough for V8 to inline whole. Any other row, and so any error, is left to `list-rows.ts`.

const [COMMA, POINT] = [0x2c, 0x2e];
const MOST_DIGITS = 15;

const chosen = new Int32Array(2 * MOST_ROWS_IN_BLOCK);
const agentAt = new Int32Array(2 * MOST_ROWS_IN_BLOCK);
const choreAt = new Int32Array(MOST_ROWS_IN_BLOCK);
const costAt = new Float64Array(2 * MOST_ROWS_IN_BLOCK);

/**
 * Adds the block's rows from `firstRow` on for as long as they are plain, and returns how many those were. Without a
 * column of ids, the chores are named by counting on from `position`.
 */
export function addPlainRows(
  cells: CsvCells,
  firstRow: number,
  { columns, position, numbers, builder }: PlainReading,
): number {
  const { width, ends, chore } = columns;
  const { agents, chores, choreCount } = builder;
  const first = cells.firstCells[firstRow];
  let count = Math.min(readCosts(cells, firstRow, columns, numbers), LIMITS.chores - choreCount);
  if (count === 0) return 0;

  for (let end = 0; end < 2 * count; end++) chosen[end] = first + width * (end >> 1) + ends[end & 1];
  agents.internAll(cells, chosen, 2 * count, agentAt);
  count = untilLoopWithTwoCosts(count);

  if (chore < 0) {
    internCounters(chores, position + 1, count);
  } else {
    for (let row = 0; row < count; row++) chosen[row] = first + width * row + chore;
    chores.internAll(cells, chosen, count, choreAt);
    if (chores.length < choreCount + count) count = choreAt.findIndex((number, row) => number !== choreCount + row);
  }
  builder.addPairs(agentAt, costAt, count);
  return count;
}

function untilLoopWithTwoCosts(count: number): number {
  for (let end = 0; end < 2 * count; end += 2) {
    if (agentAt[end] === agentAt[end + 1] && costAt[end] !== costAt[end + 1]) return end / 2;
  }
  return count;
}

/** Returns how many rows have the header's width, and nothing in any cell that needs a closer look. */
function readCosts(cells: CsvCells, firstRow: number, { width, costs }: PlainColumns, numbers: Numbers): number {
  const { view, starts, ends, isPlain, firstCells, rowCount } = cells;
  const costA = costs?.[0] ?? -1;
  const costB = costs?.[1] ?? -1;
  for (let row = firstRow, end = 0; row < rowCount; row++, end += 2) {
    const first = firstCells[row];
    if (!isPlain[row] || firstCells[row + 1] - first !== width) return row - firstRow;
    costAt[end] = costA < 0 ? 1 : numberAt(view, starts[first + costA], ends[first + costA], numbers);
    costAt[end + 1] =
      costB === costA ? costAt[end] : numberAt(view, starts[first + costB], ends[first + costB], numbers);
    if (costAt[end] < 0 || costAt[end + 1] < 0) return row - firstRow;
  }
  return rowCount - firstRow;
}

/** Digits, perhaps round a decimal mark that the file has settled. Anything else is -1. */
function numberAt(view: DataView, start: number, end: number, numbers: Numbers): number {
  const plain = wholeNumberAt(view, start, end);
  if (plain >= 0 || end - start > MOST_DIGITS) return plain;
  let at = start;
  while (at < end && view.getUint8(at) !== POINT && view.getUint8(at) !== COMMA) at++;
  const [whole, fraction, places] = [wholeNumberAt(view, start, at), wholeNumberAt(view, at + 1, end), end - at - 1];
  if (whole < 0 || fraction < 0 || !numbers.isSettled(view.getUint8(at) === POINT ? "point" : "comma", places))
    return -1;
  return (whole * POWERS_OF_TEN[places] + fraction) / POWERS_OF_TEN[places];
}
