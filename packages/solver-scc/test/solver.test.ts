import { createFormula } from "@efx-orient/sat";
import { conformanceChecks } from "@efx-orient/sat/conformance";
import { scc, solve2Sat } from "@efx-orient/solver-scc";
import { expect, test } from "vitest";

test.each(conformanceChecks(scc()))("$name", ({ run }) => run());

test("names the solvers that take a longer clause", () =>
  expect(scc().solve(createFormula([[1], [1, 2, 3]]))).rejects.toThrow(
    /clause 2 has 3 literals.*minisat.*cadical.*logic/,
  ));

test("solves plain 2SAT", () => {
  expect([...solve2Sat([[1, 2], [-1]], 3)].slice(1, 3)).toEqual([0, 1]);
  expect(
    solve2Sat([
      [1, 2],
      [1, -2],
      [-1, 2],
      [-1, -2],
    ]),
  ).toBeUndefined();
});

const cycle = (length) => createFormula(Array.from({ length }, (_, at) => [-at - 1, ((at + 1) % length) + 1]));

test("follows a cycle deeper than the call stack", async () => {
  const { model } = await scc().solve(cycle(200_000));
  expect(new Set(model.slice(1)).size).toBe(1);
});
