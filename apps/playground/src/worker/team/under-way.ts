import {
  checkPlan,
  createInstance,
  hypergraphOf,
  type Orientation,
  orientationFromOwners,
  type PlanResult,
} from "@efx-orient/model";
import { ANY_K, quote } from "@efx-orient/model/internal";
import { loadsIn } from "@efx-orient/planner/internal";
import type { PlanOptions } from "efx-orient";
import { byChore } from "../../holdings";
import { type Asked, standingOf } from "../../plans";
import { type Holding, NOBODY, nameOf, type Week } from "../../state";
import { holdingsOf, type Keyed, ownersOf } from "../sheet/keyed";
import type { Reading } from "../sheet/reading";
import { groupsOf, type Loaded, load, termsOf } from "../sheet/sheet";
import { understand } from "../sheet/slots";
import { movedIn } from "./moves";
import { type Planned, planFor, weekCountOf } from "./team-plan";
import type { Part } from "./weeks";

// A first week whose days have begun, though the sheet has changed since. What is settled stays as it was stored, with
// its own people and chores. Only the rest is planned, after it.

export interface Pieces {
  readonly first: Part;
  /** The rules that the user's moves break in it. */
  readonly breaches: readonly string[];
  /** A sentence for each chore that is still to be done, by someone who no longer can. */
  readonly clashes: readonly string[];
  /** The plan for its days that are still to come, and the one for the weeks after it. */
  readonly rest?: Planned;
  readonly later?: Planned;
}

/** `shown` are the stored weeks that still hold, and `settled` the holdings of the first that must stay. */
export async function planRound(
  sheet: Asked,
  { loaded, missing }: Reading,
  settled: readonly Holding[],
  shown: readonly (readonly Holding[])[],
  options: PlanOptions,
): Promise<Pieces> {
  const { isSettled, isOver } = standingOf(sheet, sheet.today);
  const keys = new Set(settled.map(({ chore }) => chore));
  const open = await load(sheet, missing, (key) => keys.has(key) || isSettled(loaded.groups.get(key)?.day));
  const [{ people, away, holdings }] = sheet.plan?.weeks ?? [];

  const stretch = {
    loaded: open,
    weekCount: 1,
    before: { people: sheet.personIds, away: [], holdings: settled },
    shown: shown.slice(0, 1).map((holdings) => holdings.filter(({ chore }) => !keys.has(chore))),
    first: sheet,
    most: roomLeft(sheet, loaded, settled),
  };
  const rest = open.groups.size > 0 ? await planFor(sheet, stretch, options) : undefined;
  const coming = rest
    ? holdingsOf(open, rest.proposed?.owners ?? new Int32Array(open.instance.choreCount).fill(-1))
    : [];

  // Whoever got a settled chore by a move keeps it, like those who got it from the plan.
  const holders = holdings.filter(({ chore }) => keys.has(chore)).map((holding) => ({ ...holding, count: 0 }));
  const keyed = keyedFor(sheet, loaded, settled.concat(coming, holders));
  const proposed = orientationFromOwners(keyed.instance, ownersOf(keyed, settled.concat(coming)).owners);
  const orientation = movedIn(keyed, proposed, sheet.moves, isOver);
  const slots = understand(
    Array.from(keyed.groups.values(), ({ slot }) => slot),
    sheet.start,
  ).inOrder;
  const present = rest ? Array.from(new Set(people.concat(sheet.personIds))) : people;
  // Who came or left on the way has no fair share of the whole.
  const hidesShares = present.length !== sheet.personIds.length || present.some((id) => !sheet.personIds.includes(id));
  const first = {
    hidesShares,
    keyed,
    orientation,
    proposed,
    slots,
    loads: loadsIn(orientation),
    remarks: [],
    people: present,
    away,
  };

  const before: Week = { people: present, away, holdings: holdingsOf(keyed, orientation.owners) };
  const next = { loaded, weekCount: weekCountOf(sheet) - 1, before, shown: shown.slice(1) };
  const kept = sheet.givenOut?.find(({ start = "" }) => start > sheet.start)?.holdings;
  const later = next.weekCount > 0 ? await planFor(sheet, { ...next, first: { kept, moves: [] } }, options) : undefined;
  const known = breachesIn(proposed, sheet);
  const clashes = before.holdings.flatMap(({ chore, person, name, slot, day }) => {
    const canDo = person === NOBODY || (loaded.groups.get(chore)?.able.has(person) ?? sheet.personIds.includes(person));
    const what = `${quote(name)}${slot && ` (${slot})`}`;
    return canDo || isOver(day)
      ? []
      : `${nameOf(sheet, person)} still has ${what}, but can no longer do it. Move it, or press "Plan it again".`;
  });
  return {
    first,
    rest,
    later,
    clashes,
    breaches: breachesIn(orientation, sheet).filter((breach) => !known.includes(breach)),
  };
}

const breachesIn = (orientation: Orientation, { start }: Asked) =>
  checkPlan(orientation, { fairness: `ef${ANY_K}`, leaveOpen: true, start, dates: "dmy" }).breaches;

/** Each limit, less what is settled. */
function roomLeft({ personIds }: Asked, { instance, names }: Loaded, settled: readonly Holding[]): Map<string, number> {
  const taken = (name: string) =>
    settled.reduce((sum, { person, count }) => sum + (person === personIds[names.indexOf(name)] ? count : 0), 0);
  return new Map(Array.from(instance.team?.most ?? [], ([name, most]) => [name, Math.max(most - taken(name), 0)]));
}

/** An instance of just these holdings, under today's names. Whoever can do one of them today may be handed it. */
function keyedFor(sheet: Asked, loaded: Loaded, holdings: readonly Holding[]): Keyed {
  const names = new Map(sheet.personIds.flatMap((id, at) => (loaded.names[at] ? [[id, loaded.names[at]]] : [])));
  for (const { person } of holdings) {
    if (person === NOBODY || names.has(person)) continue;
    const taken = new Set(names.values());
    names.set(
      person,
      unlike(nameOf(sheet, person), (name) => taken.has(name)),
    );
  }
  const graph = hypergraphOf(loaded.instance);
  const slotsOf = new Map<string, string[]>();
  const entries = Array.from(byChore(holdings), ([key, own]) => {
    const today = loaded.groups.get(key);
    const costs = new Map<string, string>();
    for (const [id, agent] of today?.able ?? [])
      costs.set(id, loaded.instance.costs.text(graph.endAt(today?.chores[0] ?? 0, agent)));
    for (const { person, cost } of own) if (person !== NOBODY) costs.set(person, cost);

    const [{ slot }] = own;
    const clashes = (name: string) => slotsOf.get(name)?.some((other) => !slot || !other || other === slot) ?? false;
    const id = unlike(today?.name ?? own[0].name, clashes);
    slotsOf.set(id, (slotsOf.get(id) ?? []).concat(slot));
    const size = own.reduce((sum, { count }) => sum + count, 0);
    const people = today && size % today.people === 0 ? today.people : 1;
    const able = new Map(Array.from(costs.keys(), (person) => [person, String(names.get(person))]));
    const agents = Array.from(able.values());
    return {
      key,
      able,
      chore: { id, slot: slot || undefined, count: size / people, people, agents, costs: Array.from(costs.values()) },
    };
  });
  const chores = entries.map(({ chore }) => chore);
  const instance = createInstance({
    agents: Array.from(names.values()),
    chores,
    leaveOpen: true,
    ...withShares(sheet, loaded, names),
  });
  const days = new Map(holdings.map(({ slot, day }) => [slot, day]));
  return {
    instance,
    groups: groupsOf(
      instance,
      entries,
      (slot) => days.get(slot),
      ({ key }) => loaded.groups.get(key)?.fixed,
    ),
  };
}

/** Today's terms. Someone who has left gets the least of the shares. */
function withShares(sheet: Asked, loaded: Loaded, names: ReadonlyMap<string, string>) {
  const terms = termsOf(sheet, loaded.names);
  const least = terms.shares.reduce((low, [, share]) => Math.min(low, share), Number.POSITIVE_INFINITY);
  const gone = terms.shares.length > 0 ? Array.from(names.values()).filter((name) => !loaded.names.includes(name)) : [];
  return { ...terms, shares: terms.shares.concat(gone.map((name) => [name, least])) };
}

function unlike(name: string, isTaken: (name: string) => boolean): string {
  let free = name;
  for (let number = 2; isTaken(free); number++) free = `${name} (${number})`;
  return free;
}

/** The weeks as a result that can be written as CSV or a calendar, neither of which claims a notion. */
export function asResult(parts: readonly Part[]): PlanResult {
  const claim = { fairness: `ef${ANY_K}`, envyFree: false } as const;
  const weeks = parts.map(({ orientation }) => ({ ...claim, orientation }));
  const [{ orientation }] = weeks;
  return {
    ...claim,
    status: "found",
    method: "trivial",
    comparison: "team",
    guarantee: "",
    warnings: [],
    instance: orientation.instance,
    orientation,
    ...(weeks.length > 1 && { weeks }),
    ...(weeks.some((week) => week.orientation.owners.includes(-1)) && { setAside: [] }),
  };
}
