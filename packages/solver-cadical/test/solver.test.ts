import { createFormula } from "@efx-orient/sat";
import { conformanceChecks } from "@efx-orient/sat/conformance";
import { cadical } from "@efx-orient/solver-cadical";
import { expect, test } from "vitest";

test.each(conformanceChecks(cadical()))("$name", ({ run }) => run());

test("grows its memory for a million variables", async () => {
  const { model } = await cadical().solve(createFormula([[1], [-1, 1_000_000]]));
  expect(model[1_000_000]).toBe(1);
});

test("counts its conflicts when asked, in a worker too", async () => {
  const everyClause = Array.from({ length: 256 }, (_, signs) =>
    [1, 2, 3, 4, 5, 6, 7, 8].map((at) => ((signs >> (at - 1)) & 1 ? at : -at)),
  );
  const { statistics } = await cadical().solve(createFormula(everyClause), {
    statistics: true,
    signal: new AbortController().signal,
  });
  expect(statistics.conflicts).toBeGreaterThan(0);
});
