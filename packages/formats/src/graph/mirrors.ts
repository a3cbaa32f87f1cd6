import { type ChoreGraph, type Diagnostic, hypergraphOf, type Instance } from "@efx-orient/model";
import {
  counted,
  groupBy,
  grouped,
  invalid,
  type NameTable,
  quote,
  storedValues,
  WORDS,
  warning,
} from "@efx-orient/model/internal";
import { offer } from "../advice/flags.js";
import { costOf, rebuilt } from "./rebuild.js";

// Many files have each edge twice, as u v and as v u. Those two rows are each other's mirrors.

/** For each edge, its mirror or -1. The k-th u v goes with the k-th v u, and a self-loop has none. O(vertices + edges). */
export function mirrorsOf(ends: Int32Array, vertexCount: number): Int32Array {
  const mirrors = new Int32Array(ends.length / 2).fill(-1);
  const lowerEnds = mirrors.map((_, edge) => Math.min(ends[2 * edge], ends[2 * edge + 1]));
  const { starts, members } = groupBy(lowerEnds, vertexCount);
  // For each higher end, a queue of the edges that wait for a mirror. They all have one direction.
  const [first, last] = [new Int32Array(vertexCount).fill(-1), new Int32Array(vertexCount)];
  const next = new Int32Array(mirrors.length).fill(-1);
  for (let lower = 0; lower < vertexCount; lower++) {
    for (let at = starts[lower]; at < starts[lower + 1]; at++) {
      const edge = members[at];
      const higher = ends[2 * edge] + ends[2 * edge + 1] - lower;
      if (higher === lower) continue;
      const waiting = first[higher] >= 0 && lowerEnds[first[higher]] === lower ? first[higher] : -1;
      if (waiting >= 0 && ends[2 * waiting] !== ends[2 * edge]) {
        mirrors[edge] = waiting;
        mirrors[waiting] = edge;
        first[higher] = next[waiting];
        continue;
      }
      if (waiting < 0) first[higher] = edge;
      else next[last[higher]] = edge;
      last[higher] = edge;
    }
  }
  return mirrors;
}

/** The first edge that is no self-loop and has no mirror, or -1. */
export function firstUnmirrored(ends: Int32Array, mirrors: Int32Array): number {
  return mirrors.findIndex((mirror, edge) => mirror < 0 && ends[2 * edge] !== ends[2 * edge + 1]);
}

/** The number of edges if each pair of mirrors is one, provided that there are such and every edge but a loop has its own. */
export function countIfAllMirrored({ ends, agentCount }: Pick<ChoreGraph, "ends" | "agentCount">): number | undefined {
  const mirrors = mirrorsOf(ends, agentCount);
  const count = mirrors.reduce((sum, mirror, edge) => sum + +(mirror < edge), 0);
  return count < mirrors.length && firstUnmirrored(ends, mirrors) < 0 ? count : undefined;
}

/** Each pair of mirrors becomes one chore, with the id of the first. Each row's number is the cost to its first agent. */
export function mergeMirrors(instance: Instance): Instance {
  if (!hypergraphOf(instance).pairs || instance.team)
    throw invalid.option(
      `--merge-mirrors is for a list of edges, each with two ${WORDS.agents} and no terms. Leave it out.`,
    );
  const { ends, agentCount, chores } = instance;
  const mirrors = mirrorsOf(ends, agentCount);
  return rebuilt(instance, [], (chore) => {
    const mirror = mirrors[chore];
    const own = [costOf(instance, 2 * chore), costOf(instance, 2 * chore + 1)];
    if (mirror < 0) return own;
    if (mirror < chore) return undefined;
    const theirs = [costOf(instance, 2 * mirror + 1), costOf(instance, 2 * mirror)];
    if (own[0] === own[1] && theirs[0] === theirs[1]) return [own[0], theirs[1]];
    if (own[0] === theirs[0] && own[1] === theirs[1]) return own;
    const [first, second] = [chore, mirror].map((each) => quote(chores.at(each)));
    throw invalid.clash(
      `the chores ${first} and ${second} are mirrors, but give one ${WORDS.agent} two costs. Make them agree, or leave out --merge-mirrors.`,
    );
  });
}

/** If most rows have a mirror. Rows with names, or with a cost for each end, are meant as chores of their own. */
export function mirrorWarnings(instance: Instance): Diagnostic[] {
  const { agentCount, choreCount, chores } = instance;
  const isBare = hypergraphOf(instance).pairs && !instance.team && (chores as NameTable).areSerial;
  if (!isBare || !sampleHasMirrors(instance)) return [];
  const costs = storedValues(instance.costs);
  for (let end = 0; end < costs.length; end += 2) if (costs[end] !== costs[end + 1]) return [];
  const count = mirrorsOf(instance.ends, agentCount).reduce((sum, mirror) => sum + +(mirror >= 0), 0);
  if (2 * count <= choreCount) return [];
  const which = countIfAllMirrored(instance)
    ? "Every edge has"
    : `${grouped(count)} of the ${counted(choreCount, "edge")} have`;
  const message = `${which} a mirror, with the same ${WORDS.agents} the other way round. Each was read as a chore of its own.`;
  return [warning("mirrors", message, [offer("If each pair is one chore, use", { mergeMirrors: true })])];
}

const SAMPLE = 64;

/** Whether a quarter of some edges have one. It takes one pass in order, where pairing all would jump about in memory. */
function sampleHasMirrors({ ends, agentCount, choreCount }: ChoreGraph): boolean {
  if (choreCount <= SAMPLE) return true;
  const keyOf = (from: number, to: number) => from * agentCount + to;
  const wanted = new Set<number>();
  const mayBeWanted = new Uint8Array(2 ** 16);
  for (let at = 0; at < SAMPLE; at++) {
    const end = 2 * Math.floor((at * choreCount) / SAMPLE);
    wanted.add(keyOf(ends[end + 1], ends[end]));
    mayBeWanted[ends[end + 1] & 0xffff] = 1;
  }
  const count = wanted.size;
  for (let end = 0; end < ends.length; end += 2) {
    if (mayBeWanted[ends[end] & 0xffff]) wanted.delete(keyOf(ends[end], ends[end + 1]));
  }
  return 4 * wanted.size <= 3 * count;
}
