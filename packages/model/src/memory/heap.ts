import { TooLargeError } from "../messages/errors.js";
import { grouped } from "../messages/wording.js";

const MB = 2 ** 20;
/** What Node and our code take. */
const RESIDENT = 7 * MB;
/** Any heap has this much, so small inputs need not load the module that knows the limit. */
const ALWAYS_FITS = 4 * MB;
/** Left to itself, V8 keeps at most this share of its limit for young objects, and at most this much. */
const YOUNG_SHARE = 1 / 5;
const MOST_YOUNG = 192 * MB;

interface NodeProcess {
  readonly execArgv: readonly string[];
  readonly env: { readonly NODE_OPTIONS?: string };
  constrainedMemory(): number | undefined;
  getBuiltinModule(name: "node:os"): { totalmem(): number };
  getBuiltinModule(name: "node:v8"): { getHeapStatistics(): { heap_size_limit: number } };
  getBuiltinModule(name: "node:worker_threads"): { resourceLimits: { maxYoungGenerationSizeMb?: number } };
}

/**
 * The bytes that lasting objects may fill. V8 tells only their sum with the young generation, whose size differs from
 * one Node to the next. So the flags that set either part come first.
 */
function oldGenerationOf(node: NodeProcess): number {
  const limit = node.getBuiltinModule("node:v8").getHeapStatistics().heap_size_limit;
  const flags = flagsOf(node);
  const declared = (flag: string) =>
    Number(Array.from(flags.matchAll(RegExp(`-${flag}[= ]([\\d.]+)`, "g"))).at(-1)?.[1]);
  const ofWorker = Number(node.getBuiltinModule("node:worker_threads").resourceLimits.maxYoungGenerationSizeMb) * MB;
  const young = 3 * declared("max-semi-space-size") * MB || ofWorker || Math.min(YOUNG_SHARE * limit, MOST_YOUNG);
  // The percentage overrides the size. Node takes it of the memory that the process may use.
  const percentage = declared("max-old-space-size-percentage");
  const old = percentage > 0 ? (percentage / 100) * memoryOf(node) : declared("max-old-space-size") * MB;
  return old > 0 && old < limit ? old : limit - young;
}

const flagsOf = (node: NodeProcess) => `${node.env.NODE_OPTIONS ?? ""} ${node.execArgv.join(" ")}`.replaceAll("_", "-");

function memoryOf(node: NodeProcess): number {
  const installed = node.getBuiltinModule("node:os").totalmem();
  return Math.min(installed, node.constrainedMemory() || installed);
}

/**
 * Throws a `TooLargeError` when a step is foreseen to need more than the JavaScript heap holds. A full heap would end
 * the process, and nothing can catch that. Only Node tells its limit.
 */
export function requireHeap(bytes: number, step: string): void {
  const node = (globalThis as { readonly process?: NodeProcess }).process;
  if (bytes <= ALWAYS_FITS || !node?.getBuiltinModule) return;
  const room = Math.max(oldGenerationOf(node) - RESIDENT, 0);
  if (bytes <= room) return;
  const megabytes = (size: number) => grouped(Math.ceil(size / MB));
  const flag = flagsOf(node).includes("-size-percentage")
    ? "a higher --max-old-space-size-percentage"
    : `NODE_OPTIONS=--max-old-space-size=${Math.ceil((1.5 * bytes + RESIDENT) / MB)}`;
  throw new TooLargeError(
    `${step} needs about ${megabytes(bytes)} MB of memory, and Node's heap has room for ${megabytes(room)} MB. Allow more with ${flag}.`,
  );
}
