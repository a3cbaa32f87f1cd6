import { LIMITS } from "@efx-orient/model";
import { type InstanceBuilder, wholeNumberAt } from "@efx-orient/model/internal";
import { type CsvCells, MOST_ROWS_IN_BLOCK, VERBATIM } from "./csv-cells.js";
import type { PlainColumns } from "./rows.js";

// Most rows of a large list are three plain names and two whole numbers. A run of those is added a column at a time, in
// loops that are small enough for V8 to inline whole. Any other row, and so any error, is left to `list-rows.ts`.

/** A comment or a spreadsheet's error value starts with # or %, which come before this. */
const FIRST_PLAIN_BYTE = 0x26;

const agentAt = new Int32Array(2 * MOST_ROWS_IN_BLOCK);
const costAt = new Float64Array(2 * MOST_ROWS_IN_BLOCK);

/** Adds the block's rows from `firstRow` on for as long as they are plain, and returns how many those were. */
export function addPlainRows(
  cells: CsvCells,
  firstRow: number,
  columns: PlainColumns,
  builder: InstanceBuilder,
): number {
  const { width, ends, chore } = columns;
  const first = cells.firstCells[firstRow];
  const count = Math.min(readCosts(cells, firstRow, columns), LIMITS.chores - builder.choreCount);
  if (count === 0) return 0;
  internEnds(cells, first + ends[0], ends[1] - ends[0], width, count, builder);
  return addChores(cells, first + chore, width, count, builder);
}

/** Returns how many rows have the header's width, and nothing in any cell that needs a closer look. */
function readCosts(cells: CsvCells, firstRow: number, { width, costs }: PlainColumns): number {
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
    costAt[end] = wholeNumberAt(view, starts[first + costA], ends[first + costA]);
    costAt[end + 1] = wholeNumberAt(view, starts[first + costB], ends[first + costB]);
    if (costAt[end] < 0 || costAt[end + 1] < 0) return row - firstRow;
  }
  return rowCount - firstRow;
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
