import type { GoodsFairness } from "@efx-orient/goods";
import type { Fairness } from "@efx-orient/model";
import type { Workload } from "./workloads.js";

/** Contenders are ranked within each of these, since few can take them all. */
export const KINDS = ["two owners", "more owners", "hubs", "formulas", "goods"] as const;
export type Kind = (typeof KINDS)[number];

/**
 * Who answers: a reduction or an encoding of sums with a solver and no simplification, a solver on a user's formula,
 * `orient` as users call it, or the textbook program.
 */
export type Contender =
  | { readonly kind: "pipeline"; readonly reduction: string; readonly solver: string }
  | { readonly kind: "sums"; readonly sums: string; readonly solver: string }
  | { readonly kind: "formula"; readonly solver: string }
  | { readonly kind: "orient"; readonly solver?: string }
  | { readonly kind: "textbook" };

export interface Cell {
  readonly workload: Workload;
  readonly contender: Contender;
  readonly fairness: Fairness | GoodsFairness;
}

/** Only "found" and "none" are verdicts. "wrong" is a model or an orientation that failed its check. */
export type Status =
  | "found"
  | "none"
  | "wrong"
  | "out of time"
  | "gave up"
  | "out of memory"
  | "too large"
  | "not applicable"
  | "imprecise"
  | "crashed";

export function isVerdict(status: Status): boolean {
  return status === "found" || status === "none";
}

export const PHASES = ["encode", "solve", "decode"] as const;
export type Phase = (typeof PHASES)[number];

/** Milliseconds by the clock on the wall, and of the process's CPU time. */
export interface Elapsed {
  readonly wall: number;
  readonly cpu: number;
}

/** One run of a cell, or the mean of a batch of `calls`. */
export interface Run extends Partial<Record<Phase, Elapsed>> {
  readonly status: Status;
  readonly calls?: number;
  readonly variables?: number;
  readonly clauses?: number;
  readonly conflicts?: number;
  readonly note?: string;
  /** For `orient`: the SAT solver that it used, if any. */
  readonly engine?: string;
}

export function totalOf(run: Run, clock: keyof Elapsed): number {
  return PHASES.reduce((sum, phase) => sum + (run[phase]?.[clock] ?? 0), 0);
}

export interface Timing {
  /** The least number of calls before the samples. With 0 there are none. */
  readonly warmUp: number;
  /** The samples of each cell. */
  readonly repeats: number;
  /** In its place: a slow cell gets the first, and a quick one the second. */
  readonly leastRepeats?: number;
  readonly mostRepeats?: number;
  /** Seconds for one run. A cell also stops repeating once its runs together pass this. */
  readonly timeLimit: number;
}

/** The spec of the part that a contender has in this role, if it has one. */
export function specOf(contender: Contender, part: "solver" | "reduction" | "sums"): string | undefined {
  return Reflect.get(contender, part);
}

/** The two words that stand for a contender in files, and in reports unless its parts have names. Nothing decodes them. */
export function namesOf(contender: Contender): { reduction: string; solver: string } {
  if (contender.kind === "pipeline") return { reduction: contender.reduction, solver: contender.solver };
  if (contender.kind === "sums") return { reduction: contender.sums, solver: contender.solver };
  if (contender.kind === "formula") return { reduction: "cnf", solver: contender.solver };
  return contender.kind === "orient"
    ? { reduction: "orient", solver: contender.solver ?? "default" }
    : { reduction: "textbook", solver: "highs" };
}
