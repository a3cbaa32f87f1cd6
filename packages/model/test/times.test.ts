import { isoDateOf, timetablesOf } from "@efx-orient/model/internal/team";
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

test.each(["2027-02-30", "Sat 25:00-26:00", "Mon 7 March 2027"])("%s looks like a time and is none", (name) => {
  expect(timetablesOf([name], {}).unread).toEqual([name]);
});
