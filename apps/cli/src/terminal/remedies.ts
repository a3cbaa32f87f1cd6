import type { Flags } from "../flags.js";
import { READING_FLAGS } from "../input.js";
import type { Advice } from "./report.js";

/** An argument that a POSIX shell passes on unchanged. */
function shellWord(text: string): string {
  return /^[\w./:=,+@%-]+$/.test(text) ? text : `'${text.replaceAll("'", "'\\''")}'`;
}

/** The commands that help after a "none", with the flags that describe the same instance and fixed owners. */
export function remediesFor(file: string, flags: Flags, isRepair = false): Advice["remedies"] {
  const words = (name: string, value: Flags[keyof Flags]): string[] => {
    if (typeof value === "boolean") return [`--${value ? "" : "no-"}${name}`];
    if (typeof value !== "object") return value === undefined ? [] : [`--${name}`, String(value)];
    const texts = Array.isArray(value) ? value : Object.entries(value).map(([role, heading]) => `${role}=${heading}`);
    return texts.flatMap((text) => [`--${name}`, text]);
  };
  const reading = READING_FLAGS.flatMap((name) => words(name, flags[name]));
  const path = /^-./.test(file) ? `./${file}` : file;
  const [same, unfixed] = [words("give", flags.give), []].map((give) =>
    [path].concat(reading, give).map(shellWord).join(" "),
  );
  const notion = flags.fairness ? ` --fairness ${shellWord(flags.fairness)}` : "";
  return [
    [`efx solve ${same} --fairness best`, "the fairest that is possible"],
    isRepair
      ? [`efx repair ${unfixed}${notion}`, "without --give, as fixed chores are never set aside"]
      : [`efx repair ${same}${notion}`, "the fewest chores to set aside"],
  ];
}
