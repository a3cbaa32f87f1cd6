import { isDate } from "../dates";
import { MOST_PEOPLE, MOST_ROWS, type Sheet, sheetOf, widthOf } from "../state";
import { migrate, OLD_FIELDS, type OldSheet } from "./migrate";
import { isText, isWhole, listOf, maybe, maybeText, objectOf, type Test, tupleOf } from "./shapes";

export const VERSION = 5;

/** What a later release saved. It must be left as it is. */
export class LaterVersionError extends Error {}

export function serialise({ file, ...rest }: Sheet): string {
  return JSON.stringify({ version: VERSION, ...rest, hasFile: file && true });
}

const texts = listOf(isText);
const maybeFlag = maybe((flag) => typeof flag === "boolean");
const OF_CHORE = { chore: isText, person: isText, count: isWhole, name: isText };
const areHoldings = listOf(objectOf({ ...OF_CHORE, slot: isText, cost: isText, day: maybeText }));
const areMoves = listOf(objectOf({ ...OF_CHORE, from: isText, copies: maybe(listOf(isWhole)) }));
const [maybeHoldings, maybeDate] = [maybe(areHoldings), maybe((text) => isDate(String(text)))];
const isWeek = objectOf({
  people: texts,
  away: texts,
  holdings: areHoldings,
  proposed: maybeHoldings,
  earlier: maybeHoldings,
  start: maybeDate,
});
const areWeeks = listOf(isWeek);
export const isReply = objectOf({
  survey: isText,
  name: isText,
  person: isText,
  unit: maybeText,
  personId: maybeText,
  choreIds: maybe(texts),
  costs: listOf(tupleOf([isText, isText])),
});
const FIELDS: Record<Exclude<keyof Sheet, "file"> | "hasFile", Test> = {
  name: isText,
  people: maybe(listOf(isText, MOST_PEOPLE)),
  personIds: texts,
  former: maybe((names) => texts(Object.values(Object(names)))),
  terms: maybe(listOf(objectOf({ share: maybeText, most: maybeText, rest: maybeText, unable: maybe(texts) }))),
  rows: listOf(texts, 2 * MOST_ROWS),
  rowIds: texts,
  idle: texts,
  hasFile: () => true,
  reading: () => true,
  comparison: isText,
  unit: maybeText,
  weeks: maybeText,
  repeat: maybe(objectOf({ first: isText, step: isText, count: isText })),
  fairness: isText,
  goal: isText,
  reduction: isText,
  solver: isText,
  moves: areMoves,
  pins: maybe(areMoves),
  kept: maybeHoldings,
  unmoved: maybeHoldings,
  plan: maybe(
    objectOf({ weeks: areWeeks, basis: isText, isDated: maybeFlag, isDraft: maybeFlag, left: maybe(areWeeks) }),
  ),
  givenOut: maybe(areWeeks),
  past: maybe(areWeeks),
  unconfirmed: maybe(isWhole),
  isDeleted: maybeFlag,
  start: maybeText,
  survey: maybeText,
  sealed: maybe(listOf(isReply)),
};

/** Throws unless the text is a saved sheet of this version or an earlier one. A `later` plan counts if it has the same start. */
export function deserialise(text: string, later = "{}"): Sheet & { readonly hasFile?: boolean } {
  const [own, shown] = [JSON.parse(text), JSON.parse(later)];
  const saved = { ...sheetOf("My chores", { rows: [], idle: [] }), ...own, ...(shown.start === own.start && shown) };
  if (saved.version > VERSION) throw new LaterVersionError();
  const isOld = [1, 2, 3, 4].includes(saved.version);
  const isSound =
    (isOld || saved.version === VERSION) && objectOf(isOld ? { ...FIELDS, ...OLD_FIELDS } : FIELDS)(saved);
  if (!isSound) throw new Error("Not a saved sheet.");

  const known: unknown = Object.fromEntries(Object.keys(FIELDS).map((key) => [key, saved[key]]));
  const sheet = isOld ? migrate(known as OldSheet, saved.version) : (known as Sheet);
  const { people = [], personIds, rows, rowIds } = sheet;
  const hasIds = personIds.length === people.length && rowIds.length === rows.length;
  if (!hasIds || rows.some((row) => row.length !== widthOf(sheet))) throw new Error("Not a saved sheet.");
  return sheet;
}
