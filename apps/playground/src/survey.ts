import { listed } from "@efx-orient/model/internal";
import { withNewPeople, withPersonTerms } from "./edits";
import { costsIn, FIRST_COST, MOST_PEOPLE, missingIn, nameAt, type Reply, type Row, type Sheet, termOf } from "./state";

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
}

/** A chore is the same work in each of its slots, so it is asked about once. */
const choreOf = (row: Row) => row[0].trim();

/** Those without numbers are asked. If all have some, those were someone's guesses, and all are asked. */
export function ask(sheet: Sheet): Partial<Sheet> {
  const missing = missingIn(sheet);
  const isAsked = (at: number) =>
    missing.length > 0 ? missing.includes(at) : !sheet.survey && sheet.people?.[at].trim() !== "";
  return {
    survey: sheet.survey ?? Math.random().toString(36).slice(2, 12),
    ...withPersonTerms(sheet, (at) => isAsked(at) && { isAsked: true }),
  };
}

export function requestOf({ survey = "", name, unit = "points", people = [], rows }: Sheet): Request {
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
    chores: Array.from(new Set(rows.map(choreOf).filter(Boolean))),
  };
}

/**
 * While everyone is asked, the organiser is too, and must not see the others' numbers before giving their own. So replies
 * stay sealed until the last is in.
 */
export function receive(sheet: Sheet, reply: Reply): { change: Partial<Sheet>; message: string } {
  const sealed = (sheet.sealed ?? []).filter(({ person }) => person !== reply.person).concat(reply);
  const named = (sheet.people ?? []).flatMap((name, at) =>
    name.trim() ? { name: name.trim(), ...sheet.terms?.[at] } : [],
  );
  const isAwaited = named.some(({ name, isAsked }) => isAsked && !sealed.some(({ person }) => person === name));
  if (!isAwaited || (!sheet.sealed && !named.every(({ isAsked }) => isAsked))) return unseal({ ...sheet, sealed });
  return { change: { sealed }, message: `${reply.person}'s numbers are in, and stay hidden until everyone's are.` };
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
  const known = before.people?.findIndex((name) => name.trim() === reply.person) ?? -1;
  if (known < 0 && Number(before.people?.length) >= MOST_PEOPLE) {
    return {
      change: {},
      message: `${reply.person} is not on this sheet, which is full. Their numbers were not added.`,
    };
  }
  const sheet = known < 0 ? { ...before, ...withNewPeople(before, [reply.person]) } : before;
  const person = known < 0 ? Number(sheet.people?.length) - 1 : known;
  const costs = new Map(reply.costs);
  const rows = sheet.rows.map((row) => row.with(FIRST_COST + person, costs.get(choreOf(row)) ?? costsIn(row)[person]));
  const change = {
    people: sheet.people,
    rows,
    ...withPersonTerms(sheet, (at) => at === person && { isAsked: undefined }),
  };
  const { chores } = requestOf(sheet);
  const [unasked, gone] = [
    chores.filter((chore) => !costs.has(chore)),
    Array.from(costs.keys()).filter((chore) => !chores.includes(chore)),
  ];
  const sentences = [
    `${nameAt(sheet, person)}'s numbers are in.`,
    known < 0 && "That name was not on the sheet, so it is added.",
    unasked.length > 0 && `They were not asked about ${listed(unasked, String)}, so those cells stay as they were.`,
    gone.length > 0 && `They also answered for ${listed(gone, String)}, which the sheet no longer has.`,
  ];
  return { change, message: sentences.filter(Boolean).join(" ") };
}
