import type { Formula } from "../formula.js";
import { seeded } from "../random.js";
import { flawOf } from "../well-formed.js";

/** One test of a plug-in, which rejects on a fault. */
export interface ConformanceCheck {
  readonly name: string;
  /** Whether it is in the short set: the most telling cases, in so few calls that a slow plug-in can make them all. */
  readonly isShort?: boolean;
  /** Whether its cases are so large that a plug-in may refuse them, which leaves the check inconclusive. */
  readonly isLarge?: boolean;
  /** Rejects unless the plug-in has answered every case rightly. */
  run(): Promise<void>;
}

/** What a check rejects with. The message shows the smallest input on which it failed, and what was expected. */
export class ConformanceError extends Error {
  override readonly name = "ConformanceError";

  constructor(
    message: string,
    /** That input as a file: DIMACS for a solver, an instance and its notion for a reduction, and the arguments for an encoding. */
    readonly input: { readonly format: "cnf" | "json"; readonly text: string; readonly fairness?: string },
    /** Set when the plug-in only refused a large case, gave up on it or ran out of memory. That is no pass, and no fault. */
    readonly isInconclusive = false,
  ) {
    super(message);
  }
}

/** Checks from functions by their names. Unless they are large, a refusal is a fault like any other. */
export function checksOf(
  checks: Record<string, () => unknown>,
  traits: Pick<ConformanceCheck, "isShort" | "isLarge"> = {},
): ConformanceCheck[] {
  return Object.entries(checks).map(([name, check]) => ({
    name,
    ...traits,
    async run() {
      try {
        await check();
      } catch (error) {
        if (traits.isLarge || !isInconclusive(error)) throw error;
        throw new ConformanceError(`${error.message}\nOnly a large case may go unanswered.`, error.input);
      }
    },
  }));
}

function isInconclusive(error: unknown): error is ConformanceError {
  return error instanceof ConformanceError && error.isInconclusive;
}

/** Goes on past a case that is refused, so that it cannot hide a fault in a later one. */
export async function tryEach<Case>(cases: Iterable<Case>, trial: (given: Case) => unknown): Promise<void> {
  let firstRefusal: ConformanceError | undefined;
  for (const given of cases) {
    try {
      await trial(given);
    } catch (error) {
      if (!isInconclusive(error)) throw error;
      firstRefusal ??= error;
    }
  }
  if (firstRefusal) throw firstRefusal;
}

/**
 * Whether a formula is so small for its input that one of 65,537 items would fit in memory. A quadratic one is not, and
 * no real run could give its encoding such an input either.
 */
export function isCompact({ clauseCount }: Formula, itemCount: number): boolean {
  return clauseCount <= 24 * itemCount;
}

/** Returns a function that gives seeded whole numbers below a bound. */
export const seededBelow = (seed: number) => seeded(seed).below;

/** The items in a seeded order, by Fisher and Yates. */
export function shuffled<T>(items: readonly T[], below: (bound: number) => number): T[] {
  const result = Array.from(items);
  for (let at = 1; at < result.length; at++) {
    const other = below(at + 1);
    [result[at], result[other]] = [result[other], result[at]];
  }
  return result;
}

export interface Fault {
  readonly text: string;
  /** Set when the plug-in gave no answer, for the size of the case. */
  readonly isRefusal?: boolean;
}

/** What a trial says is wrong, or what it throws. */
export function faultOf(trial: () => string | undefined): Fault | undefined {
  try {
    const text = trial();
    return text === undefined ? undefined : { text };
  } catch (error) {
    return { text: `it threw ${error}`, isRefusal: isRefusal(error) };
  }
}

/** An array of a negative length is a counter that has wrapped, and no lack of memory. */
export function isRefusal(error: unknown): boolean {
  const { name, message } = Object(error);
  const lacksMemory = /allocation failed|maximum size exceeded|invalid typed array length: \d/i.test(message);
  return name === "TooLargeError" || (name === "RangeError" && lacksMemory);
}

/** Why what a plug-in has made is no formula, if it is none. */
export function faultOfFormula(formula: Formula): string | undefined {
  const flaw = flawOf(formula);
  return flaw && `its formula ${flaw}. Expected one such as FormulaBuilder's build() returns`;
}

/** A sublist on which a failure persists. It drops ever smaller blocks, until the time is up. */
export async function shrunk<T>(items: readonly T[], fails: (some: T[]) => unknown, milliseconds = 1000): Promise<T[]> {
  const deadline = Date.now() + milliseconds;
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
