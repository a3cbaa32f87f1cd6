import type { Fairness, Instance } from "@efx-orient/model";
import loadHighs, { type Highs } from "highs";

let highs: Highs | undefined;

/**
 * The baseline for hubs: HiGHS on the textbook integer program for EFX, with nothing from our own solvers.
 * x[c] is 1 when chore c goes to its first end. For all i ≠ j and each chore e of i, with M the total of i's costs:
 * c_i(π_i) − c_i(e) ≤ c_i(π_j) + M · [i does not hold e].
 */
export async function solveTextbook(
  { agentCount, choreCount, ends, costs }: Instance,
  fairness: Fairness,
): Promise<Int32Array | undefined> {
  highs ??= await (loadHighs as unknown as () => Promise<Highs>)();
  const [starts, indices, values, rowUpper]: number[][] = [[0], [], [], []];
  const isLoop = (end: number) => ends[end] === ends[end ^ 1];
  for (let agent = 0; agent < agentCount; agent++) {
    const own = Array.from(ends.keys()).filter((end) => ends[end] === agent && !(isLoop(end) && end & 1));
    const total = own.reduce((sum, end) => sum + costs.values[end], 0);
    for (let other = 0; other < agentCount; other++) {
      for (const dropped of other === agent ? [] : own.filter((end) => fairness === "efx0" || costs.values[end] > 0)) {
        let bound = total + costs.values[dropped];
        for (const end of own) {
          const toOther = ends[end ^ 1] === other ? costs.values[end] : 0;
          const weight = costs.values[end] + toOther + (end === dropped ? total : 0);
          bound += toOther - (end & 1 ? weight : 0);
          if (weight === 0) continue;
          indices.push(end >> 1);
          values.push(end & 1 ? -weight : weight);
        }
        starts.push(indices.length);
        rowUpper.push(bound);
      }
    }
  }
  const size = { numCols: choreCount, numRows: rowUpper.length };
  const data = {
    ...size,
    colCost: new Float64Array(choreCount),
    colLower: new Float64Array(choreCount).map((_, chore) => +isLoop(2 * chore)),
    colUpper: new Float64Array(choreCount).fill(1),
    rowLower: rowUpper.map(() => Number.NEGATIVE_INFINITY),
    rowUpper,
    matrix: { format: "csr" as const, ...size, starts, indices, values },
    integrality: new Int32Array(choreCount).fill(1),
  };
  const { infeasible, optimal } = highs.constants.modelStatus;
  return highs.withModel(data, (model) => {
    model.options.set({ output_flag: false });
    const { modelStatus } = model.run();
    if (modelStatus === infeasible) return undefined;
    if (modelStatus !== optimal) throw new Error(`HiGHS ended with model status ${modelStatus}.`);
    return Int32Array.from(model.getSolution().colValue, (value, chore) => ends[2 * chore + +(value < 0.5)]);
  });
}
