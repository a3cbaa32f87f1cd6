import {
  type Deed,
  type Fairness,
  InputError,
  type Instance,
  type Orientation,
  type PastWeek,
} from "@efx-orient/model";
import { listed, locate, notionOf, OwnerTable, quote } from "@efx-orient/model/internal";
import type { Reading, ReadOptions } from "./options.js";
import { type Claim, EXPECTATION, type ResultRow, readResultJson, readResultTable } from "./result-rows.js";
import { openSource, type Source } from "./source.js";

type FileOptions = Pick<ReadOptions, "fileName" | "format" | "encoding" | "delimiter" | "sheet">;

/** What `readAssignment` found, with notices for the user. */
export interface AssignmentFile {
  /** Of several weeks, the first. */
  readonly orientation: Orientation;
  /** The notion that a result in JSON claims. */
  readonly fairness?: Fairness;
  /** Set when it is the result of `plan`. */
  readonly comparison?: "team";
  /** Present when it has weeks. `checkPlan` takes them as they are. */
  readonly weeks?: readonly { readonly orientation: Orientation; readonly fairness?: Fairness }[];
  readonly notices: readonly string[];
}

/** What `readDeeds` found, with notices for the user. */
export interface DeedsFile {
  /** For the options `after` and `from` of `plan`. */
  readonly weeks: readonly PastWeek[];
  readonly notices: readonly string[];
}

/** Reads who does what: a result in JSON, or a table with the columns `chore`, `agent` and perhaps `week`. */
export function readAssignment(
  instance: Instance,
  input: Uint8Array | string,
  options: FileOptions = {},
): Promise<AssignmentFile> {
  return withSource(input, options, async (source, reading) => {
    const ours =
      source.kind === "json"
        ? (await import("./json/as-written.js")).resultAsWritten(instance, source.bytes)
        : undefined;
    const tables = new Map<string, OwnerTable>(ours ? [["", ours.owners]] : []);
    const claim: Claim =
      ours ??
      (await readRows(source, reading, ({ chore, agent, week, slot, isSetAside }) => {
        if (agent === undefined && !isSetAside)
          throw new InputError('the agent is missing. Name one, or write "set aside" in a column "note".');
        if (!tables.has(week)) tables.set(week, new OwnerTable(instance));
        tables.get(week)?.assignOne(chore, agent, slot);
      }));
    const parts = inOrder(tables);
    // A column "week" may only say when each chore of one division falls.
    const isOne =
      !claim.weeks && (parts.length < 2 || parts.reduce((sum, [, { count }]) => sum + count, 0) <= instance.choreCount);
    const notion = (name?: string) => (name === undefined ? undefined : notionOf(name).name);
    const weeks = (
      isOne || parts.length === 0 ? [["", OwnerTable.merged(instance, tables.values())] as const] : parts
    ).map(([week, table], at) => {
      try {
        return { orientation: table.complete(), fairness: notion(claim.weeks?.[at] ?? claim.fairness) };
      } catch (error) {
        throw locate(error, week ? { field: `week ${week}` } : {});
      }
    });
    const isPlan = claim.comparison === "team" || !isOne;
    return { ...weeks[0], ...(isPlan && { comparison: "team" }), ...(!isOne && { weeks }), notices: reading.notices };
  });
}

/** Reads the same files as what was done. Their chores and agents need not be those of any instance. */
export function readDeeds(input: Uint8Array | string, options: FileOptions = {}): Promise<DeedsFile> {
  return withSource(input, options, async (source, reading) => {
    const weeks = new Map<string, Deed[]>();
    const [undone, present]: string[][] = [[], []];
    const claim = await readRows(source, reading, ({ chore, agent, week, slot, readCost }) => {
      if (chore === "" && agent === undefined)
        throw new InputError("the chore is missing. Name it, or remove the row.");
      if (!weeks.has(week)) weeks.set(week, []);
      if (agent === undefined) undone.push(chore);
      else if (chore === "") present.push(agent);
      else weeks.get(week)?.push({ chore, agent, slot, cost: readCost?.() });
    });
    if (undone.length > 0)
      reading.notices.push(`Nobody is named for ${listed(undone, quote, 6)}, which counts as not done.`);
    if (present.length > 0)
      reading.notices.push(
        `No chore is named for ${listed(present, quote, 6)}, which counts as being there without one.`,
      );
    const idle = present.length > 0 ? present : claim.idle;
    const all = inOrder(weeks).map(([, deeds]) => deeds);
    // The weeks of one plan have the same agents.
    const agents = idle && new Set(all.flatMap((deeds) => deeds.map(({ agent }) => agent)).concat(idle));
    return { weeks: all.map((deeds) => Object.assign(deeds, agents && { agents })), notices: reading.notices };
  });
}

async function withSource<T>(
  input: Uint8Array | string,
  options: FileOptions,
  read: (source: Source, reading: Reading) => Promise<T>,
): Promise<T> {
  const reading: Reading = { ...options, notices: [], alternatives: [] };
  try {
    return await read(await openSource(input, reading), reading);
  } catch (error) {
    throw locate(error, { file: options.fileName });
  }
}

async function readRows(source: Source, reading: Reading, onRow: (row: ResultRow) => void): Promise<Claim> {
  if (source.kind === "table") return readResultTable(source.tables, reading, onRow);
  if (source.kind === "json") return readResultJson(source.text(), onRow);
  throw new InputError(`an assignment cannot be read from a graph file. ${EXPECTATION}`);
}

/** By their numbers or dates, as the rows may have been sorted by something else. Other weeks stay as they come. */
function inOrder<T>(weeks: Map<string, T>): [string, T][] {
  const numberOf = (week: string) =>
    Number(/^(?:week|w)?\s*(\d+|\d{4}-\d\d-\d\d)$/i.exec(week)?.[1].replaceAll("-", ""));
  const entries = Array.from(weeks);
  return entries.every(([week]) => numberOf(week) >= 0)
    ? entries.sort(([x], [y]) => numberOf(x) - numberOf(y))
    : entries;
}
