import { datesOf, daysAfter, ownDatesOf, startOf, today, weeksOver } from "./dates";
import { marksAgainst, withMove } from "./holdings";
import {
  type DatedWeek,
  type Holding,
  type KeptWeeks,
  MOST_DATES,
  NO_MOVES,
  NOBODY,
  type Repeat,
  type Sheet,
  type ShownWeeks,
  termOf,
  type Week,
} from "./state";

// The life of a stored plan: it is shown, moved in, given out, lived, and at last a part of the past.

/** A hash of all that a plan depends on. Of a name, that is only whether there is one. */
export function basisOf(sheet: Sheet): string {
  const { personIds, rowIds, terms, unit, weeks, repeat, fairness, solver, moves, pins, past, start } = sheet;
  const isNamed = (name: string) => name.trim() !== "";
  const [people, rows] = [sheet.people?.map(isNamed), sheet.rows.map((row) => [isNamed(row[0]), row.slice(1)])];
  const table: unknown[] = [personIds, people, terms, rowIds, rows];
  const text = JSON.stringify(table.concat([unit, weeks, repeat, fairness, solver], [moves, pins, past, start]));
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

/**
 * The state of a plan's first week on the day `now`, and what may change in it.
 * - "draft": it guesses someone's numbers, and nobody has it yet. All of it follows each edit.
 * - "new": it was first shown today, and not given out. All of it follows each edit.
 * - "ahead": people rely on it, and it has not begun. It follows each edit.
 * - "under way": what has begun is kept, whatever is edited. Only a move changes it.
 * - "reopened": the user has asked to plan it again, or for dates. Only the days that are over are kept.
 */
export function standingOf({ plan, start = "", repeat, givenOut, past }: Sheet, now: string) {
  const hasBegun = (day?: string) => (plan?.isDated ? day !== undefined && day <= now : start !== "" && start <= now);
  const stateNow = () => {
    if (plan?.isDraft && !givenOut && !past) return "draft";
    if (!plan?.weeks.length || plan.madeOn === now) return "new";
    if (plan.askedOn === now || (repeat && !plan.isDated)) return "reopened";
    return plan.weeks[0].holdings.some(({ day }) => hasBegun(day)) ? "under way" : "ahead";
  };
  const state = stateNow();
  const isOver = (day?: string) => state !== "draft" && state !== "new" && day !== undefined && day < now;
  return {
    state,
    /** Whether a chore on this day never changes. */
    isOver,
    /** Whether no edit changes it. */
    isSettled: (day?: string) => isOver(day) || (state === "under way" && hasBegun(day)),
  };
}

/** The plan to store for one that is on show. Unless it is a quick first one, it answers any wish to plan again. */
export function planShown(sheet: Sheet, shown: ShownWeeks, now = today()): KeptWeeks {
  const { plan } = sheet;
  const madeOn = !plan || standingOf(sheet, now).state === "draft" ? now : plan.madeOn;
  return { ...shown, madeOn, askedOn: shown.basis === "" ? plan?.askedOn : undefined, left: plan?.left };
}

/** A change after which the stored plan, or what is left of it, holds as much as it did. */
export function keepingPlan(sheet: Sheet, change: Partial<Sheet>): Partial<Sheet> {
  const { plan } = { ...sheet, ...change };
  const basis = plan?.basis === basisOf(sheet) ? basisOf({ ...sheet, ...change }) : "";
  return { ...change, plan: plan && { ...plan, basis } };
}

/** People rely on a plan that they have been given, so later ones change it little, and mark what they change. */
export function givenOut(sheet: Sheet, keepsMarks = true): Partial<Sheet> {
  const { plan } = sheet;
  const [first] = plan?.weeks ?? [];
  if (!plan || !first) return {};
  return {
    plan: { ...plan, isDraft: undefined, madeOn: undefined, askedOn: undefined },
    kept: first.proposed ?? first.holdings,
    givenOut: plan.weeks.map(({ people, away, holdings }, at) => {
      const earlier = keepsMarks ? marksAgainst(sheet, at, holdings) : undefined;
      return { people, away, holdings, earlier, start: daysAfter(startOf(sheet), 7 * at) };
    }),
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
  const unmoved = sheet.pins ? sheet.unmoved : sheet.kept;
  return replanned(sheet, { moves: [], pins, unmoved, kept: sheet.plan?.weeks[0]?.holdings });
}

/** The first week as it was before the user's moves, and before those were made fair. */
export function takenBack({ plan, pins, unmoved, kept, givenOut }: Sheet): Partial<Sheet> {
  const proposed = pins ? (unmoved ?? givenOut?.[0].holdings) : kept;
  const weeks = plan?.weeks.slice(0, 1).map((week) => ({ ...week, proposed })) ?? [];
  return { ...NO_MOVES, kept: givenOut && proposed, ...(pins && plan && { plan: { ...plan, weeks, basis: "" } }) };
}

/** The first day that the coming week may have, so that no day is in two weeks. */
export function earliestStart({ past = [] }: Sheet): string | undefined {
  const last = past.at(-1)?.start;
  return last && daysAfter(last, 7);
}

/** The same weeks from another day on. They are then a new plan, on which nobody relies yet, unless that day was left. */
export function startingOn(sheet: Sheet, start: string): Partial<Sheet> {
  if (start < (earliestStart(sheet) ?? "")) return {};
  const { plan } = sheet;
  const isUnderWay = standingOf(sheet, today()).state === "under way";
  const all = (plan?.left ?? []).concat(plan && isUnderWay ? { ...plan.weeks[0], start: startOf(sheet) } : []);
  const back = all.findLast((week) => week.start === start);
  const left = all.filter((week) => week.start !== start);
  const givenOut = sheet.givenOut?.filter((week) => String(week.start) >= startOf(sheet));
  return {
    start,
    plan: back ? { weeks: [back], basis: "", left } : plan && { ...plan, madeOn: today(), left },
    givenOut: givenOut?.map((week, at) => ({ ...week, start: daysAfter(start, 7 * at) })),
  };
}

/** The first `count` weeks count as done, as they were shown. Those that were never planned are skipped. */
export function movedOn(sheet: Sheet, count: number): Partial<Sheet> {
  const { plan } = sheet;
  const weeks = plan && standingOf(sheet, today()).state !== "draft" ? plan.weeks : [];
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
  // The weeks that are left were planned after these, and so still hold.
  return keepingPlan(sheet, {
    ...NO_MOVES,
    start,
    past: over.length > 0 ? (sheet.past ?? []).concat(over) : sheet.past,
    kept: given?.[0]?.holdings,
    givenOut: given?.length ? given : undefined,
    plan: plan && weeks.length > count ? { ...plan, weeks: weeks.slice(count) } : undefined,
  });
}

/** Puts the weeks that have passed behind the household, and asks what happened in them. */
export function caughtUp(sheet: Sheet): Partial<Sheet> | undefined {
  const { plan, past = [], unconfirmed = 0 } = sheet;
  const isPending = plan?.weeks.length === 0 || plan?.madeOn === today();
  if (isPending || plan?.isDated || weeksOver(sheet) === 0) return undefined;
  const change = movedOn(sheet, weeksOver(sheet));
  return { ...change, unconfirmed: unconfirmed + (change.past?.length ?? 0) - past.length };
}

/** Without the weeks and the repeated dates that are over. What stays on the sheet keeps its holders. */
export function withoutPast(sheet: Sheet): Partial<Sheet> {
  const { plan, rows, rowIds } = sheet;
  const comingIn = (repeat?: Repeat) => datesOf({ repeat }).filter((date) => date >= today());
  const repeat = sheet.repeat && {
    ...sheet.repeat,
    first: comingIn({ ...sheet.repeat, count: String(MOST_DATES) })[0] ?? today(),
    count: String(comingIn(sheet.repeat).length || sheet.repeat.count),
  };
  const slots = rows.map((row) => termOf(row, "slot").trim());
  const datesByRow = ownDatesOf(slots, startOf(sheet)).map((own) => (own ? [own] : comingIn(repeat)));
  const keys = new Set(rowIds.flatMap((id, row) => [id].concat(datesByRow[row].map((date) => `${id} ${date}`))));
  const stays = ({ chore, day }: Holding) => !plan?.isDated || keys.has(chore) || !day || day >= today();
  const trimmed = <Some extends Week>(week: Some) => ({ ...week, holdings: week.holdings.filter(stays) });
  const kept = { plan: plan && { ...plan, weeks: plan.weeks.map(trimmed) }, givenOut: sheet.givenOut?.map(trimmed) };
  return { ...kept, repeat, past: undefined, unconfirmed: undefined };
}
