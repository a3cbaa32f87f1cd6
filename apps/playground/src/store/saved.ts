import { isDate } from "../dates";
import { costsIn, MOST_PEOPLE, MOST_ROWS, NOBODY, type Row, type Sheet, sheetOf, widthOf } from "../state";

// Version 1 is a network without a name or moves. Version 2 adds those, and households. Version 3 adds a team's terms.
// Version 4 adds a cost for everyone, repeated dates, and what happened in past weeks.

const VERSION = 4;

export function serialise({ file, ...rest }: Sheet): string {
  return JSON.stringify({ version: VERSION, ...rest, hasFile: file && true });
}

type Test = (value: unknown) => boolean;
export const isText: Test = (value) => typeof value === "string";
const isWhole: Test = (value) => Number.isInteger(value) && Number(value) >= 0;
const maybe =
  (test: Test): Test =>
  (value) =>
    value === undefined || test(value);
export const listOf =
  (test: Test, most = Number.POSITIVE_INFINITY): Test =>
  (value) =>
    Array.isArray(value) && value.length <= most && value.every(test);
export const tupleOf =
  (tests: Test[]): Test =>
  (value) =>
    Array.isArray(value) && value.length === tests.length && tests.every((test, at) => test(value[at]));
export const objectOf =
  (tests: Record<string, Test>): Test =>
  (value) =>
    typeof value === "object" &&
    value !== null &&
    Object.entries(tests).every(([key, test]) => test(Reflect.get(value, key)));

const [maybeText, isGifts] = [maybe(isText), listOf(tupleOf([isText, isText]))];
const isDone = objectOf({
  people: isWhole,
  deeds: listOf(tupleOf([isText, (person) => person === NOBODY || isWhole(person), isText, isText])),
  away: maybe(listOf(isWhole)),
  start: maybe((start) => isDate(String(start))),
});
export const isReply = objectOf({
  survey: isText,
  name: isText,
  person: isText,
  costs: listOf(tupleOf([isText, isText])),
});
const FIELDS: Record<Exclude<keyof Sheet, "file"> | "hasFile", Test> = {
  name: isText,
  people: maybe(listOf(isText, MOST_PEOPLE)),
  terms: maybe(listOf(objectOf({ share: maybeText, most: maybeText, rest: maybeText, unable: maybe(listOf(isText)) }))),
  rows: listOf(listOf(isText), 2 * MOST_ROWS),
  idle: listOf(isText),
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
  moves: isGifts,
  kept: maybe(isGifts),
  pins: maybe(isGifts),
  past: maybe(listOf(isDone)),
  start: maybeText,
  survey: maybeText,
  sealed: maybe(listOf(isReply)),
};

/** Throws unless the text is a saved sheet. */
export function deserialise(text: string): Sheet & { readonly hasFile?: boolean } {
  const saved = { ...sheetOf("My chores", { rows: [], idle: [] }), ...JSON.parse(text) };
  if (![1, 2, 3, VERSION].includes(saved.version) || !objectOf(FIELDS)(saved)) throw new Error("Not a saved sheet.");
  const known = Object.fromEntries(Object.keys(FIELDS).map((key) => [key, saved[key]])) as unknown as Sheet;
  const sheet =
    saved.version === VERSION || !known.people
      ? known
      : saved.version === 3
        ? fromVersionThree(known)
        : fromVersionTwo(known);
  if (sheet.rows.some((row) => row.length !== widthOf(sheet))) throw new Error("Not a saved sheet.");
  return sheet;
}

const fromVersionThree = (sheet: Sheet): Sheet => ({
  ...sheet,
  rows: sheet.rows.map((row) => row.toSpliced(-4, 0, "")),
});

/** Without blanks or fixed owners, the two comparisons are the same. Any other household keeps the paper's until it is switched. */
function fromVersionTwo(sheet: Sheet): Sheet {
  const rows = sheet.rows.map((row) => row.toSpliced(-1, 0, "", "", "", ""));
  const isPlain = (row: Row) =>
    row.at(-1) === "" && (costsIn(row).every((cost) => /\d/.test(cost)) || costsIn(row).every((cost) => cost === ""));
  const isSame = rows.every(isPlain) && sheet.moves.length === 0 && sheet.fairness === "efx0" && sheet.solver === "";
  return { ...sheet, rows, ...(isSame && { comparison: "team", fairness: "best" }) };
}
