import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { efx, folder } from "./command";

const planOf = (text) => JSON.parse(efx("plan - --json", text).stdout);

test('a "no plan" that rests on a guess says so, and the JSON has the warning', () => {
  const { conflict, warnings } = planOf("chore,slot,Ada,Bo\ngate,Sat 10:00-02:00,1,\nbar,Sat 4pm-6pm,1,\n");
  expect(conflict.explanation).toContain('This rests on a guess. "Sat 10:00-02:00" was read as Sat 10:00 to Sun 02:00');
  expect(warnings).toEqual([expect.stringContaining('to overlap "Sat 4pm-6pm"')]);
});

test.each([
  ["Week,Day,Start,End", "1,Mon,9am,1pm", "2,Mon,10am,1pm", "found"],
  ["Month,Day,Start,End", "March,6,9am,1pm", "April,6,9am,1pm", "found"],
  ["Day,slot", "Mon,morning", "Tue,morning", "found"],
  ["Room,Day,Start,End", "hall,Mon,9am,1pm", "attic,Mon,9am,1pm", "none"],
])("with the columns %s, %s and %s give %s", { tags: ["long"] }, (headings, first, second, status) => {
  expect(planOf(`chore,${headings},Ada,Bo\ngate,${first},1,\nbar,${second},1,\n`).status).toBe(status);
});

test("two rotas have different calendar ids, and one that is planned again keeps its own", { tags: ["long"] }, () => {
  const calendarOf = (text) => {
    efx("plan - --start 2027-03-01 --out x.ics", text);
    return readFileSync(join(folder, "x.ics"), "utf8");
  };
  const idOf = (text) => /^UID:(.*Ada.*)$/m.exec(calendarOf(text))[1];
  const home = idOf("chore,Ada,Bo\ndishes,1,2\nbins,2,1\n");
  expect(idOf("chore,Ada,Cy\nminutes,1,2\ncoffee,2,1\n")).not.toBe(home);
  expect(idOf("chore,Ada,Di,Ed\nbins,5,1,1\ndishes,1,2,3\n")).toBe(home);
  expect(calendarOf("chore,slot,Ada,Bo\nbar,6 March 9pm - close,1,\n")).toContain("DTSTART;VALUE=DATE:20270306");
});
