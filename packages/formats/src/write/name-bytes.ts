import { LIMITS, type Names, type Orientation } from "@efx-orient/model";
import type { NameTable } from "@efx-orient/model/internal";
import { jsonText } from "./json-text.js";

// The long lists of a result in JSON, copied from the names' bytes without making strings.

const encoder = new TextEncoder();
const BATCH = 128;
const CHUNK = 1 << 18;
/** Two names with every byte escaped, and the punctuation. */
const LONGEST_ENTRY = 12 * LIMITS.nameBytes + 100;

/** 1 for a byte that may need an escape in JSON. 0xc2 starts the control characters above ASCII. */
const IS_SPECIAL = new Uint8Array(256).map((_, byte) => +(byte < 0x20 || [0x22, 0x5c, 0x7f, 0xc2].includes(byte)));

/** The entries of `assignment`, each after `lead`. */
export function assignmentEntries({ instance, owners }: Orientation, lead: string): Generator<Uint8Array> {
  const [opening, middle, closing] = [`,${lead}{"chore":"`, '","agent":"', '"}'].map((text) => encoder.encode(text));
  const [chores, agents] = [instance.chores, instance.agents] as NameTable[];
  return chunksOf(owners.length, (chore, chunk, start) => {
    if (chore % BATCH === 0) agents.warmNames(owners, chore, Math.min(chore + BATCH, owners.length));
    if (owners[chore] < 0) return start;
    const at = copyName(chores, chore, chunk, copy(opening, chunk, start));
    return copy(closing, chunk, copyName(agents, owners[chore], chunk, copy(middle, chunk, at)));
  });
}

/** The entries of a list of names, given by number. */
export function nameEntries(names: Names, numbers: Int32Array): Generator<Uint8Array> {
  const [opening, closing] = [',"', '"'].map((text) => encoder.encode(text));
  return chunksOf(numbers.length, (index, chunk, start) =>
    copy(closing, chunk, copyName(names as NameTable, numbers[index], chunk, copy(opening, chunk, start))),
  );
}

/** `write` puts an entry, which starts with a comma, into the chunk and returns where it ends. */
function* chunksOf(
  count: number,
  write: (index: number, chunk: Uint8Array, start: number) => number,
): Generator<Uint8Array> {
  let index = 0;
  const fill = () => {
    const chunk = new Uint8Array(Math.min(CHUNK, 64 * count) + LONGEST_ENTRY);
    let at = 0;
    while (index < count && at <= chunk.length - LONGEST_ENTRY) at = write(index++, chunk, at);
    return chunk.subarray(0, at);
  };
  // The first entry has no comma before it.
  yield fill().subarray(1);
  while (index < count) yield fill();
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
