import { gunzipSync } from "node:zlib";
import { InputError } from "@efx-orient/model";

/** Lower than the limit for a plain file, since a small file must not be able to fill the memory. */
const MOST_MB = 500;

export function gunzip(bytes: Uint8Array): Uint8Array {
  try {
    return gunzipSync(bytes, { maxOutputLength: MOST_MB * 1_000_000, chunkSize: 1 << 20 });
  } catch (error) {
    throw new InputError(
      (error as NodeJS.ErrnoException).code === "ERR_BUFFER_TOO_LARGE"
        ? `the file unpacks to more than the limit of ${MOST_MB} MB. Unpack it first.`
        : "the gzip file is cut short or corrupt. Fetch it again.",
    );
  }
}
