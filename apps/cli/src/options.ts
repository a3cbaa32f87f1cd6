import { cleanName } from "@efx-orient/formats/internal";
import { InputError, type Instance } from "@efx-orient/model";
import { notionOf, quote } from "@efx-orient/model/internal";
import type { Solver } from "@efx-orient/sat";
import { loadSolver } from "@efx-orient/solvers";
import type { Options } from "efx-orient";
import type { Flags } from "./flags.js";

export async function solverOf({ solver, solverCommand }: Flags): Promise<Solver | undefined> {
  if (solverCommand !== undefined) return (await import("@efx-orient/solver-process")).processSolver(solverCommand);
  return solver && loadSolver(solver);
}

/** The library's options for these flags. `--fairness best` is for the caller to handle. */
export async function optionsOf(instance: Instance, flags: Flags): Promise<Options> {
  const { fairness = "efx0", reduction, sums, simplify, improve, timeout } = flags;
  return {
    fairness: notionOf(fairness).name,
    give: giftsOf(instance, flags),
    solver: await solverOf(flags),
    reduction,
    sums,
    simplify,
    improve,
    timeoutSeconds: timeout,
  };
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
  if (splits.length === 0) throw new InputError(`--give ${quote(text)} has no "=". Write CHORE=AGENT.`);
  if (fitting.length > 1)
    throw new InputError(`--give ${quote(text)} can be split in more than one way. Rename the chore.`);
  return fitting[0] ?? splits.find(([chore]) => isChore(chore)) ?? splits[0];
}
