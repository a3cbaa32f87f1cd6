import type { Orientation } from "@efx-orient/model";
import { LIMITS, type NameTable } from "@efx-orient/model/internal";
import { jsonText } from "./json-text.js";

const encoder = new TextEncoder();
const BATCH = 128;
const CHUNK = 1 << 18;
/** Two names with every byte escaped, and the punctuation. */
const LONGEST_ENTRY = 12 * LIMITS.nameBytes + 100;

/** 1 for a byte that may need an escape in JSON. 0xc2 starts the control characters above ASCII. */
const IS_SPECIAL = new Uint8Array(256).map((_, byte) => +(byte < 0x20 || [0x22, 0x5c, 0x7f, 0xc2].includes(byte)));

/** The entries of `assignment`, each after `lead`, copied from the names' bytes without making strings. */
export function* assignmentEntries({ instance, owners }: Orientation, lead: string): Generator<Uint8Array> {
  const [opening, middle, closing] = [`,${lead}{"chore":"`, '","agent":"', '"}'].map((text) => encoder.encode(text));
  const [chores, agents] = [instance.chores, instance.agents] as NameTable[];
  let chore = 0;
  const fill = () => {
    const chunk = new Uint8Array(Math.min(CHUNK, 64 * owners.length) + LONGEST_ENTRY);
    let at = 0;
    for (; chore < owners.length && at <= chunk.length - LONGEST_ENTRY; chore++) {
      if (chore % BATCH === 0) agents.warmNames(owners, chore, Math.min(chore + BATCH, owners.length));
      if (owners[chore] < 0) continue;
      at = copyName(chores, chore, chunk, copy(opening, chunk, at));
      at = copy(closing, chunk, copyName(agents, owners[chore], chunk, copy(middle, chunk, at)));
    }
    return chunk.subarray(0, at);
  };
  // The first entry has no comma before it.
  yield fill().subarray(1);
  while (chore < owners.length) yield fill();
}

function copy(source: Uint8Array, chunk: Uint8Array, start: number): number {
  for (let from = 0; from < source.length; from++) chunk[start + from] = source[from];
  return start + source.length;
}

function copyName(names: NameTable, index: number, chunk: Uint8Array, start: number): number {
  const { bytes, offsets } = names;
  let at = start;
  for (let from = offsets[index], end = offsets[index + 1]; from < end; from++) {
    if (IS_SPECIAL[bytes[from]]) return copy(encoder.encode(jsonText(names.at(index)).slice(1, -1)), chunk, start);
    chunk[at++] = bytes[from];
  }
  return at;
}
