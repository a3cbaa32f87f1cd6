import { spawnSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { writeInstance } from "@efx-orient/formats";
import { expect, test } from "vitest";
import { GALLERY } from "../src/gallery";
import { askedNow } from "../src/plans";
import { isForTeam, sheetOf } from "../src/state";
import { answer } from "../src/worker/answer";
import { importFile } from "../src/worker/sheet/import";
import { load } from "../src/worker/sheet/sheet";

// The page and efx give one verdict: that of "plan" for a household, and that of "solve" for a network.

async function expectSameVerdict(sheet, file, content) {
  const command = ["../cli/bin/efx.cjs", isForTeam(sheet) ? "plan" : "solve", file];
  const [ofEfx] = spawnSync(process.execPath, command, { input: content, encoding: "utf8" }).stdout.split("\n");
  const { technical } = await answer(askedNow(sheet), {
    onProgress() {},
    onDraft() {},
    signal: new AbortController().signal,
  });
  expect(ofEfx).toMatch(/^(Found|There is no) /);
  expect(technical[0].slice(0, ofEfx.length)).toBe(ofEfx);
}

test.each([...GALLERY])("the example %s", { tags: "long" }, async (name, chores) => {
  const sheet = sheetOf(name, chores);
  const { chunks } = writeInstance((await load(sheet)).instance, "json");
  await expectSameVerdict(sheet, "-", Buffer.concat(Array.from(chunks)));
});

const WITH_HUB = "chore,a,b,cost_a,cost_b\nfence,Ada,Bo,3,2\nhedge,Ada,Bo,1,1\ngate,Ada,Cy,2,2\nbins,Bo,Cy,1,1\n";
const edges = WITH_HUB.trim()
  .split("\n")
  .slice(1)
  .map((line) => line.split(","));

test.each([
  ["a list with a hub", false, WITH_HUB],
  [
    "the same in DOT",
    false,
    `graph { ${edges.map(([id, a, b, x, y]) => `${a} -- ${b} [id=${id}, cost_a=${x}, cost_b=${y}]`).join("; ")} }`,
  ],
  ["an edge list", false, "Ada Bo 3\nBo Cy 2\n"],
  ["DIMACS", false, "p edge 4 5\ne 1 2\ne 2 3\ne 3 4\ne 4 1\ne 1 3\n"],
  ["a matrix with blanks", true, "chore,count,Ada,Bo,Cy\ndishes,4,1,2,\nroof,1,9,,\nbins,2,1,1,1\n"],
  ["a rota", true, readFileSync("../../examples/family.csv", "utf8")],
])("%s", async (_, isHousehold, text) => {
  const sheet = sheetOf("file", (await importFile({ file: new File([text], "file"), reading: {} })).chores);
  expect(isForTeam(sheet)).toBe(isHousehold);
  await expectSameVerdict(sheet, "-", text);
});
