import { createFormula } from "@efx-orient/sat";
import { conformanceChecks } from "@efx-orient/sat/conformance";
import { minisat } from "@efx-orient/solver-minisat-wasm";
import { expect, test } from "vitest";

test.each(conformanceChecks(minisat()))("$name", ({ run }) => run());

test("grows its memory for a million variables", async () => {
  const { model } = await minisat().solve(createFormula([[1], [-1, 1_000_000]]));
  expect(model[1_000_000]).toBe(1);
});
