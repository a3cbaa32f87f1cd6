import { checkFairness, createInstance, createOrientation } from "@efx-orient/model";
import { enviousAgents, fc, forAll, HUGE_COSTS, multigraphs, NOTIONS, SMALL_COSTS, sketch } from "@efx-orient/testing";
import { expect, test } from "vitest";

function orientationOf(input, owners) {
  const entries = input.chores.map(({ id }, at) => ({ chore: id, agent: owners[at] }));
  const aside = entries.filter(({ agent }) => !agent).map(({ chore }) => chore);
  return createOrientation(
    createInstance(input),
    entries.filter(({ agent }) => agent),
    aside,
  );
}

test.each([[SMALL_COSTS], [HUGE_COSTS]])("names the envious agents of the definitions, with costs %j", (costs) =>
  forAll(fc.tuple(multigraphs({ costs }), fc.array(fc.nat(8), { minLength: 8 })), 600, ([input, picks]) => {
    const owners = input.chores.map(({ agents }, at) =>
      picks[at] === 8 ? undefined : agents[picks[at] % agents.length],
    );
    for (const fairness of [...NOTIONS, "ef2", "ef3"]) {
      const { fair, envy } = checkFairness(orientationOf(input, owners), fairness);
      expect(envy.map(({ agent }) => agent)).toEqual(enviousAgents(input, owners, fairness));
      expect(fair).toBe(envy.length === 0);
    }
  }),
);

test("says who envies whom, by how much, and over which chore", () => {
  const input = sketch(["a Ada:0.1 Bo:1", "b Ada:0.7 Bo:1", "c Ada:0.2 Bo:1"]);
  expect(checkFairness(orientationOf(input, ["Ada", "Ada", "Bo"])).envy).toEqual([
    { agent: "Ada", cost: "0.8", without: ["a"], remaining: "0.7", other: "Bo", otherCost: "0.2", excess: "0.5" },
  ]);
});

test("0.1 + 0.2 is no more than 0.3", () => {
  const input = sketch(["a Ada:0.1 Bo:0", "b Ada:0.2 Bo:0", "c Ada:0.3 Bo:0", "d Ada:0"]);
  expect(checkFairness(orientationOf(input, ["Ada", "Ada", "Bo", "Ada"])).fair).toBe(true);
});

test("an agent without chores can be envied", () => {
  const lines = ["a Ada:1 Bo:1", "b Ada:1 Bo:1", "c Ada:1 Bo:1"];
  const owners = ["Ada", "Ada", "Bo"];
  expect(checkFairness(orientationOf(sketch(lines), owners)).fair).toBe(true);
  expect(checkFairness(orientationOf(sketch(lines, ["Cy"]), owners)).envy).toMatchObject([
    { agent: "Ada", other: "Cy" },
  ]);
});

test("prices a bundle with the valuation", () => {
  const valuation = (_, chores) => chores.filter((id) => id !== "free").length ** 2;
  const chores = ["x", "y", "free"].map((id, at) => ({ id, agents: ["Ada", `other${at}`] }));
  const orientation = orientationOf({ chores, valuation }, ["Ada", "Ada", "Ada"]);
  expect(checkFairness(orientation).envy).toMatchObject([{ agent: "Ada", without: ["free"], excess: "4" }]);
  expect(checkFairness(orientation, "ef2").fair).toBe(true);
});
