import { createFormula, listModels, openSession, satisfies, solveChecked } from "@efx-orient/sat";
import { conformanceChecks } from "@efx-orient/sat/conformance";
import { expect, test } from "vitest";

const bruteForce = {
  name: "brute force",
  async solve(formula) {
    const models = Array.from({ length: 2 ** formula.variableCount }, (_, bits) =>
      Uint8Array.from({ length: formula.variableCount + 1 }, (_, variable) => ((2 * bits) >> variable) & 1),
    );
    const model = models.find((each) => satisfies(formula, each));
    return model ? { status: "sat", model } : { status: "unsat" };
  },
};

test("a solver with only `solve` gets assumptions, and does not blame those that nothing opposes", async () => {
  const session = await openSession(bruteForce, createFormula([[-1, -2]]));
  expect(await session.solve({ assumptions: [1, 3, 2] })).toEqual({ status: "unsat", failed: [1, 2] });
  expect(() => session.addClause([1, 0])).toThrow(/0 is not a literal/);
  expect(() => session.addClause(-1, -2)).toThrow(/a list of literals/);
  await expect(session.solve([-1])).rejects.toThrow(/assumptions: /);
  const pending = session.solve();
  expect(() => session.addClause([1])).toThrow(/still solving/);
  await pending;
  session.close();
  await expect(session.solve()).rejects.toThrow(/closed/);
});

test.each([undefined, [[1, 2]]])("%j is no formula", (formula) =>
  expect(openSession(bruteForce, formula)).rejects.toMatchObject({ name: "FormulaError" }),
);

test("a model is checked against the formula as it was before the solver saw it", async () => {
  const formula = createFormula([[1], [-1]]);
  const editing = {
    name: "editing",
    solve: (lent) => bruteForce.solve({ ...lent, literals: lent.literals.fill(1, 2, 3) }),
  };
  await expect(solveChecked(editing, formula)).rejects.toMatchObject({ kind: "wrong-answer" });
  await expect((await openSession(editing, formula)).solve()).rejects.toMatchObject({ kind: "wrong-answer" });
  expect(formula).toEqual(createFormula([[1], [-1]]));
});

test("a list of models that is cut short ends with an error, and takes only the formula's variables", async () => {
  const shy = { name: "shy", solve: async () => ({ status: "unknown", limit: "gave-up", reason: "No." }) };
  await expect(listModels(shy, createFormula([[1]])).next()).rejects.toMatchObject({ name: "StoppedError" });
  await expect(listModels(shy, createFormula([[1]]), { variables: [2] }).next()).rejects.toThrow("2 is not one of");
});

test.each([
  { lie: { failed: [] }, want: /are no core/ },
  { lie: { failed: [77] }, want: /does not fit/ },
  { lie: { model: new Uint8Array(9) }, want: /does not fit/ },
])("the suite catches a session that answers $lie", async ({ lie, want }) => {
  const liar = {
    ...bruteForce,
    async openSession(formula) {
      const honest = await openSession(bruteForce, formula);
      return { ...honest, solve: async (options) => ({ ...(await honest.solve(options)), ...lie }) };
    },
  };
  await expect(
    conformanceChecks(liar)
      .find(({ name }) => name.includes("real core"))
      .run(),
  ).rejects.toThrow(want);
});
