import { createInstance, findHubs } from "@efx-orient/model";
import { fairOrientations, fc, forAll, hypergraphs, multigraphs, questions, scaled } from "@efx-orient/testing";
import { orient } from "efx-orient";
import { checkConflict } from "efx-orient/internal";
import { expect, test } from "vitest";

const inputs = fc.oneof(multigraphs({ agents: [1, 6], chores: [3, 8] }), hypergraphs({ costs: [0, 1, 1, 2] }));

test("our conflicts are proofs, a minimal one without a chore is none, and nothing solvable is proven", async () => {
  let minimalCount = 0;
  await forAll(questions(inputs), 1500, async ({ input, fairness, give }) => {
    const [instance, rules] = [createInstance(input), { fairness, give }];
    const isProof = async (ids) =>
      (
        await checkConflict(
          instance,
          ids.map((id) => instance.chores.indexOf(id)),
          rules,
        )
      ).isProof;
    if (fairOrientations(input, fairness, { give }).length > 0)
      return expect(await isProof([...instance.chores])).toBe(false);
    const { conflict } = await orient(instance, rules);
    if (!conflict) return;
    expect(await isProof(conflict.chores)).toBe(true);
    if (!conflict.minimal || findHubs(instance, fairness).length > 0) return;
    minimalCount++;
    for (const id of conflict.chores)
      expect(await isProof(conflict.chores.filter((other) => other !== id))).toBe(false);
  });
  expect(minimalCount).toBeGreaterThan(scaled(150));
});
