import { generate } from "@efx-orient/generators";
import { cadical } from "@efx-orient/solver-cadical";
import { logic } from "@efx-orient/solver-logic";
import { minisat } from "@efx-orient/solver-minisat-wasm";
import { scc } from "@efx-orient/solver-scc";
import {
  fairOrientations,
  forAll,
  HUGE_COSTS,
  hubsOf,
  hypergraphs,
  multigraphs,
  ownersOf,
  questions,
  sketch,
} from "@efx-orient/testing";
import { createInstance, orient } from "efx-orient";
import { describe, expect, test } from "vitest";

async function expectBruteForce({ input, fairness, give }, options) {
  const result = await orient(createInstance(input.withCounts ?? input), { fairness, give, ...options });
  const fair = fairOrientations(input, fairness, { give });
  expect(result.status).toBe(fair.length > 0 ? "found" : "none");
  if (result.status === "found") expect(fair).toContainEqual(ownersOf(input, result.orientation));
  else expect(result.conflict ?? result.reason).toBeTruthy();
}

const solvers = [scc(), logic(), minisat(), cadical()];
const hubless = multigraphs({ agents: [2, 7] }).filter(
  (input) => hubsOf(input).length + hubsOf(input, "ef").length === 0,
);
const pairs = solvers.flatMap((solver) =>
  ["direct", "paper", "paper-pairwise"].map((reduction) => ({ solver, reduction })),
);

test.each(pairs)("$reduction under $solver.name matches brute force", (options) =>
  forAll(questions(hubless), 50, (question) => expectBruteForce(question, options)),
);

test.each([undefined, ...solvers.slice(1)].map((solver) => ({ solver })))(
  "multigraphs match brute force under $solver.name",
  (options) =>
    forAll(questions(multigraphs()), options.solver ? 120 : 1000, (question) => expectBruteForce(question, options)),
);

test.each([
  {
    name: "two agents",
    inputs: multigraphs({ agents: [2, 2], chores: [4, 10], costs: [0, 1, 2, 3, 5, 8, 13, 21, 40] }),
  },
  {
    name: "three agents",
    inputs: multigraphs({ agents: [3, 3], chores: [6, 10], costs: [0, 1, 2, 3, 5, 8, 13, 21, 40] }),
  },
  { name: "totals past 2^53", inputs: multigraphs({ agents: [2, 3], chores: [3, 9], costs: HUGE_COSTS }) },
])("hubs match brute force: $name", ({ inputs }) =>
  forAll(questions(inputs), 250, (question) =>
    expectBruteForce(question, { simplify: question.input.chores.length % 2 === 0 }),
  ),
);

describe.each([
  { name: "any", inputs: hypergraphs() },
  {
    name: "households",
    inputs: hypergraphs({ agents: [3, 4], chores: [4, 7], owners: [3, 4], costs: [0, 1, 2, 3, 7, 20] }),
  },
  {
    name: "equal agents",
    inputs: hypergraphs({ agents: [3, 4], chores: [3, 6], owners: [4, 4], costs: [1, 1, 1, 1, 1, 1, 0, 4] }),
  },
  { name: "sparse", inputs: hypergraphs({ agents: [4, 7], chores: [6, 9], owners: [1, 3], costs: [0, 0, 1] }) },
  { name: "huge costs", inputs: hypergraphs({ agents: [3, 3], chores: [4, 6], costs: HUGE_COSTS }) },
])("many owners, $name", ({ inputs }) =>
  test.each([
    { how: "our own methods", runs: 250 },
    { how: "HiGHS", runs: 60, options: { simplify: false } },
    ...solvers
      .slice(1)
      .map((solver) => ({ how: solver.name, runs: solver.name === "logic" ? 15 : 50, options: { solver } })),
  ])("match brute force under $how", ({ runs, options }) =>
    forAll(questions(inputs), runs, (question) => expectBruteForce(question, options)),
  ),
);

test.each([
  { family: "planted", want: "found" },
  { family: "path", want: "found" },
  { family: "star", want: "found" },
  { family: "grid", want: "found" },
  { family: "dense", want: "found" },
  { family: "contradiction", want: "none" },
])("$family is $want at any size and depth", async ({ family, want }) => {
  for (const chores of [7, 12, 13, 60_000]) {
    const instance = generate(family, { chores });
    for (const reduction of [undefined, "direct", "paper"])
      expect((await orient(instance, { reduction })).status).toBe(want);
  }
});

test("counting does not settle the contradiction family", async () =>
  expect((await orient(generate("contradiction"), { fairness: "ef1" })).status).toBe("found"));

test.each([100, 1e12])("decides PARTITION with numbers up to %d", async (maxCost) => {
  const solve = (family) => orient(generate(family, { chores: 26, maxCost }));
  expect(await solve("partition")).toMatchObject({ status: "found" });
  expect(await solve("no-partition")).toMatchObject({ status: "none", method: "knapsack" });
});

test("simplification hands a wasteful instance on to the solver", async () => {
  // Each "try" fails only at the far end of the same long path.
  const tries = Array.from({ length: 40 }, (_, at) => [`try${at} x${at}:1 y${at}:1`, `link${at} x${at}:1 n0:0`]).flat();
  const path = Array.from({ length: 200 }, (_, at) => `step${at} n${at}:1 n${at + 1}:1`);
  const instance = createInstance(sketch([...tries, ...path, "left n200:1 l:1", "right n200:1 r:1", "close l:1 r:1"]));
  expect(await orient(instance, { improve: false })).toMatchObject({ status: "found", method: "2sat" });
  // Improving decides it alone.
  expect(await orient(instance)).toMatchObject({ status: "found", method: "propagation", efficient: true });
});

test("takes a monotone valuation, and refuses one that breaks the paper's assumption", async () => {
  const chores = ["B", "C", "D"]
    .map((other) => ({ id: other, agents: ["A", other] }))
    .concat({ id: "own", agents: ["A"] });
  const solve = (valuation) => orient(createInstance({ chores, valuation }));
  const { orientation } = await solve((_, bundle) => Math.min(bundle.length, 2));
  expect(orientation.bundleOf("A")).toEqual(["own"]);
  await expect(solve((agent, bundle) => (agent === "A" ? bundle.length - 1 : 1))).rejects.toThrow(
    /free alone must be free together/,
  );
});

test.each([
  { lie: "unsat", solve: async () => ({ status: "unsat" }) },
  {
    lie: "a wrong model",
    solve: async ({ variableCount }) => ({ status: "sat", model: new Uint8Array(variableCount + 1) }),
  },
])("a solver that answers $lie is caught", ({ solve }) =>
  expect(orient(generate("planted"), { solver: { name: "liar", solve } })).rejects.toMatchObject({
    kind: "wrong-answer",
  }),
);

test("an unfair orientation from a reduction is never returned", () => {
  const formula = { variableCount: 0, clauseCount: 0, literals: new Int32Array() };
  const reduction = { name: "lazy", reduce: () => ({ formula, decode: () => Int32Array.of(0, 0) }) };
  return expect(orient(createInstance(sketch(["a A:1 B:1", "b A:1 C:1"])), { reduction })).rejects.toThrow(
    /"lazy" decodes .* break the local rule of EFX0/,
  );
});

test("scc says why it cannot decide a hub", () =>
  expect(orient(generate("partition"), { solver: scc() })).rejects.toThrow(
    /takes only 2SAT.*minisat, cadical or logic/,
  ));

test.each([undefined, ...solvers.slice(1)].map((solver) => ({ solver })))(
  "a timeout under $solver.name is unknown",
  async ({ solver }) => {
    // Out of reach on any machine: there is no orientation, and the proof takes exponentially many steps.
    const hard = generate("no-partition", { chores: 90, maxCost: 1e14 });
    expect(await orient(hard, { solver, simplify: false, timeoutSeconds: 0.3 })).toMatchObject({
      status: "unknown",
      reason: "The time limit ran out.",
    });
  },
);

test("an abort is unknown", async () =>
  expect(await orient(generate("path"), { signal: AbortSignal.abort() })).toMatchObject({
    status: "unknown",
    reason: "The search was cancelled.",
  }));
