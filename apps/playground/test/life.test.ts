import { fc, forAll } from "@efx-orient/testing";
import { afterAll, expect, test, vi } from "vitest";
import { daysAfter, today } from "../src/dates";
import { withNewPeople, withoutPerson, withoutRow } from "../src/edits";
import { countOf } from "../src/holdings";
import {
  askedNow,
  caughtUp,
  givenOut,
  madeFair,
  moved,
  planShown,
  replanned,
  standingOf,
  startingOn,
  takenBack,
} from "../src/plans";
import { blankRow, sheetOf } from "../src/state";
import { Desk } from "../src/store/desk";
import { listSheets, peek } from "../src/store/shelf";
import { ask, receive, requestOf } from "../src/survey";
import { answer } from "../src/worker/answer";

// A sheet's life without a browser: the desk, the stored plan and the worker, as the page wires them.

/** As in a browser, its own keys are those of its items. */
const newStorage = () =>
  Object.create({
    getItem(key) {
      return this[key] ?? null;
    },
    setItem(key, value) {
      this[key] = value;
    },
    removeItem(key) {
      delete this[key];
    },
  });

vi.useFakeTimers({ toFake: ["Date"] });
afterAll(() => vi.useRealTimers());

const PEOPLE = ["Ann", "Bob", "Cat"];
const row = (name, count, cost, slot = "") => [name, count, "", "", "", cost, "", slot, "", ""];
const SHEETS = {
  weeks: { rows: [row("dishes", "3", "10"), row("bins", "", "5", "Wed"), row("shop", "", "30", "Sat")], weeks: "2" },
  rota: {
    rows: [row("door", "", "10", "09:00-10:00"), row("tea", "", "20", "09:30-11:00")],
    repeat: { first: "2027-01-06", step: "7", count: "4" },
  },
};

function freshDesk(chores) {
  vi.setSystemTime("2027-01-04T12:00");
  const storages = { localStorage: newStorage(), sessionStorage: newStorage() };
  for (const [name, value] of Object.entries({ ...storages, window: storages, navigator: {} }))
    vi.stubGlobal(name, value);
  const desk = newDesk();
  desk.create(sheetOf("Home", { people: PEOPLE, idle: [], ...chores }));
  return desk;
}

const newDesk = () => new Desk(() => expect.unreachable("The sheet was not saved."));

/** What `Results` does after every change. */
async function show(desk) {
  desk.note(caughtUp(desk.sheet) ?? {});
  const shown = await answer(askedNow(desk.sheet), {
    onProgress() {},
    onDraft() {},
    signal: new AbortController().signal,
  });
  if (shown.plan)
    desk.notePlan(planShown(desk.sheet, { ...shown.plan, weeks: shown.weeks.map(({ stored }) => stored) }));
  return shown;
}

const at = (list, pick) => pick % list.length;
const typedIn = ({ people, rows }) => people.concat(rows.flat()).filter((text) => text.startsWith("typed"));

/** Each gets the tab that acts, two random numbers, a text that was never typed before, and the answer on show. */
const ACTIONS = {
  cost: (desk, x, y) =>
    desk.edit({
      rows: desk.sheet.rows.map((cells, row) =>
        row === at(desk.sheet.rows, x) ? cells.with(2, ["-", "7", "", "2x"][y % 4]) : cells,
      ),
    }),
  count: (desk, x, y) =>
    desk.edit({
      rows: desk.sheet.rows.map((cells, row) =>
        row === at(desk.sheet.rows, x) ? cells.with(1, String(1 + (y % 3))) : cells,
      ),
    }),
  addRow: (desk, _, y, text) =>
    desk.edit({
      rows: desk.sheet.rows.concat([
        blankRow(desk.sheet)
          .with(0, text)
          .with(-5, String(1 + (y % 40))),
      ]),
    }),
  renameRow: (desk, x, _, text) =>
    desk.edit({
      rows: desk.sheet.rows.map((cells, row) => (row === at(desk.sheet.rows, x) ? cells.with(0, text) : cells)),
    }),
  removeRow: (desk, x) => desk.sheet.rows.length > 1 && desk.edit(withoutRow(desk.sheet, at(desk.sheet.rows, x))),
  addPerson: (desk, _, __, text) => desk.edit(withNewPeople(desk.sheet, [text])),
  rename: (desk, x, _, text) => desk.edit({ people: desk.sheet.people.with(at(desk.sheet.people, x), text) }),
  removePerson: (desk, x) =>
    desk.sheet.people.length > 2 && desk.edit(withoutPerson(desk.sheet, at(desk.sheet.people, x))),
  move(desk, x, y, _, shown) {
    const lines = (shown.weeks[0]?.cards ?? []).flatMap((card) => card.lines).filter(({ takers }) => takers.length > 0);
    const { holding, takers } = lines[at(lines, x)] ?? {};
    if (holding) desk.adjust(moved(desk.sheet, shown.weeks[0].stored, holding, takers[at(takers, y)][0]));
  },
  makeFair: (desk) => desk.adjust(madeFair(desk.sheet)),
  takeBack: (desk) => desk.adjust(takenBack(desk.sheet)),
  ask: (desk) => desk.edit(ask(desk.sheet)),
  reply(desk, x, y) {
    const { survey, name, people, personIds, chores, choreIds } = requestOf(desk.sheet);
    const [person, personId] = [people[at(people, x)], personIds[at(people, x)]];
    const costs = chores.map((chore, place) => [chore, String(1 + ((y + place) % 9))]);
    desk.edit(receive(desk.sheet, { survey, name, person, personId, choreIds, costs }).change);
  },
  async startLaterAndBack(desk, x, y, text) {
    const { start, plan } = desk.sheet;
    // Only a plan of weeks has the field.
    if (plan?.isDated) return;
    desk.adjust(startingOn(desk.sheet, daysAfter(start, 1 + (x % 9))));
    if (y % 2) ACTIONS.addRow(desk, x, y, text);
    await show(desk);
    desk.adjust(startingOn(desk.sheet, start));
  },
  addDates(desk, x) {
    const { repeat = { first: daysAfter(today(), x % 5), step: "7", count: "1" } } = desk.sheet;
    desk.edit({ repeat: { ...repeat, count: String(Number(repeat.count) + 1) } });
  },
  planAgain: (desk) => desk.adjust(replanned(desk.sheet)),
  print: (desk) => desk.record(givenOut(desk.sheet)),
  undo: (desk) => desk.step("undo"),
  redo: (desk) => desk.step("redo"),
  wait: (_, x) => vi.setSystemTime(Date.now() + (1 + (x % 9)) * 86_400_000),
  async delete(desk, x) {
    const { key } = desk;
    await desk.delete();
    expect(listSheets().find((sheet) => sheet.key === key).isDeleted).toBe(true);
    await (x % 2 ? desk.step("undo") : desk.open(key));
    expect(desk.key).toBe(key);
  },
  reload: () => {},
  otherTab: () => {},
};
const ASKS = ["move", "makeFair", "takeBack", "planAgain", "addDates", "undo", "redo"];

const namesOf = (holdings) => holdings.map(({ chore, person, count }) => `${chore} ${person} ${count}`).sort();
const holdingsIn = ({ past = [], plan }) => past.concat(plan?.weeks.slice(0, 1) ?? []).flatMap((week) => week.holdings);

test("whatever is done, the past stays, each move is kept or reported, and nothing typed is beyond recovery", async () => {
  const names = Object.keys(ACTIONS).concat("wait", "wait", "move", "move", "print");
  const steps = fc.array(fc.tuple(fc.constantFrom(...names), fc.nat(99), fc.nat(99)), { minLength: 14, maxLength: 14 });
  const seen = new Set();
  await forAll(fc.tuple(fc.constantFrom(...Object.values(SHEETS)), steps), 60, async ([chores, actions]) => {
    let desk = freshDesk(chores);
    let other = newDesk();
    await other.resume();
    let shown = await show(desk);
    for (const [number, [name, x, y]] of actions.entries()) {
      if (name === "reload") desk = newDesk();
      if (name === "reload") await desk.resume();
      if (name === "otherTab") [desk, other] = [other, desk];
      if (await desk.follow()) {
        const stored = JSON.stringify(localStorage);
        shown = await show(desk);
        expect(JSON.stringify(localStorage)).toBe(stored);
        desk.lead();
      }
      const [before, text] = [desk.sheet, `typed ${number}`];
      await ACTIONS[name](desk, x, y, text, shown);
      shown = await show(desk);
      const { sheet } = desk;
      expect(peek(desk.key)).toEqual(sheet);

      // Past weeks and days that are over never change. What is under way changes only when the user asks.
      expect(sheet.past?.slice(0, before.past?.length ?? 0) ?? []).toEqual(before.past ?? []);
      const { isOver, isSettled } = standingOf(before, today());
      const fixed = (before.plan?.weeks[0]?.holdings ?? []).filter(({ day }) =>
        ASKS.includes(name) ? isOver(day) : isSettled(day),
      );
      const isFilled = ({ person }) => person !== "";
      expect(namesOf(holdingsIn(sheet))).toEqual(expect.arrayContaining(namesOf(fixed.filter(isFilled))));
      if (fixed.length > 0) seen.add("settled");

      for (const { chore, person, count } of shown.plan ? sheet.moves.concat(sheet.pins ?? []) : []) {
        const { holdings } = shown.weeks[0].stored;
        const size = holdings.reduce((sum, each) => sum + (each.chore === chore ? each.count : 0), 0);
        const isKept = size > 0 && countOf(holdings, chore, person) >= Math.min(count, size);
        expect(isKept || shown.warnings.some((warning) => warning.startsWith("Your move"))).toBe(true);
        seen.add("move");
      }
      if (!["move", "makeFair", "takeBack", "undo", "redo", "wait"].includes(name))
        expect(sheet.moves).toEqual(before.moves);

      // What a step takes away, the opposite step brings back.
      const lost = typedIn(before).filter((typed) => !typedIn(sheet).includes(typed));
      if (lost.length === 0) continue;
      const [back, forth] = name === "undo" ? ["redo", "undo"] : ["undo", "redo"];
      await desk.step(back);
      expect(typedIn(desk.sheet)).toEqual(expect.arrayContaining(lost));
      await desk.step(forth);
    }
  });
  expect(seen.size).toBe(2);
});

test.each([
  ["can no longer do it", (desk) => ACTIONS.cost(desk, 0, 0)],
  ["has left", (desk) => ACTIONS.removePerson(desk, 0)],
])("a move stays in a week that was given out, though its taker %s", async (_, edit) => {
  const desk = freshDesk(SHEETS.weeks);
  const [{ stored }] = (await show(desk)).weeks;
  const dish = stored.holdings.find(({ chore, person }) => chore === "r0" && person !== "p0");
  desk.adjust(moved(desk.sheet, stored, dish, "p0"));
  await show(desk);
  ACTIONS.print(desk);
  const before = namesOf(holdingsIn(desk.sheet));

  edit(desk);
  const { settled } = await show(desk);
  expect(namesOf(holdingsIn(desk.sheet))).toEqual(before);
  expect(settled.ignored.join()).toContain('still has "dishes", but can no longer do it');
});

test("undo and redo keep what another tab has typed", async () => {
  const first = freshDesk(SHEETS.weeks);
  const second = newDesk();
  await second.resume();
  ACTIONS.addRow(first, 0, 0, "typed in A");
  ACTIONS.addPerson(first, 0, 0, "typed Dan");
  await first.step("undo");
  await first.step("undo");
  // The second tab has not even followed.
  ACTIONS.addRow(second, 0, 0, "typed in B");
  await first.step("redo");
  await first.step("redo");
  expect(typedIn(first.sheet).sort()).toEqual(["typed Dan", "typed in A", "typed in B"]);

  await second.follow();
  second.edit({ rows: second.sheet.rows.map((cells) => (cells[0] === "typed in A" ? cells.with(1, "9") : cells)) });
  await first.step("undo");
  await first.step("undo");
  expect(first.sheet.rows.map(([name, count]) => name + count)).toEqual([
    "dishes3",
    "bins",
    "shop",
    "typed in A9",
    "typed in B",
  ]);
});
