import { closeSync, createReadStream, openSync } from "node:fs";
import { pipeline, Readable } from "node:stream";
import { compressionOf, requireFileSize } from "@efx-orient/formats/internal";
import { InputError } from "@efx-orient/model";
import { invalid } from "@efx-orient/model/internal";
import { drain, fileError, nameOf, unpacked, watch } from "./input.js";

const LINE_FEED = 10;

/** The lines of a file or of standard input that are not blank, each as soon as it has arrived. They count from 1. */
export async function* linesOf(file: string): AsyncGenerator<{ bytes: Uint8Array; line: number }> {
  let pieces: Buffer[] = [];
  let size = 0;
  let line = 0;
  function* endLine() {
    const bytes = Buffer.concat(pieces);
    pieces = [];
    size = 0;
    line++;
    if (bytes.some((byte) => byte > 32)) yield { bytes, line };
  }
  let descriptor = 0;
  try {
    if (file !== "-") descriptor = openSync(file, "r");
    const requireUnchanged = watch(descriptor);
    const stream = file === "-" ? process.stdin : createReadStream("", { fd: descriptor, autoClose: false });
    for await (const chunk of chunksOf(stream)) {
      requireUnchanged();
      let start = 0;
      for (let end = chunk.indexOf(LINE_FEED); end >= 0; end = chunk.indexOf(LINE_FEED, start)) {
        pieces.push(chunk.subarray(start, end));
        yield* endLine();
        start = end + 1;
      }
      pieces.push(chunk.subarray(start));
      size += chunk.length - start;
      requireFileSize(size);
    }
    requireUnchanged();
    yield* endLine();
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
  if (first[0] >= 0xfe) throw invalid.file("this is UTF-16. Save the lines as UTF-8.");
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
    yield Buffer.from(buffer, byteOffset, length);
  }
}
