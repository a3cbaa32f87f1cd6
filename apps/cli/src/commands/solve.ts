import type { Instance, Result } from "@efx-orient/model";
import { orient, repair as repairInstance } from "efx-orient";
import { untilInterrupted } from "../exit.js";
import type { Flags } from "../flags.js";
import { loadInput, warn } from "../input.js";
import { giftsOf, optionsOf, orientOptionsOf } from "../options.js";
import { deliver, type Format, formatFor } from "../output/deliver.js";
import { requireFittingName } from "../output/file-name.js";
import { withProgress } from "../progress.js";
import { warnOfUnusedTerms } from "../team.js";
import { mayBeHard, planCommand, remediesFor } from "../terminal/remedies.js";
import { describeResult } from "../terminal/report.js";

type Solve = (instance: Instance, flags: Flags, onSlow: () => void) => Promise<Result>;

const runOrient: Solve = async (instance, flags, onSlow) => {
  const options = { ...(await orientOptionsOf(flags)), give: giftsOf(instance, flags) };
  return withProgress((progress) => orient(instance, { ...options, ...progress }), onSlow);
};

const runRepair: Solve = async (instance, flags, onSlow) => {
  const options = await optionsOf(instance, flags);
  return untilInterrupted((signal) =>
    withProgress(({ onProgress }) => repairInstance(instance, { ...options, onProgress, signal }), onSlow),
  );
};

export const solve = async ([file]: string[], flags: Flags) =>
  flags.batch ? (await import("./batch.js")).solveEach(file, flags) : answer(file, flags, runOrient, formatFor(flags));
export const repair = async ([file]: string[], flags: Flags) =>
  flags.batch ? (await import("./batch.js")).repairEach(file, flags) : answer(file, flags, runRepair, formatFor(flags));
export const draw = ([file]: string[], flags: Flags) =>
  answer(file, flags, flags.repair ? runRepair : runOrient, "svg");

async function answer(file: string, flags: Flags, run: Solve, format: Format): Promise<number> {
  requireFittingName(flags.out, format);
  const input = await loadInput(file, flags);
  const { instance } = input;
  warnOfUnusedTerms(instance);
  const advice = () => {
    const command = mayBeHard(instance) && planCommand(input, flags);
    if (command)
      warn([`This can take long where not everyone can do every chore. For a family or a team, use ${command}`]);
  };
  const result = await run(instance, flags, advice);
  warn(result.warnings ?? []);
  return deliver(instance, result, format, flags, (all) =>
    describeResult(instance, result, {
      all,
      remedies: remediesFor(file, flags, run === runRepair),
      forTeams: planCommand(input, flags),
    }),
  );
}
