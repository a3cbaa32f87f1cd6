import { encodeExactly } from "@efx-orient/exact";
import { createInstance } from "@efx-orient/model";
import { cadical } from "@efx-orient/solver-cadical";
import { logic } from "@efx-orient/solver-logic";
import { minisat } from "@efx-orient/solver-minisat-wasm";
import { fairOrientations, forAll, HUGE_COSTS, multigraphs, questions } from "@efx-orient/testing";
import { expect, test } from "vitest";

test.each([
  { solver: minisat(), runs: 400, inputs: multigraphs() },
  {
    solver: minisat(),
    runs: 100,
    inputs: multigraphs({ agents: [5, 5], chores: [9, 11], costs: [0, 1, 2, 3, 50, 999] }),
  },
  { solver: cadical(), runs: 200, inputs: multigraphs({ agents: [2, 3], costs: HUGE_COSTS }) },
  { solver: logic(), runs: 40, inputs: multigraphs({ agents: [2, 3] }) },
])("the formula matches brute force under $solver.name", ({ solver, runs, inputs }) =>
  forAll(questions(inputs), runs, async ({ input, fairness, give }) => {
    const { formula, decode } = encodeExactly(createInstance(input), { fairness, give });
    const { model } = await solver.solve(formula);
    const fair = fairOrientations(input, fairness, { give });
    if (model) expect(fair).toContainEqual(Array.from(decode(model), (owner) => input.agents[owner]));
    else expect(fair).toEqual([]);
  }),
);
