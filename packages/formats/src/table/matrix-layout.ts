import type { ReadOptions } from "../options.js";
import { CHORE_KEYS, keyOf, preferredColumn } from "./headings.js";
import { endPairsIn } from "./list-layout.js";

/** A row for each chore and a column for each agent. */
export interface MatrixLayout {
  readonly kind: "matrix";
  readonly chore: number;
  readonly agents: readonly number[];
}

/** Headings that are never taken for an agent's name. */
const REMARK_KEYS = ["", "note", "notes", "comment", "comments", "description", "remarks", "total", "sum"];

export function recogniseMatrix(
  headings: readonly string[],
  { columns, layout }: ReadOptions,
): MatrixLayout | undefined {
  const named = preferredColumn(headings, columns?.chore === undefined ? CHORE_KEYS : [keyOf(columns.chore)]);
  const firstFilled = headings.findIndex((heading) => heading !== "");
  const chore =
    named >= 0 || columns?.chore !== undefined
      ? named
      : firstFilled > 0
        ? firstFilled - 1
        : layout === "matrix"
          ? 0
          : -1;
  const isRemark = (heading: string) =>
    (heading === "" || keyOf(heading) !== "") && REMARK_KEYS.includes(keyOf(heading));
  const agents = Array.from(headings.keys()).filter((column) => column !== chore && !isRemark(headings[column]));
  if (chore < 0 || agents.length < (layout === "matrix" && named >= 0 ? 1 : 2)) return undefined;
  // A row of data that starts with a blank must not pass for a header.
  if (named < 0 && layout !== "matrix" && agents.some((column) => /^[-−+\d.,\s]+$/.test(headings[column])))
    return undefined;
  // A list whose costs are missing or misnamed must not pass for a matrix.
  const listWords = /^((cost|utility|weight)s?([ab12]|source|target|from|to)?|agent|owner)$/;
  const resemblesList =
    headings.some((heading) => listWords.test(keyOf(heading))) ||
    (agents.length === 2 && endPairsIn(headings).length > 0);
  return resemblesList && layout !== "matrix" ? undefined : { kind: "matrix", chore, agents };
}
