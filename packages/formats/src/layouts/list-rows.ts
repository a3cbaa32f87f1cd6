import { type Decimal, invalid, WORDS } from "@efx-orient/model/internal";
import { SIDES } from "../graph/preamble.js";
import type { Cells } from "../table/cells.js";
import type { Head } from "../table/header.js";
import type { PlainColumns } from "../table/rows.js";
import type { TermColumns } from "../table/terms.js";
import type { Meaning } from "../text/sign.js";
import { isCannot } from "../text/words.js";
import { skipsSumRow } from "./sums.js";

/** -1 stands for a column that is not there. Ends may share a column of costs. Without any, each cost is 1. */
export interface ListColumns extends Omit<PlainColumns, "width"> {
  readonly terms: TermColumns;
  readonly meaning: Meaning;
}

/** A row of two agents makes no array and no string. */
export function readListRows(cells: Cells, { chore, terms, ends, costs, meaning }: ListColumns): void {
  const { rows, builder } = cells;
  const { agents } = builder;
  const floatColumn = columnOfFloatIds(cells.head, ends);
  const hasOwnCosts = costs !== undefined && costs[0] !== costs[1];
  const isBipartite = cells.reading.preamble?.isBipartite && ends.length === 2;
  const agentAt = (side: number) => {
    if (isBipartite) return agents.intern(SIDES[side] + rows.text(ends[side]));
    if (ends[side] === floatColumn) return agents.intern(rows.text(floatColumn).replace(/^(\d+)\.0$/, "$1"));
    return cells.name(ends[side], agents);
  };
  // "NA" is a name, unless its cost is missing too.
  const isAbsent = (side: number) =>
    rows.isBlank(ends[side]) ||
    (hasOwnCosts && costs[side] >= 0 && cells.isCannot(costs[side]) && isCannot(rows.text(ends[side])));
  const costAt = (side: number): Decimal => {
    if (costs?.[side] === -1)
      throw invalid.costs(`this ${WORDS.agent} has no column of costs. Add one, such as cost_c.`);
    if (costs && cells.head.isBare && costs[side] >= rows.count)
      throw invalid.blank(
        `this row has ${rows.count} cells, where others have ${cells.shape.width}. Fetch the file again if it was cut off, or give the row its cost.`,
      );
    return costs ? cells.cost(costs[side], meaning) : 1;
  };

  rows.expectNames?.([
    [ends[0], agents],
    [ends[1], agents],
    [chore, builder.chores],
  ]);
  const costColumns = costs ?? [];
  const isPairs = ends.length === 2 && terms.length === 0;
  const plain = { width: cells.shape.width, chore, ends, costs };
  const used = ends.concat(costColumns, chore < 0 ? [] : chore);
  const mayBePlain =
    isPairs && floatColumn < 0 && !isBipartite && used.every((column) => column >= 0 && column < plain.width);
  while (cells.next(costColumns)) {
    cells.column = ends[0];
    if (rows.isBlank(ends[0])) {
      if (skipsSumRow(cells, ends)) continue;
      throw invalid.blank(
        `the first ${WORDS.agent} is missing. Name who can do this chore, or remove the row if it is a sum.`,
      );
    }
    if (rows.isBlank(ends[1])) cells.shape.noteLone(cells.position);
    const a = agentAt(0);
    const b = isAbsent(1) ? a : agentAt(1);
    const costA = costAt(0);
    const costB = a === b && (!costs || cells.isCannot(costs[1])) ? costA : costAt(1);
    if (a === b && costA !== costB) {
      throw invalid.clash(
        `the chore has one ${WORDS.agent} but two costs. Name the second ${WORDS.agent}, or leave this cell empty.`,
      );
    }
    if (isPairs) {
      builder.add(cells.choreId(chore), a, b, costA, costB);
      if (mayBePlain) cells.addPlainRows(plain, meaning);
      continue;
    }
    const [owners, amounts] =
      a === b
        ? [[a], [costA]]
        : [
            [a, b],
            [costA, costB],
          ];
    for (let side = 2; side < ends.length; side++) {
      if (isAbsent(side)) continue;
      owners.push(agentAt(side));
      amounts.push(costAt(side));
    }
    cells.addChore(chore, cells.choreTerms(terms), owners, amounts);
  }
  cells.shape.requireWhole(cells.position);
}

/** A data frame writes a column of whole ids as 2.0, 3.0 when one is missing. Returns that column, or -1. */
function columnOfFloatIds(head: Head, [first, second]: readonly number[]): number {
  const all = (column: number, pattern: RegExp) =>
    head.values(column).length > 0 && head.values(column).every((name) => pattern.test(name));
  if (all(first, /^\d+$/) && all(second, /^\d+\.0$/)) return second;
  return all(second, /^\d+$/) && all(first, /^\d+\.0$/) ? first : -1;
}
