import type { PlanResult } from "@efx-orient/model";
import { ANY_K } from "@efx-orient/model/internal";
import { loadsIn } from "@efx-orient/planner/internal";
import type { PlanOptions } from "efx-orient";
import { type Asked, standingOf } from "../../plans";
import type { Holding, Week } from "../../state";
import { holdingsOf } from "../sheet/keyed";
import type { Reading } from "../sheet/reading";
import { type Loaded, load } from "../sheet/sheet";
import { understand } from "../sheet/slots";
import { costToday, judged, keyedFor } from "./kept-week";
import { planFor, weekCountOf } from "./team-plan";
import type { Part } from "./weeks";

// Plans round the days that have begun: first the rest of their week, and then the weeks after it.

/** What the stored plan leaves to do: the holdings of its first week that must stay, and the weeks that still hold. */
export interface Recalled {
  readonly settled: readonly Holding[];
  readonly shown: readonly (readonly Holding[])[];
}

export async function planRound(sheet: Asked, reading: Reading, recalled: Recalled, options: PlanOptions) {
  const { loaded } = reading;
  const { rest, coming } = await planRest(sheet, reading, recalled, options);
  const own = firstWeek(sheet, loaded, recalled.settled.concat(coming), rest !== undefined);
  const kept = sheet.givenOut?.find(({ start = "" }) => start > sheet.start)?.holdings;
  const next = { loaded, weekCount: weekCountOf(sheet) - 1, before: own.week, shown: recalled.shown.slice(1) };
  const later = next.weekCount > 0 ? await planFor(sheet, { ...next, first: { kept, moves: [] } }, options) : undefined;
  return { ...own, verdict: rest?.verdict ?? own.verdict, rest, later };
}

/** The days of the first week that are still to come. */
async function planRest(sheet: Asked, { loaded, missing }: Reading, recalled: Recalled, options: PlanOptions) {
  const { settled, shown } = recalled;
  const { isSettled } = standingOf(sheet, sheet.today);
  const keys = new Set(settled.map(({ chore }) => chore));
  const open = await load(sheet, missing, (key) => keys.has(key) || isSettled(loaded.groups.get(key)?.day));
  if (open.groups.size === 0) return { coming: [] };
  const done = settled.map((each) => ({ ...each, cost: costToday(loaded, each.chore, each.person) ?? each.cost }));
  const stretch = {
    loaded: open,
    weekCount: 1,
    before: { people: sheet.personIds, away: [], holdings: done },
    shown: shown.slice(0, 1).map((holdings) => holdings.filter(({ chore }) => !keys.has(chore))),
    first: sheet,
    most: roomLeft(sheet, loaded, settled),
  };
  const rest = await planFor(sheet, stretch, options);
  return { rest, coming: holdingsOf(open, rest.proposed?.owners ?? new Int32Array(open.instance.choreCount).fill(-1)) };
}

/** Today's people join it only if some of it `isPlannedAnew`, or if they are handed a chore. */
function firstWeek(sheet: Asked, loaded: Loaded, unmoved: readonly Holding[], isPlannedAnew: boolean) {
  const [stored] = sheet.plan?.weeks ?? [];
  // Whoever got a settled chore by a move keeps it, like those who got it from the plan.
  const holders = stored.holdings.filter(({ chore }) => unmoved.some((each) => each.chore === chore));
  const keyed = keyedFor(sheet, loaded, unmoved.concat(holders.map((holding) => ({ ...holding, count: 0 }))));
  const { proposed, orientation, broken, verdict } = judged(sheet, loaded, keyed, unmoved);
  const holdings = holdingsOf(keyed, orientation.owners);
  const joins = (id: string) => isPlannedAnew || holdings.some(({ person }) => person === id);
  const people = Array.from(new Set(stored.people.concat(sheet.personIds.filter(joins))));
  const away = stored.away.filter((id) => !holdings.some(({ person }) => person === id));
  const written = holdings.map(({ slot }) => slot);
  const slots = understand(written, sheet.start).inOrder;
  // Who came or left on the way has no fair share of the whole.
  const hidesShares = String(people.toSorted()) !== String(sheet.personIds.toSorted()) || away.length > 0;
  const loads = loadsIn(orientation);
  const first: Part = { hidesShares, keyed, orientation, proposed, slots, loads, remarks: [], people, away };
  return { first, week: { people, away, holdings } satisfies Week, broken, verdict };
}

/** Each limit, less what is settled. */
function roomLeft({ personIds }: Asked, { instance, names }: Loaded, settled: readonly Holding[]): Map<string, number> {
  const taken = (name: string) =>
    settled.reduce((sum, { person, count }) => sum + (person === personIds[names.indexOf(name)] ? count : 0), 0);
  return new Map(Array.from(instance.team?.most ?? [], ([name, most]) => [name, Math.max(most - taken(name), 0)]));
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
