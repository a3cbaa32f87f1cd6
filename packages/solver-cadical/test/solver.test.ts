import { createFormula } from "@efx-orient/sat";
import { conformanceChecks } from "@efx-orient/sat/conformance";
import { cadical } from "@efx-orient/solver-cadical";
import { expect, test } from "vitest";

test.each(conformanceChecks(cadical()))("$name", ({ run }) => run());

test("grows its memory for a million variables", async () => {
  const { model } = await cadical().solve(createFormula([[1], [-1, 1_000_000]]));
  expect(model[1_000_000]).toBe(1);
});
