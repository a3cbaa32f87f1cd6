import { checkPlan, type Orientation, orientationFromOwners, type PastWeek } from "@efx-orient/model";
import { ANY_K } from "@efx-orient/model/internal";
import { type AmendedRun, runPlan } from "@efx-orient/planner/internal";
import type { PlanOptions } from "efx-orient";
import { type Asked, standingOf } from "../../plans";
import { type Holding, MOST_WEEKS, type Move, type Sheet, type Week } from "../../state";
import { ownersOf } from "../sheet/keyed";
import type { Loaded } from "../sheet/sheet";
import { afterMoves, movedIn } from "./moves";

export interface Planned extends AmendedRun {
  /** Why no plan fills every place. */
  readonly shortage?: AmendedRun["result"];
}

/** Some weeks in a row, to be planned at once. */
export interface Stretch {
  readonly loaded: Loaded;
  readonly weekCount: number;
  /** What lies between the sheet's past and these weeks. */
  readonly before?: Week;
  /** The first weeks as they were shown. Each stays so if it still fits. */
  readonly shown: readonly (readonly Holding[])[];
  /** For the first of them: what to change little, and the user's moves. */
  readonly first: Pick<Sheet, "kept" | "pins" | "moves">;
  readonly most?: PlanOptions["most"];
}

export const weekCountOf = ({ weeks, repeat }: Sheet) =>
  repeat ? 1 : Math.min(Math.max(Math.floor(Number(weeks)) || 1, 1), MOST_WEEKS);

/** The past under today's names. What those did who have left is nobody's concern. */
export function pastOf(sheet: Sheet, { names }: Loaded, more?: Week): PastWeek[] {
  const namesOf = (ids: readonly string[]) => ids.flatMap((id) => names[sheet.personIds.indexOf(id)] || []);
  const choreOf = ({ chore, name }: Holding) =>
    sheet.rows[sheet.rowIds.indexOf(chore.split(" ")[0])]?.[0].trim() || name;
  return (sheet.past ?? []).concat(more ?? []).map(({ people, away, holdings }) => {
    const deeds = holdings.flatMap((holding) => {
      const [agent] = away.includes(holding.person) ? [] : namesOf([holding.person]);
      const deed = { chore: choreOf(holding), agent, cost: holding.cost, slot: holding.slot || undefined };
      return agent ? new Array<typeof deed>(holding.count).fill(deed) : [];
    });
    return Object.assign(deeds, { agents: namesOf(people), away: namesOf(away) });
  });
}

/** Whether these holdings are a plan of the sheet as it is now, however unfair. */
export function fits(sheet: Asked, loaded: Loaded, holdings: readonly Holding[]): boolean {
  const { owners, isWhole } = ownersOf(loaded, holdings);
  const rules = { fairness: `ef${ANY_K}`, leaveOpen: true, give: loaded.give, start: sheet.start } as const;
  return (
    isWhole &&
    checkPlan(orientationFromOwners(loaded.instance, owners), { ...rules, after: pastOf(sheet, loaded) }).fair
  );
}

/** A plan with the user's moves in its first week, and with holes where its rules force them. */
export async function planFor(sheet: Asked, stretch: Stretch, more: PlanOptions): Promise<Planned> {
  const { loaded, weekCount, first, most } = stretch;
  const { instance, give } = loaded;
  const { isOver } = standingOf(sheet, sheet.today);
  const options = {
    ...more,
    give,
    most,
    start: sheet.start,
    from: first.kept && Array.from(orientationFromOwners(instance, ownersOf(loaded, first.kept).owners)),
    after: pastOf(sheet, loaded, stretch.before),
    weeks: weekCount > 1 ? weekCount : undefined,
  };
  const shown = stretch.shown
    .map((holdings) => ownersOf(loaded, holdings))
    .map(({ owners, isWhole }) => (isWhole ? owners : undefined));
  const hasHoles = shown.some((owners) => owners?.includes(-1));
  // For a plan that people have, a few changes count for more than the last bit of fairness.
  const notions = first.kept && sheet.givenOut ? ["ef1"] : undefined;
  const amend = (week: Orientation) => movedIn(loaded, week, first.moves, isOver);

  // The last moves that were made fair give way until the rules can be kept.
  for (let pins = first.pins ?? []; ; pins = pins.slice(0, -1)) {
    const byHand = {
      shown,
      notions,
      amend,
      give: pins.length > 0 ? withPins(loaded, first.kept ?? [], pins) : undefined,
    };
    const strict = await runPlan(instance, options, byHand);
    const failure = strict.result.status === "found" ? undefined : strict.result;
    if (failure ? failure.obstacle !== "quotas" : !hasHoles) return strict;
    const holed = await runPlan(instance, { ...options, leaveOpen: true }, byHand);
    if (holed.result.status === "found") return { ...holed, shortage: failure };
    if (pins.length === 0) return strict;
  }
}

/** The fixed owners, and as many copies for each pin as it asks for. They are those that its person has already. */
function withPins(loaded: Loaded, kept: readonly Holding[], pins: readonly Move[]): Map<string, string> {
  const { instance, groups, give } = loaded;
  const pinned = afterMoves(loaded, kept, pins, () => false);
  const { owners } = ownersOf(loaded, pinned);
  const owned = new Map(give);
  for (const { chore, person, count } of pins) {
    const group = groups.get(chore);
    const agent = group?.able.get(person);
    if (!group || agent === undefined) continue;
    const free = group.chores.filter((copy) => !owned.has(instance.chores.at(copy)));
    const chosen = free.sort((x, y) => Number(owners[y] === agent) - Number(owners[x] === agent)).slice(0, count);
    for (const copy of chosen) owned.set(instance.chores.at(copy), instance.agents.at(agent));
  }
  return owned;
}
