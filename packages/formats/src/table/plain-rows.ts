import { LIMITS } from "@efx-orient/model";
import { type InstanceBuilder, POWERS_OF_TEN, wholeNumberAt } from "@efx-orient/model/internal";
import { type CsvCells, MOST_ROWS_IN_BLOCK, VERBATIM } from "./csv-cells.js";
import type { Numbers } from "./numbers.js";
import type { PlainColumns } from "./rows.js";

// Most rows of a large list are three plain names and two plain numbers. A run of those is added a column at a time, in
// loops that are small enough for V8 to inline whole. Any other row, and so any error, is left to `list-rows.ts`.

/** A comment or a spreadsheet's error value starts with # or %, which come before this. */
const FIRST_PLAIN_BYTE = 0x26;
const [COMMA, POINT] = [0x2c, 0x2e];
const MOST_DIGITS = 15;

const agentAt = new Int32Array(2 * MOST_ROWS_IN_BLOCK);
const costAt = new Float64Array(2 * MOST_ROWS_IN_BLOCK);

/** Adds the block's rows from `firstRow` on for as long as they are plain, and returns how many those were. */
export function addPlainRows(
  cells: CsvCells,
  firstRow: number,
  columns: PlainColumns,
  numbers: Numbers,
  builder: InstanceBuilder,
): number {
  const { width, ends, chore } = columns;
  const first = cells.firstCells[firstRow];
  const count = Math.min(readCosts(cells, firstRow, columns, numbers), LIMITS.chores - builder.choreCount);
  if (count === 0) return 0;
  internEnds(cells, first + ends[0], ends[1] - ends[0], width, count, builder);
  return addChores(cells, first + chore, width, count, builder);
}

/** Returns how many rows have the header's width, and nothing in any cell that needs a closer look. */
function readCosts(cells: CsvCells, firstRow: number, { width, costs }: PlainColumns, numbers: Numbers): number {
  const { bytes, view, starts, ends, kinds, firstCells, rowCount } = cells;
  const [costA, costB] = costs;
  for (let row = firstRow, end = 0; row < rowCount; row++, end += 2) {
    const first = firstCells[row];
    let isPlain = firstCells[row + 1] - first === width;
    for (let cell = first; isPlain && cell < first + width; cell++) {
      const length = ends[cell] - starts[cell];
      isPlain =
        kinds[cell] === VERBATIM && length > 0 && length <= LIMITS.nameBytes && bytes[starts[cell]] >= FIRST_PLAIN_BYTE;
    }
    if (!isPlain) return row - firstRow;
    costAt[end] = numberAt(view, starts[first + costA], ends[first + costA], numbers);
    costAt[end + 1] = numberAt(view, starts[first + costB], ends[first + costB], numbers);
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

function internEnds(
  cells: CsvCells,
  first: number,
  gap: number,
  width: number,
  count: number,
  { agents }: InstanceBuilder,
): void {
  const { view, starts, ends, keys } = cells;
  for (let end = 0; end < 2 * count; end++) {
    const cell = first + width * (end >> 1) + gap * (end & 1);
    agentAt[end] = agents.internBytes(view, starts[cell], ends[cell], keys[cell]);
  }
}

/** It stops at a chore that the builder would refuse. */
function addChores(cells: CsvCells, first: number, width: number, count: number, builder: InstanceBuilder): number {
  const { view, starts, ends, keys } = cells;
  const { chores, choreCount } = builder;
  let row = 0;
  for (let cell = first, end = 0; row < count; row++, cell += width, end += 2) {
    if (agentAt[end] === agentAt[end + 1] && costAt[end] !== costAt[end + 1]) break;
    if (chores.internBytes(view, starts[cell], ends[cell], keys[cell]) !== choreCount + row) break;
  }
  builder.addPairs(agentAt.subarray(0, 2 * row), costAt.subarray(0, 2 * row));
  return row;
}
