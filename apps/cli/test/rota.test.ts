import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { efx, folder } from "./command";

const FILES = {
  "short.csv": "chore,slot,people,Ada,Bo\ndesk,Mon,2,1,1\ndesk,Tue,2,1,\ntill,Wed,1,,\n",
  "clash.csv": "chore,slot,Ada,Bo\ngate,Sat 10:00-12:30,2,2\nbar,Sat 11:00-13:00,2,9\n",
  "both.csv": "chore,agent\ngate,Ada\nbar,Ada\n",
  "night.csv": "shift,date,start,end,Ada,Bo\nwatch,27/03/2027,22:00,06:00,1,1\nwatch,28/03/2027,22:00,06:00,1,1\n",
  "flat.csv": "chore,count,Ada,Bo,Cy\nbins,6,1,1,1\n",
  "log.csv": "Was,Wer,Stand\nbins,Ada,erledigt\nbins,Bo,offen\nbins,Cy,erledigt\n",
};
for (const [name, text] of Object.entries(FILES)) writeFileSync(join(folder, name), text);

test("a short-staffed rota offers its holes, and has them in every output", { tags: ["long"] }, () => {
  expect(efx("plan short.csv")).toMatchObject({ status: 2, stderr: expect.stringContaining("--leave-open") });
  expect(efx("plan clash.csv --most Bo=0")).toMatchObject({
    status: 1,
    stdout: expect.stringContaining("add --leave-open"),
  });
  const { status, stdout } = efx("plan short.csv --leave-open");
  expect([status, stdout]).toEqual([
    0,
    expect.stringMatching(
      /2 places left open.*Slot +desk +till\nMon +Ada, Bo +-\nTue +Ada, \(open\) +-\nWed +- +\(open\)/s,
    ),
  ]);
  expect(JSON.parse(efx("plan short.csv --leave-open --json").stdout).setAside).toHaveLength(2);
  for (const out of ["holes.csv", "holes.json"]) {
    efx(`plan short.csv --leave-open --weeks 2 --out ${out}`);
    expect(efx(`check short.csv ${out} --leave-open`).status).toBe(0);
  }
  expect(readFileSync(join(folder, "holes.csv"), "utf8")).toContain("till,,,Wed,2,open\n");
});

test("check refuses two chores that overlap", () => {
  expect(efx("check clash.csv both.csv --team")).toMatchObject({
    status: 1,
    stdout: expect.stringContaining("which overlap"),
  });
});

test("a calendar is the same in every time zone and locale, also when the clocks change", { tags: ["long"] }, () => {
  const events = ["UTC", "Europe/London", "Pacific/Kiritimati", "America/Los_Angeles"].map((TZ, at) => {
    efx("plan night.csv --out night.ics", undefined, {
      TZ,
      LC_ALL: ["C", "en_US.UTF-8", "de_DE.UTF-8", "ar_EG.UTF-8"][at],
    });
    return readFileSync(join(folder, "night.ics"), "utf8")
      .match(/^DT(START|END).*\d/gm)
      .join();
  });
  expect(new Set(events)).toEqual(
    new Set(["DTSTART:20270327T220000,DTEND:20270328T060000,DTSTART:20270328T220000,DTEND:20270329T060000"]),
  );
});

test("someone who is away owes nothing, in a result that is checked or continued", { tags: ["long"] }, () => {
  efx("plan flat.csv --weeks 3 --away Cy=2-3 --out away.csv");
  expect(efx("check flat.csv away.csv").status).toBe(0);
  const { assignment } = JSON.parse(efx("plan flat.csv --after away.csv --json").stdout);
  expect(assignment.filter(({ agent }) => agent === "Cy")).toHaveLength(2);
  expect(efx("plan flat.csv --away Cy=x").stderr).toContain("expected AGENT=WEEKS");
});

test("flags name a history's columns and the words of its status", () => {
  expect(efx("plan flat.csv --after log.csv").stderr).toContain("--history-columns chore=Was,agent=Wer");
  const named = "plan flat.csv --after log.csv --history-columns chore=Was,agent=Wer,status=Stand";
  expect(efx(named).stderr).toContain("--history-values erledigt=yes");
  expect(efx(`${named} --history-values erledigt=yes,offen=no`).stdout).toMatch(/\nAda +1 .*\nBo +0 /);
});

test("the report shows what was inferred, and claims no more than was checked", () => {
  const { stdout, stderr } = efx("plan -", "chore,slot,Ada,Bo\ngate,Sat 1-5,1,1\nrun,Mon-Fri 8-9,1,1\n");
  expect(stdout).toMatch(/Sat 1-5 +Sat 13:00-17:00\n.*Overlaps with 1 slot were not checked[^\n]*\n$/s);
  expect(stderr).toContain('Could not read "Mon-Fri 8-9"');
});

test("check names --leave-open, whichever week has the open place", () => {
  writeFileSync(join(folder, "one.csv"), "chore,Ada,Bo\nbins,1,\nloo,1,1\n");
  efx("plan one.csv --weeks 2 --away Ada=2 --leave-open --out open.json");
  expect(efx("check one.csv open.json").stdout).toMatch(/Nobody has "bins".*add --leave-open/s);
});

test("the flags for one file of the past are not forced on another", () => {
  writeFileSync(join(folder, "ours.csv"), "chore,agent\nbins,Ada\n");
  writeFileSync(join(folder, "theirs.csv"), "Was,Wer\nbins,Ada\n");
  const { stdout } = efx("plan flat.csv --after ours.csv --after theirs.csv --history-columns chore=Was,agent=Wer");
  expect(stdout).toMatch(/Before.*\nAda +2 /);
});
