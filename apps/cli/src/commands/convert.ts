import { type OutputFormat, writeInstance } from "@efx-orient/formats";
import { extensionOf, instanceJson, oneLine } from "@efx-orient/formats/internal";
import type { Instance } from "@efx-orient/model";
import { invalid } from "@efx-orient/model/internal";
import { EXIT } from "../exit.js";
import type { Flags } from "../flags.js";
import { loadEnds, loadInstance, refuseReadingFlags, warn } from "../input.js";
import { emit } from "../output/emit.js";
import { requireFittingName } from "../output/file-name.js";

function targetOf({ to, json, out }: Flags): string {
  return to ?? (json ? "json" : extensionOf(out));
}

async function write(instance: Instance, format: string, out?: string): Promise<number> {
  const { chunks, notices } = writeInstance(instance, format as OutputFormat);
  requireFittingName(out, format);
  warn(notices);
  await emit(chunks, out);
  return EXIT.found;
}

export async function convert([file]: string[], flags: Flags): Promise<number> {
  if (!targetOf(flags)) throw invalid.option("say what to convert to, with --to csv, json, graphml or dot.");
  return write(await loadInstance(file, flags), targetOf(flags), flags.out);
}

export async function generate([family]: string[], flags: Flags): Promise<number> {
  const generators = await import("@efx-orient/generators");
  const { count, seed = 1 } = flags;
  const graph = await graphOf(flags);
  const instanceAt = (index: number) =>
    generators.generate(family as Parameters<typeof generators.generate>[0], { ...flags, graph, seed: seed + index });
  if (count === undefined) return write(instanceAt(0), targetOf(flags) || "csv", flags.out);

  if (flags.to && flags.to !== "json") throw invalid.option(`--count writes lines of JSON, not ${flags.to}.`);
  requireFittingName(flags.out, "jsonl");
  function* lines(count: number) {
    for (let index = 0; index < count; index++) yield oneLine(instanceJson(instanceAt(index)));
  }
  await emit(lines(Number(count)), flags.out);
  return EXIT.found;
}

async function graphOf(flags: Flags): Promise<Instance | undefined> {
  if (flags.graph !== undefined) return loadEnds(flags.graph, flags);
  refuseReadingFlags(flags, [], "generate without --graph, which reads no file");
  return undefined;
}
