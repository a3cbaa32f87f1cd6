import { closeSync, createReadStream, openSync } from "node:fs";
import { pipeline, Readable } from "node:stream";
import { compressionOf, requireFileSize } from "@efx-orient/formats/internal";
import { InputError } from "@efx-orient/model";
import { invalid } from "@efx-orient/model/internal";
import { drain, fileError, nameOf, unpacked, watch } from "./input.js";

const LINE_FEED = 10;
const CHUNK = 1 << 16;
const MOST_PEEKED = 1 << 20;

/** A line that is not blank. They count from 1. */
export interface Line {
  readonly bytes: Uint8Array;
  readonly line: number;
}

/** The lines of a file or of standard input, in the groups in which they arrive. After each, more may have to be waited for. */
export async function* linesOf(file: string, chunks: AsyncIterable<Buffer> = chunksIn(file)): AsyncGenerator<Line[]> {
  let pieces: Buffer[] = [];
  let size = 0;
  let line = 0;
  const endLine = (last: Buffer, lines: Line[]) => {
    const { buffer, byteOffset, length } = size > 0 ? Buffer.concat(pieces.concat(last)) : last;
    const bytes = new Uint8Array(buffer, byteOffset, length);
    if (line++ === 0 && bytes[0] >= 0xfe) throw invalid.file("this is UTF-16. Save the lines as UTF-8.");
    pieces = [];
    size = 0;
    if (bytes.some((byte) => byte > 32)) lines.push({ bytes, line });
    return lines;
  };
  try {
    for await (const chunk of chunks) {
      const lines: Line[] = [];
      let start = 0;
      for (let end = chunk.indexOf(LINE_FEED); end >= 0; end = chunk.indexOf(LINE_FEED, start)) {
        endLine(chunk.subarray(start, end), lines);
        start = end + 1;
      }
      yield lines;
      pieces.push(chunk.subarray(start));
      size += chunk.length - start;
      requireFileSize(size);
    }
    yield endLine(Buffer.alloc(0), []);
  } catch (error) {
    throw fileError(error, nameOf(file));
  }
}

/** The start of a file, up to its second line break, and then all of it from the start. A pipe can be read only once. */
export async function peek(file: string): Promise<{ head: string; chunks: AsyncIterable<Buffer> }> {
  const rest = chunksIn(file);
  const seen: Buffer[] = [];
  let head = "";
  while (!/\n.*\n/s.test(head) && head.length < MOST_PEEKED) {
    const { done, value } = await rest.next();
    if (done) break;
    seen.push(value);
    head += value.toString("latin1");
  }
  async function* chunks() {
    yield* seen;
    yield* rest;
  }
  return { head, chunks: chunks() };
}

async function* chunksIn(file: string): AsyncGenerator<Buffer> {
  let descriptor = 0;
  try {
    if (file !== "-") descriptor = openSync(file, "r");
    const requireUnchanged = watch(descriptor);
    const stream = file === "-" ? process.stdin : createReadStream("", { fd: descriptor, autoClose: false });
    for await (const chunk of chunksOf(stream)) {
      requireUnchanged();
      yield chunk;
    }
    requireUnchanged();
  } catch (error) {
    const isDamaged = (error as NodeJS.ErrnoException).code?.startsWith("Z_");
    throw fileError(isDamaged ? new InputError("this gzip file is cut off or damaged.") : error, nameOf(file));
  } finally {
    if (descriptor !== 0) closeSync(descriptor);
  }
}

/** Only gzip is unpacked as it arrives. */
async function* chunksOf(stream: Readable): AsyncGenerator<Buffer> {
  const chunks: NodeJS.AsyncIterator<Buffer> = stream[Symbol.asyncIterator]();
  const { done, value: first } = await chunks.next();
  if (done) return;
  const whole = async function* () {
    yield first;
    yield* chunks;
  };
  const compression = compressionOf(first);
  if (!compression) yield* whole();
  else if (compression === "gzip")
    yield* pipeline(Readable.from(whole()), process.getBuiltinModule("node:zlib").createGunzip(), () => {});
  else {
    const { buffer, byteOffset, length } = await unpacked(await drain(whole()));
    for (let start = 0; start < length; start += CHUNK)
      yield Buffer.from(buffer, byteOffset + start, Math.min(CHUNK, length - start));
  }
}

/** A line's error, at its place in the whole file. */
export function atLine(error: unknown, file: string, line: number): unknown {
  return error instanceof InputError
    ? new InputError(error.diagnostic, { ...error.place, file: nameOf(file), line })
    : error;
}
