import type { Formula } from "../formula.js";

/** One test of a plug-in, which rejects on a fault. */
export interface ConformanceCheck {
  readonly name: string;
  /** Rejects when the plug-in breaks its contract. */
  run(): Promise<void>;
}

/** What a check rejects with. The message shows the smallest input on which it failed, and what was expected. */
export class ConformanceError extends Error {
  override readonly name = "ConformanceError";

  constructor(
    message: string,
    /** That input as a file: DIMACS for a solver, an instance for a reduction, and the arguments for an encoding. */
    readonly input: { readonly format: "cnf" | "json"; readonly text: string },
    /** Set when the plug-in only gave up or ran out of memory, which is no wrong answer. */
    readonly isInconclusive = false,
  ) {
    super(message);
  }
}

export function checksOf(checks: Record<string, () => unknown>): ConformanceCheck[] {
  return Object.entries(checks).map(([name, check]) => ({ name, run: async () => void (await check()) }));
}

/** Returns a function that gives seeded whole numbers below a bound. */
export function seededBelow(seed: number): (bound: number) => number {
  let state = seed;
  return (bound) => {
    state = (state * 48_271) % 2_147_483_647;
    return Math.floor((state / 2_147_483_647) * bound);
  };
}

/** What a trial says is wrong, or what it throws. A plug-in may refuse an input as too large. */
export function faultOf(trial: () => string | undefined): string | undefined {
  try {
    return trial();
  } catch (error) {
    const isRefusal =
      Object(error).name === "TooLargeError" ||
      /invalid (typed )?array length|allocation failed|maximum size exceeded/i.test(String(error));
    return isRefusal ? undefined : `it threw ${error}`;
  }
}

/** Why a value is not a formula, if it is not. */
export function flawOf(formula: Formula): string | undefined {
  const { variableCount, clauseCount, literals } = formula ?? {};
  if (!(literals instanceof Int32Array) || !Number.isInteger(variableCount))
    return "it gave no formula, such as FormulaBuilder's build() returns";
  let clauses = 0;
  for (const literal of literals) {
    if (literal === 0) clauses++;
    if (Math.abs(literal) > variableCount)
      return `its formula has the literal ${literal}, but only ${variableCount} variables`;
  }
  if (literals.length > 0 && literals[literals.length - 1] !== 0) return "its last clause has no closing 0";
  return clauses === clauseCount
    ? undefined
    : `its formula has ${clauses} clauses, but a clauseCount of ${clauseCount}`;
}

const SHRINKING_MS = 1000;

/** A sublist on which a failure persists. It drops ever smaller blocks, for about a second at most. */
export async function shrunk<T>(items: readonly T[], fails: (some: T[]) => unknown): Promise<T[]> {
  const deadline = Date.now() + SHRINKING_MS;
  let kept = Array.from(items);
  for (let block = Math.ceil(kept.length / 2); block > 0; ) {
    const { length } = kept;
    for (let start = 0; start < kept.length && Date.now() < deadline; ) {
      const rest = kept.toSpliced(start, block);
      if (await fails(rest)) kept = rest;
      else start += block;
    }
    if (block > 1 || kept.length === length) block >>= 1;
  }
  return kept;
}
