import { readAssignment, readDeeds, writeCalendar, writeResult } from "@efx-orient/formats";
import resultSchema from "@efx-orient/formats/result.schema.json";
import Ajv from "ajv";
import { checkPlan, createInstance, plan } from "efx-orient";
import ICAL from "ical.js";
import { expect, test } from "vitest";
import { textOf } from "./plain";

const NAMES = ["Smith, Ada", "Bo; Jr.", "Cy\nDee", `${"🧹".repeat(30)}`, "back\\slash\nEND:VEVENT"];
const alike = (agents, ids, more?) =>
  createInstance({ chores: ids.map((id, at) => ({ id, agents, costs: agents.map(() => 1), ...more?.[at] })) });
const eventsOf = (written) =>
  new ICAL.Component(ICAL.parse(textOf(written))).getAllSubcomponents("vevent").map((event) => new ICAL.Event(event));

test("another library reads the calendar back, with a whole week for each person", async () => {
  const result = await plan(alike(NAMES, NAMES.slice(1)), { weeks: 2 });
  const events = eventsOf(await writeCalendar(result, { start: "2027-02-22" }));
  expect(events.map(({ summary, startDate, endDate }) => [summary, String(startDate), String(endDate)])).toEqual(
    [
      ["2027-02-22", "2027-03-01"],
      ["2027-03-01", "2027-03-08"],
    ].flatMap((days, week) =>
      NAMES.map((name) => [
        `${name}: ${result.weeks[week].orientation.bundleOf(name).join(", ") || "no chores"}`,
        ...days,
      ]),
    ),
  );
  expect(new Set(events.map(({ uid }) => uid)).size).toBe(10);
});

test("a chore with a date is on its day, and keeps its id when it changes hands", async () => {
  const instance = alike(["Ada", "Bo"], ["shift", "shift"], [{ slot: "2027-03-01" }, { slot: "2027-03-02 night" }]);
  const [first, second] = await Promise.all(
    ["Ada", "Bo"].map(async (agent) =>
      eventsOf(await writeCalendar(await plan(instance, { give: { "shift#1": agent } }))),
    ),
  );
  expect(first.map(({ summary, startDate }) => `${startDate} ${summary}`)).toEqual([
    "2027-03-01 Ada: shift",
    "2027-03-02 Bo: shift",
  ]);
  expect([second[0].summary, second.map(({ uid }) => uid)]).toEqual(["Bo: shift", first.map(({ uid }) => uid)]);
});

test("long names give ids that fit in 255 octets, and still differ", async () => {
  const agents = ["a", "b"].map((last) => `${"Жанна".repeat(20)}${last}`);
  const uids = eventsOf(await writeCalendar(await plan(alike(agents, ["bins"])), { start: "2027-02-22" })).map(
    ({ uid }) => uid,
  );
  expect(new Set(uids).size).toBe(2);
  for (const uid of uids) expect(Buffer.byteLength(uid)).toBeLessThanOrEqual(255);
});

test("a calendar needs a true start, unless every chore has a date", async () => {
  const result = await plan(alike(["Ada"], ["bins"]));
  await expect(writeCalendar(result)).rejects.toThrow('"bins" has no date');
  await expect(writeCalendar(result, { start: "2027-02-30" })).rejects.toThrow("is not a date");
});

test.each(["csv", "json"])("weeks in %s read back, to be checked and to be continued", async (format) => {
  const instance = alike(["Ada", "Bo", "Cy"], ["bins"]);
  const result = await plan(instance, { weeks: 2 });
  const text = textOf(writeResult(instance, result, format));
  if (format === "json") expect(new Ajv().compile(resultSchema)(JSON.parse(text))).toBe(true);
  const { weeks, comparison } = await readAssignment(instance, text);
  expect([weeks.length, comparison, checkPlan(weeks).fair]).toEqual([2, "team", true]);
  const next = await plan(instance, { after: (await readDeeds(text)).weeks });
  expect(new Set([...weeks, next].map(({ orientation }) => orientation.ownerOf("bins"))).size).toBe(3);
});

test("rows may be sorted by anything, and a chore without a name beside it was not done", async () => {
  const { weeks, notices } = await readDeeds("Week;Who;Task;Cost\n10;Ada;bins;2,5\n9;Bo;bins;\n9;;attic;4\n");
  expect(weeks).toEqual([[{ chore: "bins", agent: "Bo" }], [{ chore: "bins", agent: "Ada", cost: 2.5 }]]);
  expect(notices).toEqual([expect.stringContaining('Nobody is named for "attic"')]);
});

test("a column of weeks that only dates the chores of one division makes no weeks", async () => {
  const file = await readAssignment(alike(["Ada", "Bo"], ["a", "b"]), "chore,agent,week\na,Ada,1\nb,Bo,2\n");
  expect([file.weeks, file.comparison, file.orientation.ownerOf("b")]).toEqual([undefined, undefined, "Bo"]);
});

test("each duty is at its time in local hours, with its holes", async () => {
  const slots = ["Sat 22:00-06:00", "14/03/2027", "21 Mar 9am-1pm"];
  const instance = alike(
    ["Ada"],
    ["watch", "read", "desk"],
    slots.map((slot, at) => ({ slot, people: at === 2 ? 2 : 1 })),
  );
  const events = eventsOf(await writeCalendar(await plan(instance, { leaveOpen: true }), { start: "2027-03-01" }));
  expect(events.map(({ summary, startDate, endDate }) => `${summary} ${startDate} ${endDate}`).sort()).toEqual([
    "(open): desk 2027-03-21T09:00:00 2027-03-21T13:00:00",
    "Ada: desk 2027-03-21T09:00:00 2027-03-21T13:00:00",
    "Ada: read 2027-03-14 2027-03-15",
    "Ada: watch 2027-03-06T22:00:00 2027-03-07T06:00:00",
  ]);
});

test("a calendar does not guess which number is the day", async () => {
  const result = await plan(alike(["Ada"], ["read"], [{ slot: "07/03/2027" }]));
  await expect(writeCalendar(result)).rejects.toMatchObject({ code: "unclear-date" });
  expect(String(eventsOf(await writeCalendar(result, { dates: "dmy" }))[0].startDate)).toBe("2027-03-07");
});
