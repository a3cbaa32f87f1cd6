import type { DateRules, Deed, Diagnostic, Fairness, Instance, Orientation, PastWeek } from "@efx-orient/model";
import { invalid, listed, locate, note, notionOf, OwnerTable, quote, warning } from "@efx-orient/model/internal";
import { namesIn, withAway } from "@efx-orient/model/internal/team";
import { type Claim, type DeedReading, EXPECTATION, type OnRow } from "./deeds/row.js";
import { inOrder } from "./deeds/weeks.js";
import { noticesOf, type ReadOptions } from "./options.js";
import { openSource, type Source } from "./source.js";

/** What settles how a record of who does what is read. */
export interface DeedsOptions
  extends Pick<
      ReadOptions,
      "fileName" | "format" | "encoding" | "delimiter" | "sheet" | "columns" | "skip" | "values" | "goods"
    >,
    Pick<DateRules, "dates"> {
  /** Today's agents. They tell which side of a grid has the people. */
  readonly agents?: Iterable<string>;
}

/** What `readAssignment` found, with notices for the user. */
export interface AssignmentFile {
  /** Of several weeks, the first. */
  readonly orientation: Orientation;
  /** The notion that a result in JSON claims. */
  readonly fairness?: Fairness;
  /** Set when it is the result of `plan`. */
  readonly comparison?: "team";
  /** Set when it is a result on goods, whose notion is then here and not in `fairness`. */
  readonly ofGoods?: { readonly fairness?: string };
  /** Present when it has weeks. `checkPlan` takes them as they are. */
  readonly weeks?: readonly { readonly orientation: Orientation; readonly fairness?: Fairness }[];
  readonly notices: readonly string[];
  /** The same as data. */
  readonly diagnostics: readonly Diagnostic[];
}

/** What `readDeeds` found, with notices for the user. */
export interface DeedsFile {
  /** For the options `after` and `from` of `plan`. */
  readonly weeks: readonly PastWeek[];
  readonly notices: readonly string[];
  /** The same as data. */
  readonly diagnostics: readonly Diagnostic[];
}

/** Reads who does what: a result in JSON, fairpy's bundles, or a table with the columns `chore`, `agent` and perhaps `week`. */
export function readAssignment(
  instance: Instance,
  input: Uint8Array | string,
  options: DeedsOptions = {},
): Promise<AssignmentFile> {
  return withSource(input, options, async (source, reading) => {
    const ours =
      source.kind === "json"
        ? (await import("./json/as-written.js")).resultAsWritten(instance, source.bytes)
        : undefined;
    const tables = new Map<string, OwnerTable>(ours ? [["", ours.owners]] : []);
    const away = new Map<string, string[]>();
    const claim: Claim =
      ours ??
      (await readRows(
        source,
        reading,
        ({ chore, agent, week, slot, mark }) => {
          if (agent === undefined && mark !== "set aside")
            throw invalid.blank('the agent is missing. Name one, or write "set aside" in a column "note".');
          if (!tables.has(week)) tables.set(week, new OwnerTable(instance));
          if (agent !== undefined && mark === "away") away.set(week, (away.get(week) ?? []).concat(agent));
          if (chore === "" && mark) return;
          for (const name of agent === undefined ? [agent] : namesIn(agent, instance.agents))
            tables.get(week)?.assignOne(chore, name, slot);
        },
        instance,
      ));
    const parts = inOrder(tables, reading);
    // A column "week" may only say when each chore of one division falls.
    const isOne =
      !claim.weeks && (parts.length < 2 || parts.reduce((sum, [, { count }]) => sum + count, 0) <= instance.choreCount);
    const isOfGoods = claim.comparison === "goods";
    const notion = (name?: string) => (name === undefined || isOfGoods ? undefined : notionOf(name).name);
    const weeks = (
      isOne || parts.length === 0 ? [["", OwnerTable.merged(instance, tables.values())] as const] : parts
    ).map(([week, table], at) => {
      try {
        const absent = isOne ? Array.from(away.values()).flat() : (away.get(week) ?? []);
        return {
          orientation: withAway(table.complete(), absent),
          fairness: notion(claim.weeks?.[at] ?? claim.fairness),
        };
      } catch (error) {
        throw locate(error, week ? { field: `week ${week}` } : {});
      }
    });
    const isPlan = claim.comparison === "team" || !isOne;
    return {
      ...weeks[0],
      ...(isPlan && { comparison: "team" }),
      ...(isOfGoods && { ofGoods: { fairness: claim.fairness } }),
      ...(!isOne && { weeks }),
      ...noticesOf(reading.notices),
    };
  });
}

/** Reads what was done: those files, a log or a grid. Their chores and agents need not be those of any instance. */
export function readDeeds(input: Uint8Array | string, options: DeedsOptions = {}): Promise<DeedsFile> {
  return withSource(input, options, async (source, reading) => {
    const weeks = new Map<string, { deeds: Deed[]; away: string[] }>();
    const undone: string[] = [];
    const skipped: string[] = [];
    const unexplained: string[] = [];
    const present = new Set<string>();
    const claim = await readRows(
      source,
      { ...reading, isPast: true },
      ({ chore, agent, week, slot, mark, readCost }) => {
        if (chore === "" && agent === undefined)
          throw invalid.blank("the chore is missing. Name it, or remove the row.");
        if (!weeks.has(week)) weeks.set(week, { deeds: [], away: [] });
        if (agent === undefined) (mark ? skipped : undone).push(chore);
        else if (chore !== "") weeks.get(week)?.deeds.push({ chore, agent, slot, cost: readCost?.() });
        else if (mark === "away") weeks.get(week)?.away.push(agent);
        else present.add(agent);
        if (agent !== undefined && chore === "" && !mark) unexplained.push(agent);
      },
    );
    const warnings = [
      undone.length > 0 &&
        warning("not-done", `Nobody is named for ${listed(undone, quote, 6)}, which counts as not done.`),
      skipped.length > 0 &&
        note("skipped", `Did not count ${listed(skipped, quote, 6)}, which the file marks as not done.`),
      unexplained.length > 0 &&
        warning(
          "no-chore",
          `No chore is named for ${listed(unexplained, quote, 6)}, which counts as being there without one.`,
        ),
      weeks.size === 0 && warning("empty-history", "The file has no row of who did what, so it changes nothing."),
    ];
    const all = inOrder(weeks, reading).map(([, week]) => week);
    const idle = present.size > 0 ? Array.from(present) : claim.idle;
    // The weeks of one plan have the same agents.
    const agents =
      idle && new Set(all.flatMap(({ deeds, away }) => deeds.map(({ agent }) => agent).concat(away)).concat(idle));
    return {
      weeks: all.map(({ deeds, away }) => Object.assign(deeds, agents && { agents }, away.length > 0 && { away })),
      ...noticesOf(reading.notices.concat(warnings.filter((each) => each !== false))),
    };
  });
}

async function withSource<T>(
  input: Uint8Array | string,
  options: DeedsOptions,
  read: (source: Source, reading: DeedReading) => Promise<T>,
): Promise<T> {
  const reading: DeedReading = { ...options, notices: [], alternatives: [] };
  try {
    return await read(await openSource(input, { ...reading, values: undefined, header: true }), reading);
  } catch (error) {
    throw locate(error, { file: options.fileName });
  }
}

async function readRows(source: Source, reading: DeedReading, onRow: OnRow, instance?: Instance): Promise<Claim> {
  if (source.kind === "json") return (await import("./deeds/json.js")).readResultJson(source.text(), onRow, instance);
  if (source.kind !== "table") throw invalid.use(`an assignment cannot be read from a graph file. ${EXPECTATION}`);
  (await import("./deeds/table.js")).readDeedTable(source.tables, reading, onRow);
  return {};
}
