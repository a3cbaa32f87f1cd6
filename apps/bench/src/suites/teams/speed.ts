import { createWriteStream, mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { pipeline } from "node:stream/promises";
import { writeInstance } from "@efx-orient/formats";
import { generate } from "@efx-orient/generators";
import type { Instance } from "@efx-orient/model";
import { grouped } from "@efx-orient/model/internal";
import { EFX, timeProcess } from "../peers/programs.js";
import { describeTargets, type Target } from "../peers/targets.js";
import type { TeamSize } from "./quality.js";

/** Whole processes, each paired in every round with its yardstick. `large` adds the networks. */
export async function measureSpeed(
  sizes: readonly (TeamSize & { readonly starts?: number })[],
  { repeats, large }: { readonly repeats: number; readonly large?: boolean },
): Promise<string> {
  const folder = mkdtempSync(join(tmpdir(), "efx-teams-"));
  const planOf = async (name: string, instance: Instance) => {
    await pipeline(writeInstance(instance, "csv").chunks, createWriteStream(join(folder, name)));
    return [process.execPath, EFX, "plan", join(folder, name), "--out", join(folder, "plan.csv")];
  };
  const inTurns = (command: string[], yardstick: string[], rounds = repeats) => {
    const runs = Array.from({ length: rounds }, () => [timeProcess(command), timeProcess(yardstick)]);
    if (runs.flat().some(({ status }) => status !== 0)) throw new Error(`This found no plan: ${command.join(" ")}`);
    return {
      ratios: runs.map(([ours, theirs]) => ours.milliseconds / theirs.milliseconds),
      megabytes: runs.map(([{ peakBytes }]) => Number(peakBytes) / 1e6),
    };
  };
  const targets: Target[] = [];
  try {
    for (const { agents, chores, starts } of sizes) {
      if (!starts) continue;
      const name = `${agents} by ${grouped(chores)}`;
      const command = await planOf("team.csv", generate("team", { agents, chores }));
      const { ratios, megabytes } = inTurns(command, [process.execPath, "-e", "0"], 3 * repeats);
      targets.push(["efx plan ÷ node -e 0", name, ratios, starts], ["peak MB", name, megabytes, 300]);
    }
    if (large) {
      const [larger, smaller] = [1_000_000, 100_000].map((chores) =>
        planOf(`${chores}.csv`, generate("planted", { chores })),
      );
      targets.push(["1,000,000 chores ÷ 100,000", "planted", inTurns(await larger, await smaller).ratios, 15]);
    }
    return describeTargets(targets);
  } finally {
    rmSync(folder, { recursive: true, force: true });
  }
}
