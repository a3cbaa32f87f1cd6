import type { ConformanceCheck, ConformanceError } from "@efx-orient/sat/conformance";
import { loadGoodsReduction, loadPlugIn, type Part } from "./plug-ins.js";

// Runs in a child process, which its parent ends when it falls silent.

export const SETS = ["auto", "full", "short"] as const;
export type CheckSet = (typeof SETS)[number];

export interface ChecksJob {
  readonly task: "conform";
  readonly part: Part;
  readonly spec: string;
  readonly goods?: boolean;
  readonly set: CheckSet;
  /** The number of the first check to run. */
  readonly from: number;
}

export interface CheckResult extends Partial<Pick<ConformanceError, "input">> {
  readonly outcome: "passed" | "failed" | "inconclusive" | "unfinished" | "not tried";
  /** Why it did not pass. */
  readonly fault?: string;
}

/** One with no field only shows that the checks are getting on. */
export interface ChecksMessage {
  readonly checks?: readonly Omit<ConformanceCheck, "run">[];
  /** Sent once `auto` has become one of the others. */
  readonly set?: CheckSet;
  readonly result?: CheckResult;
}

/**
 * A plug-in is slow if even its fastest call takes this long. A busy machine delays some calls, but seldom all. The full
 * set calls a solver about 240 times, and a reduction about 40,000 times.
 */
const SLOW_MS: Record<Part, number> = { solver: 50, reduction: 1, sums: 1 };
const MS_BETWEEN_SIGNS_OF_LIFE = 1000;
const METHODS = ["solve", "reduce", "reduceHypergraph", "encode"];

export async function runChecks(job: ChecksJob, send: (message: ChecksMessage) => Promise<unknown>): Promise<void> {
  let { set } = job;
  let [fastest, lastSign] = [Number.POSITIVE_INFINITY, 0];
  const checks = await checksFor(job, (start) => {
    const now = performance.now();
    fastest = Math.min(fastest, now - start);
    if (now - lastSign < MS_BETWEEN_SIGNS_OF_LIFE) return;
    lastSign = now;
    void send({});
  });
  await send({ checks: checks.map(({ run, ...about }) => about) });
  for (const check of checks.slice(job.from)) {
    if (set === "auto" && !check.isShort) {
      set = fastest > SLOW_MS[job.part] ? "short" : "full";
      await send({ set });
    }
    const result: CheckResult = set === "short" && !check.isShort ? { outcome: "not tried" } : await resultOf(check);
    await send({ result });
    if (result.outcome === "failed") return;
  }
}

async function resultOf({ run }: ConformanceCheck): Promise<CheckResult> {
  try {
    await run();
    return { outcome: "passed" };
  } catch (thrown) {
    const { message = thrown, input, isInconclusive } = Object(thrown);
    return isInconclusive
      ? { outcome: "inconclusive", fault: message }
      : { outcome: "failed", fault: String(message), input };
  }
}

async function checksFor(
  { part, spec, goods }: ChecksJob,
  onReturn: (start: number) => void,
): Promise<ConformanceCheck[]> {
  const load = async <Wanted extends Part>(wanted: Wanted) => watched(await loadPlugIn(wanted, spec), onReturn);
  if (part === "solver") return (await import("@efx-orient/sat/conformance")).conformanceChecks(await load(part));
  if (part === "sums") return (await import("@efx-orient/linear/conformance")).conformanceChecks(await load(part));
  if (goods) {
    const reduction = watched(await loadGoodsReduction(spec), onReturn);
    return (await import("@efx-orient/goods/conformance")).conformanceChecks(reduction);
  }
  return (await import("@efx-orient/reduction/conformance")).conformanceChecks(await load(part));
}

/** The same plug-in, which tells `onReturn` when each of its calls began. */
function watched<PlugIn extends object>(plugIn: PlugIn, onReturn: (start: number) => void): PlugIn {
  return new Proxy({} as PlugIn, {
    get(_, key) {
      const member = Reflect.get(plugIn, key);
      if (key === "atMostOne" && member) return watched(member as object, onReturn);
      if (typeof member !== "function") return member;
      if (!METHODS.includes(String(key))) return member.bind(plugIn);
      return (...args: unknown[]) => {
        const start = performance.now();
        const result = Reflect.apply(member, plugIn, args);
        // A call that is aborted beforehand is quick even in a slow solver.
        if (Object(args[1]).signal) return result;
        if (result instanceof Promise) return result.finally(() => onReturn(start));
        onReturn(start);
        return result;
      };
    },
  });
}
