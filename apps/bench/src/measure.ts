import { type Cell, type Kind, namesOf, PHASES, type Run, type Status, type Timing } from "./cell.js";
import { isolate } from "./isolate.js";
import { type Summary, summarise } from "./statistics.js";
import { labelOf } from "./workloads.js";

/** One line of the report. Times are in milliseconds. */
export interface Row extends Partial<Record<(typeof PHASES)[number] | "total", Summary>> {
  readonly family: string;
  readonly kind?: Kind;
  /** For a formula, its clauses. */
  readonly chores: number;
  readonly seed?: number;
  readonly reduction: string;
  readonly solver: string;
  readonly status: Status;
  readonly variables?: number;
  readonly clauses?: number;
  readonly conflicts?: number;
  readonly runs: number;
  /** The time of a fixed loop in the cell's process. */
  readonly yardstick?: number;
  /** Of the cell's whole process, with Node and the instance. */
  readonly peakBytes?: number;
  readonly note?: string;
}

export function isVerdict(status: Status): boolean {
  return status === "found" || status === "none";
}

export async function measure(
  cell: Cell,
  about: Pick<Row, "kind" | "chores">,
  timing: Timing,
  signal?: AbortSignal,
): Promise<Row> {
  const { messages, failure } = await isolate({ cell, timing }, timing.timeLimit, signal);
  const all = messages.flatMap(({ run }) => run ?? []);
  const warm = messages.flatMap(({ run, isWarmUp }) => (run && !isWarmUp ? run : []));
  // A cell so slow that only its warm-up fits in the limit is reported by that.
  const timed = warm.length > 0 ? warm : all;
  const wavers = new Set(all.map(({ status }) => status).filter(isVerdict)).size > 1;
  const last: Run = wavers
    ? { status: "wrong", note: "its runs gave different verdicts" }
    : (all.at(-1) ?? { status: "crashed" });
  const outcome = failure && (all.length === 0 || failure.status !== "out of time") ? failure : last;
  const times = (of: (run: Run) => number | undefined) =>
    summarise(isVerdict(outcome.status) ? timed.flatMap((run) => of(run) ?? []) : []);
  return {
    family: labelOf(cell.workload),
    ...about,
    seed: cell.workload.seed,
    ...namesOf(cell.contender),
    status: outcome.status,
    variables: last.variables,
    clauses: last.clauses,
    conflicts: last.conflicts,
    runs: timed.length,
    yardstick: messages[0]?.yardstick,
    encode: times((run) => run.encode),
    solve: times((run) => run.solve),
    decode: times((run) => run.decode),
    total: times((run) => PHASES.reduce((sum, phase) => sum + (run[phase] ?? 0), 0)),
    peakBytes: messages.at(-1)?.peakBytes,
    note: outcome.note,
  };
}
