/** @module-tag long */
import { spawnSync } from "node:child_process";
import { cpSync, mkdtempSync, readFileSync, writeFileSync } from "node:fs";
import { delimiter, join } from "node:path";
import { pathToFileURL } from "node:url";
import { gzipSync } from "node:zlib";
import { describe, expect, test } from "vitest";
import { folder, HEADER, posixTest, script } from "./command";

// One build must run under every Node that we name. `.ci/run` lists their executables in EFX_NODES.
const NODES = [process.execPath].concat(process.env.EFX_NODES?.split(delimiter) ?? []).map((node) => ({
  node,
  version: spawnSync(node, ["--version"], { encoding: "utf8" }).stdout.trim(),
}));

const FILES = {
  "in.csv": `${HEADER}fence,Ada,Bo,3,0\ngate,Bo,Cy,1,1\n`,
  "in.txt.gz": gzipSync("a,b,cost\nAda,Bo,1\n"),
  "mine.mjs": `export { scc as default } from "${pathToFileURL("../../packages/solver-scc/dist/index.js")}";`,
};

describe.each(NODES)("under Node $version", ({ node }) => {
  const run = (text) => script(text, FILES, node);

  posixTest.each(
    [
      "solve in.csv",
      "solve in.txt.gz",
      "solve in.csv --solver ./mine.mjs",
      "plan in.csv",
      // With a time limit, a solver runs in a worker.
      ...["scc", "logic", "minisat", "cadical"].flatMap((solver) => [
        `solve in.csv --reduction paper --solver ${solver}`,
        `solve in.csv --solver ${solver} --timeout 100`,
      ]),
      "generate threshold --chores 60 --seed 2 | efx solve - --minimize cost",
    ].concat(process.env.EFX_SYSTEM_TESTS ? ["solve in.csv --solver-command z3"] : []),
  )("efx %s", (command) =>
    expect(run(`efx ${command}`)).toMatchObject({ status: 0, stdout: expect.stringMatching(/^Found /), stderr: "" }),
  );

  posixTest(
    "efx refute answers, also from Z3's thread, and ends",
    () => {
      const { stdout } = run(
        "efx refute in.csv --goods; efx generate household --chores 8 | efx refute - --timeout 4 2>/dev/null; echo $?",
      );
      expect(stdout).toMatch(/^Holds.*It is not known.*\n3\n$/s);
    },
    60_000,
  );

  posixTest.each(["json", "graphml", "dot"])(
    "%s that would fill the heap is refused, with a limit that works",
    (to) => {
      // With another field, the JSON is not as we write it, and needs the general parser.
      const { stdout, stderr } = run(
        `efx generate planted --chores 30000 --to ${to} | sed 's/"version": 1/"$schema": ""/' > big
      FLAGS=--max-old-space-size=12 efx solve big 2> message; echo $?; cat message >&2
      NODE_OPTIONS=--max-old-space-size=$(grep -o '[0-9]*\\.$' message | tr -d .) efx solve big --out /dev/null; echo $?`,
      );
      expect([stdout, stderr]).toEqual(["3\n0\n", expect.stringMatching(/^efx: Reading this .* needs about \d+ MB/)]);
    },
  );

  posixTest.each(["NODE_OPTIONS=--max_old_space_size=64", "FLAGS=--max-heap-size=70"])(
    "so is a large file under %s",
    (limit) =>
      expect(run(`efx generate planted --chores 200000 --out big.dot; ${limit} efx solve big.dot`).status).toBe(3),
  );
});

/** Runs a copy of the command after `tamper` has had the files. Says whether V8 was offered bytecode, and took it. */
function fateOfCache(tamper, node = process.execPath) {
  const copy = mkdtempSync(join(folder, "copy-"));
  for (const name of ["bin", "dist"]) cpSync(name, join(copy, name), { recursive: true });
  spawnSync(process.execPath, ["-e", 'require("./bin/load.cjs").train()', "--", "--version"], { cwd: copy });
  tamper((name, from, to) => {
    const path = join(copy, "dist", name);
    writeFileSync(path, readFileSync(path, "latin1").replace(from, to), "latin1");
  });
  const spy = `vm.Script = class extends vm.Script {
    constructor(source, options) { super(source, options); console.log(this.cachedDataRejected === false ? "used" : options.cachedData ? "offered" : "unused"); }
  }; require("./bin/load.cjs")`;
  return spawnSync(node, ["-e", spy], { cwd: copy, encoding: "utf8" }).stdout.trim();
}

test("the bytecode is used only with the bundle that made it", () => {
  expect(fateOfCache(() => {})).toBe("used");
  expect(fateOfCache((edit) => edit("efx.cjs", '"use strict"', "'use strict'"))).toBe("unused");
});

test("and only by the very Node that made it", () => {
  expect(fateOfCache((edit) => edit("efx.cache", process.platform, process.platform.toUpperCase()))).toBe("unused");
  for (const { node } of NODES.slice(1)) expect(fateOfCache(() => {}, node)).toBe("unused");
});
