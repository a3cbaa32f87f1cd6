import { listed } from "@efx-orient/model/internal";
import { withNewPeople, withPersonTerms } from "./edits";
import { keepingPlan } from "./plans";
import {
  costsIn,
  FIRST_COST,
  isBlank,
  MOST_PEOPLE,
  missingIn,
  nameAt,
  placeOf,
  type Reply,
  type Row,
  type Sheet,
  termOf,
  withIds,
} from "./state";

// Everyone gives their own numbers, by links alone: a request goes out to all, and a reply comes back from each.

/** It holds the chores and the names, and nobody's numbers. */
export interface Request {
  readonly survey: string;
  readonly name: string;
  readonly unit: string;
  /** For points: the top of the scale, which is the power of ten that the numbers so far fit under. */
  readonly top: string;
  readonly people: readonly string[];
  readonly chores: readonly string[];
  /** The id of each person, and of a row of each chore. Requests from before version 5 have none. */
  readonly personIds?: readonly string[];
  readonly choreIds?: readonly string[];
}

const MINUTES_IN: Record<string, number> = { minutes: 1, hours: 60 };

/** A chore is the same work in each of its slots, so it is asked about once. */
const choreOf = (row: Row) => row[0].trim();

/** Those without numbers are asked, also for a chore that is new. If all have some, those were guesses, and all are asked. */
export function ask(sheet: Sheet): Partial<Sheet> {
  const missing = missingIn(sheet);
  const lacksOne = (at: number) =>
    sheet.rows.some(
      (row) =>
        choreOf(row) &&
        (sheet.terms?.[at]?.hasReplied ? costsIn(row)[at] === "" : isBlank(row.slice(FIRST_COST, placeOf("people")))),
    );
  const isAsked = (at: number) => missing.includes(at) || (sheet.survey ? lacksOne(at) : missing.length === 0);
  return keepingPlan(sheet, {
    survey: sheet.survey ?? Math.random().toString(36).slice(2, 12),
    ...withPersonTerms(sheet, (at) => sheet.people?.[at].trim() !== "" && isAsked(at) && { isAsked: true }),
  });
}

export function requestOf(sheet: Sheet): Request {
  const { survey = "", name, unit = "points", people = [], personIds, rows, rowIds } = sheet;
  const chores = Array.from(new Set(rows.map(choreOf).filter(Boolean)));
  const names = people.map((person) => person.trim()).filter(Boolean);
  const greatest = rows
    .flatMap((row) => costsIn(row).concat(termOf(row, "common")))
    .reduce((most, cost) => Math.max(most, Number(cost) || 0), 10);
  return {
    survey,
    name,
    unit,
    top: String(10 ** Math.ceil(Math.log10(greatest))),
    people: names,
    chores,
    personIds: personIds.filter((_, at) => people[at].trim() !== ""),
    choreIds: chores.map((chore) => rowIds[rows.findIndex((row) => choreOf(row) === chore)]),
  };
}

/** The place of the person who sent a reply, or -1. They may have been renamed since. */
export function senderOf({ people = [], personIds }: Sheet, { person, personId = "" }: Reply): number {
  return personIds.includes(personId)
    ? personIds.indexOf(personId)
    : people.findIndex((name) => name.trim() === person);
}

/** A reply's costs by the names that its chores have now, and in the sheet's unit where one time becomes another. */
function costsOf({ rows, rowIds, unit }: Sheet, { costs, choreIds = [], unit: own }: Reply): Map<string, string> {
  const nameNow = (at: number) => rows[rowIds.indexOf(choreIds[at])]?.[0].trim() || costs[at][0];
  const factor = own !== unit && MINUTES_IN[String(own)] / MINUTES_IN[String(unit)];
  const inUnit = (cost: string) =>
    factor && /\d/.test(cost) ? String(Number((factor * Number(cost.replace(",", "."))).toFixed(4))) : cost;
  return new Map(costs.map(([, cost], at) => [nameNow(at), inUnit(cost)]));
}

const isSameSender = (sheet: Sheet, one: Reply, other: Reply) =>
  senderOf(sheet, one) === senderOf(sheet, other) && (senderOf(sheet, one) >= 0 || one.person === other.person);

/** The chores whose numbers a reply would replace: those of an earlier reply, or any that are not someone's guesses. */
export function overwrittenBy(sheet: Sheet, reply: Reply): string[] {
  const person = senderOf(sheet, reply);
  const { isAsked, hasReplied } = sheet.terms?.[person] ?? {};
  const earlier = sheet.sealed?.find((other) => isSameSender(sheet, other, reply));
  if (!earlier && (person < 0 || (isAsked && !hasReplied))) return [];
  const costs = costsOf(sheet, reply);
  const known = earlier
    ? Array.from(costsOf(sheet, earlier))
    : sheet.rows.map((row) => [choreOf(row), costsIn(row)[person].trim()]);
  const replaced = known.filter(([chore, cost]) => cost !== "" && cost !== (costs.get(chore) ?? cost));
  return Array.from(new Set(replaced.map(([chore]) => chore)));
}

/**
 * While everyone is asked, the organiser is too, and must not see the others' numbers before giving their own. So replies
 * stay sealed until the last is in.
 */
export function receive(sheet: Sheet, reply: Reply): { change: Partial<Sheet>; message: string } {
  const sealed = (sheet.sealed ?? []).filter((other) => !isSameSender(sheet, other, reply)).concat(reply);
  const named = (sheet.people ?? []).flatMap((name, at) => (name.trim() ? { at, ...sheet.terms?.[at] } : []));
  const isAwaited = named.some(({ at, isAsked }) => isAsked && !sealed.some((each) => senderOf(sheet, each) === at));
  if (!isAwaited || (!sheet.sealed && !named.every(({ isAsked }) => isAsked))) return unseal({ ...sheet, sealed });
  const name = sheet.people?.[senderOf(sheet, reply)]?.trim() ?? reply.person;
  return { change: { sealed }, message: `${name}'s numbers are in, and stay hidden until everyone's are.` };
}

export function unseal(sheet: Sheet): { change: Partial<Sheet>; message: string } {
  let change: Partial<Sheet> = { sealed: undefined };
  const messages = (sheet.sealed ?? []).map((reply) => {
    const merged = merge({ ...sheet, ...change }, reply);
    change = { ...change, ...merged.change };
    return merged.message;
  });
  return { change, message: messages.join(" ") };
}

/** The sheet with a reply's numbers in that person's column, and what to tell the organiser. */
function merge(before: Sheet, reply: Reply): { change: Partial<Sheet>; message: string } {
  const known = senderOf(before, reply);
  const wasRemoved = Object.entries(before.former ?? {}).some(([id, name]) =>
    reply.personId ? id === reply.personId : name === reply.person,
  );
  if (known < 0 && (wasRemoved || Number(before.people?.length) >= MOST_PEOPLE)) {
    const cause = wasRemoved ? "was removed from this sheet" : "is not on this sheet, which is full";
    return { change: {}, message: `${reply.person} ${cause}. Their numbers were not added.` };
  }
  const sheet = known < 0 ? withIds({ ...before, ...withNewPeople(before, [reply.person]) }) : before;
  const person = known < 0 ? Number(sheet.people?.length) - 1 : known;
  const costs = costsOf(sheet, reply);
  const rows = sheet.rows.map((row) => row.with(FIRST_COST + person, costs.get(choreOf(row)) ?? costsIn(row)[person]));
  const { chores, unit } = requestOf(sheet);
  const gone = Array.from(costs.keys()).filter((chore) => !chores.includes(chore));
  // A blank would mean that they cannot do it.
  const lacksNumber = (row: Row) => (costsIn(row)[person] + termOf(row, "common")).trim() === "";
  const unasked = chores.filter(
    (chore) => !costs.has(chore) && rows.some((row) => choreOf(row) === chore && lacksNumber(row)),
  );
  const terms = withPersonTerms(
    sheet,
    (at) => at === person && { hasReplied: true, isAsked: unasked.length > 0 || undefined },
  );
  const change = { people: sheet.people, personIds: sheet.personIds, rows, ...terms };
  const sentences = [
    `${nameAt(sheet, person)}'s numbers are in.`,
    reply.unit &&
      reply.unit !== unit &&
      `They were given in ${reply.unit}, and ${[reply.unit, unit].includes("points") ? "the sheet counts" : "are changed to"} ${unit}.`,
    known < 0 && "That name was not on the sheet, so it is added.",
    unasked.length > 0 &&
      `They were not asked about ${listed(unasked, String)}. Press "Ask everyone for their numbers", and send them the new link.`,
    gone.length > 0 && `They also answered for ${listed(gone, String)}, which the sheet no longer has.`,
  ];
  return { change, message: sentences.filter(Boolean).join(" ") };
}
