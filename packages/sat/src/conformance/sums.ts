import { type Formula, FormulaBuilder } from "../formula.js";
import { ConformanceError, faultOf, faultOfFormula, shuffled } from "./check.js";
import { ReferenceSolver } from "./reference-solver.js";

/** Σ weights[i] · literals[i] ≤ bound. "At most one" is the case in which all are 1. */
export interface Sum {
  readonly literals: readonly number[];
  readonly weights: readonly bigint[];
  readonly bound: bigint;
}

const MOST_SHOWN = 12;
/** Filling a pattern takes none where unit propagation sees every consequence, and is hopeless through adders. */
const MOST_CONFLICTS_TO_FILL = 20;

/**
 * Encodes some sums into one formula, which it returns, and throws unless that allows exactly those patterns that keep
 * every bound. A pattern lists the literals that are true. `encode` returns what went wrong in the call, and `describe`
 * gets the first terms of a long sum, with the words for the others.
 */
export function checkSums(
  sums: readonly Sum[],
  patterns: Iterable<readonly number[]>,
  encode: (builder: FormulaBuilder, sum: Sum) => string | undefined,
  describe: (first: Sum, others: string) => string,
): Formula {
  const inputs = Array.from(new Set(sums.flatMap(({ literals }) => literals)));
  // The last variable is in no sum. An encoding that numbers its own variables from the literals would take it.
  const bystander = inputs.reduce((most, literal) => Math.max(most, Math.abs(literal)), 0) + 1;
  const builder = new FormulaBuilder(bystander);
  const fault = faultOf(
    () =>
      sums.map((sum) => encode(builder, sum)).find(Boolean) ??
      faultOfFormula(builder.build()) ??
      faultOfVariables(builder.build(), inputs, bystander) ??
      faultOfPatterns(builder.build(), sums, inputs, patterns),
  );
  if (!fault) return builder.build();
  const text = `${JSON.stringify(sums, (_, value) => (typeof value === "bigint" ? String(value) : value))}\n`;
  const words = sums.map(({ literals, weights, bound }) =>
    describe({ literals: literals.slice(0, MOST_SHOWN), weights: weights.slice(0, MOST_SHOWN), bound }, rest(literals)),
  );
  throw new ConformanceError(
    `For ${words.join(", and then ")}: ${fault.text}.`,
    { format: "json", text },
    fault.isRefusal,
  );
}

const rest = ({ length }: readonly number[]) => (length > MOST_SHOWN ? ` and ${length - MOST_SHOWN} more` : "");

function faultOfVariables({ literals }: Formula, inputs: readonly number[], bystander: number): string | undefined {
  const isInput = new Uint8Array(bystander + 1);
  for (const literal of inputs) isInput[Math.abs(literal)] = 1;
  const foreign = literals.find((literal) => literal !== 0 && isInput[Math.abs(literal)] === 0);
  if (!foreign) return undefined;
  return `it used the variable ${Math.abs(foreign)}, which is neither among its literals nor from newVariable`;
}

/**
 * A pattern is tried as it is. If it is allowed, the solver then makes as many of the other literals true as it can.
 * So one call finds any literal of a long list that the clauses have forgotten.
 */
function faultOfPatterns(
  formula: Formula,
  sums: readonly Sum[],
  inputs: readonly number[],
  patterns: Iterable<readonly number[]>,
): string | undefined {
  const solver = new ReferenceSolver(formula);
  const weightsOf = sums.map(({ literals, weights }) => new Map(literals.map((literal, at) => [literal, weights[at]])));
  const keepsBounds = (pattern: readonly number[]) =>
    sums.every(
      ({ bound }, at) => pattern.reduce((total, each) => total + (weightsOf[at].get(each) ?? 0n), 0n) <= bound,
    );
  const isPositive = new Uint8Array(formula.variableCount + 1);
  for (const literal of inputs) if (literal > 0) isPositive[literal] = 1;
  const places = new Map(inputs.map((literal, at) => [literal, at]));
  const allFalse = inputs.map((literal) => -literal);

  for (const pattern of patterns) {
    const exact = allFalse.slice();
    for (const literal of pattern) exact[places.get(literal) as number] = literal;
    const isAllowed = solver.solve(exact) !== undefined;
    if (isAllowed !== keepsBounds(pattern)) return mistake(pattern, isAllowed);
    const model = isAllowed && solver.solve(pattern, (variable) => isPositive[variable] === 1, MOST_CONFLICTS_TO_FILL);
    const fullest = model && inputs.filter((literal) => model[Math.abs(literal)] === +(literal > 0));
    if (fullest && !keepsBounds(fullest)) return mistake(fullest, true);
  }
  return undefined;
}

function mistake(pattern: readonly number[], isAllowed: boolean): string {
  const some = `${pattern.slice(0, MOST_SHOWN).join(", ")}${rest(pattern)}`;
  const state = pattern.length === 0 ? "all are false" : `only ${some} ${pattern.length > 1 ? "are" : "is"} true`;
  return `its clauses ${isAllowed ? "allow" : "forbid"} that ${state}. Expected them to ${isAllowed ? "forbid" : "allow"} it`;
}

/** Every subset of the literals. */
export function* subsetsOf(literals: readonly number[]): Generator<number[]> {
  for (let bits = 0; bits < 2 ** literals.length; bits++) yield literals.filter((_, at) => (bits >> at) & 1);
}

/** Literals of different variables, with gaps between them, in no order and of both signs. */
export function scatteredLiterals(count: number, below: (bound: number) => number): number[] {
  return shuffled(
    Array.from({ length: count }, (_, at) => (2 * at + 2 + below(2)) * (below(2) ? 1 : -1)),
    below,
  );
}
