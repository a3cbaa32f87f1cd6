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

test.each([
  ["good,a,b,value_a,value_b,value\nx,A,B,1,2,3\n", "", 'Did not read "value"'],
  ["good,a,b,value_c\nx,A,B,1\n", "", 'If "value_c" holds them'],
  ["good,Ada,Bo,value\nx,1,2,3\ny,2,1,4\n", "", "(Ada, Bo, value)"],
  ["good,a,b,value a\nx,A,B,1\n", "", '"value a" has no partner. Add value_b'],
  ["good,a,b,value,cost\nx,A,B,1,2\n", "", '"value" and "cost" mean the same'],
  ["good,agent,Value (€),Value ($)\nx,A,1,2\n", "", '"Value (€)" and "Value ($)" mean the same'],
  ["Good,Value (Ada),Value (Bo)\nx,5,3\ny,2,4\n", "", 'the agents are "Ada" and "Bo"'],
  ["good,a,b,Value,Cost\nx,A,B,5,70\n", " --columns value=Cost", 'Did not read "Value"'],
  ["good,value\nx,1\n", " --among A,B", 'the same value for everyone, which is in "value"'],
])("the headings of %j are quoted as they were written, and advice on them runs", (file, flags, words) => {
  const { stderr } = efx(`solve - --goods${flags}`, file);
  expect(stderr).toContain(words);
  const advice = /--columns \S+=\w+/.exec(stderr)?.[0];
  if (advice) expect(efx(`solve - --goods ${advice}`, file).status).toBe(0);
});

test.each([
  ["goods.mjs", "goods.graph.agentAt", "clique.csv --layout list", "was given chores. One for goods needs --goods."],
  ["chores.mjs", "goods.costly.length", "estate.json", "was given goods"],
])("the reduction %s is told when it crashes on the other side", (name, code, file, words) => {
  writeFileSync(join(folder, name), `export default { reduce: (goods) => ${code} };`);
  expect(efx(`solve ${file} --reduction ${name}`)).toMatchObject({
    status: 70,
    stderr: expect.stringContaining(words),
  });
});

test("advice on ratings knows that more is better, and binary values are not doubted", () => {
  const { stderr } = efx("solve - --goods", "good,Ada,Bo\nx,love,low\ny,dislike,high\n");
  expect(stderr).toMatch(/A higher number is better.*love=3,dislike=1,low=1,high=3/s);
  expect(efx("solve - --goods", "good,Ada,Bo\nx,1,0\ny,0,1\n").stderr).not.toContain("warning");
});
