import { Worker } from "node:worker_threads";
import loadHighs, { type Highs } from "highs";

const FEASIBLE = 2;

let loaded: Highs | undefined;

/** Rows in compressed sparse form, over whole numbers. By default those are 0 or 1. */
export interface Program {
  readonly colCost: Float64Array;
  readonly colLower?: Float64Array;
  readonly colUpper?: Float64Array;
  readonly rowLower: number[];
  readonly rowUpper: number[];
  readonly starts: number[];
  readonly indices: number[];
  readonly values: number[];
}

/** The best solution or, with a time limit, the best so far. `undefined` if it has none. */
export async function minimise(
  program: Program,
  seconds?: number,
  onBetter?: (solution: ArrayLike<number>) => void,
): Promise<ArrayLike<number> | undefined> {
  const { colCost, colLower, colUpper, rowLower, rowUpper, ...matrix } = program;
  loaded ??= await (loadHighs as unknown as () => Promise<Highs>)();
  const size = { numCols: colCost.length, numRows: rowUpper.length };
  const data = {
    ...size,
    colCost,
    colLower: colLower ?? new Float64Array(size.numCols),
    colUpper: colUpper ?? new Float64Array(size.numCols).fill(1),
    rowLower,
    rowUpper,
    matrix: { format: "csr" as const, ...size, ...matrix },
    integrality: new Int32Array(size.numCols).fill(1),
  };
  const { infeasible, optimal, timeLimit } = loaded.constants.modelStatus;
  const callbacks = onBetter && {
    [loaded.constants.callbackType.mipImprovingSolution]: ({ data }: { data: { mip_solution?: Float64Array } }) =>
      void (data.mip_solution && onBetter(data.mip_solution)),
  };
  return loaded.withModel(data, (model) => {
    model.options.set({ output_flag: false, mip_rel_gap: 0, ...(seconds !== undefined && { time_limit: seconds }) });
    const { modelStatus } = model.run(callbacks);
    if (![infeasible, optimal, timeLimit].some((known) => known === modelStatus)) {
      throw new Error(`HiGHS ended with model status ${modelStatus}.`);
    }
    return Number(model.info.get("primal_solution_status")) === FEASIBLE ? model.getSolution().colValue : undefined;
  });
}

/** Loading HiGHS and the program is not counted against it. */
const GRACE_SECONDS = 2;

/** As `minimise`, in a thread that is ended on time. On a large program, HiGHS can overrun its limit by minutes. */
export function minimiseWithin(program: Program, seconds: number): Promise<ArrayLike<number> | undefined> {
  return new Promise((resolve, reject) => {
    let best: Float64Array | undefined;
    const worker = new Worker(new URL("./highs-worker.js", import.meta.url), { workerData: { program, seconds } });
    const timer = setTimeout(() => worker.terminate(), 1000 * (seconds + GRACE_SECONDS));
    worker.on("message", (solution) => {
      best = solution;
    });
    worker.on("error", reject);
    worker.on("exit", () => {
      clearTimeout(timer);
      resolve(best);
    });
  });
}
