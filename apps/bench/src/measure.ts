import {
  type Cell,
  type Elapsed,
  isVerdict,
  type Kind,
  namesOf,
  PHASES,
  type Phase,
  type Run,
  type Status,
  type Timing,
} from "./cell.js";
import { isOurs } from "./plug-ins.js";
import type { Processes } from "./processes.js";
import { type Summary, summarise } from "./statistics.js";
import { labelOf } from "./workloads.js";

export type Times = Partial<Record<Phase | "total", Summary>>;

/** One line of the report. Its own times are milliseconds by the clock on the wall. */
export interface Row extends Times {
  readonly family: string;
  readonly kind?: Kind;
  /** For a formula, its clauses. */
  readonly chores: number;
  readonly agents?: number;
  readonly seed?: number;
  readonly reduction: string;
  readonly solver: string;
  /** For `orient`: the SAT solver that it used, if any. */
  readonly engine?: string;
  readonly status: Status;
  /** For a verdict: whether something other than the contender bears it out. */
  readonly confirmed?: boolean;
  readonly variables?: number;
  readonly clauses?: number;
  readonly conflicts?: number;
  readonly runs: number;
  readonly cpu?: Times;
  /** The time of a fixed loop in the cell's process. */
  readonly yardstick?: number;
  /** Of the contender's whole process, with Node and the instance. */
  readonly peakBytes?: number;
  readonly note?: string;
}

export const hasOurFormula = ({ reduction }: Row) =>
  ["cnf", "orient"].includes(reduction) || isOurs("reduction", reduction) || isOurs("sums", reduction);
export const hasOurSolver = ({ solver }: Row) => solver === "default" || isOurs("solver", solver);

export async function measure(
  processes: Processes,
  cell: Cell,
  about: Pick<Row, "kind" | "chores" | "agents">,
  timing: Timing,
): Promise<Row> {
  const { warmUp, repeats, timeLimit } = timing;
  const job = { task: "time", cell, timing: { warmUp, repeats, timeLimit } } as const;
  const { messages, failure } = await processes.run(job, { silence: timeLimit }, JSON.stringify(cell.contender));
  const all = messages.flatMap(({ run }) => run ?? []);
  const warm = messages.flatMap(({ run, isWarmUp }) => (run && !isWarmUp ? run : []));
  // A cell so slow that only its warm-up fits in the limit is reported by that.
  const timed = warm.length > 0 ? warm : all;
  const wavers = new Set(all.map(({ status }) => status).filter(isVerdict)).size > 1;
  const last: Run = wavers
    ? { status: "wrong", note: "its runs gave different verdicts" }
    : (all.at(-1) ?? { status: "crashed" });
  const outcome = failure && (all.length === 0 || failure.status !== "out of time") ? failure : last;
  const counted = isVerdict(outcome.status) ? timed : [];
  return {
    family: labelOf(cell.workload),
    ...about,
    seed: cell.workload.seed,
    ...namesOf(cell.contender),
    engine: last.engine,
    status: outcome.status,
    variables: last.variables,
    clauses: last.clauses,
    conflicts: last.conflicts,
    runs: timed.length,
    yardstick: messages[0]?.yardstick,
    ...timesOf(counted, "wall"),
    cpu: timesOf(counted, "cpu"),
    peakBytes: messages.at(-1)?.peakBytes,
    note: outcome.note,
  };
}

function timesOf(runs: readonly Run[], clock: keyof Elapsed): Times {
  const byPhase = PHASES.map((phase) => [phase, summarise(runs.flatMap((run) => run[phase]?.[clock] ?? []))]);
  const totals = runs.map((run) => PHASES.reduce((sum, phase) => sum + (run[phase]?.[clock] ?? 0), 0));
  return { ...Object.fromEntries(byPhase), total: summarise(totals) };
}
