import { claims, headline, printable } from "@efx-orient/formats";
import { bundleViews, CHORES, partsOf, percent } from "@efx-orient/formats/internal";
import { type Found, hypergraphOf, type Instance, type None, type Orientation, type Result } from "@efx-orient/model";
import { counted, groupBy, grouped, listed, nameOfCopy, quote } from "@efx-orient/model/internal";
import { tableLines } from "./table.js";

const MOST_ROWS = 200;
const SAMPLE_ROWS = 10;

/** What the advice after a "none" needs to know of the command that ran. */
export interface Advice {
  readonly all?: boolean;
  /** The commands that help, each with what it does. */
  readonly remedies: readonly (readonly [command: string, purpose: string])[];
  /** The command that plans the same file, if blanks may be the trouble. */
  readonly forTeams?: string;
}

/** A result for people, as paragraphs. */
export async function describeResult(
  instance: Instance,
  result: Result,
  { all, remedies, forTeams }: Advice,
): Promise<string> {
  const opening = [headline(instance, result)];
  const blanks = forTeams
    ? wrap(
        "Here a chore that someone cannot do counts as nothing in their eyes. For a family or a team, where it is still work, use:",
      ).concat(`  ${forTeams}`)
    : [];
  let paragraphs: string[][];
  if (result.status === "unknown") {
    paragraphs = [opening, [result.reason + partsOf(result)], blanks];
  } else if (result.status === "none") {
    paragraphs = [
      opening,
      reasonLines(result),
      [`Method: ${result.method}.${partsOf(result)}`],
      await remedyLines(remedies),
      blanks,
    ];
  } else {
    const why = result.stronger?.status === "none" ? reasonLines(result.stronger) : [];
    paragraphs = [
      opening,
      await bundleLines(result, all),
      claims(result).flatMap(wrap),
      why,
      [`Method: ${result.method}.${partsOf(result)} Checked against the definition.`],
      result.stronger || result.setAside?.length ? blanks : [],
    ];
  }
  return asText(paragraphs);
}

export async function remedyLines(remedies: Advice["remedies"]): Promise<string[]> {
  const rows = remedies.map(([command, purpose]) => [`  ${command}`, `# ${purpose}`]);
  return rows.length > 0 ? ["These can help:"].concat(await tableLines(rows, [])) : [];
}

export function asText(paragraphs: readonly (readonly string[])[]): string {
  return `${paragraphs
    .filter((lines) => lines.length > 0)
    .map((lines) => lines.map(printable).join("\n"))
    .join("\n\n")}\n`;
}

export function reasonLines({ conflict, reason }: None): string[] {
  if (!conflict) return reason?.split("\n").flatMap(wrap) ?? [];
  const size = `${conflict.minimal ? "A minimal" : "A"} conflict of ${counted(conflict.chores.length, "chore")}`;
  return wrap(`${size}: ${listed(conflict.chores, quote, 20)}.`).concat(
    "",
    conflict.explanation.split("\n").flatMap(wrap),
  );
}

/** Breaks a paragraph between words, and indents its later lines. */
export function wrap(paragraph: string): string[] {
  const lines = [""];
  for (const word of paragraph.match(/("(\\.|[^"\\])*"|\S)+/g) ?? []) {
    const line = lines[lines.length - 1];
    if (line !== "" && line.length + word.length >= 100) lines.push(`  ${word}`);
    else lines[lines.length - 1] = line === "" ? word : `${line} ${word}`;
  }
  return lines;
}

/** The columns that sum up each bundle. */
export interface Summary {
  readonly headings: readonly string[];
  cellsOf(agent: number, bundle: { readonly total: string; readonly share: number }): string[];
}

export const TOTALS: Summary = {
  headings: ["Total", "Share"],
  cellsOf: (_, { total, share }) => [total, percent(share)],
};

/** Whether a table of so many rows is shown whole. */
export const fits = (rows: number, all?: boolean) => all === true || rows <= MOST_ROWS;

/** Who does what at what cost, agent by agent. */
export async function bundleLines(
  { orientation }: Pick<Found, "orientation">,
  all = false,
  summary = TOTALS,
  { item, amount } = CHORES,
): Promise<string[]> {
  const { instance, owners } = orientation;
  const { agentCount, choreCount, costs } = instance;
  if (agentCount === 0) return [];
  const graph = hypergraphOf(instance);
  const most = fits(Math.max(lineCount(orientation), agentCount), all) ? Number.POSITIVE_INFINITY : SAMPLE_ROWS;
  const viewOf = bundleViews(instance, orientation);
  const rows = [["agent", item, amount].map((noun) => noun[0].toUpperCase() + noun.slice(1)).concat(summary.headings)];
  for (let number = 0; number < agentCount && rows.length <= most; number++) {
    const bundle = viewOf(number);
    const { agent, lines } = bundle;
    const sums = summary.cellsOf(number, bundle);
    if (lines.length === 0) rows.push([agent, "(nothing)", ""].concat(sums));
    for (let at = 0; at < lines.length && rows.length <= most; at++) {
      rows.push([agent, lines[at].label, lines[at].cost].concat(at === lines.length - 1 ? sums : sums.map(() => "")));
    }
  }
  const lines = await tableLines(rows, Array.from(rows[0].keys()).slice(2));
  if (rows.length <= most) return lines;
  const bundles = groupBy(owners, agentCount);
  let [total, busy] = [0n, 0];
  for (let chore = 0; chore < choreCount; chore++) {
    const end = graph.endAt(chore, owners[chore]);
    if (end >= 0 && graph.costlyAt[end]) total += costs.units(end);
  }
  for (let agent = 0; agent < agentCount; agent++) busy += +(bundles.starts[agent + 1] > bundles.starts[agent]);
  return lines.concat(
    "…",
    "",
    `${grouped(busy)} agents have ${item}s, which ${amount === "cost" ? "cost them" : "they value at"} ${costs.format(total)} in all.`,
    "For every row, add --all, --json or --out FILE.csv.",
  );
}

/** How many lines the bundles take, as copies share one. It stops counting once they do not fit. */
function lineCount({ instance: { chores }, owners }: Orientation): number {
  const lines = new Set<string>();
  for (let chore = 0; chore < owners.length && fits(lines.size); chore++) {
    lines.add(`${owners[chore]} ${nameOfCopy(chores, chores.at(chore))}`);
  }
  return lines.size;
}
