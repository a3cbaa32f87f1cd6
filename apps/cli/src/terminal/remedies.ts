import { hypergraphOf, type Instance } from "@efx-orient/model";
import type { Flags } from "../flags.js";
import { READING_FLAGS } from "../input.js";
import type { Advice } from "./report.js";

/** An argument that a POSIX shell passes on unchanged. */
function shellWord(text: string): string {
  return /^[\w./:=,+@%-]+$/.test(text) ? text : `'${text.replaceAll("'", "'\\''")}'`;
}

/** The file with the flags that describe the same instance and, unless `give` is false, the same fixed owners. */
function operands(file: string, flags: Flags, give = true): string {
  const words = (name: string, value: Flags[keyof Flags]): string[] => {
    if (typeof value === "boolean") return [`--${value ? "" : "no-"}${name}`];
    if (typeof value !== "object") return value === undefined ? [] : [`--${name}`, String(value)];
    const texts = Array.isArray(value) ? value : Object.entries(value).map(([key, meaning]) => `${key}=${meaning}`);
    const isList = name === "among" || name === "values";
    return texts.flatMap((text) => [`--${name}`, isList ? text.replaceAll(",", "\\,") : text]);
  };
  const reading = READING_FLAGS.flatMap((name) => words(name, flags[name]));
  const path = /^-./.test(file) ? `./${file}` : file;
  return [path]
    .concat(reading, give ? words("give", flags.give) : [])
    .map(shellWord)
    .join(" ");
}

/** The commands that help after a "none". */
export function remediesFor(file: string, flags: Flags, isRepair = false): Advice["remedies"] {
  const notion = flags.fairness ? ` --fairness ${shellWord(flags.fairness)}` : "";
  return [
    [`efx solve ${operands(file, flags)} --fairness best`, "the fairest that is possible"],
    [
      `efx repair ${operands(file, flags, !isRepair)}${notion}`,
      isRepair ? "without --give, as fixed chores are never set aside" : "the fewest chores to set aside",
    ],
  ];
}

/** The command that plans the file, if it is like a team's sheet with blanks: some cells are empty, but not nearly all. */
export function planCommand(instance: Instance, file: string, flags: Flags): string | undefined {
  const { agentCount, choreCount } = instance;
  const graph = hypergraphOf(instance);
  if (choreCount <= agentCount || 5 * graph.agentAt.length < agentCount * choreCount) return undefined;
  // Among more than three, chores with two owners each are those of neighbours.
  const hasBlanks = graph.endsByAgent().members.length < agentCount * choreCount;
  return hasBlanks && (!graph.pairs || agentCount <= 3) ? `efx plan ${operands(file, flags)}` : undefined;
}
