import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { Command } from "commander";
import { expect, test } from "vitest";
import { addFlags, argumentsFor } from "../src/flags";
import { requireFittingName } from "../src/output/file-name";
import { mayBeHard } from "../src/terminal/remedies";
import { efx, folder, HEADER, posixTest, script } from "./command";

const parsed = (args) => {
  const command = new Command().exitOverride();
  addFlags(command, ["reading"]);
  return { options: command.options, flags: command.parse(args, { from: "user" }).opts() };
};

test("each reading flag is advised as the parser takes it", () => {
  const sampleOf = ({ long, argChoices }) =>
    argChoices?.[0] ?? { "--columns": "a=One b", "--values": "a\\,b=1,No=no" }[long] ?? "x\\,y,z";
  for (const option of parsed([]).options.filter(({ hidden }) => !hidden)) {
    const { flags } = parsed(option.required ? [option.long, sampleOf(option)] : [option.long]);
    expect(Object.keys(flags)).toHaveLength(1);
    expect(parsed(argumentsFor(flags, "reading")).flags).toEqual(flags);
  }
});

const PAIRS = `${HEADER}w,A,B,1,1\nx,B,C,1,1\ny,A,C,1,1\nz,A,A,1,\nv,A,A,0,\n`;
const SHEET = "chore,Ada,Bo,Cy\nv,1,,\nw,0,,\nx,1,,\ny,1,,\nz,,1,1\n";

posixTest("the commands that are advised after a none run", () => {
  const files = { "my arcs.txt": "A B\nB A\nB C\nC A\nC D\nD A\n" };
  const advice = script("efx solve 'my arcs.txt' --merge-mirrors", files).stdout.match(/efx .*?(?= {2}|$)/gm);
  expect(advice).toHaveLength(2);
  for (const command of advice)
    expect([command, script(command, files).stdout]).toEqual([command, expect.stringMatching(/./)]);
});

test.each([
  { given: SHEET, flags: "", advises: true },
  { given: SHEET, flags: " --solver cadical", advises: false },
  { given: PAIRS, flags: "", advises: false },
])("plan is advised only for a sheet, and if no solver is named: $advises $flags", ({ given, flags, advises }) => {
  const { status, stdout, stderr } = efx(`solve -${flags}`, given);
  expect([status, (stdout + stderr).includes("efx plan")]).toEqual([1, advises]);
});

test("four chores are not hard", () => expect(mayBeHard({ agentCount: 3, choreCount: 4 })).toBe(false));

test.each([
  "solve in.csv --out x.lp",
  "repair in.csv --out x.png",
  "plan in.csv --out x.xlsx",
  "check in.csv in.csv --out x.svg",
  "list in.csv --out x.csv",
  "list in.csv --count --out x.tex",
  "solve in.csv --batch --out x.csv",
  "draw in.csv --out x.tex",
  "convert in.csv --to csv --out x.gml",
  "generate path --to json --out x.g6",
  "encode in.csv --out x.lp",
  "steps in.csv --out x.pdf",
  "sat in.csv --out x.json",
])("efx %s is refused for its extension", (command) => {
  writeFileSync(join(folder, "in.csv"), PAIRS);
  expect(efx(command)).toMatchObject({ status: 2, stderr: expect.stringContaining("this command writes") });
});

test("an extension that promises no format is taken", () => {
  for (const name of ["x.txt", "x.dat", "x"]) expect(requireFittingName(name, "DIMACS")).toBeUndefined();
});

test.skipIf(process.features.typescript)("a module in TypeScript is refused with what to do", () => {
  writeFileSync(join(folder, "x.ts"), "export default {};");
  expect(efx("solve - --solver x.ts", PAIRS)).toMatchObject({
    status: 2,
    stderr: expect.stringMatching(/x.ts: .*Node 22.18/),
  });
});
