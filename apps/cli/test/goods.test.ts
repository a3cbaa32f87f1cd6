import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { efx, folder } from "./command";

const CLIQUE = "good,a,b,value_a,value_b\nab,a,b,1,1\ncd,c,d,1,1\nac,a,c,0,0\nad,a,d,0,0\nbc,b,c,0,0\nbd,b,d,0,0\n";
const ESTATE = readFileSync("../../examples/estate.json", "utf8");
writeFileSync(join(folder, "clique.csv"), CLIQUE);
writeFileSync(join(folder, "estate.json"), ESTATE);

test("a none names who cannot be content, and its advice runs", () => {
  expect(JSON.parse(efx("solve clique.csv --goods --json").stdout)).toMatchObject({
    comparison: "goods",
    status: "none",
    discontent: { agents: [..."abcd"], minimal: true },
  });
  const { status, stdout } = efx("solve clique.csv --goods");
  expect([status, /chore|cost/.test(stdout)]).toEqual([1, false]);
  expect(efx(/^ {2}efx (.*?) +#/m.exec(stdout)[1]).stdout).toMatch(/^Found an EFX\+ orientation of 6 goods/);
});

test("check judges as goods when the result says so", () => {
  efx("solve clique.csv --goods --fairness efx+ --out fair.json");
  expect(efx("check clique.csv fair.json")).toMatchObject({ status: 0, stdout: expect.stringContaining("EFX+") });
  expect(efx("check clique.csv fair.json --fairness efx0")).toMatchObject({
    status: 1,
    stdout: expect.stringContaining("envies"),
  });
});

test("a batch may mix chores and goods", () => {
  const lines = `${JSON.stringify(JSON.parse(ESTATE))}\nC~\n`;
  const results = efx("list - --count --batch", lines).stdout.trim().split("\n").map(JSON.parse);
  expect(results.map(({ comparison, count }) => [comparison, count])).toEqual([
    ["goods", efx("list estate.json").stdout.split("\n").length - 1],
    [undefined, 0],
  ]);
});

test.each([
  ["repair estate.json", "holds goods"],
  ["plan clique.csv --goods", "does not take goods"],
  ["solve estate.json --minimize cost", "--minimize is for chores"],
  ["solve estate.json --fairness efx-", "not a fairness notion for goods"],
  ["solve estate.json --give barn=Bo", '"Bo" cannot hold the good "barn"'],
])("efx %s is refused in one line", (command, words) => {
  const { status, stderr } = efx(command);
  expect([status, stderr.trim().split("\n")]).toEqual([2, [expect.stringContaining(words)]]);
});

test("positive utilities are offered --goods only where a command takes it", () => {
  const file = "a,b,utility\nx,y,3\n";
  expect(efx("solve -", file).stderr).toContain("use --goods.");
  expect(efx("repair -", file).stderr).not.toContain("--goods");
  expect(efx("generate path --chores 1 --goods").stdout).toMatch(/^good,a,b,value_a,value_b\n/);
});
