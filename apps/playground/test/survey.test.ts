import { expect, test } from "vitest";
import { withoutPerson } from "../src/edits";
import { blankRow, costsIn, missingIn, sheetOf, withIds } from "../src/state";
import { ask, overwrittenBy, receive, requestOf, unseal } from "../src/survey";

const changed = (sheet, change) => withIds({ ...sheet, ...change });
const withChore = (sheet, name) => changed(sheet, { rows: sheet.rows.concat([blankRow(sheet).with(0, name)]) });

function asked(people = ["Ann", "Bob", "Cat"]) {
  const sheet = withChore(sheetOf("Home", { people, rows: [], idle: [], unit: "minutes" }), "dishes");
  return changed(sheet, ask(sheet));
}

function replyOf(sheet, person, cost) {
  const { people, personIds, chores, ...request } = requestOf(sheet);
  return {
    ...request,
    person: people[person],
    personId: personIds[person],
    costs: chores.map((chore) => [chore, cost]),
  };
}

const withReplies = (sheet, costs) =>
  costs.reduce((now, cost, person) => changed(now, receive(now, replyOf(sheet, person, cost)).change), sheet);

test("those who have replied are waited for again when a chore is new", () => {
  const done = withReplies(asked(), ["1", "2", "-"]);
  expect(missingIn(changed(done, ask(done)))).toEqual([]);
  const more = withChore(done, "bins");
  expect(missingIn(changed(more, ask(more)))).toEqual([0, 1, 2]);
});

test("a second reply under one name is questioned if it differs, and namesakes are kept apart", () => {
  const sheet = withReplies(asked(), ["1"]);
  expect(["1", "9"].map((cost) => overwrittenBy(sheet, replyOf(sheet, 0, cost)))).toEqual([[], ["dishes"]]);
  expect(costsIn(withReplies(asked(["Sam", "Sam", "Cat"]), ["1", "2", "3"]).rows[0])).toEqual(["1", "2", "3"]);
});

test("someone who replied and was removed stays removed", () => {
  const sheet = withReplies(asked(), ["1"]);
  const without = changed(sheet, withoutPerson(sheet, 0));
  const { change, message } = unseal(without);
  expect(changed(without, change).people).toEqual(["Bob", "Cat"]);
  expect(message).toContain("Ann was removed");
});

test.each([
  ["hours", "0.25", "are changed to hours"],
  ["points", "15", "the sheet counts points"],
])("a reply in minutes meets a sheet in %s", (unit, cost, words) => {
  const { change, message } = unseal(changed(withReplies(asked(), ["15"]), { unit }));
  expect([costsIn(change.rows[0])[0], message]).toEqual([cost, expect.stringContaining(words)]);
});
