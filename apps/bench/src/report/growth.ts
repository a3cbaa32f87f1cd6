import type { Row } from "../cells/measure.js";
import { type Estimate, fittedExponent, groupsOf } from "../cells/statistics.js";
import { type League, ranked, reductionOf } from "./ranking.js";

const STAGES = ["encode", "solve"] as const;

/** How one stage of one contender grows on one family, as chores^exponent. */
export interface TimeGrowth {
  readonly contender: string;
  readonly family: string;
  readonly stage: (typeof STAGES)[number];
  readonly exponent: Required<Estimate>;
}

/** A time says something about growth only if it is this many times the fixed cost of the call. */
const MOSTLY_WORK = 10;
/** Below this, a call is mostly the allocation of its arrays, which the call on a single chore does not show. */
const LEAST_MS = 0.1;

/** Only those that the data carry. A slow solver's garbage disturbs the reduction, so that is taken with its best one. */
export function timeGrowthsOf({ standings }: League): TimeGrowth[] {
  const order = ranked(standings);
  return standings.flatMap((standing) => {
    const { name: contender, rows } = standing;
    const isBest = order.find((other) => reductionOf(other.rows[0]) === reductionOf(rows[0])) === standing;
    return groupsOf(rows, ({ family }) => family).flatMap(([family, own]) =>
      STAGES.filter((stage) => isBest || stage === "solve").flatMap((stage) => {
        const exponent = fittedExponent(own.flatMap((row) => pointOf(row, stage)));
        return exponent ? { contender, family, stage, exponent } : [];
      }),
    );
  });
}

/** By the median, since a shared machine has fast spells as well as slow ones. */
function pointOf(row: Row, stage: TimeGrowth["stage"]): [number, number][] {
  const time = row[stage]?.median ?? 0;
  const least = Math.max(LEAST_MS, MOSTLY_WORK * (row.overhead?.[stage] ?? 0));
  return row.confirmed && time >= least ? [[row.chores, time]] : [];
}
