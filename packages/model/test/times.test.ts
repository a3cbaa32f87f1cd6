import { isoDateOf, settledTimes, timetablesOf } from "@efx-orient/model/internal/team";
import { expect, test } from "vitest";

const shown = (minutes) =>
  `${isoDateOf(Math.floor(minutes / 1440))} ${String(Math.floor((minutes % 1440) / 60)).padStart(2, "0")}:${String(minutes % 60).padStart(2, "0")}`;
const read = (names, rules = {}) =>
  timetablesOf(names, rules).timetables.map((times) =>
    times.map(
      (time) =>
        time &&
        (time.end === undefined ? shown(time.start).slice(0, 10) : `${shown(time.start)} ${shown(time.end).slice(8)}`),
    ),
  );

test.each([
  ["2027-03-07", "2027-03-07"],
  ["2027-03-07T09:30", "2027-03-07 09:30 07 09:30"],
  ["14/03/2027", "2027-03-14"],
  ["3/14/27", "2027-03-14"],
  ["7.3.2027", "2027-03-07"],
  ["Sun 07/03/2027", "2027-03-07"],
  ["7-Mar-27", "2027-03-07"],
  ["Sunday 7th of March", "2027-03-07"],
  ["March 7, 2027 9am-1pm", "2027-03-07 09:00 07 13:00"],
  ["Sat 10:00–12:30", "2027-03-06 10:00 06 12:30"],
  ["Tue 9-5", "2027-03-02 09:00 02 17:00"],
  ["Tue 1-3pm", "2027-03-02 13:00 02 15:00"],
  ["Fri 22:00-06:00", "2027-03-05 22:00 06 06:00"],
  ["2027-03-06 22:00 to 2027-03-08 06:00", "2027-03-06 22:00 08 06:00"],
  ["3 Jan", "2027-01-03"],
  ["Sat noon-4pm", "2027-03-06 12:00 06 16:00"],
  ["Sat 12am-12pm", "2027-03-06 00:00 06 12:00"],
  ["Sat 12pm to midnight", "2027-03-06 12:00 07 00:00"],
  ["Sat 18:00-24:00", "2027-03-06 18:00 07 00:00"],
  ["Sat 9a til 5p", "2027-03-06 09:00 06 17:00"],
  ["Sat 9pm-7", "2027-03-06 21:00 07 07:00"],
  ["Sat 07:00-8pm", "2027-03-06 07:00 06 20:00"],
  ["Sat 1-5", "2027-03-06 13:00 06 17:00"],
  ["Sat 6-2", "2027-03-06 06:00 06 14:00"],
  ["Sat evening 7-10", "2027-03-06 19:00 06 22:00"],
  ["Sat 8:00-8:00", "2027-03-06 08:00 07 08:00"],
  ["Sat 11:00-10:00", "2027-03-06 11:00 07 10:00"],
  ["Sun 7 Mar Prayer 9.15", "2027-03-07 09:15 07 09:15"],
  ["Mar 14 Night 10-6", "2027-03-14 22:00 15 06:00"],
  ["Sat 9.30-12.15", "2027-03-06 09:30 06 12:15"],
  ["Mon Early 0700-1500", "2027-03-01 07:00 01 15:00"],
  ["Sat 9am-1pm Gate 2", "2027-03-06 09:00 06 13:00"],
  ["Set-up - Sat - 9am-1pm - 2nd floor", "2027-03-06 09:00 06 13:00"],
  ["9am-1pm on Saturday", "2027-03-06 09:00 06 13:00"],
  ["6 March 2027 - 9am-1pm", "2027-03-06 09:00 06 13:00"],
  ["6 March 2000-2200", "2027-03-06 20:00 06 22:00"],
  ["March 6 9-5", "2027-03-06 09:00 06 17:00"],
  ["Sat 22:00 - Sun 06:00", "2027-03-06 22:00 07 06:00"],
  ["10pm Fri to 6am Mon", "2027-03-05 22:00 08 06:00"],
  ["2027-03-06 10:00 to 2027-03-07 10:00", "2027-03-06 10:00 07 10:00"],
  ["2027-03-05 to 2027-03-07", "2027-03-05 00:00 08 00:00"],
  ["March 5-7", "2027-03-05 00:00 08 00:00"],
  ["2027-03-06T09:00:00-05:00", "2027-03-06 09:00 06 09:00"],
  ["mar 13/04/2027 9:00-12:00", "2027-04-13 09:00 13 12:00"],
  ["Sa 06.03.2027 9-13 Uhr", "2027-03-06 09:00 06 13:00"],
  ["Shift 1-2", undefined],
  ["Week 2 Mon", undefined],
  ["market", undefined],
])("%s", (name, want) => {
  expect(read([name], { start: "2027-03-01" })).toEqual([[want]]);
});

test("other dates settle the order of day and month, or else the option does", () => {
  expect(read(["07/03/2027", "14/03/2027"])).toEqual([["2027-03-07", "2027-03-14"]]);
  expect(read(["07/03/2027"])).toEqual([["2027-03-07"], ["2027-07-03"]]);
  expect(read(["07/03/2027"], { dates: "mdy" })).toEqual([["2027-07-03"]]);
});

test("dates without a year go on past New Year", () => {
  expect(read(["3 Jan", "27 Dec"], { start: "2026-12-21" })).toEqual([["2027-01-03", "2026-12-27"]]);
});

test.each([
  "2027-02-30",
  "Sat 25:00-26:00",
  "Mon 7 March 2027",
  "Mon-Fri 8:00-9:00",
  "Sat & Sun 9am-1pm",
  "Sat 9am-1pm and 2pm-5pm",
  "Sat 9am - close",
  "Sat until 1pm",
  "Sat 9am for 3 hours",
  "next Sat 9am-1pm",
  "Easter Sunday 10am-12pm",
  "Sat 6th 9am-1pm",
  "Sat Gates 2-3",
  "6 März 9:00-12:00",
  "mar 6 avril 9:00-12:00",
  "06.03.2027 von 9 bis 13",
  "2027-03-06T09:00-05:00",
  "2027-03-07 10:00 to 2027-03-06 10:00",
])("%s is named, and gets no hours and no wrong day", (name) => {
  expect(timetablesOf([name], {}).unread).toEqual([name]);
  const keepsItsDay = /^(Sat (25|9am|until|Gates)|06|2027-03-06T)/.test(name);
  expect(read([name], { start: "2027-03-01" })).toEqual([[keepsItsDay ? "2027-03-06" : undefined]]);
});

test("a slot whose hours are not understood keeps its place in the order", () => {
  expect(settledTimes(["7 March 9am-1pm", "6 March 9am - close", "5 March"], {}, true).order).toEqual([2, 1, 0]);
});

test.each([
  { names: ["Shift 1", "Shift 2", "Rooms 1-2", "Mon-Fri"], codes: [] },
  { names: ["Sat 9am-1pm", "anytime"], codes: [] },
  { names: ["Early 06:00-14:00", "Late 13:00-22:00"], codes: [] },
  { names: ["Sat 9am-1pm", "Shift 1"], codes: ["unread-time"] },
  { names: ["Samstag 9-12", "Samstag 10-14"], codes: ["unread-time"] },
  { names: ["Samstag 22:00-06:00", "Sonntag 05:00-09:00"], codes: ["unchecked-time"] },
  { names: ["2027-03-06 9am-1pm", "Sat 10am-11am"], codes: ["unchecked-time"] },
  { names: ["7 Mar 9am-11am", "7 Mar Mass 10"], codes: ["unchecked-time"] },
  { names: ["7 Mar 9am-11am", "14 Mar Mass 10"], codes: [] },
  { names: ["2027-03-07", "7 March 2027"], codes: ["unchecked-time"] },
  { names: ["5-7 March", "6 March"], codes: ["unchecked-time"] },
  { names: ["Sat am", "Sat pm", "Sun 9am-1pm"], codes: [] },
  { names: ["Sat all day", "Sat morning"], codes: ["unchecked-time"] },
  { names: ["Sat", "Sat pm"], codes: ["unchecked-time"] },
  { names: ["Sat AM", "Saturday morning"], codes: ["unchecked-time"] },
  { names: ["Mon Mass 9-10", "Sun 9-12am", "Sat 10:00-02:00", "Fri night 1am-5am", "Thu from 10am"], codes: [] },
  { names: ["Mon 00:00-06:00", "Mon 06:00-16:00", "Mon 16:00-24:00", "Tue 00:00-06:00"], codes: [] },
  { names: ["Sat 9-12", "Sat 11-2", "Sat 2-5", "Sat 9-5"], codes: [] },
  { names: ["Sat 9-5", "Sat 12-2", "Sun 5pm-9pm"], codes: [] },
  { names: ["2027-03-06 22:00-06:00", "2027-03-07 01:00-05:00"], codes: [] },
  { names: ["Kitchen 9am-1pm", "Bar 2pm-5pm"], codes: [] },
  { names: ["Kitchen 9am-1pm", "Bar 12pm-5pm"], codes: ["unchecked-time"] },
  { names: ["2027-03-06 9am-1pm", "Sun 10am-11am"], codes: [] },
  ...[
    ["Sun Mass 9-10", "Sun 9:30am-11am"],
    ["Sun 9-12am", "Sun 10am-11am"],
    ["Sat 14:00-18:00", "Sat 1-5"],
    ["Fri night 10pm-2am", "Fri night 1am-5am"],
    ["Fri night 22:00-02:00", "Fri night 01:00-05:00"],
    ["Fri 10pm-2am", "Fri midnight-4am"],
    ["Christmas Eve 10am-2pm", "Christmas Day 10am-2pm"],
    ["Christmas Eve 22:00-08:00", "Christmas Day 07:00-12:00"],
    ["Sat 12:00-02:00", "Sat 01:00-03:00"],
    ["Sat 10:00-02:00", "Sat 4pm-6pm"],
    ["6 Mar 9am", "6 Mar 12pm-3pm"],
    ["Sat from 10am", "Sat 11am-1pm"],
    ["Mon 6-2", "Mon 2-10", "Mon 10-6"],
    ["Mon 7-3", "Mon 3-11", "Mon 11-7"],
    ["Mon 8-4", "Mon 4-12"],
    ["Mon 9-5", "Mon 5-1"],
    ["Mon 6-2", "Mon 10-6"],
  ].map((names) => ({ names, codes: ["doubtful-time"] })),
  { names: ["28 Feb 22:00-06:00", "1 Mar 05:00-09:00"], codes: ["doubtful-time"] },
  { names: ["28 Feb 22:00-06:00", "29 Feb 05:00-09:00"], codes: [] },
])("$names gets the warnings $codes", ({ names, codes }) => {
  expect(settledTimes(names, {}, false).warnings.map(({ code }) => code)).toEqual(codes);
});

test("a warning gives both readings where both halves of the day were chosen", () => {
  const [{ message }] = settledTimes(["Mon 8-4", "Mon 4-12", "Tue 12-8"], {}, false).warnings;
  expect(message).toMatch(/^(?=.*Mon 08:00-16:00)(?=.*Mon 04:00-12:00)/);
});

test("a reading says what was inferred, and what was not checked", () => {
  expect(settledTimes(["Sat 1-5", "Sat 10pm-6am", "Mon-Fri 8-9"], {}, false).readings).toEqual([
    { slot: "Sat 1-5", reading: "Sat 13:00-17:00", isInferred: true, isUnchecked: false },
    { slot: "Sat 10pm-6am", reading: "Sat 22:00 to Sun 06:00", isInferred: false, isUnchecked: false },
    { slot: "Mon-Fri 8-9", isInferred: false, isUnchecked: true },
  ]);
});
