import { TooLargeError } from "./errors.js";
import { grouped } from "./wording.js";

const MB = 2 ** 20;
/** What V8 counts in its limit but keeps for young objects, and what Node and our code take. */
const YOUNG_GENERATION = 48 * MB;
const RESIDENT = 6 * MB;
/** Any heap has this much, so small inputs need not load the module that knows the limit. */
const ALWAYS_FITS = 4 * MB;

interface Runtime {
  readonly process?: { getBuiltinModule?(name: "node:v8"): { getHeapStatistics(): { heap_size_limit: number } } };
}

/**
 * Throws a `TooLargeError` when a step is foreseen to need more than the JavaScript heap holds. A full heap would end
 * the process, and nothing can catch that. Only Node tells its limit.
 */
export function requireHeap(bytes: number, step: string): void {
  if (bytes <= ALWAYS_FITS) return;
  const limit = (globalThis as Runtime).process?.getBuiltinModule?.("node:v8").getHeapStatistics().heap_size_limit;
  if (limit === undefined) return;
  const room = limit - Math.min(YOUNG_GENERATION, 0.8 * limit) - RESIDENT;
  if (bytes <= room) return;
  const megabytes = (size: number) => grouped(Math.ceil(size / MB));
  throw new TooLargeError(
    `${step} needs about ${megabytes(bytes)} MB of memory, and Node's heap has room for ${megabytes(room)} MB. Allow more with NODE_OPTIONS=--max-old-space-size=${Math.ceil((1.5 * bytes + RESIDENT) / MB)}.`,
  );
}
