import { createInstance } from "@efx-orient/model";
import { fairOrientations, forAll, hypergraphs, multigraphs, questions } from "@efx-orient/testing";
import { countOrientations } from "efx-orient/internal";
import { expect, test } from "vitest";

test.each([
  ["sparse multigraphs", multigraphs({ agents: [3, 9], chores: [0, 7] })],
  ["hypergraphs", hypergraphs()],
])("the count for %s is that of brute force", (_, inputs) =>
  forAll(questions(inputs), 300, async ({ input, fairness, give }) => {
    const { count } = await countOrientations(createInstance(input), { fairness, give });
    expect(count).toBe(BigInt(fairOrientations(input, fairness, { give }).length));
  }),
);
