import type { Flags } from "../flags.js";
import type { Context } from "./report.js";

/** An argument that a POSIX shell passes on unchanged. */
function shellWord(text: string): string {
  return /^[\w./:=,+@%-]+$/.test(text) ? text : `'${text.replaceAll("'", "'\\''")}'`;
}

/** The commands that help after a "none", with the flags that describe the same instance and fixed owners. */
export function remediesFor(file: string, flags: Flags): Context["remedies"] {
  const columns = Object.entries(flags.columns ?? {}).map(([role, heading]) => ["--columns", `${role}=${heading}`]);
  const reading = (["format", "layout", "sheet", "encoding", "delimiter", "decimal"] as const).map((name) => {
    const value = flags[name];
    return value === undefined ? [] : [`--${name}`, value];
  });
  const gifts = (flags.give ?? []).map((gift) => ["--give", gift]);
  const path = /^-./.test(file) ? `./${file}` : file;
  const same = [[path]].concat(reading, columns, gifts).flat().map(shellWord).join(" ");
  const notion = flags.fairness ? ` --fairness ${shellWord(flags.fairness)}` : "";
  return [
    [`efx solve ${same} --fairness best`, "the fairest that is possible"],
    [`efx repair ${same}${notion}`, "the fewest chores to set aside"],
  ];
}
