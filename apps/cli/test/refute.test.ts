import { spawnSync } from "node:child_process";
import { existsSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { efx, folder } from "./command";

const LONG = { tags: ["long"] };
const linesOf = (text) => text.trim().split("\n");
const batch = (flags, input) =>
  linesOf(efx(`refute - --batch ${flags}`.trim(), input).stdout).map((line) => JSON.parse(line));

// From a pipe, whose status can keep Node from finding Z3's own dependency.
test("a batch gets a line for each graph, and solve takes a counterexample as it is", () => {
  const [path, clique] = batch("--goods", "Bg\nC~\n");
  expect(path).toMatchObject({ id: "Bg", comparison: "goods", status: "holds", orientations: expect.any(Array) });
  for (const each of [clique, clique.instance]) expect(efx("solve -", JSON.stringify(each)).status).toBe(1);
});

test("a file gets the answer that it can hold", LONG, () => {
  expect(efx("refute - --out proof.smt2", "a b\nb c\n")).toMatchObject({
    status: 0,
    stdout: expect.stringMatching(/^Holds/),
  });
  expect(readFileSync(join(folder, "proof.smt2"), "utf8")).toMatch(/\(check-sat\)\n$/);
  expect(efx("refute - --format graph6 --out no.smt2", "C~")).toMatchObject({
    status: 1,
    stderr: expect.stringContaining("was not written"),
  });
  expect(existsSync(join(folder, "no.smt2"))).toBe(false);
  efx("refute - --format graph6 --out none.csv", "C~");
  expect(efx("solve none.csv").status).toBe(1);
});

test("only list and refute take a notion of one's own", LONG, () => {
  writeFileSync(
    join(folder, "idle.mjs"),
    "export default { fair: ({ sum, bundle, atMost }) => atMost(sum(0, bundle(0)), 0) };",
  );
  expect(efx("list - --fairness ./idle.mjs", "a b\nb c\n").stdout).toBe("1=b, 2=b\n1=b, 2=c\n");
  expect(efx("refute - --fairness ./idle.mjs", "a a\na b\nb c\n").status).toBe(1);
  expect(efx("solve - --fairness ./idle.mjs", "a b\n")).toMatchObject({
    status: 2,
    stderr: expect.stringContaining("only efx list and efx refute"),
  });
});

describe.runIf(process.env.EFX_SYSTEM_TESTS)("all connected graphs of up to six agents", () => {
  const graphs = (agents, flags = "") => spawnSync("nauty-geng", [`-cq${flags}`, agents], { encoding: "utf8" }).stdout;
  const holding = (flags, input) => batch(flags, input).flatMap(({ id, status }) => (status === "holds" ? id : []));

  function edgesOf(line) {
    const bits = Array.from(line.slice(1), (letter) => (letter.charCodeAt(0) - 63).toString(2).padStart(6, "0")).join(
      "",
    );
    const pairs = Array.from({ length: line.charCodeAt(0) - 63 }, (_, y) =>
      Array.from({ length: y }, (_, x) => [x, y]),
    ).flat();
    return pairs.filter((_, at) => bits[at] === "1");
  }
  const hasThreeColours = (line) =>
    Array.from({ length: 3 ** 6 }, (_, number) => number.toString(3).padStart(6, "0")).some((colours) =>
      edgesOf(line).every(([x, y]) => colours[x] !== colours[y]),
    );

  test.each([
    [3, 2, 2],
    [4, 4, 5],
    [5, 10, 14],
    [6, 31],
  ])("of %i, %i hold for goods, as Zeng and Mehta's theorems allow", LONG, (agents, count, binary) => {
    const held = holding("--goods", graphs(agents));
    expect(held).toHaveLength(count);
    expect(held).toEqual(expect.arrayContaining(linesOf(graphs(agents, "b"))));
    expect(held.filter((line) => !hasThreeColours(line))).toEqual([]);
    if (typeof binary === "number")
      expect(holding("--goods --values 0,1 --symmetric", graphs(agents))).toHaveLength(binary);
  });

  test.each([3, 4, 5, 6])("of %i, those with at most one cycle hold for chores", LONG, (agents) =>
    expect(holding("", graphs(agents))).toEqual(
      linesOf(graphs(agents)).filter((line) => edgesOf(line).length <= agents),
    ),
  );
});
