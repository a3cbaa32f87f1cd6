import { generate } from "@efx-orient/generators";
import { plan } from "efx-orient";
import { alignedTable } from "../../report/text.js";
import { describeTargets, type Target } from "../peers/targets.js";
import type { TeamSize } from "./quality.js";

const [WEEKS, YEAR, MOST_TIMES_ONE_WEEK] = [12, 52, 60];

/** How fair a run of weeks stays, and what a year takes beside a week, warm and in turns. */
export async function measureWeeks(
  sizes: readonly TeamSize[],
  seeds: readonly number[],
  repeats: number,
): Promise<string> {
  const table = [["agents", "chores", "weeks", "EF1", "EFX0"]];
  const targets: Target[] = [];
  for (const { agents, chores } of sizes) {
    const notions: string[] = [];
    for (const seed of seeds) {
      for (const [blanks, maxShare] of [
        [0, 3],
        [30, 1],
        [60, 3],
      ]) {
        const { weeks = [] } = await plan(generate("team", { agents, chores, seed, blanks, maxShare }), {
          weeks: WEEKS,
        });
        for (const { fairness } of weeks) notions.push(fairness);
      }
    }
    const reached = (pattern: RegExp) => notions.filter((name) => pattern.test(name)).length;
    table.push([agents, chores, notions.length, reached(/^ef(x.|1)$/), reached(/^efx0$/)].map(String));

    const instance = generate("team", { agents, chores });
    const timeOf = async (weeks: number) => {
      const start = performance.now();
      await plan(instance, { weeks });
      return performance.now() - start;
    };
    const ratios: number[] = [];
    while (ratios.length < repeats) ratios.push((await timeOf(YEAR)) / (await timeOf(1)));
    targets.push([`${YEAR} weeks ÷ 1`, `${agents} by ${chores}`, ratios, MOST_TIMES_ONE_WEEK]);
  }
  return `${alignedTable(table, () => true)}\n\n${describeTargets(targets)}`;
}
