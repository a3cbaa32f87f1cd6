import { invalid, quote } from "@efx-orient/model/internal";
import { adder } from "./adder.js";
import { bdd, sizeOfDiagram } from "./diagram.js";
import type { SumEncoding } from "./sum-encoding.js";
import { totalizer } from "./totalizer.js";

/** The names of the encodings of sums that come with `@efx-orient/linear`. */
export type SumsName = "auto" | "adder" | "bdd" | "totalizer";

/** Past these sizes, of one diagram and of the formula, a solver loses more by the clauses than it gains. */
const MOST_NODES = 20_000;
const MOST_CLAUSES_SO_FAR = 500_000;

/** A decision diagram for each sum whose diagram is small, and an adder for the others. */
const auto: SumEncoding = {
  name: "auto",
  encode(builder, literals, weights, bound) {
    const isSmall = builder.clauseCount <= MOST_CLAUSES_SO_FAR && sizeOfDiagram(weights, bound) <= MOST_NODES;
    (isSmall ? bdd : adder).encode(builder, literals, weights, bound);
  },
};

const ENCODINGS = [auto, adder, bdd, totalizer];
export const SUMS_NAMES = ENCODINGS.map(({ name }) => name as SumsName);

/** The encoding of this name, or the user's own, or an `InputError`. */
export function sumEncodingOf(sums: SumsName | SumEncoding = auto): SumEncoding {
  if (typeof sums === "object" && typeof sums?.encode === "function") return sums;
  const known = ENCODINGS.find(({ name }) => name === sums);
  if (known) return known;
  throw invalid.option(
    `there is no encoding ${quote(String(sums))}. Use ${SUMS_NAMES.join(", ")}, or an object with a name and encode(builder, literals, weights, bound).`,
    { field: "sums" },
  );
}

/** The same encoding, which tells `onRun` when it is called. */
export function watched(sums: SumEncoding = auto, onRun?: (part: "sums", encoding: SumEncoding) => void): SumEncoding {
  return {
    name: sums.name,
    encode(builder, literals, weights, bound) {
      onRun?.("sums", sums);
      sums.encode(builder, literals, weights, bound);
    },
  };
}
