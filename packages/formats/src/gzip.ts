import { invalid } from "@efx-orient/model/internal";

/** Lower than the limit for a plain file, since a small file must not be able to fill the memory. */
const MOST_MB = 500;

/** Node's `gunzipSync`, which the caller brings, so that this package runs in a browser. */
type Gunzip = (bytes: Uint8Array, options: { maxOutputLength: number; chunkSize: number }) => Uint8Array;

export function isGzip(bytes: Uint8Array): boolean {
  return bytes[0] === 0x1f && bytes[1] === 0x8b;
}

export function unpackGzip(bytes: Uint8Array, gunzip: Gunzip): Uint8Array {
  try {
    return gunzip(bytes, { maxOutputLength: MOST_MB * 1_000_000, chunkSize: 1 << 20 });
  } catch (error) {
    throw invalid.file(
      Object(error).code === "ERR_BUFFER_TOO_LARGE"
        ? `the file unpacks to more than the limit of ${MOST_MB} MB. Unpack it first.`
        : "the gzip file is cut short or corrupt. Fetch it again.",
    );
  }
}
