import { inspect } from "node:util";
import { checkFairness, createInstance, createOrientation, orientationFromOwners } from "@efx-orient/model";
import { findEfxOrientation, findPdVertexCover, subdivide } from "@efx-orient/reduction";
import { scc } from "@efx-orient/solver-scc";
import { expect, test } from "vitest";

// The core packages as a reader of the paper meets them.

const input = {
  agents: ["Ada", "Bo"],
  chores: [
    { id: "fence", agents: ["Ada", "Bo"], costs: [3, 0] },
    { id: "attic", agents: ["Ada"], costs: ["2.00000000000000000001"] },
  ],
};
const instance = createInstance(input);

test("an instance and an orientation print, and become JSON, as what they mean", async () => {
  const orientation = await findEfxOrientation(instance, scc());
  expect(inspect(instance)).toMatch(
    /^Instance of 2 chores among 2 agents \{\n {2}agents: \[ 'Ada', 'Bo' \],\n(.*\n){4}\}$/,
  );
  expect(inspect(orientation)).toContain("{ chore: 'fence', agent: 'Bo' }");
  expect(JSON.parse(JSON.stringify(instance))).toEqual(input);
  expect(createOrientation(instance, JSON.parse(JSON.stringify(orientation))).owners).toEqual(orientation.owners);
});

test("a team's terms survive JSON, and a large instance prints only its start", () => {
  const chores = [
    { id: "lift", agents: ["A", "B", "C"], costs: [1, 2, 3], count: 2, people: 2, slot: "Sat", turns: true },
  ];
  const team = { agents: ["A", "B", "C"], shares: { A: "2" }, most: { B: 1 }, chores };
  expect(JSON.parse(JSON.stringify(createInstance(team)))).toEqual(team);
  expect(
    inspect(createInstance({ chores: [{ agents: ["A"], costs: [1], count: 5000 }] })).split("\n").length,
  ).toBeLessThan(60);
});

test("the usual slips get a remedy", async () => {
  await expect(findEfxOrientation(instance, scc)).rejects.toThrow("Call the function that makes it: scc().");
  await expect(findEfxOrientation(input, scc())).rejects.toThrow("Make one with createInstance");
  expect(() => checkFairness(Int32Array.of(1, 0))).toThrow("orientationFromOwners");
});

test("an orientation of a subdivided graph can be checked", () => {
  const { graph } = subdivide(instance);
  const verdicts = [
    [1, 0, 2],
    [1, 0, 0],
  ].map((owners) => checkFairness(orientationFromOwners(graph, Int32Array.from(owners))).fair);
  expect(verdicts).toEqual([true, false]);
});

test("Algorithm 1 takes pairs and sets", async () => {
  const problem = {
    edges: [
      ["a", "b"],
      ["c", "d"],
    ],
    sets: [new Set(["a", "c"])],
    forbidden: ["b"],
  };
  expect(await findPdVertexCover(problem, scc())).toEqual(new Set(["a", "d"]));
  expect(await findPdVertexCover({ ...problem, forbidden: ["b", "d"] }, scc())).toBeUndefined();
  await expect(findPdVertexCover({ ...problem, sets: [["a", "c"], ["c"]] }, scc())).rejects.toThrow(
    'sets[1]: "c" is in an earlier set',
  );
});
