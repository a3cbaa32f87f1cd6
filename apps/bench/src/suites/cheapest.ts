import { generate } from "@efx-orient/generators";
import { grouped } from "@efx-orient/model/internal";
import { orient } from "efx-orient";
import { median } from "../cells/statistics.js";
import { milliseconds } from "../report/columns.js";
import { alignedTable } from "../report/text.js";
import { cheapestByHighs } from "../textbook/program.js";

/** Past this, HiGHS runs out of memory. */
const MOST_CHORES_FOR_HIGHS = 200_000;

/** The cheapest EF2 orientation of a costly grid, by `orient` and by HiGHS in turns. */
export async function compareCheapest(sizes: readonly number[], seed: number, repeats: number) {
  const table = [["chores", "orient ms", "total cost", "lower bound", "HiGHS ms", "its total", "ratio"]];
  let agree = true;
  for (const chores of sizes) {
    const instance = generate("costly-grid", { chores, seed });
    const rounds = [];
    for (let repeat = 0; repeat < repeats; repeat++) {
      const start = performance.now();
      const result = await orient(instance, { fairness: "ef2", minimize: "cost" });
      const middle = performance.now();
      if (result.status !== "found") throw new Error(`A grid has an EF2 orientation, but got "${result.status}".`);
      const total = chores <= MOST_CHORES_FOR_HIGHS ? await cheapestByHighs(instance, 2) : undefined;
      agree &&= total === undefined || (Number(result.costLowerBound) <= total && Number(result.totalCost) >= total);
      rounds.push({ result, total, ours: middle - start, theirs: performance.now() - middle });
    }
    const [{ result, total }] = rounds;
    const ours = [
      grouped(chores),
      milliseconds(median(rounds.map((round) => round.ours))),
      grouped(Number(result.totalCost)),
      grouped(Number(result.costLowerBound)),
    ];
    const theirs = [
      milliseconds(median(rounds.map((round) => round.theirs))),
      grouped(total ?? 0),
      median(rounds.map((round) => round.theirs / round.ours)).toFixed(1),
    ];
    table.push(ours.concat(total === undefined ? theirs.fill("") : theirs));
  }
  return { agree, text: `${alignedTable(table, () => true)}\n\nThe totals ${agree ? "agree" : "DISAGREE"}.` };
}
