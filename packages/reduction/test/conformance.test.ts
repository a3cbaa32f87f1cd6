import { direct, paper, paperPairwise } from "@efx-orient/reduction";
import { conformanceChecks } from "@efx-orient/reduction/conformance";
import { createFormula } from "@efx-orient/sat";
import { describe, expect, test } from "vitest";
import { overloadedAgent, solutionOf } from "../dist/conformance/oracle.js";
import { randomCases, smallCases, TELLING } from "../dist/conformance/small-cases.js";

describe.each([direct, paper, paperPairwise, direct.using("ladder")])("$name", { tags: "long" }, (reduction) => {
  test.each(conformanceChecks(reduction))("$name", ({ run }) => run());
});

test.each([2, 4])("the oracle agrees with brute force on chores of up to %i ends", (width) => {
  const some = Array.from(randomCases(300, width)).filter(({ chores }) => chores.length <= 7);
  for (const given of some.concat(TELLING)) {
    const all = given.chores.reduce(
      (heads, ends) => heads.flatMap((head) => ends.map((end) => head.concat(end))),
      [[]],
    );
    for (const fairness of ["efx0", "ef1"]) {
      const isFair = (taken) => overloadedAgent(given, taken, fairness) === undefined;
      const solution = solutionOf(given, fairness);
      expect(solution !== undefined && isFair(solution)).toBe(all.some(isFair));
    }
  }
});

test("the small graphs are all 7,825", () => expect(Array.from(smallCases(3, 2, 0, 4))).toHaveLength(7825));

const firstCheckOf = (reduction) => conformanceChecks(reduction)[0].run();
const withFault = (change) => ({
  name: "faulty",
  reduce: (graph, fairness) => change(direct.reduce(graph, fairness), graph),
});

test("the suite passes a sound reduction", () =>
  expect(firstCheckOf(withFault((sound) => sound))).resolves.toBeUndefined());

test.each([
  {
    fault: "decodes to unfair owners",
    change: (sound, graph) => ({
      ...sound,
      decode: () => Int32Array.from({ length: graph.choreCount }, (_, chore) => graph.ends[2 * chore]),
    }),
    want: /holds too much/,
  },
  {
    fault: "has no clauses",
    change: (sound) => ({ ...sound, formula: createFormula([], sound.formula.variableCount) }),
    want: /Expected/,
  },
  {
    fault: "is never satisfiable",
    change: (sound) => ({ ...sound, formula: createFormula([[1], [-1]]) }),
    want: /Expected/,
  },
])("the suite catches a reduction that $fault", ({ change, want }) =>
  expect(firstCheckOf(withFault(change))).rejects.toThrow(want),
);
