import type { Diagnostic, Instance, Names } from "@efx-orient/model";
import { listed, NameTable, quote, select, WORDS, warning } from "@efx-orient/model/internal";
import { sharingFingerprints } from "./fingerprints.js";

/** A name as every reader stores it: trimmed, with one kind of line break, in Unicode's composed form. */
export function cleanName(text: string): string {
  let [start, end] = [0, text.length];
  while (start < end && /[\s\u200b]/.test(text[start])) start++;
  while (start < end && /[\s\u200b]/.test(text[end - 1])) end--;
  return text.slice(start, end).replace(/\r\n?/g, "\n").normalize("NFC");
}

/** By character: 1 if `cleanName` leaves it alone wherever it stands, -1 if not, and 0 until it has been met. */
const IS_CLEAN = new Int8Array(0x10000);

/** Whether the character of several bytes that starts here can stay as it is. Composed letters of any script can. */
export function isCleanAt(bytes: Uint8Array, at: number): boolean {
  const first = bytes[at];
  if (first >= 0xf0) return false;
  const high = ((first & 0x1f) << 6) | (bytes[at + 1] & 0x3f);
  const code = first < 0xe0 ? high : (high << 6) | (bytes[at + 2] & 0x3f);
  if (IS_CLEAN[code] === 0) {
    // Marks, and the separate letters of Hangul, may join what stands before them.
    const character = String.fromCharCode(code);
    IS_CLEAN[code] = cleanName(character) === character && !/[\p{M}\u1100-\u11ff]/u.test(character) ? 1 : -1;
  }
  return IS_CLEAN[code] > 0;
}

const simple = (name: string) => name.toLowerCase().replaceAll("’", "'").replace(/\s+/g, " ");

/** A name without its case, accents and outer punctuation. */
export function looseName(name: string): string {
  return simple(name.normalize("NFKD"))
    .replace(/\p{M}/gu, "")
    .replace(/^[\p{P}\s]{1,9}|[\p{P}\s]{1,9}$/gu, "");
}

const MOST_WARNINGS = 5;

/** Warns of agents, chores or slots whose names differ only in case or spacing, which is more often a slip than meant. */
export function lookAlikes({ agents, chores, team }: Instance): Diagnostic[] {
  const messages = placeholdersIn(agents as NameTable).concat(
    lookAlikesIn(agents as NameTable, "agents"),
    slipsIn(agents as NameTable),
    lookAlikesIn(chores as NameTable, "chores"),
    team ? lookAlikesIn(slotsOf(team.rows), "slots") : [],
  );
  return messages.map((message) => warning("doubtful-name", message));
}

function slotsOf(rows: readonly { readonly slot?: string }[]): NameTable {
  const slots = new NameTable(rows.length);
  for (const { slot } of rows) if (slot !== undefined) slots.intern(slot);
  return slots;
}

const PLACEHOLDERS = ["-", "–", "—", "?", "n/a", "N/A", "NA", "none", "None", "null", "NULL", "nan", "NaN"];
const TOTALS = ["Total", "total", "TOTAL", "Total:", "Sum", "sum", "Summe", "Gesamt"];

/** What tools and people write for "nobody", and the 3.0 that a data frame makes of the agent 3. */
function placeholdersIn(agents: NameTable): string[] {
  if (agents.areSerial) return [];
  const { bytes, offsets } = agents;
  const warnings = PLACEHOLDERS.filter((name) => agents.indexOf(name) >= 0).map(
    (name) =>
      `${quote(name)} was read as ${WORDS.anAgent}'s name. For a chore of one ${WORDS.agent}, leave the other empty.`,
  );
  for (const name of TOTALS.filter((each) => agents.indexOf(each) >= 0)) {
    warnings.push(`${quote(name)} was read as ${WORDS.anAgent}'s name. Remove its row if that is a sum.`);
  }
  for (let index = 0; index < agents.length && warnings.length < MOST_WARNINGS; index++) {
    const name = bytes[offsets[index + 1] - 2] === 0x2e ? agents.at(index) : "";
    if (/^\d+\.0$/.test(name) && agents.indexOf(name.slice(0, -2)) >= 0)
      warnings.push(`${quote(name.slice(0, -2))} and ${quote(name)} were read as two ${WORDS.agents}.`);
  }
  return warnings;
}

function lookAlikesIn(names: NameTable, kind: string): string[] {
  if (names.areSerial) return [];
  const suspects = sharingFingerprints(names);
  const folded = new NameTable(suspects.length);
  const origins = new Int32Array(suspects.length);
  const warnings: string[] = [];
  for (const index of suspects) {
    const known = folded.length;
    const twin = folded.intern(simple(names.at(index)).slice(0, 1000).toWellFormed());
    if (twin === known) origins[twin] = index;
    else {
      const both = `${quote(names.at(origins[twin]))} and ${quote(names.at(index))}`;
      if (warnings.push(`${both} differ only in case or spacing, and were read as two ${kind}.`) === MOST_WARNINGS)
        break;
    }
  }
  return warnings;
}

/** The first few names, quoted, and how many more there are. */
export function someNames(names: Names): string {
  return listed(select(names.length), (number) => quote(names.at(number)), 6);
}

/** Past this many agents, names are not typed by hand, and only the quick tests above are made. */
const MOST_TYPED_AGENTS = 5000;

/** Agents that differ only in punctuation, accents or the width of their letters, and cells that name two agents. */
function slipsIn(agents: NameTable): string[] {
  if (agents.length > MOST_TYPED_AGENTS || agents.areSerial) return [];
  const byLetters = new Map<string, string>();
  const warnings = Array.from(agents).flatMap((name) => {
    const parts = name.split(/ (?:and|und|or) | ?[&+/;,] ?/).map(cleanName);
    const isAgent = (part: string) => part !== "" && agents.indexOf(part) >= 0;
    if (parts.length > 1 && parts.every(isAgent))
      return `${quote(name)} was read as one ${WORDS.agent}. If it means ${listed(parts, quote)}, give each a cell of its own.`;
    const letters = looseName(name);
    const twin = byLetters.get(letters);
    if (twin === undefined && /\p{L}/u.test(letters)) byLetters.set(letters, name);
    return twin === undefined || simple(twin) === simple(name)
      ? []
      : `${quote(twin)} and ${quote(name)} look alike, but were read as two ${WORDS.agents}.`;
  });
  return warnings.slice(0, MOST_WARNINGS);
}
