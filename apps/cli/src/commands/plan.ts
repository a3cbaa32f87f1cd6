import { plan as planInstance } from "efx-orient";
import type { Flags } from "../flags.js";
import { loadInstance, warn } from "../input.js";
import { optionsOf } from "../options.js";
import { deliver, formatFor } from "../output/deliver.js";
import { requireFittingName } from "../output/file-name.js";
import { withProgress } from "../progress.js";
import { termsOf } from "../team.js";
import { describePlan } from "../terminal/plan-report.js";

export async function plan([file]: string[], flags: Flags): Promise<number> {
  const format = formatFor(flags);
  requireFittingName(flags.out, format);
  const instance = await loadInstance(file, flags);
  // What `--fairness best` is to `solve`, a plan does by default.
  const insists = flags.fairness !== undefined && flags.fairness.toLowerCase() !== "best";
  const { fairness, ...rest } = await optionsOf(instance, insists ? flags : { ...flags, fairness: undefined });
  const options = { ...rest, ...termsOf(instance, flags), fairness: insists ? fairness : undefined };
  const result = await withProgress((progress) => planInstance(instance, { ...options, ...progress }));
  warn(result.warnings);
  return deliver(result.instance, result, format, flags, (all) => describePlan(result, options, all));
}
