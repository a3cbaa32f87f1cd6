import { generate } from "@efx-orient/generators";
import { Team } from "@efx-orient/model/internal/team";
import { minisat } from "@efx-orient/solver-minisat-wasm";
import { allPatterns, fairOrientations, NOTIONS, sketch } from "@efx-orient/testing";
import { createInstance, encode, orient, plan, repair } from "efx-orient";
import { expect, test } from "vitest";

// The methods cover for each other, so brute force does not miss one that is switched off. Each of these tests does.

const of = (lines, idle) => createInstance(sketch(lines, idle));
const times = (count, line) => Array.from({ length: count }, (_, at) => line(at));
const quitter = {
  name: "quitter",
  solve: async () => ({ status: "unknown", limit: "gave-up", reason: "It gave up." }),
};
const three = (seed) => generate("skewed", { chores: 12, agents: 3, seed });
// The counterexample of He and Tao (arXiv 2606.08872), which has 4^13 orientations, and 62,720 up to equal chores.
const kinds = [
  [3, 20, 20],
  [5, 1, 7],
  [5, 7, 1],
];
const noEfx = createInstance({
  chores: kinds.map(([count, x, y]) => ({ count, agents: ["A", "B", "C", "D"], costs: [x, x, y, y] })),
});
const whole = { simplify: false };

test.each([
  { method: "trivial", status: "found", given: of(["a A:1", "b A:1"]) },
  { method: "propagation", status: "found", given: generate("planted") },
  { method: "2sat", status: "found", given: generate("planted"), options: whole },
  { method: "flow", status: "found", given: generate("path"), options: { fairness: "ef2" } },
  { method: "counting", status: "none", given: generate("complete", { chores: 200, agents: 6 }) },
  { method: "construction", status: "found", given: generate("complete", { chores: 30, agents: 2 }) },
  { method: "knapsack", status: "none", given: generate("no-partition", { chores: 20 }) },
  { method: "local-search", status: "found", given: generate("household", { chores: 30 }) },
  {
    method: "local-search",
    status: "found",
    given: generate("similar-household", { chores: 36, agents: 12, maxCost: 1e6 }),
    options: { fairness: "ef", improve: false, timeoutSeconds: 3600 },
  },
  { method: "branch-and-bound", status: "none", given: noEfx },
  { method: "flow", status: "found", given: generate("planted", { owners: 3 }), options: { fairness: "ef1" } },
  {
    method: "flow",
    status: "none",
    given: of(
      times(4, (at) => `c${at} A:1 B:1 C:1`),
      ["D"],
    ),
  },
  { method: "propagation", status: "none", given: of(["a A:1", "b B:1", "c C:1", "d A:0 B:0 C:0"]) },
  { method: "propagation", status: "found", given: of(["a A:1", "b B:1", "d A:0 B:0 C:1"]) },
  { method: "sat", status: "none", given: generate("3sat") },
  { method: "milp", status: "found", given: three(1), options: whole },
  { method: "linear-bound", status: "none", given: generate("complete", { chores: 30, agents: 4 }), options: whole },
  { method: "sat", status: "found", given: three(1), options: { solver: minisat() } },
])("$method answers $status", async ({ method, status, given, options }) =>
  expect(await orient(given, options)).toMatchObject({ method, status }),
);

test("propagation alone matches brute force on every pattern of three agents", { tags: "long" }, async () => {
  for (const input of allPatterns(3, true)) {
    for (const fairness of NOTIONS) {
      const status = fairOrientations(input, fairness).length > 0 ? "found" : "none";
      expect(await orient(createInstance(input), { fairness })).toMatchObject({ status, method: "propagation" });
    }
  }
});

test("the local rule is tried although there are hubs", async () =>
  expect(await orient(of(["a A:1 B:0", "b A:1 B:0"]))).toMatchObject({ status: "found", method: "propagation" }));

test("agents who are not hubs give a conflict beside a hub", async () => {
  const { conflict } = await orient(of(["a H:1 A:1", "b H:1 A:1", "c H:1 B:1", "x B:1", "y B:1"]));
  expect(conflict.chores).toEqual(["x", "y"]);
});

test("a table of bits decides equal costs in one step, where the Pareto lists would stop for an abort", async () => {
  const controller = new AbortController();
  const options = { ...whole, fairness: "ef", signal: controller.signal, onProgress: () => controller.abort() };
  expect(await orient(generate("no-partition"), options)).toMatchObject({ status: "none", method: "knapsack" });
});

test("a solver gets the program with its symmetry broken", async () => {
  const counts = [];
  const solver = { name: "counter", solve: (formula) => counts.push(formula.clauseCount) && quitter.solve() };
  await orient(noEfx, { solver });
  expect(counts[0]).toBeGreaterThan((await encode(noEfx)).formula.clauseCount);
});

test("the relaxation bounds a repair whose search gives up", { tags: "long" }, async () => {
  const result = await repair(generate("complete", { chores: 24, agents: 4, maxCost: 1e9 }), {
    ...whole,
    solver: quitter,
  });
  expect(result.lowerBound).toBeGreaterThan(1);
});

test("a short conflict is preferred to the long one that is met first", async () => {
  const ring = (name) => times(30, (at) => `${name}${at} ${name}${at}:1 ${name}${(at + 1) % 30}:1`);
  const long = ["bridge p0:1 q0:1", ...ring("p"), ...ring("q")];
  const { conflict } = await orient(of([...long, ...times(3, (at) => `short${at} A:1 B:1`)]));
  expect(conflict.chores).toEqual(["short0", "short1", "short2"]);
});

test.each([
  { method: "flow", given: generate("complete", { chores: 30, agents: 12 }), fairness: "ef1" },
  { method: "flow", given: generate("complete", { chores: 30, agents: 12 }), fairness: "efx0" },
])(
  "a repair without hubs is proven by $method under $fairness, with no time to search",
  async ({ method, given, fairness }) =>
    expect(await repair(given, { fairness, timeoutSeconds: 0 })).toMatchObject({ method, optimal: true }),
);

test("peeling proves the cheapest of a star without a search", async () => {
  const stages = [];
  const star = of(times(5, (at) => `c${at} H:2 L${at}:1`));
  const result = await orient(star, { minimize: "cost", onProgress: (stage) => stages.push(stage) });
  expect([result.totalCost, result.optimal, stages]).toEqual(["5", true, []]);
});

test("a costly self-loop makes a hub for envy-freeness", async () => {
  const instance = of(["own A:1", "shared A:2 B:0"]);
  expect((await orient(instance, { fairness: "ef" })).orientation.bundleOf("A")).toEqual(["own"]);
  expect(await orient(of(["own A:3", "shared A:2 B:0"]), { fairness: "ef" })).toMatchObject({ status: "none" });
});

// Each figure below is missed when the method that is named is switched off.

async function heaviestPart(settings) {
  const instance = generate("team", settings);
  const totals = new Team(instance, {}).totals();
  return Math.max(...(await plan(instance)).loads.map(({ load }, agent) => load / totals[agent]));
}

test("pressHighest lightens the heaviest part where there are too many chores for a tree", async () =>
  expect(await heaviestPart({ agents: 25, chores: 75, seed: 3 })).toBeLessThan(0.0363));

test("squeeze lightens the heaviest part where annealing does not", async () =>
  expect(await heaviestPart({ agents: 9, chores: 28, seed: 2, blanks: 0 })).toBeLessThan(0.072));

test("moveLittle saves a move when shares change", async () => {
  const instance = generate("team", { agents: 12, chores: 90, seed: 2 });
  const { orientation: from } = await plan(instance);
  expect((await plan(instance, { from, shares: { a3: 3, a4: 2 } })).moved.length).toBeLessThanOrEqual(6);
});

test("passRound removes waste that no move or swap does", async () => {
  const agents = times(20, (agent) => `r${agent}`);
  let state = 5;
  const bid = () => {
    state = (state * 48_271) % 2_147_483_647;
    return [1, 2, 2][state % 10] ?? 3;
  };
  const instance = createInstance({ chores: agents.map(() => ({ agents, people: 3, costs: agents.map(bid) })) });
  const { loads } = await plan(instance, { most: 4 });
  expect(loads.reduce((sum, { load }) => sum + load, 0)).toBeLessThanOrEqual(92);
});
