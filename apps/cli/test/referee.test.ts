import { spawnSync } from "node:child_process";
import { readFileSync, writeFileSync } from "node:fs";
import { join, resolve } from "node:path";
import { describe, expect, test } from "vitest";
import { efx, folder } from "./command";

const save = (name, value) =>
  writeFileSync(join(folder, name), typeof value === "string" ? value : JSON.stringify(value));

test("check confirms a conflict, and rejects it with one chore removed", () => {
  const instance = resolve("../../examples/allotments.csv");
  const none = JSON.parse(efx(["solve", instance, "--json"]).stdout);
  const check = (conflict) => efx(["check", instance, "-"], JSON.stringify({ ...none, conflict }));
  expect(check(none.conflict)).toMatchObject({ status: 0, stdout: expect.stringMatching(/^Proven/) });
  expect(check({ chores: none.conflict.chores.slice(1) })).toMatchObject({
    status: 1,
    stdout: expect.stringMatching(/^Not proven/),
  });

  const { status, stderr } = check(undefined);
  expect([status, efx(/use: efx (.*)/.exec(stderr)[1]).status]).toEqual([2, 0]);
  expect(readFileSync(join(folder, "none.smt2"), "utf8")).toMatch(/\(check-sat\)\n$/);
});

test("chores that fail by themselves prove nothing at a hub", () => {
  save("hub.json", { chores: [{ id: "c", agents: ["a", "b"], costs: [1, 1], count: 4 }] });
  const none = { status: "none", fairness: "efx0", conflict: { chores: ["c#1", "c#2", "c#3"] } };
  expect(efx("check hub.json -", JSON.stringify(none))).toMatchObject({
    status: 1,
    stdout: expect.stringContaining("are hubs"),
  });
});

test("list draws as many as asked", () => {
  const lines = efx("list - --sample 30 --seed 2", "a b\nb c\n").stdout.trim().split("\n");
  expect([lines.length, new Set(lines).size]).toEqual([30, 3]);
});

describe.runIf(process.env.EFX_SYSTEM_TESTS)("other solvers give our verdict", () => {
  const NAMES = ["x\n(assert false)", 'y"|\r+1 x1 >= 2 ;', "é z"];
  const FAMILIES = [
    ["random --agents 5 --chores 6 --free 30 --loops 15", ""],
    ["complete --agents 3 --chores 7 --max-cost 9", ""],
    ["household --agents 5 --chores 7 --max-cost 9", ""],
    ["planted --owners 3 --chores 8", "--give 1=FIRST"],
    ["random --agents 4 --chores 8 --values 0,0,0.5 --symmetric --goods", ""],
  ];
  const says = (program, args, input) => spawnSync(program, args, { input, encoding: "utf8" }).stdout;

  test("on the SMT-LIB and the OPB of seeded instances", () => {
    const seen = [0, 0];
    for (const [family, flags] of FAMILIES) {
      const areGoods = family.includes("--goods");
      const notions = areGoods ? ["efx0", "efx+", "ef1", "ef"] : ["efx0", "efx-", "ef1", "ef2", "ef"];
      const lines = efx(`generate ${family} --count ${2 * notions.length}`)
        .stdout.trim()
        .split("\n");
      for (const [at, line] of lines.entries()) {
        const input = JSON.parse(line);
        const items = input.chores ?? input.goods;
        for (const [place, item] of items.entries()) item.id = NAMES[place - 1] ?? String(place + 1);
        save("in.json", input);
        const rules =
          `in.json --fairness ${notions[at % notions.length]} ${flags.replace("FIRST", items[0].agents[0])}`.trim();
        const { status } = efx(`solve ${rules}`);
        seen[status]++;
        const script = efx(`encode ${rules} --to smt2`).stdout;
        const want = ["sat\n", "unsat\n"][status];
        expect([says("z3", ["-in"], script), says("cvc5", ["--lang=smt2"], script)], rules + line).toEqual([
          want,
          want,
        ]);
        if (areGoods) continue;
        const program = efx(`encode ${rules} --to opb`).stdout;
        expect(says("clasp", [], program), rules + line).toContain(["s SATISFIABLE", "s UNSATISFIABLE"][status]);
      }
    }
    expect(Math.min(...seen)).toBeGreaterThan(8);
  });
});
