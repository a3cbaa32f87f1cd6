import { createInstance, createOrientation, findHubs, hypergraphOf, InputError } from "@efx-orient/model";
import { forAll, hubsOf, multigraphs, sketch } from "@efx-orient/testing";
import { expect, test } from "vitest";

const chore = (fields) => ({ chores: [{ id: "fence", agents: ["Ada", "Bo"], costs: [1, 2], ...fields }] });

test.each([
  { given: chore({ costs: [1, -2] }), want: /chores\[0\]: the cost -2 is negative/ },
  { given: chore({ costs: undefined, utilities: [0, 2] }), want: /utility 2 is positive/ },
  { given: chore({ utilities: [0, 0] }), want: /both "costs" and "utilities"/ },
  { given: chore({ costs: [1] }), want: /one number for each/ },
  { given: chore({ costs: [1, null] }), want: /missing/ },
  { given: chore({ costs: [1, ""] }), want: /not a number/ },
  { given: chore({ costs: [1, Number.NaN] }), want: /not a number/ },
  { given: chore({ costs: [1, Number.POSITIVE_INFINITY] }), want: /not a number/ },
  { given: chore({ costs: [1, "1e-400"] }), want: /outside the limits/ },
  { given: chore({ costs: [1, "1".repeat(101)] }), want: /100 digits/ },
  { given: chore({ agents: ["Ada", "Ada"] }), want: /both ends but two costs/ },
  { given: chore({ agents: ["Ada", "Bo", "Cy"] }), want: /one number for each/ },
  { given: chore({ agents: ["Ada", "Bo", "Ada"], costs: [1, 2, 3] }), want: /"Ada"/ },
  { given: chore({ agents: [], costs: [] }), want: /agent/ },
  { given: chore({ count: 0.5 }), want: /count.*whole number/ },
  { given: chore({ count: 20_000_001 }), want: /20,000,000/ },
  { given: chore({ agents: ["A", "B", "C", "D"], costs: [1, 1, 1, 1], count: 15_000_001 }), want: /60,000,000/ },
  { given: chore({ agents: ["Ada", ""] }), want: /empty/ },
  { given: chore({ agents: ["Ada", 7] }), want: /must be a string/ },
  { given: chore({ id: "\ud800" }), want: /half a character/ },
  { given: chore({ id: "x".repeat(5000) }), want: /4096 bytes/ },
  { given: sketch(["a A:1", "a B:1"]), want: /chores\[1\]: the chore id "a" is repeated/ },
  { given: { agents: ["A", "A"], chores: [] }, want: /agents\[1\].*listed twice/ },
  { given: {}, want: /list of chores/ },
  {
    given: { chores: [{ agents: ["A", "B"] }, { agents: ["B", "A"] }], valuation: () => 1 },
    want: /"1" and "2" are parallel/,
  },
])("refuses $want", ({ given, want }) => {
  expect(() => createInstance(given)).toThrow(InputError);
  expect(() => createInstance(given)).toThrow(want);
});

test("code that expects two ends is refused a wider instance, and told what to use", () => {
  const instance = createInstance(sketch(["a A:1 B:0 C:2", "b B:1"]));
  expect(() => instance.ends).toThrow(/hypergraphOf/);
  expect(() => instance.costly).toThrow(InputError);
  expect(Array.from(hypergraphOf(instance).agentAt)).toEqual([0, 1, 2, 1]);
});

test.each([
  { given: [0.1, 0.2], want: "0.3" },
  { given: [1.005, 0.07], want: "1.075" },
  { given: [0.1, 0.1 + 0.2], want: "0.40000000000000004" },
  { given: [999_999_999_999_999, 0.1], want: "999999999999999.1" },
  { given: [1e-23, 2.5], want: "2.50000000000000000000001" },
  { given: ["9007199254740993", 1], want: "9007199254740994" },
  { given: [10n ** 30n + 1n, "0.5"], want: "1000000000000000000000000000001.5" },
  { given: ["1.50e1", 1e-7], want: "15.0000001" },
  { given: ["0.10000000000000000001", -0], want: "0.10000000000000000001" },
])("adds $given exactly", ({ given, want }) => {
  const { costs } = createInstance(chore({ costs: given }));
  expect(costs.format(costs.units(0) + costs.units(1))).toBe(want);
});

test("utilities are costs with the other sign, and ids default to positions", () => {
  const instance = createInstance({ chores: [{ agents: ["A", "B"], utilities: [-2.5, 0] }] });
  expect([...instance.costs.values]).toEqual([2.5, 0]);
  expect([...instance.chores]).toEqual(["1"]);
});

test("keeps any name, among many", () => {
  const agents = [
    "__proto__",
    "\ufeffa",
    "a",
    "a\0",
    "é",
    "😀",
    ...Array.from({ length: 5000 }, (_, at) => `agent number ${at}`),
  ];
  const instance = createInstance({ agents, chores: [] });
  expect([...instance.agents]).toEqual(agents);
  expect(agents.map((name) => instance.agents.indexOf(name))).toEqual([...agents.keys()]);
  expect(instance.agents.indexOf("nobody")).toBe(-1);
});

test.each([
  { given: [], want: /"fence" has no owner/ },
  { given: [{ chore: "gate", agent: "Ada" }], want: /no chore "gate"/ },
  { given: [{ chore: "fence", agent: "Cy" }], want: /"Cy" cannot do the chore "fence". Give it to "Ada" or "Bo"/ },
  {
    given: [
      { chore: "fence", agent: "Bo" },
      { chore: "fence", agent: "Bo" },
    ],
    want: /twice/,
  },
])("an orientation refuses $want", ({ given, want }) => {
  expect(() => createOrientation(createInstance(chore()), given)).toThrow(want);
});

test("finds the hubs of the definition", () =>
  forAll(multigraphs(), 500, (input) => {
    expect(Array.from(findHubs(createInstance(input)), (hub) => input.agents[hub])).toEqual(hubsOf(input));
  }));
