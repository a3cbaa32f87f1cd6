import { describe, expect, test } from "vitest";
import { efx, script } from "./command";

const lines = ({ stdout }) => stdout.trimEnd().split("\n").map(JSON.parse);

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

test("seeded costs take no notice of the weights' signs", () =>
  expect(efx("generate random --graph - --json", "4 3\n1 2 1\n2 3 -1\n3 4 1\n").stdout.match(/"id"/g)).toHaveLength(3));

describe.runIf(process.env.EFX_SYSTEM_TESTS)("with other programs", () => {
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

  test.each([
    { bytes: "bzip2 < a; head -c 9 /dev/zero", want: /^Found/ },
    { bytes: "bzip2 < a; printf BZh9", want: /cut short/ },
    { bytes: "xz --check=sha256 < a", want: /is whole.*Unpack it first/ },
  ])("$bytes", ({ bytes, want }) =>
    expect(script(`(${bytes}) | efx solve - 2>&1`, { a: "a,b,cost\nA,B,1\n" }).stdout).toMatch(want),
  );
});
