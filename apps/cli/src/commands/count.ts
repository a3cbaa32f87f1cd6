import { extensionOf } from "@efx-orient/formats/internal";
import { EXIT } from "../exit.js";
import type { Flags } from "../flags.js";
import { loadInput, warn } from "../input.js";
import { emit } from "../output/emit.js";
import { requireFittingName } from "../output/file-name.js";
import { listerOf } from "../sides/choose.js";
import type { Count } from "../sides/side.js";
import { warnOfUnusedTerms } from "../team.js";

/** `efx list --count`. */
export async function count(file: string, flags: Flags): Promise<number> {
  const isJson = flags.json || extensionOf(flags.out) === "json";
  requireFittingName(flags.out, isJson ? "json" : "text");
  const { instance, areGoods } = await loadInput(file, flags);
  warnOfUnusedTerms(instance);
  const counted = await (await listerOf(areGoods, flags)).count(instance);
  warn(counted.warnings);
  if (isJson) await emit([countJson(counted)], flags.out);
  else if (counted.status === "unknown") process.stderr.write(`efx: ${counted.reason}\n`);
  else await emit([`${counted.count}\n`], flags.out);
  return EXIT[counted.status];
}

/** One line, in which the count has all its digits. */
export function countJson({ warnings, ...counted }: Count, id?: string): string {
  const fields = JSON.stringify({ ...counted, count: undefined }).slice(1, -1);
  const count = counted.status === "unknown" ? "" : `,"count":${counted.count}`;
  return `{"version":1,${id === undefined ? "" : `"id":${id},`}${fields}${count}}\n`;
}
