import { FAMILIES, fromFormula, fromPartition, generate } from "@efx-orient/generators";
import { checkFairness, hypergraphOf, orientationFromOwners } from "@efx-orient/model";
import { expect, test } from "vitest";

test.each(FAMILIES)("%s has exactly the chores asked for, and follows its seed", (family) => {
  for (const chores of [7, 8, 9, 50, 1001]) expect(generate(family, { chores }).choreCount).toBe(chores);
  const [first, again, other] = [5, 5, 6].map((seed) => generate(family, { seed }));
  const plain = (instance) => [hypergraphOf(instance).agentAt, instance.costs.values];
  expect(plain(again)).toEqual(plain(first));
  expect(plain(other)).not.toEqual(plain(first));
});

test.each([
  { family: "maze", options: {}, want: /no family "maze". Use planted/ },
  { family: "path", options: { chores: 1.5 }, want: /chores: expected a whole number/ },
  { family: "path", options: { agents: 4 }, want: /no such setting/ },
  { family: "contradiction", options: { chores: 6 }, want: /from 7/ },
])("refuses $want", ({ family, options, want }) => expect(() => generate(family, options)).toThrow(want));

test("no-partition is not settled by parity or a common divisor", () => {
  const gcd = (x, y) => (y ? gcd(y, x % y) : x);
  for (let seed = 0; seed < 20; seed++) {
    const numbers = generate("no-partition", { chores: 42, seed }).costs.values.filter((_, end) => end % 2 === 0);
    expect([numbers.reduce((x, y) => x + y) % 2, numbers.reduce(gcd)]).toEqual([0, 1]);
  }
});

test.each([
  { variableCount: 3, literals: [1, 2, 3, 0, -1, -2, 0, -3, 1, 0], want: ["010", "100", "101"] },
  { variableCount: 1, literals: [1, 1, 0], want: ["1"] },
  { variableCount: 1, literals: [1, 0, -1, 0], want: [] },
  { variableCount: 2, literals: [1, -1, 0, 0], want: [] },
])("the EFX0 orientations of the formula $literals are its models", ({ variableCount, literals, want }) => {
  const { instance, model } = fromFormula({ variableCount, literals: Int32Array.from(literals) });
  const graph = hypergraphOf(instance);
  let all = [[]];
  for (let chore = 0; chore < graph.choreCount; chore++) {
    const ends = Array.from(graph.agentAt.subarray(graph.start(chore), graph.stop(chore)));
    all = all.flatMap((owners) => ends.map((agent) => [...owners, agent]));
  }
  const models = all
    .map((owners) => orientationFromOwners(instance, Int32Array.from(owners)))
    .filter((orientation) => checkFairness(orientation).fair)
    .map((orientation) => model(orientation).slice(1).join(""));
  expect([...new Set(models)].sort()).toEqual(want);
});

test("Theorem 2's instance is EFX0 exactly for equal halves", () => {
  const { instance, halves } = fromPartition([3, 1, 4, 2]);
  const [even, uneven] = [
    [0, 1, 1, 0],
    [0, 0, 1, 1],
  ].map((owners) => orientationFromOwners(instance, Int32Array.from([...owners, 0, 1])));
  expect([checkFairness(even).fair, checkFairness(uneven).fair]).toEqual([true, false]);
  expect(halves(even)).toEqual([
    [3, 2],
    [1, 4],
  ]);
});
