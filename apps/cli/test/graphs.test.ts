import { execFileSync } from "node:child_process";
import { resolve } from "node:path";
import { describe, expect, test } from "vitest";
import { efx, folder, script } from "./command";

const lines = ({ stdout }) => stdout.trimEnd().split("\n").map(JSON.parse);
const edgesOf = ({ chores }) =>
  chores.map(({ agents, costs }) => [...agents.map(Number).sort((a, b) => a - b), costs[0]]).sort();

test("a count is exact past 2^53, and 0 has the exit status of none", () => {
  const pairs = Array.from({ length: 70 }, (_, at) => `a${at} b${at}\n`).join("");
  expect(efx("list - --count --no-header", pairs).stdout).toBe(`${2n ** 70n}\n`);
  expect(efx("list - --count", "C~\n")).toMatchObject({ status: 1, stdout: "0\n" });
});

test("a batch of graph6 serves repair and count, and a bad line has a code", () => {
  const graphs = "Dhc\nC~\nDh\n";
  expect(lines(efx("list - --count --batch", graphs))).toMatchObject([
    { count: 2 },
    { count: 0 },
    { status: "error", line: 3, code: "contradiction" },
  ]);
  expect(lines(efx("repair - --batch", graphs)).map(({ setAside }) => setAside?.length)).toEqual([0, 2, undefined]);
});

test("seeded costs keep a graph's agents and edges", () => {
  const [first, again, other] = [1, 1, 2].map((seed) =>
    JSON.parse(efx(`generate random --graph - --free 60 --seed ${seed} --json`, "p tw 5 3\n1 2\n2 3\n3 1\n").stdout),
  );
  expect(first.agents).toHaveLength(5);
  expect(first.chores.map(({ agents }) => agents.join(""))).toEqual(["12", "23", "31"]);
  expect(again).toEqual(first);
  expect(other).not.toEqual(first);
});

describe.runIf(process.env.EFX_SYSTEM_TESTS)("with other programs", () => {
  test("the files of NetworkX, SciPy and igraph are the graphs that they were", () => {
    const files = JSON.parse(execFileSync("/usr/bin/python3", [resolve("test/write-graphs.py")], { cwd: folder }));
    expect(files).toHaveLength(28);
    for (const { name, agents, edges } of files) {
      const run = efx(`convert ${name} --to json`);
      expect(run.status, `${name}: ${run.stderr}`).toBe(0);
      const instance = JSON.parse(run.stdout);
      expect([name, instance.agents.length, edgesOf(instance)]).toEqual([name, agents, edges.sort()]);
    }
  });

  test.each(["-g", "-s"])("nauty's graphs with %s are those that it lists", (format) => {
    for (const size of [2, 4, 8, 16, 63, 100]) {
      const line = execFileSync("nauty-genrang", [format, "-q", "-S1", "-P1/2", `${size}`, "1"]);
      const listed = execFileSync("nauty-listg", ["-eq", "-l0"], { input: line, encoding: "utf8" });
      const [count, , ...ends] = listed.trim().split(/\s+/).map(Number);
      const instance = JSON.parse(efx("convert - --to json", line).stdout);
      expect(instance.agents).toHaveLength(count);
      expect(edgesOf(instance)).toEqual(ends.flatMap((end, at) => (at % 2 ? [[ends[at - 1], end, 1]] : [])).sort());
    }
  });

  test.each(["gzip", "xz", "bzip2"])("%s is read whole, in several streams too, and refused if it is cut", (pack) => {
    const run = script(
      `efx generate planted --chores 60000 > a.csv
       (head -9 a.csv | ${pack}; tail -n +10 a.csv | ${pack}) > packed
       efx convert packed --to csv | cmp - a.csv && echo same
       head -c -9 packed | efx solve -; echo $?
       (cat packed; echo more) | efx convert - --to csv > /dev/null; echo $?
       printf 'p cnf 1 1\\n1 0\\n' | ${pack} | efx sat -`,
      {},
    );
    expect(run.stdout).toBe("same\n2\n2\ns SATISFIABLE\nv 1 0\n");
    expect(run.stderr).toContain(`the ${pack} file is cut short or corrupt`);
  });
});
