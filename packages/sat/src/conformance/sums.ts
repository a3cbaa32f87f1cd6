import { FormulaBuilder } from "../formula.js";
import { ConformanceError, faultOf, flawOf } from "./check.js";
import { ReferenceSolver } from "./reference-solver.js";

/** Σ weights[i] · literals[i] ≤ bound. "At most one" is the case in which all are 1. */
export interface Sum {
  readonly literals: readonly number[];
  readonly weights: readonly bigint[];
  readonly bound: bigint;
}

/**
 * Encodes some sums into one formula, and throws unless it allows exactly those patterns that keep every bound. A
 * pattern lists the literals that are true, and the others are false. `encode` returns what went wrong in the call.
 */
export function checkSums(
  sums: readonly Sum[],
  patterns: Iterable<readonly number[]>,
  encode: (builder: FormulaBuilder, sum: Sum) => string | undefined,
  describe: (sum: Sum) => string,
): void {
  const inputs = Array.from(new Set(sums.flatMap(({ literals }) => literals)));
  // The last variable is in no sum. An encoding that numbers its own variables from the literals would take it.
  const bystander = inputs.reduce((most, literal) => Math.max(most, Math.abs(literal)), 0) + 1;
  const fault = faultOf(() => {
    const builder = new FormulaBuilder(bystander);
    const misstep = sums.map((sum) => encode(builder, sum)).find(Boolean) ?? flawOf(builder.build());
    if (misstep) return misstep;
    const variables = new Set(inputs.map(Math.abs));
    const isForeign = (literal: number) =>
      literal !== 0 && Math.abs(literal) <= bystander && !variables.has(Math.abs(literal));
    const foreign = builder.build().literals.find(isForeign);
    if (foreign)
      return `it used the variable ${Math.abs(foreign)}, which is neither among its literals nor from newVariable`;

    const solver = new ReferenceSolver(builder.build());
    for (const pattern of patterns) {
      const isTrue = new Set(pattern);
      const totalOf = ({ literals, weights }: Sum) =>
        weights.reduce((total, weight, at) => (isTrue.has(literals[at]) ? total + weight : total), 0n);
      const isKept = sums.every((sum) => totalOf(sum) <= sum.bound);
      const model = solver.solve(inputs.map((literal) => (isTrue.has(literal) ? literal : -literal)));
      if (isKept === (model !== undefined)) continue;
      const state =
        pattern.length === 0 ? "all are false" : `only ${pattern.join(", ")} ${pattern.length > 1 ? "are" : "is"} true`;
      return `its clauses ${isKept ? "forbid" : "allow"} that ${state}. Expected them to ${isKept ? "allow" : "forbid"} it`;
    }
    return undefined;
  });
  if (!fault) return;
  const text = `${JSON.stringify(sums, (_, value) => (typeof value === "bigint" ? String(value) : value))}\n`;
  throw new ConformanceError(`For ${sums.map(describe).join(", and then ")}: ${fault}.`, { format: "json", text });
}

/** Every subset of the literals. */
export function* subsetsOf(literals: readonly number[]): Generator<number[]> {
  for (let bits = 0; bits < 2 ** literals.length; bits++) yield literals.filter((_, at) => (bits >> at) & 1);
}

/** Literals of different variables, with gaps between them, in no order and of both signs. */
export function scatteredLiterals(count: number, below: (bound: number) => number): number[] {
  const literals: number[] = [];
  for (let at = 0; at < count; at++) literals.splice(below(at + 1), 0, (2 * at + 2 + below(2)) * (below(2) ? 1 : -1));
  return literals;
}
