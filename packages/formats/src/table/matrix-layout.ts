import type { ReadOptions } from "../options.js";
import { CHORE_KEYS, keyOf, namedColumn, PLAIN_CHORE_KEYS, preferredColumn } from "./headings.js";
import { endPairsIn } from "./list-layout.js";

/** A row for each chore and a column for each agent. */
export interface MatrixLayout {
  readonly kind: "matrix";
  readonly chore: number;
  readonly agents: readonly number[];
}

/** Headings that are never taken for an agent's name. */
const REMARK_KEYS = CHORE_KEYS.concat("note", "notes", "comment", "comments", "description", "remarks", "total", "sum");
const LIST_KEY = /^((cost|utility|weight)s?([ab12]|source|target|from|to)?|agent|owner)$/;

/** A header whose chores' column is plainly one. */
export function recogniseMatrix(headings: readonly string[], options: ReadOptions): MatrixLayout | undefined {
  const name = options.columns?.chore;
  return around(
    name === undefined ? preferredColumn(headings, PLAIN_CHORE_KEYS) : namedColumn(headings, name),
    headings,
    options,
  );
}

/** A header with a vague or empty corner. A title or a row of data can look like that, so this is the last resort. */
export function recogniseVagueMatrix(headings: readonly string[], options: ReadOptions): MatrixLayout | undefined {
  const isForced = options.layout === "matrix";
  const hasNumber = headings.some((heading) => /^[-−+\d.,\s]+$/.test(heading));
  if (options.columns?.chore !== undefined || (hasNumber && !isForced)) return undefined;
  const vague = preferredColumn(headings, CHORE_KEYS);
  const corner = headings.findIndex((heading) => heading !== "") - 1;
  const layout = around(vague >= 0 ? vague : Math.max(corner, isForced ? 0 : -1), headings, options);
  return layout && layout.agents.length > 1 ? layout : undefined;
}

function around(chore: number, headings: readonly string[], { layout }: ReadOptions): MatrixLayout | undefined {
  const agents = Array.from(headings.keys()).filter(
    (at) => at !== chore && headings[at] !== "" && !REMARK_KEYS.includes(keyOf(headings[at])),
  );
  if (chore < 0 || agents.length < (layout === "matrix" ? 1 : 2)) return undefined;
  // A list whose costs are missing or misnamed must not pass for a matrix.
  const resemblesList =
    headings.some((heading) => LIST_KEY.test(keyOf(heading))) ||
    (agents.length === 2 && endPairsIn(headings).length > 0);
  return resemblesList && layout !== "matrix" ? undefined : { kind: "matrix", chore, agents };
}
