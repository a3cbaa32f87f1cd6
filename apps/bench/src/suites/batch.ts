import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { grouped } from "@efx-orient/model/internal";
import { median } from "../cells/statistics.js";
import { alignedTable } from "../report/text.js";
import { EFX, type Ended, timeProcess } from "./peers/programs.js";

const FLOOR = fileURLToPath(new URL("../../peers/batch-floor.cjs", import.meta.url));
const GRAPHS = "random --agents 8 --chores 8 --free 30";

const verdictsIn = ({ stdout }: Ended) => Array.from(stdout.matchAll(/"status": ?"(\w+)"/g), ([, status]) => status);

/** Whole processes on the same lines of small graphs, in turns with the floor. */
export function compareBatches(lineCounts: readonly number[], seed: number, repeats: number) {
  const folder = mkdtempSync(join(tmpdir(), "efx-batch-"));
  const file = join(folder, "graphs.jsonl");
  const efx = (words: string) => [process.execPath, EFX].concat(words.split(" "), file);
  const commands = {
    floor: [process.execPath, FLOOR, file],
    "efx solve --batch": efx("solve --batch"),
    "with --no-improve --no-explain": efx("solve --batch --no-improve --no-explain"),
  };
  const table = [["lines", "command", "µs a line", "÷ floor", "peak MB"]];
  let agree = true;
  try {
    for (const count of lineCounts) {
      timeProcess(efx(`generate ${GRAPHS} --seed ${seed} --count ${count} --out`));
      const rounds = Array.from({ length: repeats }, () => Object.values(commands).map(timeProcess));
      // The floor knows only the local rule, which is too strict for the rare graph with a hub.
      const floor = verdictsIn(rounds[0][0]);
      const fits = (own: string[]) =>
        own.length === count && own.every((status, at) => status === "found" || status === floor[at]);
      agree &&= rounds.flat().map(verdictsIn).every(fits);
      for (const [at, name] of Object.keys(commands).entries()) {
        const medianOf = (of: (round: Ended[]) => number) => median(rounds.map(of));
        const peak = medianOf((round) => round[at].peakBytes ?? 0);
        table.push([
          grouped(count),
          name,
          medianOf((round) => (1000 * round[at].milliseconds) / count).toFixed(1),
          medianOf((round) => round[at].milliseconds / round[0].milliseconds).toFixed(2),
          peak > 0 ? grouped(Math.round(peak / 1e6)) : "",
        ]);
      }
    }
  } finally {
    rmSync(folder, { recursive: true });
  }
  const text = `${alignedTable(table, (column) => column !== 1)}\n\nThe lines are those of efx generate ${GRAPHS}. The verdicts ${agree ? "agree" : "DISAGREE"}.`;
  return { agree, text };
}
