import { readFileSync } from "node:fs";
import { createFormula } from "@efx-orient/sat";
import { minisat } from "@efx-orient/solver-minisat-wasm";
import { checksOfOurSolver } from "@efx-orient/testing/our-solvers";
import { expect, test } from "vitest";

test.each(checksOfOurSolver(minisat()))("$name", ({ run }) => run());

test("grows its memory for a million variables", async () => {
  const { model } = await minisat().solve(createFormula([[1], [-1, 1_000_000]]));
  expect(model[1_000_000]).toBe(1);
});

test("its version is that of the engine", () => {
  const { version } = JSON.parse(readFileSync("node_modules/logic-solver/package.json", "utf8"));
  expect(minisat().version).toContain(`logic-solver ${version}`);
});
