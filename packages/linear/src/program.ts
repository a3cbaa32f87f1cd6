import { invalid } from "@efx-orient/model/internal";
import { commonDivisor } from "./bigints.js";

/** Σ weights[i] · variables[i], over variables numbered from 1. */
export interface Sum {
  readonly variables: number[];
  readonly weights: bigint[];
}

/** sum ≤ bound. */
export interface Row extends Sum {
  readonly bound: bigint;
}

/** Linear inequalities over whole numbers, in exact arithmetic. Both the CNF and the input of HiGHS come from this. */
export interface Program {
  /** Variable v lies between 0 and `uppers[v]`. Entry 0 is unused. */
  readonly uppers: readonly bigint[];
  readonly rows: readonly Row[];
  /** What to minimise, plus a constant. */
  readonly objective?: Sum & { readonly constant: bigint };
}

/** A variable v, the complement -v of a 0/1 variable, or a constant. */
export type Literal = number | boolean;

/** A weight times a literal. */
export type Term = readonly [weight: bigint, literal: Literal];

/** A term as a user may write it. A plain number must be whole, and small enough to be exact. */
type GivenTerm = readonly [weight: bigint | number, literal: Literal];

function exactly(value: bigint | number, field: string): bigint {
  if (typeof value === "bigint" || Number.isSafeInteger(value)) return BigInt(value);
  throw invalid.value(`expected a bigint, or a whole number below 2^53, not ${value}.`, { field });
}

/** Terms with their constants and complements multiplied out, and each variable once. */
export function collect(terms: Iterable<GivenTerm>): Sum & { constant: bigint } {
  const weightOf = new Map<number, bigint>();
  let constant = 0n;
  for (const [given, literal] of terms) {
    const weight = exactly(given, "weight");
    if (literal === true || Number(literal) < 0) constant += weight;
    if (typeof literal === "boolean") continue;
    const variable = Math.abs(literal);
    weightOf.set(variable, (weightOf.get(variable) ?? 0n) + (literal < 0 ? -weight : weight));
    if (weightOf.get(variable) === 0n) weightOf.delete(variable);
  }
  return { variables: Array.from(weightOf.keys()), weights: Array.from(weightOf.values()), constant };
}

export class ProgramBuilder implements Program {
  readonly uppers = [0n];
  readonly rows: Row[] = [];
  objective?: Program["objective"];

  /** A whole number from 0 to `upper`. */
  newVariable(upper: bigint | number = 1n): number {
    return this.uppers.push(exactly(upper, "upper")) - 1;
  }

  /** Adds Σ terms ≤ bound, unless that always holds. */
  atMost(terms: Iterable<GivenTerm>, bound: bigint | number): void {
    const { variables, weights, constant } = collect(terms);
    const most = weights.reduce(
      (sum, weight, at) => (weight > 0n ? sum + weight * this.uppers[variables[at]] : sum),
      0n,
    );
    const room = exactly(bound, "bound") - constant;
    if (most > room) this.rows.push({ variables, weights, bound: room });
  }

  /** Sets the objective, which `toFormula` does not use. */
  minimize(terms: Iterable<GivenTerm>): void {
    this.objective = collect(terms);
  }

  /** Adds that `effect` is true whenever `cause` is. */
  implies(cause: Literal, effect: Literal): void {
    this.atMost(
      [
        [1n, cause],
        [-1n, effect],
      ],
      0n,
    );
  }
}

/** The program with the further demand that its objective is below `value`. */
export function below({ uppers, rows, objective = collect([]) }: Program, value: bigint): Program {
  const { variables, weights, constant } = objective;
  // The objective moves in steps of `unit`, so "below" means a whole step below.
  const unit = commonDivisor(weights);
  const room = value - 1n - constant;
  const bound = (room - (((room % unit) + unit) % unit)) / unit;
  return { uppers, rows: rows.concat({ variables, weights: weights.map((weight) => weight / unit), bound }) };
}
