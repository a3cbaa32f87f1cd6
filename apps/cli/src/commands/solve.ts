import type { Result } from "@efx-orient/model";
import { invalid } from "@efx-orient/model/internal";
import { repair as repairInstance } from "efx-orient";
import { untilInterrupted } from "../exit.js";
import type { Flags } from "../flags.js";
import { type Input, loadInput, warn } from "../input.js";
import { optionsOf } from "../options.js";
import { deliver, type Format, formatFor } from "../output/deliver.js";
import { requireFittingName } from "../output/file-name.js";
import { withProgress } from "../progress.js";
import { sideOf } from "../sides/choose.js";
import { warnOfUnusedTerms } from "../team.js";
import { mayBeHard, planCommand, remediesFor } from "../terminal/remedies.js";
import { describeResult } from "../terminal/report.js";

/** Gives the result, and a function that describes it for people. */
type Solve = (input: Input, flags: Flags, onSlow: () => void) => Promise<[Result, (all: boolean) => Promise<string>]>;

const runOrient: Solve = async (input, flags, onSlow) => {
  const side = await sideOf(input.areGoods, flags);
  const result = await withProgress((progress) => side.orient(input.instance, progress), onSlow);
  return [result, (all) => side.describe(input, result, all)];
};

const runRepair: Solve = async (input, flags, onSlow) => {
  const { file, instance } = input;
  const options = await optionsOf(instance, flags);
  const result = await untilInterrupted((signal) =>
    withProgress(({ onProgress }) => repairInstance(instance, { ...options, onProgress, signal }), onSlow),
  );
  const advice = () => ({ remedies: remediesFor(file, flags, true), forTeams: planCommand(input, flags) });
  return [result, (all) => describeResult(instance, result, { all, ...advice() })];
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
  if (input.areGoods && format === "svg") throw invalid.use("only chores can be drawn. Give --out another extension.");
  warnOfUnusedTerms(instance);
  const advice = () => {
    const command = mayBeHard(instance) && planCommand(input, flags);
    if (command)
      warn([`This can take long where not everyone can do every chore. For a family or a team, use ${command}`]);
  };
  const [result, describe] = await run(input, flags, advice);
  warn(result.warnings ?? []);
  return deliver(instance, result, format, flags, describe);
}
