/** @module-tag long */
import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { efx, folder, posixTest, script } from "./command";

const days = Array.from(
  { length: 14 },
  (_, day) => `day ${day + 1},${[0, 1, 2, 3, 4].map((agent) => ((day + agent) % 4 ? 1 : ""))}\n`,
);
const SHIFTS = "chore,slot,Ann,Ben,Cat\nshift,Mon,1,1,1\nshift,Tue,1,1,1\nshift,Wed,1,1,1\n";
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
    /Chore +Week 1 +Week 2 +Week 3\n.*\nLoad\nPa +120 +120 +120\n/s,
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

const TWO = "chore,Ann,Bob\nlawn,30,30\ndishes,10,10\n";
const THREE = "chore,Ann,Bob,Cy\ndishes,10,10,10\nbins,5,5,5\nlawn,30,30,30\n";
const CHILD = "chore,Ann,Bob,Kid\ndishes,10,10,\nlawn,10,10,\ncook,10,10,\ntoys,5,5,5\n";
const DATED = "chore,slot,Ann,Bob\ncook,2027-03-08,10,10\ncook,2027-03-09,60,60\n";

posixTest.each([
  {
    name: "a row without a chore says that someone did nothing",
    files: [TWO, "chore,agent\nlawn,Ann\ndishes,Ann\n,Bob\n"],
    stdout: /Bob +dishes[\s\S]*lawn|Bob +lawn/,
    stderr: /^(?![\s\S]*taken to be new)[\s\S]*No chore is named for "Bob"/,
  },
  {
    name: "a newcomer's warning says so",
    files: [TWO, "chore,agent\nlawn,Ann\ndishes,Ann\n"],
    stderr: /their name and no chore/,
  },
  {
    name: "the past marks a chore as not done",
    files: [TWO, "chore,agent,done\nlawn,Ann,no\ndishes,Bob,yes\n"],
    stderr: /Did not count "lawn"/,
  },
  {
    name: "a past chore differs in case",
    files: [TWO, "chore,agent,cost\nLawn,Ann,30\ndishes,Bob,10\n"],
    stderr: /"Lawn" is not "lawn"/,
  },
  {
    name: "a dated rota has moved on",
    files: [DATED, "chore,agent,cost,slot\ncook#1,Ann,60,2027-03-01\ncook#2,Bob,10,2027-03-02\n"],
    stdout: /2027-03-09 +Bob/,
  },
  {
    name: "slots differ in case",
    files: ["chore,slot,Ann,Bob\ncook,Mon,1,1\nwash,mon,1,1\n"],
    stderr: /"Mon" and "mon" .* two slots/,
  },
  {
    name: "one of two people is fixed",
    files: [THREE],
    flags: "--people 2 --give lawn=Ann --give lawn=Cy --out p.csv; cat p.csv",
    stdout: /lawn#1,Ann.*\r?\nlawn#2,Cy/,
  },
  {
    name: "a blank share stands beside percentages",
    files: ["chore,Ma,Pa,Kid\nfair share,40%,40%,\nx,1,1,1\n"],
    stderr: /blank share counts as 100%/,
  },
  { name: 'a row is called "share"', files: ["chore,Ma,Kid\nshare,2,1\nx,1,1\n"], stderr: /call it "fair share"/ },
  {
    name: "a poll is headed Name",
    files: ["Name,Mon,Tue\nAnn,yes,no\nBob,maybe,yes\n"],
    status: 2,
    stderr: /read as:\n +2 people \(Ann, Bob\).*--layout agent-rows --values/,
  },
  {
    name: "a poll has days when nobody can",
    files: ["person,Mon,Tue,Wed,Thu\nAnn,yes,no,yes,no\nBob,yes,no,yes,no\n"],
    status: 2,
    stderr: /2 chores \(Mon, Wed\): +--skip Tue --skip Thu --values yes=1,no=no/,
  },
  {
    name: "a chore comes up on two days",
    files: ["chore,day,Ann,Bob\ncook,Mon,10,10\nwash,Mon,10,10\ncook,Tue,20,20\n"],
    status: 2,
    stderr: /--columns slot=day\n$/,
  },
  {
    name: "a form was sent twice",
    files: ["Timestamp,Name,Dishes,Bins\n1/2/2027 10:00,Ann,1,2\n1/2/2027 11:00,Bob,2,2\n1/2/2027 12:00,Ann,3,2\n"],
    status: 2,
    stderr: /^(?![\s\S]*--layout)[\s\S]*"Ann"/,
  },
  {
    name: "one answer is a word",
    files: ["person,Dishes,Bins\nAnn,1,Can't do\nBob,2,2\n"],
    status: 2,
    stderr: /--values .*do=no/,
  },
  { name: "time runs out", files: [THREE], flags: "--weeks 300 --timeout 0.01", stderr: /best plan so far/ },
  {
    name: "a child is slower, week after week",
    files: ["chore,count,Pa,Kid\ndishes,6,10,20\ndinner,2,30,\n"],
    flags: "--weeks 12",
    stdout:
      /Everyone is within \d+% of a fair load.*Kid's chores so far come to \d+0, but to only \d+0 by Pa's numbers\. Such gaps add up/s,
  },
  {
    name: "a child has a smaller share instead",
    files: ["chore,count,Pa,Kid\nfair share,,2,1\ndishes,6,10,10\ndinner,2,30,\n"],
    flags: "--weeks 12",
    stdout: /^Found an (EFX0|envy-free) plan(?!.*Such gaps)/s,
  },
  {
    name: "a large team shares chores that need two people",
    files: [
      `chore,${Array.from({ length: 80 }, (_, at) => `r${at}`)}\n${Array.from({ length: 40 }, (_, at) => `p${at}${",1".repeat(80)}\n`).join("")}`,
    ],
    flags: "--people 2",
    stdout: /\nr0 +p\d+ +1 +1 +1 +1\.3% +1\.3%\n/,
  },
  ...["csv", "json"].map((format) => ({
    name: `a day is cancelled, and the present division is ${format}`,
    files: [SHIFTS],
    flags: `--out p.${format} >/dev/null; grep -v Mon a.csv > b.csv; efx plan b.csv --from p.${format}; efx check a.csv p.${format} --team`,
    stdout: /No chore changes hands.*Tue +Ben\nWed +Cat\n.*Fair/s,
    stderr: /1 chore that the sheet has not: "shift \(Mon\)"/,
  })),
  {
    name: "all the days have moved on",
    files: [SHIFTS],
    flags: "--out p.csv >/dev/null; sed -E 's/,(Mon|Tue|Wed)/,next \\1/' a.csv > b.csv; efx plan b.csv --from p.csv",
    stdout: /No chore changes hands.*next Mon +Ann/s,
    stderr: /^(?!.*warning)/s,
  },
  {
    name: "check gets a rota in which two have swapped their days",
    files: [SHIFTS.replace("Tue,1", "Tue,")],
    flags: "--out p.csv >/dev/null; sed 's/Mon/X/; s/Tue/Mon/; s/X/Tue/' p.csv > q.csv; efx check a.csv q.csv --team",
    status: 2,
    stderr: /"Ann" cannot do the chore "shift#2"/,
  },
  {
    name: "check gets a rota without its first day",
    files: [SHIFTS.replace("Wed,1,1", "Wed,,")],
    flags: "--out p.csv >/dev/null; grep -v Mon p.csv > q.csv; grep -v Mon a.csv > b.csv; efx check b.csv q.csv --team",
    stdout: /Fair/,
  },
  {
    name: "the past is sorted by name",
    files: [
      "chore,slot,Ann,Ben\nnight,2027-03-03,1,1\nnight,2027-03-04,1,1\n",
      "chore,agent,cost,slot\nnight#2,Ann,1,2027-03-02\nnight#1,Ben,1,2027-03-01\n",
    ],
    flags: "--rest 1",
    stdout: /2027-03-03 +Ben/,
  },
  {
    name: "rest meets dates out of order",
    files: ["chore,slot,A,B\nnight,2027-03-15,1,1\nnight,2027-03-02,1,1\n"],
    flags: "--rest 1",
    stdout: /2027-03-02 +\w\n2027-03-15/,
  },
  {
    name: "turns cannot be kept",
    files: ["chore,Al,Bo\nbins,1,1\n"],
    flags: "--turns bins --give bins=Al --weeks 2 --fairness ef1",
    status: 3,
    stdout: /^(?!.*Without --fairness).*is to stop taking turns at "bins"/s,
  },
  {
    name: "turns keep someone under for weeks",
    files: ["chore,count,Pa,Kid\nfair share,,1,2\ndinner,4,10,10\n"],
    flags: "--turns all --weeks 2",
    stdout: /Kid is 13.3 under, because the limits and turns leave Kid no room/,
  },
  {
    name: "all moves are forced",
    files: [SHIFTS],
    flags: "--out p.csv >/dev/null; efx plan a.csv --from p.csv --most Ann=0",
    stdout: /^(?!.*fewer moves).*1 chore changes hands.*because few chores were to change hands/s,
  },
  {
    name: "one chore is the cause",
    files: ["chore,Ann,Bob,Kid\ndishes,10,10,\nlawn,30,30,\n"],
    stdout: /(Ann|Bob) is over.* because a chore cannot be split/,
  },
  {
    name: "check gets the table of a plan",
    files: [CHILD],
    flags: "--out p.csv; efx check a.csv p.csv",
    status: 1,
    stderr: /add --team/,
  },
  {
    name: "check gets a table without the numbers of copies",
    files: ["chore,count,people,slot,A,B,C\ncook,1,1,Mon,1,1,1\ncook,1,1,Tue,2,2,2\nlift,3,2,,3,3,3\n"],
    flags:
      "--out p.csv; (head -1 p.csv; tail -n +2 p.csv | sed 's/#[0-9]*//' | sort -t, -k2) > q.csv; efx check a.csv q.csv --team",
    stdout: /Fair: the assignment/,
  },
  {
    name: "the weeks of a calendar overlap",
    files: ["chore,slot,A,B,C\ncall,2027-03-01,1,1,1\ncall,2027-03-08,1,1,1\n"],
    flags: "--weeks 2 --out c.ics >/dev/null; grep UID c.ics | sort -u | grep -c .",
    stdout: /^4\n$/,
    stderr: /weeks overlap/,
  },
])("when $name", ({ files: [sheet, past], flags = "", status = 0, stdout = /^/, stderr = /^/ }) => {
  const run = script(`efx plan a.csv ${past ? "--after past.csv" : ""} ${flags}`, {
    "a.csv": sheet,
    "past.csv": past ?? "",
  });
  expect(run).toMatchObject({ status, stdout: expect.stringMatching(stdout), stderr: expect.stringMatching(stderr) });
});
