import type { Checking } from "../suites/comparison/conformance.js";
import {
  type Cell,
  type Contender,
  type Elapsed,
  isVerdict,
  type Kind,
  PHASES,
  type Phase,
  type Run,
  type Status,
  specOf,
  type Timing,
  totalOf,
} from "./cell.js";
import type { Message } from "./child.js";
import { isOurs, type Part } from "./plug-ins.js";
import type { Processes } from "./processes.js";
import { type Summary, summarise, sumOf } from "./statistics.js";
import { labelOf, type Workload } from "./workloads.js";

export type Times = Partial<Record<Phase | "total", Summary>>;

/** One line of the report. Its own times are milliseconds by the clock on the wall. */
export interface Row extends Times {
  readonly workload: Workload;
  readonly contender: Contender;
  /** What the reports call the workload. */
  readonly family: string;
  readonly kind?: Kind;
  /** For a formula, its clauses. */
  readonly chores: number;
  readonly agents?: number;
  readonly seed?: number;
  /** In a file with an instance on each line. */
  readonly line?: number;
  /** What the reports call the contender's parts, which may be paths or commands. */
  readonly reductionName?: string;
  readonly solverName?: string;
  readonly conformance?: Checking;
  /** For `orient`: the SAT solver that it used, if any. */
  readonly engine?: string;
  readonly status: Status;
  /** For a verdict: whether something other than the contender bears it out. */
  readonly confirmed?: boolean;
  readonly variables?: number;
  readonly clauses?: number;
  readonly conflicts?: number;
  /** The number of samples, and of the calls in them. */
  readonly runs: number;
  readonly calls?: number;
  /** The total of each sample, in the order of the turns. */
  readonly samples?: readonly number[];
  /** The contender's fixed cost: its times for a single chore. */
  readonly overhead?: Partial<Record<Phase, number>>;
  readonly cpu?: Times;
  /** The time of a fixed loop in the cell's process. */
  readonly yardstick?: number;
  /** Of the contender's whole process, with Node and the instance. */
  readonly peakBytes?: number;
  readonly note?: string;
}

/** Whether the contender's part in this role is one of ours, or it has none. */
function hasOwn({ contender }: Row, part: Part): boolean {
  const spec = specOf(contender, part);
  return contender.kind !== "textbook" && (spec === undefined || isOurs(part, spec));
}

export const hasOurFormula = (row: Row) => hasOwn(row, "reduction") && hasOwn(row, "sums");
export const hasOurSolver = (row: Row) => hasOwn(row, "solver");

/** A cell, with the size of its instance. */
export interface Entry {
  readonly cell: Cell;
  readonly about: Pick<Row, "kind" | "chores" | "agents">;
}

/** What a cell's process has said so far. */
interface Log extends Entry {
  messages: readonly Message[];
  failure?: Run;
}

/** A cell goes on past `leastRepeats` only while its samples have taken less than this. */
const QUICK_MS = 150;
let heats = 0;

/**
 * Warms each cell up, and then takes one sample of each in every round, so that a drift of the machine meets them all
 * alike. After an interrupt, a cell that has not run has no row.
 */
export async function measureInTurns(
  processes: Processes,
  entries: readonly Entry[],
  { warmUp, repeats, leastRepeats, mostRepeats, timeLimit }: Timing,
): Promise<(Row | undefined)[]> {
  const [timing, heat] = [{ warmUp, repeats, leastRepeats, mostRepeats, timeLimit }, heats++];
  const logs = entries.map((entry): Log => ({ ...entry, messages: [] }));
  const playRound = async (task: "warm up" | "sample", due: readonly Log[]) => {
    for (const log of due) {
      if (processes.isInterrupted) return;
      const { cell } = log;
      const key = JSON.stringify(cell.contender);
      const { messages, failure } = await processes.run({ task, cell, timing, heat }, { silence: timeLimit }, key);
      log.messages = log.messages.concat(messages);
      if (!processes.isInterrupted) log.failure = failure;
    }
  };
  if (warmUp > 0) await playRound("warm up", logs);
  for (let round = 0; !processes.isInterrupted; round++) {
    const due = logs.filter((log) => wantsSample(log, timing));
    if (due.length === 0) break;
    await playRound("sample", round % 2 === 0 ? due : due.reverse());
  }
  processes.retireLarge();
  return logs.map((log) => (log.failure || log.messages.some(({ run }) => run) ? rowOf(log) : undefined));
}

function wantsSample({ messages, failure }: Log, timing: Timing): boolean {
  const { leastRepeats = timing.repeats, mostRepeats = timing.repeats, timeLimit } = timing;
  const batches = messages.filter(({ run }) => run);
  const samples = batches.filter(({ isWarmUp }) => !isWarmUp);
  const spentOn = (some: readonly Message[]) => sumOf(some.map(({ spent = 0 }) => spent));
  const hasEnded = failure !== undefined || batches.some(({ run }) => run && !isVerdict(run.status));
  if (hasEnded || spentOn(batches) >= 1000 * timeLimit) return false;
  return samples.length < leastRepeats || (samples.length < mostRepeats && spentOn(samples) < QUICK_MS);
}

function rowOf({ cell, about, messages, failure }: Log): Row {
  const all = messages.flatMap(({ run }) => run ?? []);
  const warm = messages.flatMap(({ run, isWarmUp }) => (run && !isWarmUp ? run : []));
  // A cell so slow that only its warm-up fits in the limit is reported by its last batch.
  const timed = warm.length > 0 ? warm : all.slice(-1);
  const wavers = new Set(all.map(({ status }) => status).filter(isVerdict)).size > 1;
  const last: Run = wavers
    ? { status: "wrong", note: "its runs gave different verdicts" }
    : (all.at(-1) ?? { status: "crashed" });
  const outcome = failure && (all.length === 0 || failure.status !== "out of time") ? failure : last;
  const tiny = messages.find(({ overhead }) => overhead)?.overhead;
  const counted = isVerdict(outcome.status) ? timed : [];
  return {
    family: labelOf(cell.workload),
    ...about,
    seed: cell.workload.seed,
    line: cell.workload.line,
    workload: cell.workload,
    contender: cell.contender,
    engine: last.engine,
    status: outcome.status,
    variables: last.variables,
    clauses: last.clauses,
    conflicts: last.conflicts,
    runs: timed.length,
    calls: sumOf(timed.map(({ calls = 1 }) => calls)),
    samples: counted.map((run) => totalOf(run, "wall")),
    overhead: tiny && Object.fromEntries(PHASES.map((phase) => [phase, tiny[phase]?.wall])),
    yardstick: messages[0]?.yardstick,
    ...timesOf(counted, "wall"),
    cpu: timesOf(counted, "cpu"),
    peakBytes: summarise(messages.flatMap(({ peakBytes }) => peakBytes ?? []))?.max,
    note: outcome.note,
  };
}

function timesOf(runs: readonly Run[], clock: keyof Elapsed): Times {
  const byPhase = PHASES.map((phase) => [phase, summarise(runs.flatMap((run) => run[phase]?.[clock] ?? []))]);
  const totals = runs.map((run) => totalOf(run, clock));
  return { ...Object.fromEntries(byPhase), total: summarise(totals) };
}
