import type { Past, Quota } from "../comparisons/comparison.js";
import { TooLargeError } from "../errors.js";
import { select } from "../groups.js";
import { hypergraphOf } from "../hypergraph.js";
import type { Instance } from "../instance.js";
import { choresIn } from "./rows.js";
import type { ChoreRow } from "./sheet.js";

const MOST_IN_WINDOWS = 50_000_000;

export interface Slot {
  readonly name: string;
  readonly chores: readonly number[];
}

/** What the quotas are made from. */
export interface QuotaTerms {
  readonly instance: Instance;
  readonly most: Float64Array;
  readonly rest: Float64Array;
  readonly turns: ReadonlySet<string>;
  readonly rows: readonly ChoreRow[];
  readonly slots: readonly Slot[];
}

export function slotsOf(terms: Omit<QuotaTerms, "slots">): Slot[] {
  const named = groupRows(terms.instance.team?.rows ?? [], ({ slot }) => slot);
  if (named.length > 0 || !terms.rest.some((rest) => rest > 0)) return named;
  return terms.rows.map((row) => ({ name: row.id, chores: choresIn(row) }));
}

export const startsWithDate = (name: string) => /^\d{4}-\d\d-\d\d/.test(name);

/** Rest follows the order of the slots, so there is a warning if that is not the order of their dates. */
export function orderWarnings({ slots, rest }: QuotaTerms): string[] {
  if (!rest.some((length) => length > 0) || !slots.every(({ name }) => startsWithDate(name))) return [];
  const dayOf = (at: number) => slots[at].name.slice(0, 10);
  const late = slots.findIndex((_, at) => at > 0 && dayOf(at) < dayOf(at - 1));
  if (late < 0) return [];
  return [
    `Rest follows the order of the rows, in which ${dayOf(late)} comes after ${dayOf(late - 1)}. Sort the rows by date.`,
  ];
}

/** The chores of the rows that have the same name, in order of first appearance. */
export function groupRows(rows: readonly ChoreRow[], nameOf: (row: ChoreRow) => string | undefined): Slot[] {
  const groups = new Map<string, ChoreRow[]>();
  for (const row of rows) {
    const name = nameOf(row);
    if (name !== undefined && !groups.get(name)?.push(row)) groups.set(name, [row]);
  }
  return Array.from(groups, ([name, members]) => ({ name, chores: members.flatMap(choresIn) }));
}

/** Every side rule as quotas. */
export function quotasOf(terms: QuotaTerms, past?: Past): Quota[] {
  const { instance, most, rest, slots } = terms;
  const rows = instance.team?.rows ?? [];
  const one = () => 1;
  const inAll: Quota[] = most.some(Number.isFinite)
    ? [{ rule: "most", names: [], chores: select(instance.choreCount), limitOf: (agent) => most[agent] }]
    : [];
  const inSlots = rows.some(({ slot }) => slot !== undefined)
    ? slots.map(({ name, chores }): Quota => ({ rule: "slot", names: [name], chores, limitOf: one }))
    : [];
  // A slot keeps a chore's people apart already.
  const together = rows
    .filter(({ people, slot }) => people > 1 && slot === undefined)
    .flatMap(({ id, first, count, people }) =>
      Array.from({ length: count }, (_, time): Quota => {
        const chores = select(people).map((place) => first + time * people + place);
        return { rule: "people", names: [id], chores, limitOf: one };
      }),
    );
  const resting = Array.from(new Set(rest)).flatMap((length) => (length > 0 ? windowsOf(slots, length, rest) : []));
  return inAll.concat(inSlots, together, resting, past ? stillResting(terms, past) : [], turnsOf(terms, past));
}

/** No chore in the first slots, for those who had one at the end of the week before. */
function stillResting({ slots, rest }: QuotaTerms, past: Past): Quota[] {
  const left = rest.map((length, agent) => length - past.slotsSince(agent));
  const longest = left.reduce((most, length) => Math.max(most, length), 0);
  return slots.slice(0, longest).map(({ name, chores }, at) => ({
    rule: "rest",
    names: [name],
    chores,
    limitOf: (agent) => (at < left[agent] ? 0 : Number.POSITIVE_INFINITY),
  }));
}

/** One chore in each `length + 1` slots in a row, for the agents who rest that long. */
function windowsOf(slots: readonly Slot[], length: number, rest: Float64Array): Quota[] {
  const count = slots.length === 0 ? 0 : Math.max(slots.length - length, 1);
  if (Math.min(count, length + 1) * slots.reduce((sum, { chores }) => sum + chores.length, 0) > MOST_IN_WINDOWS) {
    throw new TooLargeError("A rest this long, over so many slots, needs too much memory. Plan a shorter period.");
  }
  return Array.from({ length: count }, (_, start) => {
    const window = slots.slice(start, start + length + 1);
    return {
      rule: "rest",
      names: window.map(({ name }) => name),
      chores: window.flatMap(({ chores }) => chores),
      limitOf: (agent) => (rest[agent] === length ? 1 : Number.POSITIVE_INFINITY),
      phase: start % (length + 1),
    };
  });
}

/** Of a chore's T turns so far, ⌈T / k⌉ for each of the k who can do it. */
export function turnsOf(terms: Omit<QuotaTerms, "slots" | "rest">, past?: Past): Quota[] {
  if (terms.turns.size === 0) return [];
  const graph = hypergraphOf(terms.instance);
  return groupRows(terms.rows, ({ id }) => (terms.turns.has(id) ? id : undefined)).map(({ name, chores }) => {
    const ends = chores.flatMap((chore) => Array.from(graph.agentAt.subarray(graph.start(chore), graph.stop(chore))));
    // Someone who may take no chores at all, as in a week away, has no turn.
    const able = new Set(ends.filter((agent) => terms.most[agent] > 0));
    const had = (agent: number) => past?.turnsAt(name, agent) ?? 0;
    const limit = Math.ceil(
      Array.from(able).reduce((sum, agent) => sum + had(agent), chores.length) / Math.max(able.size, 1),
    );
    return { rule: "turns", names: [name], chores, limitOf: (agent) => Math.max(limit - had(agent), 0) };
  });
}
