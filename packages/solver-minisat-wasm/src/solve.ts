import type { Formula, SatResult } from "@efx-orient/sat";
import { loadEngine, outOfMemory, type SolveRequest } from "@efx-orient/sat/adapter";
import { HeapFull, instantiate, type MiniSat } from "./runtime.js";

export async function solve({ formula }: SolveRequest): Promise<SatResult> {
  try {
    return search(await loadEngine("MiniSat", instantiate), formula);
  } catch (error) {
    if (error instanceof HeapFull) return outOfMemory("minisat", " It can use at most 2 GB.");
    throw error;
  }
}

function search(miniSat: MiniSat, { variableCount, literals }: Formula): SatResult {
  miniSat._ensureVar(variableCount);
  const pointer = miniSat._malloc(literals.byteLength);
  if (pointer === 0) throw new HeapFull();
  new Int32Array(miniSat.memory.buffer, pointer, literals.length).set(literals);
  for (let start = 0; start < literals.length; start = literals.indexOf(0, start) + 1) {
    if (!miniSat._addClause(pointer + 4 * start)) return { status: "unsat" };
  }
  miniSat._free(pointer);
  if (!miniSat._solve()) return { status: "unsat" };
  const values = new Uint8Array(miniSat.memory.buffer, miniSat._getSolution() - 1, variableCount + 1);
  return { status: "sat", model: values.map((value, variable) => +(variable > 0 && value === 0)) };
}
