import { spawn } from "node:child_process";
import { once } from "node:events";
import { mkdirSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join, resolve } from "node:path";
import { gzipSync } from "node:zlib";
import { expect, test, vi } from "vitest";
import { EFX, efx, folder, HEADER, posixTest } from "./command";

const FILES = {
  "fair.csv": `${HEADER}fence,Ada,Bo,3,0\nattic,Ada,,2,\ngate,Bo,Cy,0,1\n`,
  "none.csv": `${HEADER}x,Ada,,1,\ny,Ada,,0,\nz,Bo,Cy,1,1\n`,
  "bad.csv": `${HEADER}fence,Ada,Bo,3,-1\n`,
  "unfair.csv": "chore,agent\nfence,Ada\nattic,Ada\ngate,Bo\n",
  "home.csv": "chore,count,Ada,Bo,Cy\ndishes,6,1,2,3\n",
  "wide.cnf": "p cnf 3 2\n1 2 3 0\n-1 0\n",
  "wide.cnf.gz": gzipSync("p cnf 3 2\n1 2 3 0\n-1 0\n"),
  "cut.cnf.gz": gzipSync("p cnf 1 1\n1 0\n").subarray(0, 20),
  "bomb.cnf.gz": Buffer.concat(new Array(600).fill(gzipSync(Buffer.alloc(1_000_000)))),
  "false.cnf": "p cnf 1 2\n1 0 -1 0\n",
  "hub.csv": efx("generate partition --chores 12").stdout,
  "hard.csv": efx("generate complete --chores 200 --agents 4").stdout,
  "many.csv": efx("generate planted --chores 500").stdout,
};
for (const [name, text] of Object.entries(FILES)) writeFileSync(join(folder, name), text);

test.each([
  {
    given: "solve fair.csv",
    status: 0,
    stdout: /Ada +attic +2 +2 +40%\nBo +fence +0\nBo +gate +0 +0 +0%\nCy +\(nothing\)/,
  },
  {
    given: "solve home.csv",
    status: 0,
    stdout: /Ada +dishes ×2 +2 +2 +33%[\s\S]*\nNobody would rather have another's chores, and no/,
    stderr: /note: Read as a matrix/,
  },
  { given: "solve home.csv --no-improve --json", status: 0, stdout: /"efficient": false/, stderr: /matrix/ },
  { given: "solve home.csv --give dishes=Bo", status: 1, stdout: /keeps the fixed owners/, stderr: /matrix/ },
  {
    given: "repair home.csv --give dishes=Bo",
    status: 1,
    stdout: /efx repair home.csv +# without --give/,
    stderr: /matrix/,
  },
  { given: "solve home.csv --fairness ef", status: 0, stdout: /^Found an envy-free/, stderr: /matrix/ },
  { given: "solve home.csv --reduction paper", status: 2, stderr: /"paper" needs two ends.*use direct/ },
  { given: "list home.csv --limit 1", status: 0, stdout: /^dishes#1=/, stderr: /matrix/ },
  { given: "encode home.csv", status: 0, stdout: /^p cnf/, stderr: /matrix/ },
  { given: "convert home.csv --to dot", status: 2, stderr: /has 3 possible owners. Use CSV or JSON/ },
  { given: "check fair.csv unfair.csv --fairness ef", status: 1, stdout: /Ada envies Bo by 5. Ada's chores cost 5/ },
  { given: "solve many.csv", status: 0, stdout: /For every row, add --all/ },
  {
    given: "solve none.csv",
    status: 1,
    stdout: /minimal conflict of 2 chores[\s\S]*--fairness best.*\n.*efx repair none.csv.*\n$/,
  },
  { given: "solve none.csv --fairness best --json", status: 0, stdout: /"fairness": "efx-"[\s\S]*"optimal": true/ },
  { given: "solve fair.csv --give fence=Ada --json", status: 1, stdout: /"given": \["fence"\]/ },
  { given: "solve none.csv --fairness ef1 --minimize cost --json", status: 0, stdout: /"totalCost": 2,/ },
  { given: "solve hub.csv --json", status: 0, stdout: /"method": "(knapsack|construction|local-search)"/ },
  { given: "solve hub.csv --solver scc", status: 2, stderr: /takes only 2SAT/ },
  {
    given: "solve hard.csv --solver minisat --no-simplify --timeout 0.3",
    status: 3,
    stdout: /time limit ran out/,
    stderr: /^$|stopped before its turn/,
  },
  ...["scc", "logic", "minisat", "cadical"].map((solver) => ({
    given: `solve fair.csv --solver ${solver} --reduction paper`,
    status: 0,
    stdout: /Method: 2sat/,
  })),
  { given: "solve fair.csv --solver-command no-such-solver", status: 2, stderr: /"no-such-solver" was not found/ },
  { given: "solve fair.csv --solver-command false", status: 70, stderr: /failed with exit status 1/ },
  { given: "solve bad.csv", status: 2, stderr: /^efx: bad.csv, line 2, column 5 \(cost_b\): the cost -1 is negative/ },
  { given: "solve missing.csv", status: 2, stderr: /missing.csv: no such file/ },
  { given: "solve fair.csv --fairness envy", status: 2, stderr: /not a fairness notion/ },
  { given: "solve fair.csv --give fence=Cy", status: 2, stderr: /"Cy" cannot do/ },
  { given: "solve fair.csv --timeout soon", status: 2, stderr: /number of seconds/ },
  { given: "solve fair.csv --out nowhere/plan.csv", status: 2, stderr: /no such file or folder/ },
  { given: "solve fair.csv --json --out plan.csv", status: 2, stderr: /writes json here, not csv/ },
  { given: "draw fair.csv --out picture.png", status: 2, stderr: /writes svg here, not png/ },
  { given: "list fair.csv --out all.xlsx", status: 2, stderr: /writes text here, not xlsx/ },
  { given: "solve fair.csv --colour", status: 2, stderr: /unknown option/ },
  { given: "solve --help", status: 0, stdout: /Examples:\n {2}efx solve/ },
  { given: "check fair.csv unfair.csv", status: 1, stdout: /Ada envies Bo by 3. Without "attic"/ },
  { given: "check fair.csv unfair.csv --fairness ef2 --json", status: 0, stdout: /"status":"fair"/ },
  { given: "repair none.csv --json", status: 0, stdout: /"lowerBound": 1,\s+"setAside": \["[xy]"\]/ },
  { given: "list fair.csv", status: 0, stdout: /^fence=Bo, attic=Ada, gate=Bo\nfence=Bo, attic=Ada, gate=Cy\n$/ },
  { given: "list many.csv --json --limit 3", status: 0, stdout: /^(\{"assignment":\[.*\]\}\n){3}$/ },
  { given: "list none.csv", status: 1, stdout: /^$/, stderr: /efx repair/ },
  {
    given: "encode fair.csv",
    status: 0,
    stdout: /^p cnf \d+ \d+\n(c .*\n){2}(c -?\d+ chore ".*" agent ".*"\n)+(-?\d+ (-?\d+ )?0\n)+$/,
  },
  { given: "sat wide.cnf --solver cadical", status: 10, stdout: /^s SATISFIABLE\nv -1 -?2 -?3 0\n$/ },
  { given: "sat false.cnf", status: 20, stdout: /^s UNSATISFIABLE\n$/ },
  { given: "sat wide.cnf.gz", status: 10, stdout: /^s SATISFIABLE\nv -1 / },
  { given: "sat cut.cnf.gz", status: 2, stderr: /cut.cnf.gz: the gzip file is cut short/ },
  { given: "sat bomb.cnf.gz", status: 2, stderr: /bomb.cnf.gz: the file unpacks to more than the limit/ },
  { given: "sat wide.cnf --solver scc", status: 2, stderr: /wide.cnf: clause 1 has 3 literals/ },
  { given: "draw fair.csv", status: 0, stdout: /^<svg[\s\S]*>fence</ },
  { given: "convert fair.csv", status: 2, stderr: /--to/ },
  { given: "generate maze", status: 2, stderr: /no family/ },
])("efx $given exits $status", ({ given, status, stdout = /^$/, stderr = /^$/ }) =>
  expect(efx(given)).toMatchObject({
    status,
    stdout: expect.stringMatching(stdout),
    stderr: expect.stringMatching(stderr),
  }),
);

test("the JSON of a result has the documented fields, in the order of the input", () =>
  expect(JSON.parse(efx("solve - --json", FILES["fair.csv"]).stdout)).toEqual({
    version: 1,
    status: "found",
    fairness: "efx0",
    method: "propagation",
    envyFree: false,
    efficient: true,
    assignment: [
      { chore: "fence", agent: "Bo" },
      { chore: "attic", agent: "Ada" },
      { chore: "gate", agent: "Bo" },
    ],
  }));

test.each(["plan.json", "plan.csv"])("check accepts what solve wrote to %s", (name) => {
  expect(efx(`solve many.csv --out ${name}`)).toMatchObject({ status: 0, stdout: "" });
  expect(efx(`check many.csv ${name}`)).toMatchObject({ status: 0, stdout: "Fair: the assignment is EFX0.\n" });
});

test("conversions chain back to the same file, and a workbook is read", () => {
  const converted = ["json", "graphml", "dot", "csv"].reduce(
    (text, format) => efx(`convert - --to ${format}`, text).stdout,
    FILES["fair.csv"],
  );
  expect(converted).toBe(FILES["fair.csv"]);
  expect(efx(["convert", resolve("../../packages/formats/test/files/workbook.xlsx"), "--to", "csv"]).stdout).toContain(
    "fence,Zoë,Bo,1234.5,0",
  );
});

test("names cannot act on a terminal or a shell, and wide ones stay aligned", () => {
  writeFileSync(join(folder, "it's $(x).csv"), `${HEADER}\x1b[2Jx,\x1b]0;t\x07,,1,\ny,\x1b]0;t\x07,,0,\nz,名前,,1,\n`);
  const [none, found] = [[], ["--fairness", "ef1"]].map((flags) => efx(["solve", "it's $(x).csv", ...flags]).stdout);
  expect(none + found).not.toMatch(/[^\n\P{Cc}]/u);
  expect(none).toContain("efx repair 'it'\\''s $(x).csv'");
  expect(found).toContain(`\n名前${" ".repeat(14)}z`);
});

test("list ends quietly when its reader goes", async () => {
  const child = spawn(process.execPath, [...EFX, "list", "many.csv"], { cwd: folder });
  const errors = child.stderr.toArray();
  await once(child.stdout, "data");
  child.stdout.destroy();
  expect([await once(child, "exit"), await errors]).toEqual([[0, null], []]);
});

posixTest("an interrupted or timed-out write leaves the old file whole", async () => {
  const target = join(folder, "kept");
  mkdirSync(target);
  writeFileSync(join(target, "old.txt"), "old");
  const child = spawn(process.execPath, [...EFX, "list", "many.csv", "--out", "kept/old.txt"], { cwd: folder });
  await vi.waitUntil(() => readdirSync(target).length === 2, 30_000);
  child.kill("SIGINT");
  await once(child, "exit");
  expect(efx("list many.csv --timeout 0.3 --out kept/old.txt").status).toBe(3);
  expect([readdirSync(target), readFileSync(join(target, "old.txt"), "utf8")]).toEqual([["old.txt"], "old"]);
});
