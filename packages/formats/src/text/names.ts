import { InputError, type Instance, LIMITS } from "@efx-orient/model";
import { listed, NameTable, quote } from "@efx-orient/model/internal";

/** A name as every reader stores it: trimmed, with one kind of line break, in Unicode's composed form. */
export function cleanName(text: string): string {
  let [start, end] = [0, text.length];
  while (start < end && /[\s\u200b]/.test(text[start])) start++;
  while (start < end && /[\s\u200b]/.test(text[end - 1])) end--;
  return text.slice(start, end).replace(/\r\n?/g, "\n").normalize("NFC");
}

const MOST_WARNINGS = 5;

/** 1 for the bytes that folding may change: spaces, capitals, and all beyond ASCII. */
const FOLDING = new Uint8Array(256).map((_, byte) => +(byte <= 0x20 || byte >= 0x80 || (byte >= 0x41 && byte <= 0x5a)));

/** Warns of agents or chores whose names differ only in case or spacing, which is more often a slip than meant. */
export function lookAlikes({ agents, chores }: Instance): string[] {
  return [
    placeholdersIn(agents as NameTable),
    lookAlikesIn(agents as NameTable, "agents"),
    lookAlikesIn(chores as NameTable, "chores"),
  ].flat();
}

const PLACEHOLDERS = ["-", "–", "—", "?", "n/a", "N/A", "NA", "none", "None", "null", "NULL", "nan", "NaN"];

/** What tools and people write for "nobody", and the 3.0 that a data frame makes of the agent 3. */
function placeholdersIn(agents: NameTable): string[] {
  const { bytes, offsets } = agents;
  const warnings = PLACEHOLDERS.filter((name) => agents.indexOf(name) >= 0).map(
    (name) => `${quote(name)} was read as an agent's name. For a chore of one agent, leave the other empty.`,
  );
  for (let index = 0; index < agents.length && warnings.length < MOST_WARNINGS; index++) {
    const name = bytes[offsets[index + 1] - 2] === 0x2e ? agents.at(index) : "";
    if (/^\d+\.0$/.test(name) && agents.indexOf(name.slice(0, -2)) >= 0)
      warnings.push(`${quote(name.slice(0, -2))} and ${quote(name)} were read as two agents.`);
  }
  return warnings;
}

function lookAlikesIn(names: NameTable, kind: string): string[] {
  const { bytes, offsets } = names;
  const size = offsets[names.length];
  let first = 0;
  while (first < size && !FOLDING[bytes[first]]) first++;
  if (first === size) return [];

  const folded = new NameTable(names.length);
  const lower = new Uint8Array(LIMITS.nameBytes);
  const internFolded = (index: number) => {
    const length = offsets[index + 1] - offsets[index];
    for (let at = 0; at < length; at++) {
      const byte = bytes[offsets[index] + at];
      const needsText = byte >= 0x80 || byte < 0x20 || (byte === 0x20 && lower[at - 1] === 0x20);
      if (needsText)
        return folded.intern(
          names.at(index).toLowerCase().replaceAll("’", "'").replace(/\s+/g, " ").slice(0, 1000).toWellFormed(),
        );
      lower[at] = FOLDING[byte] ? byte | 0x20 : byte;
    }
    return folded.internBytes(lower, 0, length);
  };
  const origins = new Int32Array(names.length);
  const warnings: string[] = [];
  for (let index = 0; index < names.length && warnings.length < MOST_WARNINGS; index++) {
    const known = folded.length;
    const twin = internFolded(index);
    if (twin === known) origins[twin] = index;
    else
      warnings.push(
        `${quote(names.at(origins[twin]))} and ${quote(names.at(index))} differ only in case or spacing, and were read as two ${kind}.`,
      );
  }
  return warnings;
}

/** For layouts that list, for each agent, the chores that it can do. */
export function requireOneOrTwo(chore: string, agents: readonly string[]): void {
  if (agents.length === 0)
    throw new InputError(`nobody can do the chore ${quote(chore)}. Give it a cost, or 0, for one or two agents.`);
  if (agents.length <= 2) return;
  throw new InputError(
    `the chore ${quote(chore)} can be done by ${listed(agents, quote)}, but a chore belongs to at most two agents. Give no value, not even 0, for those who cannot do it.`,
  );
}
