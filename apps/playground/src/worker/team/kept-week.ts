import { checkPlan, createInstance, hypergraphOf, type Orientation, orientationFromOwners } from "@efx-orient/model";
import { ANY_K, counted, listed, quote } from "@efx-orient/model/internal";
import { byChore, countOf } from "../../holdings";
import { type Asked, standingOf } from "../../plans";
import { type Holding, isAway, NOBODY, nameOf, type Week } from "../../state";
import { type Keyed, ownersOf } from "../sheet/keyed";
import { groupsOf, type Loaded, termsOf } from "../sheet/sheet";
import { movedIn } from "./moves";
import { pastOf } from "./team-plan";

// A week that is kept as it was shown, with its own people and chores, though the sheet has changed since.

const NOTIONS = ["efx0", "ef1", "ef2", "ef3", `ef${ANY_K}`] as const;

/** A sentence for each thing in the sheet that a week does not reflect, with the day that it is about. */
export function differences(sheet: Asked, { groups, names }: Loaded, { people, away, holdings }: Week) {
  const held = byChore(holdings);
  const isLeftOut = (id: string, at: number) =>
    names[at] && (!people.includes(id) || away.includes(id)) && !isAway(sheet, at);
  const absent = listed(sheet.personIds.filter(isLeftOut), (id) => nameOf(sheet, id));
  const found: { sentence: string; day?: string }[] = [];
  if (absent) found.push({ sentence: `This week's plan does not include ${absent} yet.` });
  for (const key of new Set(Array.from(groups.keys()).concat(Array.from(held.keys())))) {
    const [own = [], group] = [held.get(key), groups.get(key)];
    const { name, slot, day } = own[0] ?? group;
    const what = `${quote(group?.name ?? name)}${slot && ` (${slot})`}`;
    const size = own.reduce((sum, { count }) => sum + count, 0);
    const say = (sentence: string, isDayless = false) => found.push({ sentence, day: isDayless ? undefined : day });
    if (!group) say(`${what} is still in this plan, but is no longer counted on the sheet.`);
    else if (size === 0) say(`${what} is not in this plan yet.`, !sheet.plan?.isDated);
    else if (size !== group.chores.length)
      say(`${what} has ${counted(size, "place")} here, and ${group.chores.length} on the sheet.`);
    else if (slot !== group.slot) say(`${what} has another time on the sheet.`, group.day !== day);
    else if (group.fixed && !countOf(own, key, group.fixed)) say(`${what} has not gone to its fixed owner yet.`);
    for (const { person } of own.filter(({ person }) => group && person !== NOBODY && !group.able.has(person)))
      say(`${nameOf(sheet, person)} still has ${what}, but can no longer do it.`);
  }
  return found;
}

/** The holdings with the user's moves, what today's rules say against them, and what the moves do to their fairness. */
export function judged(sheet: Asked, loaded: Loaded, keyed: Keyed, holdings: readonly Holding[]) {
  const proposed = orientationFromOwners(keyed.instance, ownersOf(keyed, holdings).owners);
  const orientation = movedIn(keyed, proposed, sheet.moves, standingOf(sheet, sheet.today).isOver);
  const rules = { leaveOpen: true, start: sheet.start, dates: "dmy", after: pastOf(sheet, loaded) } as const;
  const judge = (some: Orientation, fairness?: (typeof NOTIONS)[number]) => checkPlan(some, { ...rules, fairness });
  const fairness = NOTIONS.find((notion) => judge(proposed, notion).envy.length === 0);
  const known = judge(proposed, fairness).breaches;
  const after = judge(orientation, fairness);
  const breaches = after.breaches.filter((breach) => !known.includes(breach));
  const verdict = { ...after, breaches, fair: breaches.length + after.envy.length === 0 };
  const broken = after.breaches.filter((breach) => known.includes(breach));
  return { proposed, orientation, broken, verdict: orientation === proposed ? undefined : verdict };
}

/** Numbers are today's, also in what is kept. Only where the sheet has none is it the one that was stored. */
export function costToday({ groups, instance }: Loaded, chore: string, person: string): string | undefined {
  const [group, agent] = [groups.get(chore), groups.get(chore)?.able.get(person)];
  if (!group || agent === undefined) return undefined;
  return instance.costs.text(hypergraphOf(instance).endAt(group.chores[0], agent));
}

/** An instance of just these holdings, under today's names. Whoever can do one of them today may be handed it. */
export function keyedFor(sheet: Asked, loaded: Loaded, holdings: readonly Holding[]): Keyed {
  const names = new Map(sheet.personIds.flatMap((id, at) => (loaded.names[at] ? [[id, loaded.names[at]]] : [])));
  for (const { person } of holdings) {
    if (person === NOBODY || names.has(person)) continue;
    const name = unlike(nameOf(sheet, person), (each) => Array.from(names.values()).includes(each));
    names.set(person, name);
  }
  const slotsOf = new Map<string, string[]>();
  const entries = Array.from(byChore(holdings), ([key, own]) => {
    const today = loaded.groups.get(key);
    const costs = new Map(Array.from(today?.able.keys() ?? [], (id) => [id, String(costToday(loaded, key, id))]));
    for (const { person, cost } of own) if (person !== NOBODY && !costs.has(person)) costs.set(person, cost);

    const [{ slot }] = own;
    const clashes = (name: string) => slotsOf.get(name)?.some((other) => !slot || !other || other === slot) ?? false;
    const id = unlike(today?.name ?? own[0].name, clashes);
    slotsOf.set(id, (slotsOf.get(id) ?? []).concat(slot));
    const size = own.reduce((sum, { count }) => sum + count, 0);
    const people = today && size % today.people === 0 ? today.people : 1;
    const able = new Map(Array.from(costs.keys(), (person) => [person, String(names.get(person))]));
    const agents = Array.from(able.values());
    const chore = {
      id,
      slot: slot || undefined,
      count: size / people,
      people,
      agents,
      costs: Array.from(costs.values()),
    };
    return { key, able, chore, day: own[0].day, fixed: today?.fixed };
  });
  const [agents, chores] = [Array.from(names.values()), entries.map(({ chore }) => chore)];
  const instance = createInstance({ agents, chores, leaveOpen: true, ...withShares(sheet, loaded, names) });
  return { instance, groups: groupsOf(instance, entries) };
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
