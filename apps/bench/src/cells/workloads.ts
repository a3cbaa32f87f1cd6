import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { gunzipSync } from "node:zlib";
import type { InstanceFile, ReadOptions } from "@efx-orient/formats";
import { hasInstanceLines, lineReader, unpack } from "@efx-orient/formats/internal";
import { type Family, type GenerateOptions, generate } from "@efx-orient/generators";
import { createInstance, InputError, type Instance } from "@efx-orient/model";
import { wordsOf } from "@efx-orient/model/internal";
import { type Formula, FormulaError, parseDimacs } from "@efx-orient/sat";
import { asTwoSat } from "@efx-orient/sat/internal";
import { OF_GOODS } from "./goods-families.js";
import { loadFamily } from "./own-family.js";

/** Enough to make the same instance again in another process. */
export interface Workload extends Omit<GenerateOptions, "graph"> {
  /** A generator's family, one of the benchmark's own, or the name of `file` or `module`. */
  readonly family: string;
  readonly file?: string;
  /** In a file with an instance on each line. */
  readonly line?: number;
  /** The path of a user's family. */
  readonly module?: string;
  /** Whether its numbers are the values of goods. */
  readonly goods?: boolean;
  readonly reading?: Pick<ReadOptions, "format" | "mergeMirrors">;
}

export function labelOf({ family, agents, maxCost }: Workload): string {
  return `${family}${agents ? ` of ${agents}` : ""}${maxCost ? ` ≤${maxCost > 1e6 ? maxCost.toExponential() : maxCost}` : ""}`;
}

export async function instanceOf(workload: Workload): Promise<Instance> {
  const { family, file, seed = 1 } = workload;
  if (file !== undefined) return (await readFile(workload)).instance;
  if (workload.module !== undefined) return (await loadFamily(workload.module)).instanceOf(workload.chores ?? 0, seed);
  if (Object.hasOwn(OF_GOODS, family)) return OF_GOODS[family](workload.chores ?? 0, seed);
  if (family === "planted-3") return generate("planted", { ...workload, owners: 3 });
  if (family === "pigeonhole") return pigeonhole(workload.chores ?? 0);
  if (family === "he-tao") return heAndTao(workload.agents ?? 4);
  return family === "counties" ? counties(workload.chores, seed) : generate(family as Family, workload);
}

export async function readFile({
  file = "",
  line,
  goods,
  reading: given,
}: Workload): Promise<Pick<InstanceFile, "instance" | "notices">> {
  const { readInstance } = await import("@efx-orient/formats");
  const reading = { ...given, goods };
  if (line === undefined) return readInstance(await bytesOf(file), { ...reading, fileName: file });
  const read = await lineReader(reading);
  const { instance, diagnostics, error } = await read(Buffer.from((await linesOf(file))[line - 1]), line);
  if (instance) return { instance, notices: diagnostics.map(wordsOf) };
  throw error instanceof InputError ? new InputError(error.diagnostic, { ...error.place, file, line }) : error;
}

const texts = new Map<string, string[]>();

async function linesOf(file: string): Promise<string[]> {
  if (!texts.has(file)) texts.set(file, new TextDecoder().decode(await bytesOf(file)).split("\n"));
  return texts.get(file) as string[];
}

/** A workload for each line of a file that is a set of instances, and otherwise one for the file. */
export async function instancesIn(whole: Workload & { readonly file: string }): Promise<Workload[]> {
  const head = new TextDecoder().decode((await bytesOf(whole.file)).subarray(0, 1 << 20));
  if (!hasInstanceLines(head, whole.reading?.format)) return [whole];
  return (await linesOf(whole.file)).flatMap((text, at) => (text.trim() === "" ? [] : { ...whole, line: at + 1 }));
}

/** Graphs are saved as .dimacs too. */
export async function isFormula({ file = "" }: Workload): Promise<boolean> {
  const extension = /\.(cnf|dimacs)(\.(gz|xz|bz2))?$/i.exec(file)?.[1].toLowerCase();
  if (extension !== "dimacs") return extension === "cnf";
  return !/^p\s+(?!cnf)\w/m.test(new TextDecoder().decode((await bytesOf(file)).subarray(0, 1 << 16)));
}

export async function formulaOf({ file = "" }: Workload): Promise<Formula> {
  try {
    const formula = parseDimacs(await bytesOf(file));
    return asTwoSat(formula) ?? formula;
  } catch (error) {
    throw error instanceof FormulaError ? new InputError(error.message, { file }) : error;
  }
}

async function bytesOf(file: string): Promise<Uint8Array> {
  try {
    return await unpack(readFileSync(file), gunzipSync);
  } catch (error) {
    if (error instanceof InputError) throw new InputError(error.problem, { file });
    throw new InputError(`it cannot be read (${(error as NodeJS.ErrnoException).code}). Check the path.`, { file });
  }
}

/** One costly chore more than there are agents, each of whom can do them all. An idle agent keeps them from being hubs. */
function pigeonhole(chores: number): Instance {
  if (chores < 2 || chores > 1000) throw new InputError(`pigeonhole takes sizes from 2 to 1,000, not ${chores}.`);
  const agents = Array.from({ length: chores - 1 }, (_, hole) => `hole ${hole + 1}`);
  return createInstance({
    agents: ["idle"],
    chores: [{ id: "pigeon", agents, costs: agents.map(() => 1), count: chores }],
  });
}

/** The households without an EFX0 division of He and Tao, arXiv 2606.08872. */
export function heAndTao(agentCount: number): Instance {
  const s = 2 * Math.ceil(agentCount / 2) + 1;
  const [q, large] = [s + 2, (s * (s + 3)) / 2];
  const agents = Array.from({ length: agentCount }, (_, agent) => `a${agent}`);
  const costs = (first: number, rest: number) => agents.map((_, agent) => (agent < agentCount >> 1 ? first : rest));
  return createInstance({
    chores: [
      { id: "large", count: agentCount - 1, agents, costs: costs(large, large) },
      { id: "b", count: s, agents, costs: costs(1, q) },
      { id: "c", count: s, agents, costs: costs(q, 1) },
    ],
  });
}

export const COUNTY_BORDERS = 8944;
let map: Promise<{ readonly names: string[]; readonly borders: number[][] }> | undefined;

/** The counties are in the order of their codes, so the first borders are those of whole states. */
async function loadMap() {
  const { neighbors } = await import("topojson-client");
  // `require` would keep the whole map on the heap, and make every later collection of garbage slower.
  const file = createRequire(import.meta.url).resolve("us-atlas/counties-10m.json");
  const { geometries } = JSON.parse(readFileSync(file, "utf8")).objects.counties;
  const sorted = geometries.toSorted((x: { id: string }, y: { id: string }) => Number(x.id) - Number(y.id));
  const borders = neighbors(sorted).flatMap((others, county) =>
    others.filter((other) => other > county).map((other) => [county, other]),
  );
  return { names: sorted.map(({ id }: { id: string }) => id), borders };
}

/** A chore for each border between two US counties. The borders are real; the costs are those of a `threshold` instance. */
async function counties(chores: number | undefined, seed: number): Promise<Instance> {
  map ??= loadMap();
  const { names, borders: all } = await map;
  const borders = all.slice(0, chores);
  const { values } = generate("threshold", { chores: borders.length, seed }).costs;
  return createInstance({
    chores: borders.map((pair, at) => ({
      agents: pair.map((county) => names[county]),
      costs: [values[2 * at], values[2 * at + 1]],
    })),
  });
}
