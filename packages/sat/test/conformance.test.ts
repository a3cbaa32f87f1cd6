import { clausesOf, createFormula } from "@efx-orient/sat";
import { conformanceChecks } from "@efx-orient/sat/conformance";
import { ReferenceSolver } from "@efx-orient/sat/internal/conformance";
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

/** A sound solver that sees only the clauses which `keep` lets through. */
const losing = (keep) => ({
  name: "lossy",
  maxClauseLength: 2,
  async solve(formula) {
    const kept = createFormula(keep(Array.from(clausesOf(formula))), formula.variableCount);
    const model = new ReferenceSolver(kept).solve();
    return model ? { status: "sat", model } : { status: "unsat" };
  },
});
const distinctBy = (keyOf) => (clauses) => new Map(clauses.map((clause) => [keyOf(clause), clause])).values();

test.each([
  { loss: "those with the same digits", keep: distinctBy((clause) => clause.join("")), caughtBy: "look alike" },
  {
    loss: "those with the same key of 32 bits",
    keep: distinctBy(([first, second]) => Math.imul(Math.imul(first, 0x9e3779b1) >>> 1, 0x85ebca6b) ^ second),
    caughtBy: "of 250,000",
  },
  {
    loss: "the last of 1,024",
    keep: (clauses) => clauses.filter((_, at) => at % 1024 !== 1023),
    caughtBy: "of 1,024 or 65,536",
  },
])("the suite catches a solver that loses clauses: $loss", async ({ keep, caughtBy }) => {
  const check = conformanceChecks(losing(keep)).find(({ name }) => name.endsWith(caughtBy));
  await expect(check.run()).rejects.toThrow(/Expected|does not satisfy/);
});
