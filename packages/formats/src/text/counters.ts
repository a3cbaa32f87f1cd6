import { type NameTable, viewOf } from "@efx-orient/model/internal";

const BATCH = 64;
const MOST_DIGITS = 10;
const ZERO = 0x30;

const digits = new Uint8Array(BATCH * MOST_DIGITS);
const spans = {
  view: viewOf(digits),
  starts: new Int32Array(BATCH),
  ends: new Int32Array(BATCH).map((_, at) => (at + 1) * MOST_DIGITS),
  keys: new Int32Array(BATCH),
};
const ALL_CELLS = new Int32Array(BATCH).map((_, at) => at);
const numbers = new Int32Array(BATCH);

/** Interns the names of `count` numbers from `first` on, such as "1", "2" and "3", without making strings. */
export function internCounters(names: NameTable, first: number, count: number): void {
  for (let done = 0; done < count; done += BATCH) {
    const size = Math.min(BATCH, count - done);
    for (let at = 0; at < size; at++) spans.starts[at] = writeBefore(spans.ends[at], first + done + at);
    spans.keys.fill(0);
    names.warm(spans, ALL_CELLS, size);
    names.internAll(spans, ALL_CELLS, size, numbers);
  }
}

/** Returns where the digits start. */
function writeBefore(end: number, number: number): number {
  let start = end;
  for (let rest = number; rest > 0; rest = (rest / 10) | 0) digits[--start] = ZERO + (rest % 10);
  return start;
}
