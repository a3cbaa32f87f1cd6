import { spawn } from "node:child_process";
import { once } from "node:events";
import { createInterface } from "node:readline";
import { gzipSync } from "node:zlib";
import { expect, test } from "vitest";
import { efx } from "./command";

const graphs = efx("generate random --agents 6 --chores 6 --free 30 --loops 20 --count 6 --seed 3").stdout;
const parsed = ({ stdout }) => stdout.trimEnd().split("\n").map(JSON.parse);

test("each line gets the result that it would get alone", () => {
  const lines = graphs.trimEnd().split("\n");
  const alone = JSON.parse(efx("generate random --agents 6 --chores 6 --free 30 --loops 20 --seed 5 --json").stdout);
  expect(JSON.parse(lines[2])).toEqual({ ...alone, id: "seed 5" });
  const together = efx("solve - --batch --reduction paper", graphs);
  expect(parsed(together)).toEqual(
    lines.map((line) => ({
      id: JSON.parse(line).id,
      ...JSON.parse(efx("solve - --json --reduction paper", line).stdout),
    })),
  );
  expect(new Set(parsed(together).map(({ status }) => status))).toEqual(new Set(["found", "none"]));
  expect(together.status).toBe(0);
  expect(efx("solve - --batch --reduction paper", gzipSync(graphs)).stdout).toBe(together.stdout);
});

test("a bad line gets an error, and the others their answers", () => {
  const good = '{"chores":[{"id":"a\\nb","agents":["Zoë","Bo"],"costs":[1,0]}]}';
  const run = efx("solve - --batch", `\ufeff${good}\r\n\r\n{"chores":[\r\n${good.replace("1,", "-1,")}\r\n${good}`);
  expect(parsed(run)).toMatchObject([
    { status: "found", assignment: [{ chore: "a\nb", agent: "Bo" }] },
    { status: "error", line: 3, reason: expect.stringContaining("line 3") },
    { status: "error", line: 4 },
    { status: "found" },
  ]);
  expect(run.status).toBe(2);
});

test.each([
  ["--fairness fair", graphs],
  ["--layout matrix", graphs],
  ["--improve", gzipSync(graphs).subarray(0, 30)],
  ["--improve", Buffer.from(`\ufeff${graphs}`, "utf16le")],
])("%s, or a file that is not lines of text, fails as a whole", (flags, input) => {
  expect(efx(`solve - --batch ${flags}`, input)).toMatchObject({ status: 2, stdout: "" });
});

test("a line is answered before the next is written", async () => {
  const child = spawn(process.execPath, ["bin/efx.cjs", "solve", "-", "--batch"]);
  const answers = createInterface(child.stdout)[Symbol.asyncIterator]();
  for (const line of graphs.split("\n").slice(0, 3)) {
    child.stdin.write(`${line}\n`);
    expect(JSON.parse((await answers.next()).value).status).toMatch(/found|none/);
  }
  child.stdin.end();
  expect(await once(child, "exit")).toEqual([0, null]);
});

test("each result has its line's id", () => {
  const chores = '"chores":[{"agents":["A","B"],"costs":[1,0]}]';
  const lines = [
    `{"id":"é\\"",${chores}}`,
    `{${chores},"id":12345678901234567890}`,
    `{"id":"odd","x":1,${chores}}`,
    `{${chores}}`,
    "B\\",
    '{"id":"bad","chores":[1]}',
  ];
  const { stdout } = efx("solve - --batch", lines.join("\n"));
  expect(parsed({ stdout }).map(({ id }) => id)).toEqual(['é"', expect.any(Number), "odd", "4", "B\\", "bad"]);
  expect(stdout).toContain('"id": 12345678901234567890,');
});

test("multig's lines are multigraphs", () =>
  expect(
    parsed(efx("list - --count --batch --format multig", "3 2  0 2 2 1 2 1\n2 1  0 2 1\n2 2  0 1 1\n")),
  ).toMatchObject([
    { id: "3 2  0 2 2 1 2 1", count: 2 },
    { status: "error", reason: expect.stringContaining("no vertex 2") },
    { status: "error", reason: expect.stringContaining("is missing") },
  ]));

test("--no-explain gives none without its conflict", () =>
  expect(parsed(efx("solve - --batch --no-explain", "C~\n"))).toEqual([
    { version: 1, id: "C~", status: "none", fairness: "efx0", method: "propagation" },
  ]));

test("each graph of a stream gets seeded costs, as it would alone", () => {
  const flags = "generate random --graph - --values 0,1.5,3 --symmetric";
  const instances = parsed(efx(`${flags} --count 2 --seed 4`, "Dhc\nC~\n"));
  expect(instances.map(({ id }) => id)).toEqual(["Dhc, seed 4", "Dhc, seed 5", "C~, seed 4", "C~, seed 5"]);
  expect(instances[3]).toMatchObject(JSON.parse(efx(`${flags} --seed 5 --json`, "C~\n").stdout));
  const costs = instances.flatMap(({ chores }) => chores.map((chore) => chore.costs.join()));
  expect(new Set(costs)).toEqual(new Set(["0,0", "1.5,1.5", "3,3"]));
  expect(efx(flags, "Dhc\nDh\n")).toMatchObject({ status: 2, stderr: expect.stringContaining("line 2") });
});

test("--max-cost bounds the costs of random", () => {
  const { chores } = JSON.parse(efx("generate random --chores 40 --max-cost 2 --json").stdout);
  expect(new Set(chores.flatMap(({ costs }) => costs))).toEqual(new Set([0, 1, 2]));
});
