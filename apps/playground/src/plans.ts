import { daysAfter, startOf, today, weeksOver } from "./dates";
import { withMove } from "./holdings";
import {
  type DatedWeek,
  type Holding,
  type KeptWeeks,
  NO_MOVES,
  NOBODY,
  type Sheet,
  type ShownWeeks,
  type Week,
} from "./state";

// The life of a stored plan: it is shown, moved in, given out, lived, and at last a part of the past.

/** A hash of all that a plan depends on. Of a name, that is only whether there is one. */
export function basisOf(sheet: Sheet): string {
  const { personIds, rowIds, terms, unit, weeks, repeat, fairness, solver, moves, pins, past, start } = sheet;
  const isNamed = (name: string) => name.trim() !== "";
  const [people, rows] = [sheet.people?.map(isNamed), sheet.rows.map((row) => [isNamed(row[0]), row.slice(1)])];
  const text = JSON.stringify([
    personIds,
    people,
    terms,
    rowIds,
    rows,
    unit,
    weeks,
    repeat,
    fairness,
    solver,
    moves,
    pins,
    past,
    start,
  ]);
  let [low, high] = [0x811c9dc5, 0];
  for (let at = 0; at < text.length; at++) {
    low = Math.imul(low ^ text.charCodeAt(at), 0x01000193);
    high = (Math.imul(high, 31) + low) | 0;
  }
  return `${low >>> 0}-${high >>> 0}`;
}

/** A sheet as the worker gets it, which has no clock of its own. */
export type Asked = Sheet & { readonly today: string; readonly start: string; readonly basis: string };

export const askedNow = (sheet: Sheet): Asked => ({
  ...sheet,
  today: today(),
  start: startOf(sheet),
  basis: basisOf(sheet),
});

/** What the calendar has done to the first week of a sheet's plan, by the day `now`. */
export function standingOf({ plan, start }: Pick<Sheet, "plan" | "start">, now: string) {
  const isRelied = plan !== undefined && plan.weeks.length > 0 && !plan.isDraft && plan.madeOn !== now;
  const mayChange = plan?.askedOn === now;
  const hasBegun = (day?: string) =>
    plan?.isDated ? day !== undefined && day <= now : start !== undefined && start <= now;
  const isOver = (day?: string) => isRelied && day !== undefined && day < now;
  return {
    /** Whether a chore on this day never changes. */
    isOver,
    /** Whether it changes only when the user asks. */
    isSettled: (day?: string) => isOver(day) || (isRelied && !mayChange && hasBegun(day)),
  };
}

/** Stores a plan that is on show. Unless it is a quick first one, it answers any wish to plan again. */
export function withShown({ plan }: Sheet, shown: ShownWeeks): Partial<Sheet> {
  const madeOn = !plan || plan.isDraft ? today() : plan.madeOn;
  return { plan: { ...shown, madeOn, askedOn: shown.basis === "" ? plan?.askedOn : undefined } };
}

/** People rely on a plan that they have been given, so later ones change it little, and mark what they change. */
export function givenOut(sheet: Sheet): Partial<Sheet> {
  const { plan } = sheet;
  const [first] = plan?.weeks ?? [];
  if (!plan || !first) return {};
  return {
    plan: { ...plan, isDraft: undefined, madeOn: undefined, askedOn: undefined },
    kept: first.proposed ?? first.holdings,
    givenOut: plan.weeks.map((week, at) => ({
      ...week,
      proposed: undefined,
      start: daysAfter(startOf(sheet), 7 * at),
    })),
  };
}

/** One copy of a holding in the first week goes to a person. */
export function moved(
  sheet: Sheet,
  { holdings, proposed = holdings }: Week,
  from: Holding,
  person: string,
): Partial<Sheet> {
  const moves = withMove(sheet.moves, holdings, from, person);
  const pins = sheet.pins?.filter(
    ({ chore, person: holder }) => chore !== from.chore || (holder !== from.person && holder !== person),
  );
  return { moves, pins, kept: proposed };
}

/** The user asks for a change, which may then reach what is under way. */
export function replanned({ plan }: Sheet, change: Partial<Sheet> = {}): Partial<Sheet> {
  return { ...change, plan: plan && { ...plan, basis: "", askedOn: today() } };
}

export function madeFair(sheet: Sheet): Partial<Sheet> {
  const isMoved = (chore: string, person: string) =>
    sheet.moves.some((move) => move.chore === chore && move.person === person);
  const pins = (sheet.pins ?? []).filter(({ chore, person }) => !isMoved(chore, person)).concat(sheet.moves);
  return replanned(sheet, { moves: [], pins, kept: sheet.plan?.weeks[0]?.holdings });
}

/** The first day that the coming week may have, so that no day is in two weeks. */
export function earliestStart({ past = [] }: Sheet): string | undefined {
  const last = past.at(-1)?.start;
  return last && daysAfter(last, 7);
}

/** The same weeks from another day on. They are then a new plan, on which nobody relies yet. */
export function startingOn(sheet: Sheet, start: string): Partial<Sheet> {
  if (start < (earliestStart(sheet) ?? "")) return {};
  const givenOut = sheet.givenOut?.filter((week) => String(week.start) >= startOf(sheet));
  return {
    start,
    plan: sheet.plan && { ...sheet.plan, madeOn: today() },
    givenOut: givenOut?.map((week, at) => ({ ...week, start: daysAfter(start, 7 * at) })),
  };
}

/** The first `count` weeks count as done, as they were shown. Those that were never planned are skipped. */
export function movedOn(sheet: Sheet, count: number): Partial<Sheet> {
  const { plan } = sheet;
  const weeks = plan && !plan.isDraft ? plan.weeks : [];
  const over = weeks.slice(0, count).map(
    ({ people, away, holdings }, at): DatedWeek => ({
      people,
      away,
      holdings: holdings.filter(({ person }) => person !== NOBODY),
      start: daysAfter(startOf(sheet), 7 * at),
    }),
  );
  const start = daysAfter(startOf(sheet), 7 * count);
  const given = sheet.givenOut?.filter((week) => String(week.start) >= start);
  const change = {
    ...NO_MOVES,
    start,
    past: over.length > 0 ? (sheet.past ?? []).concat(over) : sheet.past,
    kept: given?.[0]?.holdings,
    givenOut: given?.length ? given : undefined,
  };
  // The weeks that are left were planned after these, and so still hold.
  const basis = plan?.basis === basisOf(sheet) ? basisOf({ ...sheet, ...change }) : "";
  const rest: KeptWeeks | undefined =
    plan && weeks.length > count ? { ...plan, weeks: weeks.slice(count), basis } : undefined;
  return { ...change, plan: rest };
}

/** Puts the weeks that have passed behind the household, and asks what happened in them. */
export function caughtUp(sheet: Sheet): Partial<Sheet> | undefined {
  const { plan, past = [], unconfirmed = 0 } = sheet;
  const isPending = plan?.weeks.length === 0 || plan?.madeOn === today();
  if (isPending || plan?.isDated || weeksOver(sheet) === 0) return undefined;
  const change = movedOn(sheet, weeksOver(sheet));
  return { ...change, unconfirmed: unconfirmed + (change.past?.length ?? 0) - past.length };
}
