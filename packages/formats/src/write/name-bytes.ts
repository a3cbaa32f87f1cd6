import { LIMITS, type Names, type Orientation } from "@efx-orient/model";
import { copyBytes, inBlocks, type NameTable, viewOf } from "@efx-orient/model/internal";
import { jsonText } from "./json-text.js";

// The long lists of a result in JSON, copied from the names' bytes without making strings.

const encoder = new TextEncoder();
const BATCH = 128;
const CHUNK = 1 << 18;
const PUNCTUATION = 100;
/** A shorter list is quicker to write as text than to set the chunks up for. */
export const MOST_AS_TEXT = 64;

const [ONES, TOP_BITS] = [0x01010101, 0x80808080 | 0];
/** A top bit is set if any of the four bytes is below `byte`. */
const anyBelow = (word: number, byte: number) => (word - Math.imul(byte, ONES)) & ~word;
const anyEqual = (word: number, byte: number) => anyBelow(word ^ Math.imul(byte, ONES), 1);
/** Whether any of four bytes may need an escape in JSON. 0xc2 starts the control characters above ASCII. */
const specialIn = (word: number) =>
  (anyBelow(word, 0x20) | anyEqual(word, 0x22) | anyEqual(word, 0x5c) | anyEqual(word, 0x7f) | anyEqual(word, 0xc2)) &
  TOP_BITS;

const spare: ArrayBufferLike[] = [];

/** Lets a later chunk use the memory of one that is needed no more. Fresh memory costs more than filling it does. */
export function recycle({ buffer }: Uint8Array): void {
  if (buffer.byteLength === CHUNK) spare.push(buffer);
}

/** The entries of `assignment`, each after `lead`. */
export function assignmentEntries({ instance, owners }: Orientation, lead: string): Iterable<string | Uint8Array> {
  if (owners.length <= MOST_AS_TEXT) {
    let text = "";
    for (let chore = 0; chore < owners.length; chore++) {
      if (owners[chore] < 0) continue;
      text += `${text && ","}${lead}{"chore":${jsonText(instance.chores.at(chore))},"agent":${jsonText(instance.agents.at(owners[chore]))}}`;
    }
    return [text];
  }
  const [opening, middle, closing] = [`,${lead}{"chore":"`, '","agent":"', '"}'].map(bytesOf);
  const [chores, agents] = [instance.chores, instance.agents].map((names) => new JsonNames(names as NameTable));
  return chunksOf(owners.length, chores.longest + agents.longest, (chore, chunk, start) => {
    if (chore % BATCH === 0) agents.table.warmNames(owners, chore, Math.min(chore + BATCH, owners.length));
    if (owners[chore] < 0) return start;
    const at = chores.copy(chore, chunk, copy(opening, chunk, start));
    return copy(closing, chunk, agents.copy(owners[chore], chunk, copy(middle, chunk, at)));
  });
}

/** The entries of a list of names, given by number. */
export function nameEntries(table: Names, numbers: Int32Array): Generator<Uint8Array> {
  const [opening, closing] = [',"', '"'].map(bytesOf);
  const names = new JsonNames(table as NameTable);
  return chunksOf(numbers.length, names.longest, (index, chunk, start) =>
    copy(closing, chunk, names.copy(numbers[index], chunk, copy(opening, chunk, start))),
  );
}

/** `write` puts an entry, which starts with a comma, into the chunk and returns where it ends. */
function* chunksOf(
  count: number,
  longestNames: number,
  write: (index: number, chunk: DataView, start: number) => number,
): Generator<Uint8Array> {
  const longestEntry = longestNames + PUNCTUATION;
  let index = 0;
  const fill = () => {
    const chunk = new DataView(spare.pop() ?? new ArrayBuffer(Math.min(CHUNK, 64 * count + longestEntry)));
    const last = chunk.byteLength - longestEntry;
    let at = 0;
    while (index < count && at <= last) at = write(index++, chunk, at);
    return new Uint8Array(chunk.buffer, 0, at);
  };
  // The first entry has no comma before it.
  yield fill().subarray(1);
  while (index < count) yield fill();
}

function bytesOf(text: string) {
  const bytes = encoder.encode(text);
  return { view: viewOf(bytes), length: bytes.length };
}

function copy({ view, length }: ReturnType<typeof bytesOf>, chunk: DataView, start: number): number {
  return copyBytes(view, 0, length, chunk, start);
}

class JsonNames {
  private arePlain = true;

  constructor(readonly table: NameTable) {
    inBlocks(table.areSerial ? 1 : table.length, (from, to) => {
      this.arePlain &&= this.isPlain(from, to);
    });
  }

  /** The most bytes that a name can take, with every byte escaped. */
  get longest(): number {
    return 6 * Math.min(LIMITS.nameBytes, this.table.offsets[this.table.length]);
  }

  copy(index: number, chunk: DataView, start: number): number {
    const { view, offsets } = this.table;
    return this.arePlain || this.isPlain(index, index + 1)
      ? copyBytes(view, offsets[index], offsets[index + 1], chunk, start)
      : copy(bytesOf(jsonText(this.table.at(index)).slice(1, -1)), chunk, start);
  }

  /** Whether the names from `first` up to `stop` need no escape. */
  private isPlain(first: number, stop: number): boolean {
    const { bytes, view, offsets } = this.table;
    const end = offsets[stop];
    let special = 0;
    let at = offsets[first];
    for (; at + 4 <= end; at += 4) special |= specialIn(view.getInt32(at, true));
    for (; at < end; at++) special |= specialIn(Math.imul(bytes[at], ONES));
    return special === 0;
  }
}
