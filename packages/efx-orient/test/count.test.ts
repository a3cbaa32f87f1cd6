import { generate } from "@efx-orient/generators";
import { createInstance } from "@efx-orient/model";
import { fairOrientations, forAll, hypergraphs, multigraphs, questions } from "@efx-orient/testing";
import { countOrientations, sampleOrientations } from "efx-orient";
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

async function drawn(count, ...args) {
  const draws = [];
  for await (const { owners } of sampleOrientations(...args)) if (draws.push(owners.join("")) === count) break;
  return draws;
}

test.each([
  ["without hubs", ["idle"], "ef2"],
  ["with hubs", [], "efx0"],
])("samples %s are even, and follow their seed", async (_, agents, fairness) => {
  const instance = createInstance({ agents, chores: [{ agents: ["a", "b"], costs: [1, 1], count: 4 }] });
  const draws = await drawn(1200, instance, { fairness, seed: 3 });
  const tallies = [...new Set(draws)].map((owners) => draws.filter((each) => each === owners).length);
  expect(tallies.map((tally) => Math.abs(tally - 200) < 45)).toEqual(Array(6).fill(true));
  expect(await drawn(20, instance, { fairness, seed: 3 })).toEqual(draws.slice(0, 20));
  expect(await drawn(20, instance, { fairness, seed: 4 })).not.toEqual(draws.slice(0, 20));
});

test("there is no sample of none, and a time limit stops a count", async () => {
  expect(await drawn(1, generate("contradiction"))).toEqual([]);
  const result = await countOrientations(generate("planted", { chores: 5000 }), { timeoutSeconds: 0.2 });
  expect(result).toMatchObject({ status: "unknown", reason: "The time limit ran out." });
});
