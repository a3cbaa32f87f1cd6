import { cleanName } from "@efx-orient/formats/internal";
import type { Instance } from "@efx-orient/model";
import { invalid, notionOf, quote } from "@efx-orient/model/internal";
import type { Solver } from "@efx-orient/sat";
import type { Options, OrientOptions } from "efx-orient";
import type { Flags } from "./flags.js";
import { loadPlugIn } from "./plug-ins.js";

export async function solverOf({ solver, solverCommand, timeout }: Flags): Promise<Solver | undefined> {
  if (solverCommand !== undefined) return (await import("@efx-orient/solver-process")).processSolver(solverCommand);
  return solver === undefined ? undefined : loadPlugIn("solver", solver, timeout);
}

/** The library's options for these flags, but for `--give`, which needs the instance. */
export async function searchOptionsOf(flags: Flags): Promise<Options> {
  const { fairness = "efx0", reduction, sums, simplify, improve, explain, timeout } = flags;
  return {
    fairness: notionOf(fairness).name,
    solver: await solverOf(flags),
    reduction: reduction === undefined ? undefined : await loadPlugIn("reduction", reduction, timeout),
    sums: sums === undefined ? undefined : await loadPlugIn("sums", sums, timeout),
    simplify,
    improve,
    explain,
    timeoutSeconds: timeout,
  };
}

export async function optionsOf(instance: Instance, flags: Flags): Promise<Options> {
  return { ...(await searchOptionsOf(flags)), give: giftsOf(instance, flags) };
}

/** With `--fairness best` and `--minimize`, and without `--give`. */
export async function orientOptionsOf(flags: Flags): Promise<OrientOptions> {
  const isBest = flags.fairness?.toLowerCase() === "best";
  const options = await searchOptionsOf(isBest ? { ...flags, fairness: undefined } : flags);
  return { ...options, fairness: isBest ? "best" : options.fairness, minimize: flags.minimize };
}

export function giftsOf(instance: Instance, { give = [] }: Flags): [string, string][] {
  return give.map((text) => splitGift(instance, text));
}

/** Names may hold "=" themselves, so the split is the one that names a chore and an agent of the instance. */
function splitGift({ chores, agents }: Instance, text: string): [string, string] {
  const splits = Array.from(text.matchAll(/=/g), ({ index }): [string, string] => [
    cleanName(text.slice(0, index)),
    cleanName(text.slice(index + 1)),
  ]);
  const isChore = (id: string) => chores.indexOf(id) >= 0 || chores.indexOf(`${id}#1`) >= 0;
  const fitting = splits.filter(([chore, agent]) => isChore(chore) && agents.indexOf(agent) >= 0);
  if (splits.length === 0) throw invalid.option(`--give ${quote(text)} has no "=". Write CHORE=AGENT.`);
  if (fitting.length > 1)
    throw invalid.option(`--give ${quote(text)} can be split in more than one way. Rename the chore.`);
  return fitting[0] ?? splits.find(([chore]) => isChore(chore)) ?? splits[0];
}
