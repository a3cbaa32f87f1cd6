import { TooLargeError } from "@efx-orient/model";
import { counted, invalid, quote } from "@efx-orient/model/internal";
import { type AtMostOne, type FormulaBuilder, ladder } from "@efx-orient/sat";
import { AT_MOST_ONE } from "@efx-orient/sat/internal";
import type { Reduction } from "./reduction.js";

/** The names of the at-most-one encodings that come with `@efx-orient/sat`. */
export type CoverEncoding = "ladder" | "pairwise" | "binary" | "product" | "commander" | "bimander";

/** A reduction that uses the ladder for "at most one", and can be given another encoding. */
export interface TunableReduction extends Reduction {
  /** The same reduction with that encoding, named after both, as in `paper-pairwise`. */
  using(encoding: CoverEncoding | AtMostOne): Reduction;
}

const MOST_CLAUSES = 30_000_000;

export function atMostOneOf(encoding: CoverEncoding | AtMostOne): AtMostOne {
  if (typeof encoding === "object" && typeof encoding?.encode === "function") return encoding;
  const known = AT_MOST_ONE.find(({ name }) => name === encoding);
  if (known) return known;
  throw invalid.option(
    `there is no at-most-one encoding ${quote(String(encoding))}. Use ${AT_MOST_ONE.map(({ name }) => name).join(", ")}, or an object with a name and encode(builder, literals).`,
  );
}

export function tunable(
  name: string,
  withEncoding: (atMostOne: AtMostOne) => Omit<Reduction, "name">,
): TunableReduction {
  return {
    name,
    ...withEncoding(ladder),
    using(encoding) {
      const atMostOne = atMostOneOf(encoding);
      return { name: `${name}-${atMostOne.name}`, atMostOne, ...withEncoding(atMostOne) };
    },
  };
}

/** Throws before a formula too large to hold is built. `sizeOf` gives the number of literals in each constraint. */
export function requireFit(atMostOne: AtMostOne, count: number, sizeOf: (constraint: number) => number): void {
  if (!atMostOne.clauseCount) return;
  let clauses = 0;
  for (let at = 0; at < count; at++) if (sizeOf(at) > 1) clauses += atMostOne.clauseCount(sizeOf(at));
  if (clauses <= MOST_CLAUSES) return;
  throw new TooLargeError(
    `The ${atMostOne.name} formula would have ${counted(clauses, "clause")}, and the limit is ${counted(MOST_CLAUSES, "clause")}. The reductions "paper" and "direct" are linear.`,
  );
}

/** Returns a function that lets at most one of `literals[0 .. count)` be true, with one view of them for each length. */
export function prefixEncoder(builder: FormulaBuilder, atMostOne: AtMostOne, literals: Int32Array) {
  const views: Int32Array[] = [];
  return (count: number): void => {
    if (count < 2) return;
    views[count] ??= literals.subarray(0, count);
    atMostOne.encode(builder, views[count]);
  };
}
