import { hypergraphOf, type Instance, type Names } from "@efx-orient/model";
import { counted, invalid, note, quote, requireHeap, WORDS } from "@efx-orient/model/internal";
import type { Preamble, Reading } from "../options.js";
import { requireCount, requireWithinLimits } from "./counts.js";
import { countIfAllMirrored, firstUnmirrored, mergeMirrors, mirrorsOf } from "./mirrors.js";
import { rebuilt, withParallels } from "./rebuild.js";

/** What the agents of a bipartite graph's sides are called, before their numbers. */
export const SIDES = ["left ", "right "];

const HEAP_FOR_A_NAME = 60;

/** From the comments at the start of a text. */
export function preambleOf(head: string): Preamble {
  const preamble: Preamble = {};
  for (const [at, text] of head.split(/\r\n?|\n/).entries()) {
    if (!/^\s*([#%]|$)/.test(text)) break;
    const line = at + 1;
    const kind = /^%\s*(sym|asym|bip)\b/.exec(text)?.[1];
    if (kind && /\bdynamic\b/.test(text))
      throw invalid.file(
        "this KONECT network is a log of edges that are added and removed, and no graph. Save the edges of one moment as a list.",
        { line },
      );
    if (kind)
      Object.assign(preamble, {
        isKonect: true,
        isBipartite: kind === "bip",
        isUnweighted: /\bunweighted\b/.test(text),
        hasMultiplicities: /\bpositive\b/.test(text),
      });
    const [, edges, ...sides] = (preamble.isKonect && /^%\s*(\d+)\s+(\d+)(?:\s+(\d+))?\s*$/.exec(text)) || [];
    if (edges)
      preamble.counts = {
        line,
        edges: Number(edges),
        vertices: sides.slice(0, preamble.isBipartite && sides[1] ? 2 : 1).map(Number),
      };
    const [ofNodes, ofEdges] = [/\bNodes:\s*(\d+)(?![,.]\d)/i, /\bEdges:\s*(\d+)(?![,.]\d)/i].map(
      (count) => count.exec(text)?.[1],
    );
    if (ofNodes && ofEdges) preamble.counts = { line, edges: Number(ofEdges), vertices: [Number(ofNodes)] };
    const saysBothWays = /\b(saved|listed|stored|written|appears?)\s+(twice|(in )?both (directions|ways))/i.test(text);
    if (saysBothWays && !/\b(not|no|never|some|may)\b/i.test(text)) preamble.bothWaysLine = line;
  }
  return preamble;
}

/** Verifies what the preamble says, merges the edges that it says are there twice, and adds the vertices without one. */
export function heldTo(preamble: Preamble, rows: Instance, reading: Reading): Instance {
  const { counts, bothWaysLine, isBipartite, hasMultiplicities } = preamble;
  if (!hypergraphOf(rows).pairs || rows.team) return rows;
  const listed = hasMultiplicities && !reading.columns ? withParallels(rows) : rows;
  if (!counts && !bothWaysLine) return listed;
  const isCountedOnce = counts && counts.edges < rows.choreCount && countIfAllMirrored(listed) === counts.edges;
  if (counts && !isCountedOnce && counts.edges !== listed.choreCount)
    requireCount("edges", counts.edges, rows.choreCount, { line: counts.line });
  if (bothWaysLine) requireBothWays(listed, bothWaysLine);

  let instance = listed;
  if ((bothWaysLine || isCountedOnce) && !reading.mergeMirrors) {
    const evidence = bothWaysLine ? `as line ${bothWaysLine} says` : `and line ${counts?.line} counts it once`;
    reading.notices.push(note("merged-mirrors", `Each edge is listed both ways, ${evidence}, so it is one chore.`));
    instance = mergeMirrors(listed);
  }
  if (!counts) return instance;
  const prefixes = isBipartite && counts.vertices.length === 2 ? SIDES : [""];
  const idle = prefixes.flatMap((prefix, side) =>
    missingAgents(instance.agents, prefix, counts.vertices[side], counts.line),
  );
  if (idle.length === 0) return instance;
  const message = `Line ${counts.line} counts ${counted(idle.length, WORDS.agent, WORDS.agents)} without an edge, such as ${quote(idle[0])}. Others can envy them.`;
  reading.notices.push(note("idle-agents", message));
  return rebuilt(instance, idle);
}

function requireBothWays({ ends, agentCount, agents }: Instance, line: number): void {
  const lone = firstUnmirrored(ends, mirrorsOf(ends, agentCount));
  if (lone < 0) return;
  const [from, to] = Array.from(ends.subarray(2 * lone, 2 * lone + 2), (agent) => quote(agents.at(agent)));
  const message = `this says that each edge is listed both ways, but the one from ${from} to ${to} is not. Fetch the file again if it was cut off, or remove this line.`;
  throw invalid.clash(message, { line });
}

/** Where the agents are numbered from 0 or 1, the missing ones have the numbers that are left. */
function missingAgents(agents: Names, prefix: string, promised: number, line: number): string[] {
  const own = prefix === "" ? undefined : Array.from(agents).filter((name) => name.startsWith(prefix));
  const found = own?.length ?? agents.length;
  if (found >= promised) {
    requireCount(`${prefix}vertices`, promised, found, { line });
    return [];
  }
  requireWithinLimits(promised);
  requireHeap(HEAP_FOR_A_NAME * promised, "Naming the vertices without an edge");
  const first = agents.indexOf(`${prefix}0`) >= 0 ? 0 : 1;
  const unused = Array.from({ length: promised }, (_, at) => `${prefix}${first + at}`).filter(
    (name) => agents.indexOf(name) < 0,
  );
  return unused.length === promised - found
    ? unused
    : Array.from({ length: promised - found }, (_, at) => `${prefix}idle ${at + 1}`);
}
