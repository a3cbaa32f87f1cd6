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
  expect(JSON.parse(lines[2])).toEqual(
    JSON.parse(efx("generate random --agents 6 --chores 6 --free 30 --loops 20 --seed 5 --json").stdout),
  );
  const together = efx("solve - --batch --reduction paper", graphs);
  expect(parsed(together)).toEqual(
    lines.map((line) => JSON.parse(efx("solve - --json --reduction paper", line).stdout)),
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
