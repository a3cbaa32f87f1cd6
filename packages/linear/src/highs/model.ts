import { loadEngine } from "@efx-orient/sat/adapter";
import { compileEmbedded, isOutOfMemory, startEmscripten } from "@efx-orient/sat/internal";
import type { Highs, Model, ModelData } from "highs";
import { magnitude } from "../bigints.js";
import type { Program, Sum } from "../program.js";
import { BINARY } from "./binary.js";
import create from "./library.js";

let loaded: Highs | undefined;

async function load(): Promise<Highs> {
  // The package's types describe CommonJS, where the loader is one `default` deeper than in its ES module.
  return startEmscripten(create as unknown as (options: object) => Promise<Highs>, await compileEmbedded(BINARY));
}

/** Runs `use` on a quiet HiGHS model of `data`. `undefined` when HiGHS fails on it, as on some badly scaled programs. */
export async function withModel<T>(data: ModelData, use: (model: Model, highs: Highs) => T): Promise<T | undefined> {
  loaded ??= await loadEngine("HiGHS", load);
  const highs = loaded;
  try {
    return highs.withModel(data, (model) => {
      model.options.set({ output_flag: false });
      return use(model, highs);
    });
  } catch (error) {
    loaded = undefined;
    const { name } = error as Error;
    if (isOutOfMemory(error) || !(name === "RuntimeError" || name.startsWith("Highs"))) throw error;
    return undefined;
  }
}

/** A program in floating point, with the powers of two by which each row and the objective were divided. */
export interface Approximation {
  readonly data: ModelData;
  readonly rowShifts: readonly number[];
  readonly objectiveShift: number;
}

/** Coefficients are scaled down to this many bits. At that size, HiGHS's tolerance of 1e-6 is under 1% of one unit. */
const EXACT_BITS = 13;

/** Variable v is column v − 1. A variable that is not 0/1 becomes a fraction of its upper bound, and continuous. */
export function approximate({ uppers, rows, objective }: Program): Approximation {
  const scaled = ({ variables, weights }: Sum) => {
    const spans = weights.map((weight, at) => weight * uppers[variables[at]]);
    // The union of the bits is as long as the greatest magnitude.
    const widest = spans.reduce((bits, span) => bits | magnitude(span), 0n);
    const shift = Math.max(widest.toString(2).length - EXACT_BITS, 0);
    return { shift, values: spans.map((span) => divide(span, shift)) };
  };
  const numCols = uppers.length - 1;
  const starts = [0];
  const indices: number[] = [];
  const values: number[] = [];
  const rowShifts = rows.map((row) => {
    const { shift, values: entries } = scaled(row);
    entries.forEach((value, at) => {
      if (Math.abs(value) < 2e-9) return;
      indices.push(row.variables[at] - 1);
      values.push(value);
    });
    starts.push(values.length);
    return shift;
  });
  const colCost = new Float64Array(numCols);
  const costs = scaled(objective ?? { variables: [], weights: [] });
  objective?.variables.forEach((variable, at) => {
    colCost[variable - 1] = costs.values[at];
  });
  return {
    data: {
      numCols,
      numRows: rows.length,
      colCost,
      colLower: new Float64Array(numCols),
      colUpper: new Float64Array(numCols).fill(1),
      rowLower: new Float64Array(rows.length).fill(Number.NEGATIVE_INFINITY),
      rowUpper: rows.map(({ bound }, at) => Math.max(Math.min(divide(bound, rowShifts[at]), 1e18), -1e18)),
      matrix: { format: "csr", numRows: rows.length, numCols, starts, indices, values },
      integrality: Int32Array.from(uppers.slice(1), (upper) => +(upper === 1n)),
    },
    rowShifts,
    objectiveShift: costs.shift,
  };
}

function divide(value: bigint, shift: number): number {
  return shift === 0 ? Number(value) : Number((value << 40n) >> BigInt(shift)) / 2 ** 40;
}
