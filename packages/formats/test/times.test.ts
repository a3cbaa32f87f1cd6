import { readAssignment, readInstance, writeCalendar } from "@efx-orient/formats";
import { fc, forAll } from "@efx-orient/testing";
import { plan } from "efx-orient";
import ICAL from "ical.js";
import { expect, test } from "vitest";
import { text, xlsx } from "./workbooks";

const MINUTE = 60_000;
const DAY = 1440 * MINUTE;

/** Plans a file, and reads each chore's start and end back from the calendar. */
async function planned(file, options = {}) {
  const { instance, notices } = await readInstance(file, { leaveOpen: true });
  const result = await plan(instance, { leaveOpen: true, ...options });
  const { chunks } = await writeCalendar(result, options);
  const events = new ICAL.Component(ICAL.parse(Buffer.concat(Array.from(chunks)).toString())).getAllSubcomponents(
    "vevent",
  );
  const field = (event, name) => event.getFirstPropertyValue(name)?.toString();
  const rows = events.map((event) => ["summary", "dtstart", "dtend"].map((name) => field(event, name)));
  const hours = Object.fromEntries(rows.map(([summary, start, end]) => [summary.split(": ")[1], [start, end]]));
  return { instance, notices, result, hours, summaries: rows.map(([summary]) => summary) };
}

const two = (number) => String(number).padStart(2, "0");
const stamp = (time) => new Date(time).toISOString().slice(0, 19);
const inEnglish = (time, parts) => new Date(time).toLocaleDateString("en-GB", { timeZone: "UTC", ...parts });
const partsOf = (time) => {
  const [year, month, day, hour, minute] = stamp(time).split(/\D/).map(Number);
  return { year, month, day, hour, minute, dial: hour % 12 || 12, half: hour < 12 ? "a" : "p" };
};

const DATES = [
  (time) => stamp(time).slice(0, 10),
  (time, { year, month, day }) => `${inEnglish(time, { weekday: "short" })} ${day}/${month}/${year}`,
  (_, { year, month, day }) => `${two(day)}.${two(month)}.${year}`,
  (time, { year, day }) => `${day} ${inEnglish(time, { month: "long" })} ${year}`,
  (time, { year, day }) =>
    `${inEnglish(time, { weekday: "long" })}, ${inEnglish(time, { month: "long" })} ${day}, ${year}`,
  (time, { day }) => `${day} ${inEnglish(time, { month: "short" })}`,
  (time, { day }) => `${inEnglish(time, { month: "long" })} ${day}`,
];
const minutesIf = (minute) => (minute > 0 ? `:${two(minute)}` : "");
const CLOCKS = [
  ({ hour, minute }) => `${two(hour)}:${two(minute)}`,
  ({ hour, minute }, isEnd) => (isEnd && hour + minute === 0 ? "24:00" : `${two(hour)}:${two(minute)}`),
  ({ hour, minute }) => `${hour}:${two(minute)}:00`,
  ({ hour, minute }) => `${two(hour)}${two(minute)}`,
  ({ hour, minute }) => `${hour}h${two(minute)}`,
  ({ dial, minute, half }) => `${dial}${minutesIf(minute)}${half}m`,
  ({ dial, minute, half }) => `${dial}:${two(minute)} ${half.toUpperCase()}M`,
  ({ dial, minute, half }) => `${dial}${minutesIf(minute)} ${half}.m.`,
  ({ dial, minute, half }) =>
    dial === 12 && minute === 0 ? { a: "midnight", p: "noon" }[half] : `${dial}${minutesIf(minute)}${half}`,
];
const STRAYS = [
  "",
  "",
  "",
  "desk",
  "Gate 2",
  "(Room 101)",
  "x 3",
  "2 people",
  "7",
  "- hall",
  "to do",
  "May",
  "night",
  "2-3",
  "or 5pm",
];

/** Shifts that start on the days round New Year and round the end of February, in a leap year too. */
const shifts = fc
  .record({
    near: fc.constantFrom("2026-12-31", "2027-02-28", "2028-02-28"),
    offset: fc.integer({ min: -1, max: 2 }),
    from: fc.oneof(
      fc.constantFrom(0, 720),
      fc.nat(95).map((quarters) => 15 * quarters),
    ),
    to: fc.oneof(
      fc.constantFrom(0, 720),
      fc.nat(95).map((quarters) => 15 * quarters),
    ),
  })
  .map(({ near, offset, from, to }) => {
    const day = Date.parse(near) + offset * DAY;
    return { near, day, start: day + from * MINUTE, end: day + to * MINUTE + (to <= from ? DAY : 0) };
  });

test("a shift in any spelling has its hours in the calendar, or a warning that names it", {
  tags: ["long"],
}, async () => {
  const seen = { right: 0, named: 0 };
  const spellings = fc.record({
    date: fc.constantFrom(...DATES),
    clock: fc.constantFrom(...CLOCKS),
    joint: fc.constantFrom(" ", ", ", " - ", " from ", " @ "),
    mark: fc.constantFrom("-", " – ", " to ", " until ", " til "),
    shape: fc.constantFrom("slot", "slot", "hours first", "two dates", "columns", "moments"),
    strays: fc.tuple(fc.constantFrom(...STRAYS), fc.constantFrom(...STRAYS)),
  });
  await forAll(
    fc.tuple(shifts, spellings),
    4000,
    async ([{ near, start, end }, { date, clock, joint, mark, shape, strays }]) => {
      const [first, last] = [start, end].map((time) => date(time, partsOf(time)));
      const isDated = shape === "two dates" || shape === "moments";
      const [from, to] = [clock(partsOf(start)), clock(partsOf(end), !isDated)];
      const strayed = (slot) => [`${strays[0]} ${slot} ${strays[1]}`.trim()];
      const [headings, cells] = {
        slot: ["slot", strayed(first + joint + from + mark + to)],
        "hours first": ["slot", strayed(`${from}${mark}${to}, ${first}`)],
        "two dates": ["slot", strayed(`${first} ${from} ${mark.trim()} ${last} ${to}`)],
        columns: ["date,start,end", [first, from, to]],
        moments: ["start,end", [`${first} ${from}`, `${last} ${to}`]],
      }[shape];
      const file = `chore,${headings},Ada,Bo\nshift,${cells.map((cell) => `"${cell}"`)},1,1\n`;
      const { instance, result, hours } = await planned(file, { start: near, dates: "dmy" });
      const isNamed = result.diagnostics.some(({ data }) => data?.slots?.includes(instance.team.rows[0].slot));
      if (!isNamed) expect([file, hours.shift]).toEqual([file, [stamp(start), stamp(end)]]);
      seen[isNamed ? "named" : "right"]++;
    },
  );
  expect(seen.named).toBeGreaterThan(0);
  expect(seen.right).toBeGreaterThan(seen.named);
});

const STYLE = { date: 1, clock: 2 };
const serial = (time) => (time - Date.UTC(1899, 11, 30)) / DAY;
const cell = (value, style = 0) => `<c s="${style}"><v>${value}</v></c>`;

test("a workbook's times are exact, with no warning", () =>
  forAll(
    fc.tuple(shifts, fc.constantFrom("clocks", "running on", "moments")),
    1200,
    async ([{ day, start, end }, shape]) => {
      const clock = (time) => cell(shape === "clocks" ? (time % DAY) / DAY : (time - day) / DAY, STYLE.clock);
      const [headings, cells] =
        shape === "moments"
          ? [["start", "end"], [start, end].map((time) => cell(serial(time), STYLE.date))]
          : [
              ["date", "arrives", "leaves"],
              [cell(serial(day), STYLE.date), clock(start), clock(end)],
            ];
      // Two midnights alone could be a range of whole days.
      fc.pre(shape !== "moments" || start % DAY > 0 || end % DAY > 0);
      const rows = [["chore", ...headings, "Ada", "Bo"].map(text), [text("shift"), ...cells, cell(1), cell(1)]];
      const { result, hours } = await planned(xlsx(rows.map((row) => `<row>${row.join("")}</row>`).join("")));
      expect([result.warnings, hours.shift]).toEqual([[], [stamp(start), stamp(end)]]);
    },
  ));

test.each([
  ["Aufgabe;Datum;Beginn;Ende;Ada;Bo\ndesk;06.03.2027;09:00;13:00;1;1", "06T09:00 06T13:00"],
  ["tarea,fecha,entrada,salida,pausa,Ada,Bo\ndesk,2027-03-06,22:00,6:00,0:30,1,1", "06T22:00 07T06:00"],
  [
    "chore,Start Date,Start Time,End Date,End Time,Ada,Bo\ndesk,2027-03-06,22:00,2027-03-08,06:00,1,1",
    "06T22:00 08T06:00",
  ],
  ["chore,date,start,end,Ada,Bo\ny,2027-03-06,14:00,15:00,1,1\ndesk,,9:00,8:00,1,1", "06T09:00 07T08:00"],
  ["chore,date,start,end,Ada,Bo\ndesk,2027-03-06,9:00,5:00,1,1", "06T09:00 06T17:00"],
  ["Task,Date,In,Out,Total Hours,Ada,Bo\ndesk,2027-03-06,0700,1500,8,1,1", "06T07:00 06T15:00"],
  ["Task,Date,Arrive,Leave,Ada,Bo\ndesk,2027-03-06,9.30,11.30,1,1", "06T09:30 06T11:30"],
  ["Item,Start Date/Time,End Date/Time,Ada,Bo\ndesk,03/17/2027 9:00 AM,03/17/2027 11:00 AM,1,1", "17T09:00 17T11:00"],
  [
    "Subject,Start Date,Start Time,End Date,End Time,Ada,Bo\ndesk,3/14/2027,9:00:00 AM,3/14/2027,11:00:00 AM,1,1",
    "14T09:00 14T11:00",
  ],
  ["Task,Date,Time,Ada,Bo\ndesk,2027-03-06,9am-11am,1,1\ntea,2027-03-07,TBD,1,1", "06T09:00 06T11:00"],
  ["chore,start,end,Ada,Bo\ndesk,2027-03-05,2027-03-07,1,1", "05 08"],
])("%j", async (file, want) => {
  const { instance, hours } = await planned(file);
  expect([Array.from(instance.agents), hours.desk.map((time) => time.slice(8, 16)).join(" ")]).toEqual([
    ["Ada", "Bo"],
    want,
  ]);
});

test("hours and minutes are still costs where a table has no others", async () => {
  const { instance } = await readInstance("chore,date,Ada,Bo\ndesk,2027-03-06,8:00,1:30");
  expect(Array.from(instance.costs.values)).toEqual([480, 90]);
});

test.each([
  ["Europe/London", "2027-03-27 22:00-06:00", "2027-03-27T22:00:00Z 2027-03-28T05:00:00Z"],
  ["Europe/London", "2027-03-28 01:30-04:00", "2027-03-28T01:30:00Z 2027-03-28T03:00:00Z"],
  ["America/New_York", "2027-11-07 01:30-03:00", "2027-11-07T05:30:00Z 2027-11-07T08:00:00Z"],
  ["Asia/Kolkata", "2027-03-27 09:00-10:00", "2027-03-27T03:30:00Z 2027-03-27T04:30:00Z"],
  ["Pacific/Auckland", "2027-03-27", "2027-03-27 2027-03-28"],
])("in %s, %s", async (zone, slot, want) => {
  expect((await planned(`chore,slot,Ada,Bo\ndesk,${slot},1,1`, { zone })).hours.desk.join(" ")).toBe(want);
});

test("a zone that does not exist is refused", () =>
  expect(planned("chore,slot,Ada,Bo\ndesk,2027-03-27,1,1", { zone: "London" })).rejects.toMatchObject({
    code: "bad-option",
  }));

test("someone whose chores all have days gets no event for the week", async () => {
  const { summaries } = await planned("chore,slot,Ada,Bo,Cy\ndesk,Sat 9am-1pm,1,,\nbins,,,1,", { start: "2027-03-01" });
  expect(summaries).toEqual(["Ada: desk", "Bo: bins", "Cy: no chores"]);
});

test("a label among the slots leaves the overlaps between weeks as they are", async () => {
  const file = "chore,slot,Ada,Bo\nbins,anytime,1,1\nearly,Mon 05:00-09:00,1,\nnight,Sun 22:00-06:00,1,9";
  const { summaries } = await planned(file, { start: "2027-03-01", weeks: 2 });
  expect(summaries.filter((summary) => /early|night/.test(summary)).slice(1, 3)).toEqual(["Bo: night", "Ada: early"]);
});

test("weeks that run into each other get a warning", async () => {
  const { result } = await planned("chore,slot,Ada,Bo\na,2027-03-01,1,1\nb,2027-03-08,1,1", { weeks: 2 });
  expect(result.diagnostics).toMatchObject([{ code: "weeks-overlap" }]);
});

test("a saved plan whose slots lack a workbook's zeros still opens", async () => {
  const { instance } = await readInstance(
    "chore,slot,Ada,Bo\ndesk,2027-03-06 08:00-09:00,1,1\ndesk,2027-03-07 00:00 to 2027-03-07 08:00,1,1",
  );
  const saved = "chore,agent,slot\ndesk,Bo,2027-03-07 to 2027-03-07 08:00\ndesk,Ada,2027-03-06 8:00-9:00";
  const { orientation } = await readAssignment(instance, saved);
  expect(Array.from(orientation, ({ agent }) => agent)).toEqual(["Ada", "Bo"]);
});

test("a chore may be called comments", async () => {
  const { instance } = await readInstance("person,agenda,comments,tea\nAda,1,3,2\nBo,2,1,3");
  expect(Array.from(instance.chores)).toEqual(["agenda", "comments", "tea"]);
});
