import { generate } from "@efx-orient/generators";
import { loadSolver } from "@efx-orient/solvers";
import { orient, repair } from "efx-orient";
import { median, summarise } from "../cells/statistics.js";
import { milliseconds } from "../report/columns.js";
import { alignedTable } from "../report/text.js";

interface Round {
  readonly answers: readonly string[];
  readonly milliseconds: number;
  /** The most worker threads that were alive at once. */
  readonly threads: number;
}

export interface Concurrency {
  readonly calls: number;
  readonly agree: boolean;
  readonly inARow: readonly Round[];
  readonly atOnce: readonly Round[];
}

const TIMEOUT_SECONDS = 600;

/** The calls that a server gets, made in a row and then all at once, in turns. Each kind of call needs a worker. */
export async function measureConcurrency(calls: number, repeats: number): Promise<Concurrency> {
  const [minisat, cadical] = [await loadSolver("minisat"), await loadSolver("cadical")];
  const limit = { timeoutSeconds: TIMEOUT_SECONDS };
  const kinds = [
    (seed: number) => orient(generate("skewed", { chores: 14, agents: 2, seed }), { ...limit, minimize: "cost" }),
    (seed: number) => repair(generate("complete", { chores: 9, agents: 3, seed }), limit),
    (seed: number) => orient(generate("planted", { chores: 2000, seed }), { ...limit, solver: minisat }),
    (seed: number) => orient(generate("threshold", { chores: 2000, seed }), { ...limit, solver: cadical }),
  ];
  const call = async (index: number) => {
    const result = await kinds[index % kinds.length](index);
    return result.status === "found" ? `${result.optimal} ${result.orientation.owners.join()}` : result.status;
  };

  let [alive, most] = [0, 0];
  process.on("worker", (worker) => {
    most = Math.max(most, ++alive);
    worker.once("exit", () => alive--);
  });
  const indices = Array.from({ length: calls }, (_, index) => index);
  const round = async (isAtOnce: boolean): Promise<Round> => {
    most = alive;
    const start = performance.now();
    const answers = isAtOnce ? await Promise.all(indices.map(call)) : [];
    if (!isAtOnce) for (const index of indices) answers.push(await call(index));
    return { answers, milliseconds: performance.now() - start, threads: most };
  };

  const [inARow, atOnce]: Round[][] = [[], []];
  for (let repeat = 0; repeat < repeats; repeat++) {
    inARow.push(await round(false));
    atOnce.push(await round(true));
  }
  const agree = inARow
    .concat(atOnce)
    .every(({ answers }) => answers.every((answer, at) => answer !== "unknown" && answer === inARow[0].answers[at]));
  return { calls, agree, inARow, atOnce };
}

export function describeConcurrency({ calls, agree, inARow, atOnce }: Concurrency): string {
  const line = (name: string, rounds: readonly Round[]) => [
    `${calls} ${name}`,
    milliseconds(median(rounds.map((round) => round.milliseconds))),
    String(summarise(rounds.map(({ threads }) => threads))?.max),
  ];
  const table = [["calls", "ms", "most threads"], line("in a row", inARow), line("at once", atOnce)];
  const ratio = median(atOnce.map((round, at) => round.milliseconds / inARow[at].milliseconds));
  return `${alignedTable(table, (column) => column > 0)}\n\nAt once takes ${ratio.toFixed(2)} of the time in a row. The answers ${agree ? "agree" : "DISAGREE"}.`;
}
