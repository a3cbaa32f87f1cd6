import { conformanceChecks } from "@efx-orient/sat/conformance";
import { expect, test } from "vitest";

test.each([
  { lie: "always unsat", solve: async () => ({ status: "unsat" }), caughtBy: "satisfies the empty formula" },
  {
    lie: "always sat",
    solve: async ({ variableCount }) => ({ status: "sat", model: new Uint8Array(variableCount + 1) }),
    caughtBy: "refutes opposite units",
  },
  {
    lie: "a short model",
    solve: async () => ({ status: "sat", model: Uint8Array.of(0, 0, 1) }),
    caughtBy: "gives unused variables a value",
  },
  {
    lie: "deaf to signals",
    solve: async () => ({ status: "unsat" }),
    caughtBy: "stops a long search when its signal aborts",
  },
])("the suite catches a solver that is $lie", async ({ solve, caughtBy }) => {
  const check = conformanceChecks({ name: "liar", solve }).find(({ name }) => name === caughtBy);
  await expect(check.run()).rejects.toThrow(/Expected|does not satisfy/);
});
