import { invalid } from "@efx-orient/model/internal";
import { startsWith } from "./text/encoding.js";

/** Lower than the limit for a plain file, since a small file must not be able to fill the memory. */
const MOST_MB = 500;
const MOST_BYTES = MOST_MB * 1_000_000;
const CHUNK = 1 << 20;

/** Node's `gunzipSync`, which the caller brings, so that this package runs in a browser. */
type Gunzip = (bytes: Uint8Array, options: { maxOutputLength: number; chunkSize: number }) => Uint8Array;

export function compressionOf(head: Uint8Array): "gzip" | "xz" | "bzip2" | undefined {
  if (startsWith(head, [0x1f, 0x8b])) return "gzip";
  if (startsWith(head, [0xfd, 0x37, 0x7a, 0x58, 0x5a, 0])) return "xz";
  // "BZh" and a digit, and then the mark of a block or of the end.
  const mark = head.subarray(4);
  const isBzip2 =
    startsWith(head, [0x42, 0x5a, 0x68]) && (startsWith(mark, [0x31, 0x41, 0x59]) || startsWith(mark, [0x17, 0x72]));
  return isBzip2 ? "bzip2" : undefined;
}

/** The bytes unpacked, or as they are if they are not packed. */
export async function unpack(bytes: Uint8Array, gunzip: Gunzip): Promise<Uint8Array> {
  const compression = compressionOf(bytes);
  if (!compression) return bytes;
  const decode = compression === "gzip" ? undefined : await (compression === "xz" ? xzDecoder() : bzip2Decoder());
  try {
    if (!decode) return gunzip(bytes, { maxOutputLength: MOST_BYTES, chunkSize: CHUNK });
    const output = new Output();
    await decode(bytes, output);
    return output.joined();
  } catch (error) {
    if (Object(error).code === TOO_LARGE)
      throw invalid.file(`the file unpacks to more than the limit of ${MOST_MB} MB. Unpack it first.`);
    // The decoder lacks some of xz's checksums and filters, and fails on them as it does on damage.
    if (compression === "xz" && startsWith(bytes.subarray(lengthWithoutPadding(bytes) - 2), [0x59, 0x5a]))
      throw invalid.file("the xz file is whole, but cannot be unpacked here. Unpack it first, with xz -d.");
    throw invalid.file(`the ${compression} file is cut short or corrupt. Fetch it again.`);
  }
}

/** Tapes and some archivers fill a file's last block with zeros. */
const lengthWithoutPadding = (bytes: Uint8Array) => bytes.findLastIndex((byte) => byte !== 0) + 1;

const bitsOf = (bytes: Iterable<number>) => Array.from(bytes, (byte) => byte.toString(2).padStart(8, "0")).join("");

/** A stream ends with a mark and a checksum of 32 bits, at any bit of a byte. The decoder does not insist on them. */
function endOfBzip2(bytes: Uint8Array): number {
  const least = lengthWithoutPadding(bytes);
  const from = Math.max(least - 11, 0);
  const mark = bitsOf(bytes.subarray(from, least + 1)).lastIndexOf(bitsOf([0x17, 0x72, 0x45, 0x38, 0x50, 0x90]));
  const end = from + Math.ceil((mark + 48 + 32) / 8);
  if (mark < 0 || end < least || end > bytes.length) throw new RangeError("The last stream has no end.");
  return end;
}

/** zlib's code for it. */
const TOO_LARGE = "ERR_BUFFER_TOO_LARGE";

class Output {
  private readonly chunks: Uint8Array[] = [];
  private length = 0;

  add(chunk: Uint8Array): void {
    this.length += chunk.length;
    if (this.length > MOST_BYTES) throw Object.assign(new RangeError("The output is too large."), { code: TOO_LARGE });
    this.chunks.push(chunk);
  }

  joined(): Uint8Array {
    const whole = new Uint8Array(this.length);
    let at = 0;
    for (const chunk of this.chunks) {
      whole.set(chunk, at);
      at += chunk.length;
    }
    return whole;
  }
}

async function xzDecoder() {
  const { XzReadableStream } = (await import("xz-decompress")).default;
  return async (bytes: Uint8Array, output: Output) => {
    const reader = new XzReadableStream(new Blob([bytes as BlobPart]).stream()).getReader();
    for (let part = await reader.read(); !part.done; part = await reader.read()) output.add(part.value);
  };
}

async function bzip2Decoder() {
  const bzip2 = (await import("seek-bzip")).default;
  return (bytes: Uint8Array, output: Output) => {
    let [chunk, length] = [new Uint8Array(CHUNK), 0];
    const writeByte = (byte: number) => {
      chunk[length++] = byte;
      if (length < CHUNK) return;
      output.add(chunk);
      [chunk, length] = [new Uint8Array(CHUNK), 0];
    };
    bzip2.decode(bytes.subarray(0, endOfBzip2(bytes)), { writeByte }, true);
    output.add(chunk.subarray(0, length));
  };
}
