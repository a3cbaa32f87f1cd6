import type { Past, Quota } from "../fairness/comparison.js";
import { select } from "../graphs/groups.js";
import { hypergraphOf } from "../graphs/hypergraph.js";
import type { Instance } from "../instances/instance.js";
import { choresIn } from "../instances/rows.js";
import type { ChoreRow } from "../instances/sheet.js";
import { TooLargeError } from "../messages/errors.js";
import { overlapsIn } from "./time/overlaps.js";
import { groupRows, type Period, type Slot } from "./time/slots.js";

const MOST_IN_WINDOWS = 50_000_000;

/** What the quotas are made from. */
export interface QuotaTerms {
  readonly instance: Instance;
  readonly most: Float64Array;
  readonly rest: Float64Array;
  readonly turns: ReadonlySet<string>;
  readonly rows: readonly ChoreRow[];
  readonly slots: readonly Slot[];
  readonly period: Period;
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
  const unstaffed = rows.filter(({ isUnstaffed }) => isUnstaffed).flatMap(choresIn);
  const forNobody: Quota[] =
    unstaffed.length > 0 ? [{ rule: "nobody", names: [], chores: unstaffed, limitOf: () => 0 }] : [];
  return inAll.concat(
    inSlots,
    atOnce(slots),
    together,
    forNobody,
    resting,
    past ? stillResting(terms, past) : [],
    turnsOf(terms, past),
  );
}

/** One chore in the slots that are under way at one moment. Sets that share no slot get the same phase. */
function atOnce(slots: readonly Slot[]): Quota[] {
  const phasesAt = slots.map(() => new Set<number>());
  return overlapsIn(slots.map(({ time }) => time)).map((some) => {
    let phase = -1;
    while (some.some((at) => phasesAt[at].has(phase))) phase--;
    for (const at of some) phasesAt[at].add(phase);
    const names = some.map((at) => slots[at].name);
    return { rule: "slot", names, chores: some.flatMap((at) => slots[at].chores), limitOf: () => 1, phase };
  });
}

/** No chore in the first slots, for those who still rest from the week before, or are still at work. */
function stillResting({ slots, period, rest }: QuotaTerms, past: Past): Quota[] {
  const left = rest.map((length, agent) => length - past.slotsSince(agent));
  const longest = left.reduce((most, length) => Math.max(most, length), 0);
  const latest = rest.reduce((most, _, agent) => Math.max(most, past.busyUntil(agent)), Number.NEGATIVE_INFINITY);
  return slots.flatMap(({ name, chores, time }, at): Quota | [] => {
    const start = time?.end === undefined || time.clock !== period.clock ? Number.POSITIVE_INFINITY : time.start;
    const limitOf = (agent: number) =>
      at < left[agent] || start < past.busyUntil(agent) ? 0 : Number.POSITIVE_INFINITY;
    return at < longest || start < latest ? { rule: "rest", names: [name], chores, limitOf } : [];
  });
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
export function turnsOf(terms: Omit<QuotaTerms, "slots" | "period" | "rest">, past?: Past): Quota[] {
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
