import { hypergraphOf, type Instance, type Result } from "@efx-orient/model";
import { invalid, listed, quote, select, termsIn } from "@efx-orient/model/internal";
import { isPlan } from "@efx-orient/model/internal/team";
import { instanceCsv, resultCsv } from "./csv.js";
import { dot } from "./dot.js";
import { graphml } from "./graphml.js";
import { instanceJson, resultJson } from "./json.js";
import { CHORES, GOODS, type Nouns, nounsFor } from "./nouns.js";

/** The formats that `writeInstance` and `writeResult` take. */
export const OUTPUT_FORMATS = ["csv", "json", "graphml", "dot"] as const;
/** A format that can be written. */
export type OutputFormat = (typeof OUTPUT_FORMATS)[number];

/** A file's bytes in pieces, with notices of what its format cannot hold. */
export interface Written {
  /** UTF-8, made as it is asked for. `new Blob(Array.from(chunks))` joins it. */
  readonly chunks: Iterable<Uint8Array<ArrayBuffer>>;
  /** What the format could not hold. */
  readonly notices: readonly string[];
}

/** An instance in a form that `readInstance` reads back. With `goods`, its costs are written as the values of goods. */
export function writeInstance(
  instance: Instance,
  format: OutputFormat,
  options: { readonly goods?: boolean } = {},
): Written {
  const nouns = options.goods ? GOODS : CHORES;
  requireWritable(instance, format, nouns);
  if (instance.valuation) throw invalid.use("no file can hold a valuation function. Give the chores costs.");
  if (instance.team?.rows.some(({ isUnstaffed }) => isUnstaffed))
    throw invalid.use("no file can hold a chore that nobody can do.");
  const pieces = { csv: instanceCsv, json: instanceJson, graphml, dot }[format](instance, nouns);
  return {
    chunks: encoded(pieces),
    notices: format === "csv" ? idleAgentNotices(instance, nouns) : format === "json" ? [] : lostTerms(instance),
  };
}

/** The answer for an instance, as a file. */
export function writeResult(instance: Instance, result: Result, format: OutputFormat): Written {
  requireWritable(instance, format, nounsFor(result));
  if (isPlan(result) && (result.weeks?.length ?? 1) > 1 && format !== "csv" && format !== "json") {
    throw invalid.use("a graph file holds only one week. Use CSV or JSON.");
  }
  const pieces =
    format === "csv" || format === "json"
      ? { csv: resultCsv, json: resultJson }[format](instance, result)
      : { graphml, dot }[format](instance, nounsFor(result), result);
  return { chunks: encoded(pieces), notices: [] };
}

function requireWritable(instance: Instance, format: OutputFormat, { item }: Nouns): void {
  const { agents, chores } = instance;
  const graph = hypergraphOf(instance);
  if (!graph.pairs && (format === "graphml" || format === "dot")) {
    const [wide] = select(graph.choreCount, (chore) => graph.stop(chore) - graph.start(chore) > 2);
    throw invalid.use(
      `an edge of ${format === "dot" ? "DOT" : "GraphML"} has two ends, but the ${item} ${quote(chores.at(wide))} has ${graph.stop(wide) - graph.start(wide)} possible owners. Use CSV or JSON.`,
    );
  }
  if (!OUTPUT_FORMATS.includes(format))
    throw invalid.use(`${quote(String(format))} cannot be written. Use ${OUTPUT_FORMATS.join(", ")}.`);
  for (const names of format === "dot" ? [agents, chores] : []) {
    for (const name of names)
      if (name.includes("\0")) throw invalid.use(`DOT cannot hold the NUL in ${quote(name)}. Rename it, or use JSON.`);
  }
}

function lostTerms({ team }: Instance): string[] {
  return team ? [`A graph file cannot hold ${termsIn(team)}, so they are lost. CSV and JSON keep them.`] : [];
}

function idleAgentNotices(instance: Instance, { item }: Nouns): string[] {
  const { agentCount, agents } = instance;
  const ends = hypergraphOf(instance).agentAt;
  const isBusy = new Uint8Array(agentCount);
  for (let end = 0; end < ends.length; end++) isBusy[ends[end]] = 1;
  const idle = select(agentCount, (agent) => !isBusy[agent]);
  if (idle.length === 0) return [];
  return [
    `CSV cannot hold agents without a ${item}, so it leaves out ${listed(idle, (agent) => quote(agents.at(agent)))}. That can change what is fair; JSON keeps them.`,
  ];
}

/** Gathers small strings into chunks worth writing. */
export function* encoded(pieces: Iterable<string | Uint8Array>): Generator<Uint8Array<ArrayBuffer>> {
  const encoder = new TextEncoder();
  let text = "";
  for (const piece of pieces) {
    if (typeof piece === "string") text += piece;
    if (typeof piece === "string" && text.length < 65_536) continue;
    if (text) yield encoder.encode(text);
    text = "";
    if (typeof piece !== "string") yield piece as Uint8Array<ArrayBuffer>;
  }
  if (text) yield encoder.encode(text);
}
