import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { efx, folder } from "./command";

const days = Array.from(
  { length: 14 },
  (_, day) => `day ${day + 1},${[0, 1, 2, 3, 4].map((agent) => ((day + agent) % 4 ? 1 : ""))}\n`,
);
const FILES = {
  "driver.csv": "chore,count,Ada,Bo\ndriving,6,20,\ndishes,6,20,20\n",
  "busy.csv": "chore,count,Ada,Bo\ndriving,6,20,\ndishes,2,20,20\n",
  "child.csv": "chore,count,Pa,Ma,Tot\ncooking,6,40,40,\ncat,7,2,2,2\n",
  "market.csv":
    "chore,people,slot,Ada,Bo,Cy\nfair share,,,2,2,1\nmarket,2,Sat,60,50,60\nfootball,,Sat,30,25,\nbins,,,5,5,5\n",
  "rota.csv": `shift,A,B,C,D,E\n${days.join("")}`,
  "all-ada.csv": "chore,agent\nmarket#1,Ada\nmarket#2,Ada\nfootball,Ada\nbins,Ada\n",
};
for (const [name, text] of Object.entries(FILES)) writeFileSync(join(folder, name), text);

test.each([
  { given: "plan driver.csv", status: 0, stdout: /Ada +driving ×6 +120 +120 +120 +50% +50%\nBo +dishes ×6 +120 +120/ },
  { given: "plan busy.csv", status: 0, stdout: /Ada is 40 over, because only Ada can do "driving" ×6\./ },
  {
    given: "plan child.csv",
    status: 0,
    stdout: /Tot is .* under, because Tot already has every chore.*\nPa and Ma are over/,
  },
  { given: "plan child.csv --most Tot=3", status: 0, stdout: /Tot may have at most 3 chores/ },
  {
    given: "plan market.csv",
    status: 0,
    stdout: /Slot +Chore +Who\nSat +market +\w+, Cy\n +football +\w+\n\(any time\) +bins/,
  },
  { given: "plan market.csv --most Cy=0", status: 1, stdout: /"Sat" needs 3 people, and only Ada and Bo can come/ },
  { given: "plan market.csv --most Cy=0 --json", status: 1, stdout: /"comparison": "team".*"conflict"/s },
  { given: "plan busy.csv --fairness ef", status: 1, stdout: /There is no envy-free plan.*Without --fairness/s },
  { given: "plan market.csv --fairness efx0 --solver cadical --json", status: 0, stdout: /"method": "sat"/ },
  { given: "plan market.csv --share Cy=0", status: 2, stderr: /--share "Cy=0": a share must be a number above 0/ },
  { given: "plan market.csv --most Eve=1", status: 2, stderr: /--most "Eve=1": there is no agent "Eve"/ },
  { given: "plan market.csv --turns dishes", status: 2, stderr: /there is no chore "dishes"/ },
  { given: "solve driver.csv", status: 1, stdout: /efx plan driver.csv\n$/ },
  {
    given: "solve market.csv --fairness best",
    status: 0,
    stderr: /does not keep to the shares, slots and needs for different people/,
  },
  {
    given: "check market.csv all-ada.csv --team",
    status: 1,
    stdout: /breaks the rules.*Ada may have one chore in "Sat", but has 3/s,
  },
  { given: "encode market.csv --team", status: 0, stdout: /^p cnf / },
])("efx $given exits $status", ({ given, status, stdout = /^/, stderr = /^/ }) => {
  expect(efx(given)).toMatchObject({
    status,
    stdout: expect.stringMatching(stdout),
    stderr: expect.stringMatching(stderr),
  });
});

test("with rest, nobody has two days in a row, and check agrees only under the same options", () => {
  expect(efx("plan rota.csv --layout matrix --rest 1 --out rota.json").status).toBe(0);
  const owners = JSON.parse(efx("plan rota.csv --layout matrix --rest 1 --json").stdout).assignment.map(
    ({ agent }) => agent,
  );
  expect(owners.filter((owner, day) => owner === owners[day + 1])).toEqual([]);
  expect(efx("check rota.csv rota.json --layout matrix --rest 1").stdout).toBe(
    "Fair: the assignment is EFX0 for a team.\n",
  );
  expect(efx("check rota.csv rota.json --layout matrix --rest 13").status).toBe(1);
});

test("a plan with more people for each chore is checked with that flag", () => {
  expect(efx("plan rota.csv --layout matrix --people 2 --out pairs.csv").status).toBe(0);
  expect(efx("check rota.csv pairs.csv --layout matrix --people 2").status).toBe(0);
});

test("weeks are shown side by side, checked one by one, and continued", () => {
  expect(efx("plan child.csv --weeks 3").stdout).toMatch(
    /Chore +Week 1 +Week 2 +Week 3\n.*Running load\nPa +120 +240 +360\n/s,
  );
  expect(efx("plan driver.csv --weeks 3 --out weeks.csv").status).toBe(0);
  expect(efx("check driver.csv weeks.csv").stdout).toBe("Fair: each of the 3 weeks is EFX0 for a team.\n");
  const edited = readFileSync(join(folder, "weeks.csv"), "utf8").replace(/Bo,20,2/g, "Ada,20,2");
  writeFileSync(join(folder, "edited.csv"), edited);
  expect(efx("check driver.csv edited.csv")).toMatchObject({
    status: 1,
    stdout: expect.stringContaining("Unfair: week 2, together"),
  });
  expect(efx("plan driver.csv --after edited.csv").stdout).toMatch(/Ada +480 +600/);
  expect(efx("plan driver.csv --after edited.csv --out edited.csv").stderr).toContain("would be lost");
});

test("when someone drops out, the moves are listed", () => {
  efx("plan child.csv --out now.csv");
  expect(efx("plan child.csv --from now.csv").stdout).toContain("No chore changes hands.");
  expect(efx("plan child.csv --from now.csv --most Tot=0").stdout).toMatch(
    /7 chores change hands. No plan that is as fair moves fewer.*cat ×4 +Tot +[MP]a/s,
  );
});

test("a calendar is written by its extension", () => {
  expect(efx("plan child.csv --weeks 2 --start 2027-01-04 --out rota.ics").status).toBe(0);
  expect(readFileSync(join(folder, "rota.ics"), "utf8").match(/BEGIN:VEVENT/g)).toHaveLength(6);
  expect(efx("plan child.csv --out rota.ics")).toMatchObject({ status: 2, stderr: expect.stringContaining("--start") });
});
