import { hypergraphOf, type Instance } from "@efx-orient/model";
import { argumentsFor, type FlagGroup, type Flags } from "../flags.js";
import type { Input } from "../input.js";
import type { Advice } from "./report.js";

/** An argument that a POSIX shell passes on unchanged. */
function shellWord(text: string): string {
  return /^[\w./:=,+@%-]+$/.test(text) ? text : `'${text.replaceAll("'", "'\\''")}'`;
}

/** A command on the same file, read in the same way, with the user's flags of these groups. */
export function commandLine(command: string, file: string, flags: Flags, groups: readonly FlagGroup[]): string {
  const path = /^-./.test(file) ? `./${file}` : file;
  const words = (["reading"] as FlagGroup[]).concat(groups).flatMap((group) => argumentsFor(flags, group));
  return ["efx", command, path].concat(words).map(shellWord).join(" ");
}

/** The commands that help after a "none". */
export function remediesFor(file: string, flags: Flags, isRepair = false): Advice["remedies"] {
  return [
    [commandLine("solve", file, { ...flags, fairness: "best" }, ["give", "fairness"]), "the fairest that is possible"],
    [
      commandLine("repair", file, flags, isRepair ? ["fairness"] : ["give", "fairness"]),
      isRepair ? "without --give, as fixed chores are never set aside" : "the fewest chores to set aside",
    ],
  ];
}

/** The command that plans the file, if it is like a team's sheet with blanks: some cells are empty, but not nearly all. */
export function planCommand({ file, instance, isGrid, areGoods }: Input, flags: Flags): string | undefined {
  if (areGoods) return undefined;
  // Whoever names a part of the pipeline is asking the paper's question on purpose.
  if (flags.solver ?? flags.solverCommand ?? flags.reduction ?? flags.sums) return undefined;
  const { agentCount, choreCount } = instance;
  const graph = hypergraphOf(instance);
  if (choreCount <= agentCount || 5 * graph.agentAt.length < agentCount * choreCount) return undefined;
  // Chores with two owners each are those of neighbours, unless they are in the grid of two or three people.
  if (graph.pairs && !(isGrid && agentCount <= 3)) return undefined;
  const hasBlanks = graph.endsByAgent().members.length < agentCount * choreCount;
  return hasBlanks ? commandLine("plan", file, flags, ["give"]) : undefined;
}

/** Up to this many chores, any search ends in a moment. */
const MOST_CHORES_OF_EASY = 16;

/** Whether a search may take long. Between two agents it is a quick one. */
export function mayBeHard({ agentCount, choreCount }: Instance): boolean {
  return agentCount > 2 && choreCount > MOST_CHORES_OF_EASY;
}
