import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { GALLERY } from "../src/gallery";
import { handedOver } from "../src/holdings";
import { cellsOf, overlay, underOwnHeadings } from "../src/pasted";
import { askedNow, moved } from "../src/plans";
import { blankRow, NOBODY, sheetOf } from "../src/state";
import { deserialise, serialise } from "../src/store/saved";
import { ask, receive } from "../src/survey";
import { answer } from "../src/worker/answer";
import { importFile } from "../src/worker/sheet/import";

// What the page does without a browser.

const grid = (text) => cellsOf(text.replaceAll(",", "\t"));
const household = (text, more?) => ({ ...sheetOf("Home", underOwnHeadings(grid(text))), ...more });
const answerTo = (sheet) =>
  answer(askedNow(sheet), { onProgress() {}, onDraft() {}, signal: new AbortController().signal });
const problemsIn = (remarks) => remarks.filter(({ kind }) => kind !== "reading");
const totalsIn = ({ weeks }) => weeks[0].cards.map(({ total }) => Number.parseFloat(total));

test.each([...GALLERY])("the example %s has a plan, and survives being saved", async (name, chores) => {
  const sheet = sheetOf(name, chores);
  const { weeks, remarks } = await answerTo(sheet);
  expect([weeks.length, problemsIn(remarks)]).toEqual([1, []]);
  expect(deserialise(serialise(sheet))).toEqual(sheet);
});

test("a sheet of version 3 opens whole", async () => {
  const saved = readFileSync(new URL("version-3.json", import.meta.url), "utf8");
  const { version: _, rows, past: _past, ...rest } = JSON.parse(saved);
  const sheet = deserialise(saved);
  expect(sheet).toMatchObject(rest);
  expect(sheet.rows.map((row) => row.toSpliced(-5, 1))).toEqual(rows.with(2, rows[2].with(-1, sheet.personIds[1])));
  const deeds = sheet.past[0].holdings.map(({ name, person, cost, slot }) => [
    name,
    sheet.personIds.indexOf(person),
    cost,
    slot,
  ]);
  expect(deeds).toEqual(JSON.parse(saved).past[0].deeds);
  const { weeks, remarks } = await answerTo(sheet);
  expect([weeks.length, problemsIn(remarks), weeks[0].rota.lines[0].cells.flat().length]).toEqual([2, [], 2]);
});

test("one number serves everyone who has none of their own", async () => {
  const { weeks } = await answerTo(household("Chore,Everyone,Ada,Bo,Cy\nroof,30,-,-,\nbins,5,,1,-\nloo,9,,,-"));
  expect(
    weeks[0].cards.map(({ lines }) => lines.map(({ label, cost }) => `${label} ${cost}`.replace(/\s/g, " ")).join()),
  ).toEqual(["loo 9 points", "bins 1 point", "roof 30 points"]);
});

test("pasted cells follow the columns on show", () => {
  const sheet = { people: ["Ada", "Bo"], rows: [blankRow({ people: ["Ada", "Bo"] })], idle: [] };
  const [when, people] = [6, 5];
  const pasted = overlay(sheet, grid("desk,Mon,1,2,3,4"), 0, 0, [0, when, 1, people, 2, 3]);
  expect(pasted).toEqual({ people: ["Ada", "Bo"], rows: [["desk", "1", "3", "4", "", "2", "Mon", "", ""]] });
  expect(overlay(sheet, grid("desk,Mon,1,2,3,4,5"), 0, 0, [0, when, 1, people, 2, 3]).rows).toEqual([
    ["desk", "1", "3", "4", "5", "", "2", "Mon", "", ""],
  ]);
});

test("rows under the page's own headings may repeat a chore", async () => {
  const { weeks, remarks } = await answerTo(
    household("Chore,When,Times,People,Ada,Bo\ndesk,Day 1,,2,1,1\ndesk,Day 2,,,1,"),
  );
  expect([
    remarks,
    weeks[0].rota.lines.map(({ cells }) =>
      cells[0]
        .map(({ name }) => name)
        .sort()
        .join(),
    ),
  ]).toEqual([[], ["Ada,Bo", "Ada"]]);
});

test("an ill week is no debt, and a skipped chore is a small one", async () => {
  const sheet = household("Chore,Times,Everyone,Ada,Bo\ndishes,12,10,,", { start: "2027-01-04" });
  const [{ stored: week }] = (await answerTo(sheet)).weeks;
  const after = async (change) => totalsIn(await answerTo({ ...sheet, past: [{ ...week, ...change }] }));
  expect(await after({ away: ["p0"] })).toEqual([60, 60]);
  expect(await after({ holdings: handedOver(week.holdings, week.holdings[0], NOBODY, 2) })).toEqual([70, 50]);
});

test("a date on which nobody can come has its holes", async () => {
  const terms = new Array(2).fill({ unable: ["2027-01-10"] });
  const { headline, weeks } = await answerTo(
    household("Chore,Everyone,Ada,Bo\ndesk,1,,", { terms, repeat: { first: "2027-01-03", step: "7", count: "3" } }),
  );
  expect([headline, weeks[0].rota.lines[1]]).toMatchObject([
    "A fair plan, with 1 place left open.",
    { label: "Sun 10 Jan 2027", cells: [[{ isOpen: true }]] },
  ]);
});

test("a plan that was not called fair is not so after a move", async () => {
  const sheet = household("Chore,Times,Ada,Bo\nsmall,40,1,3\nbig,1,1,-", { weeks: "1", terms: [{}, { share: "1/4" }] });
  const holdings = [{ chore: "r0", name: "small", person: "p0", count: 60, cost: "1", slot: "" }];
  const owing = { ...sheet, past: [{ people: ["p0", "p1"], away: [], holdings }] };
  const { headline, weeks } = await answerTo(owing);
  expect(headline).toBe("The most even plan that was found.");
  const [{ stored }] = weeks;
  const move = moved(owing, stored, stored.holdings[0], "p1");
  expect((await answerTo({ ...owing, ...move })).headline).toMatch(/^With your moves, the plan is [^f]*even/);
});

test("no envy beside a lopsided percentage is explained", async () => {
  const { headline, guarantees } = await answerTo(household("Chore,Times,Ada,Bo\nlawn,,10,90\nbins,,11,10"));
  expect([headline, guarantees[1]]).toEqual([
    "A fair plan, with no envy at all.",
    expect.stringMatching(/^Ada has the larger percentage/),
  ]);
});

test("replies stay sealed while the organiser has yet to give their own numbers", () => {
  const blank = household("Chore,Times,Ada,Bo\nbins,,,");
  let sheet = { ...blank, ...ask(blank) };
  const cellsAfter = (person, cost) => {
    sheet = {
      ...sheet,
      ...receive(sheet, { survey: sheet.survey, name: "Home", person, costs: [["bins", cost]] }).change,
    };
    return sheet.rows[0].slice(2, 4);
  };
  expect([cellsAfter("Bo", "7"), cellsAfter("Ada", "3")]).toEqual([
    ["", ""],
    ["3", "7"],
  ]);
});

test("a column that is left out does not set the unit", async () => {
  const unitOf = async (text, reading = {}) =>
    (await importFile({ file: new File([text], "a.csv"), reading })).chores.unit;
  expect(await unitOf("chore,Ada,Bo,Who took the minutes\nbins,1,2,Cy\nloo,2,1,Di")).toBe(undefined);
  expect(await unitOf("Chore,Minutes\nbins,5", { among: ["Ada", "Bo"] })).toBe("minutes");
});

const versionFour = (more) =>
  deserialise(
    JSON.stringify({
      version: 4,
      name: "Home",
      idle: [],
      comparison: "team",
      fairness: "best",
      goal: "any",
      reduction: "",
      solver: "",
      moves: [],
      ...more,
    }),
  );
const listsIn = ({ weeks }) =>
  weeks[0].cards.map(
    ({ agent, lines }) =>
      `${agent}: ${lines.map(({ label, note, change }) => [label, note ?? change].filter(Boolean).join(" ")).join(", ")}`,
  );

test("a household of version 4 keeps its moves", async () => {
  const rows = [["dishes", "4", "", "", "10", "", "", "", ""]];
  const kept = ["Ada", "Ada", "Bo", "Bo"].map((name, at) => [`dishes#${at + 1}`, name]);
  const sheet = versionFour({ people: ["Ada", "Bo"], rows, kept, moves: [["dishes#3", "Ada"]] });
  expect(listsIn(await answerTo(sheet))).toEqual(["Ada: dishes ×3 your move", "Bo: dishes ×1"]);
  const onPaper = versionFour({
    people: ["Ada", "Bo"],
    rows,
    comparison: "paper",
    moves: kept.map(([id]) => [id, "Bo"]),
  });
  expect(listsIn(await answerTo(onPaper))).toEqual(["Ada: ", "Bo: dishes ×4 your move"]);
});

test("a rota of version 4 keeps the plan that it gave out, and marks what changes", async () => {
  const repeat = { first: "2087-01-05", step: "7", count: "2" };
  const kept = [
    ["desk\u0000Sun 5 Jan 2087\u00000", "Bo"],
    ["desk\u0000Sun 12 Jan 2087\u00000", "Ada"],
  ];
  const sheet = versionFour({
    people: ["Ada", "Bo"],
    rows: [["desk", "", "", "", "1", "", "", "", ""]],
    repeat,
    kept,
    start: "2086-12-30",
  });
  expect(listsIn(await answerTo(sheet))).toEqual(["Ada: Sun 12 Jan: desk", "Bo: Sun 5 Jan: desk"]);
  const terms = [{}, { unable: ["2087-01-05"] }];
  expect(listsIn(await answerTo({ ...sheet, terms }))[0]).toContain("Ada: Sun 5 Jan: desk was Bo");
});

test("a network of version 4 keeps its moves and fixed owners", async () => {
  const rows = [
    ["fence", "Ada", "Bo", "3", "0", ""],
    ["", "Bo", "Cy", "0", "1", "Cy"],
  ];
  const sheet = versionFour({ rows, comparison: "paper", fairness: "efx0", moves: [["fence", "Ada"]] });
  expect(listsIn(await answerTo(sheet))).toEqual(["Ada: fence your move", "Bo: ", "Cy: 2 fixed"]);
});
