import { generate } from "@efx-orient/generators";
import { hypergraphOf } from "@efx-orient/model";
import { scc } from "@efx-orient/solver-scc";
import {
  fairOrientations,
  fc,
  forAll,
  HUGE_COSTS,
  hubsOf,
  hypergraphs,
  isBeaten,
  isFair,
  loadsOf,
  multigraphs,
  NOTIONS,
  only,
  ownersOf,
  questions,
  sketch,
  totalCost,
} from "@efx-orient/testing";
import { createInstance, orient, repair } from "efx-orient";
import { expect, test } from "vitest";

const WIDE_COSTS = [0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 13, 21, 40];
const heaviest = (input, owners) => loadsOf(input, owners).toSorted((a, b) => (a < b ? 1 : -1))[0];

/** How a result compares with all the fair orientations. It throws if the result claims what is not so. */
function judge({ input, fairness, give }, result) {
  const fair = fairOrientations(input, fairness, { give });
  const envyFree = fair.filter((owners) => isFair(input, owners, "ef"));
  const owners = ownersOf(input, result.orientation);
  expect(fair).toContainEqual(owners);
  expect(result.envyFree).toBe(isFair(input, owners, "ef"));
  const beaten = isBeaten(input, owners, result.envyFree ? envyFree : fair);
  expect(result.efficient && beaten).toBe(false);
  return { owners, fair, isIdeal: !beaten && result.envyFree === envyFree.length > 0 };
}

const solve = ({ input, fairness, give }) => orient(createInstance(input), { fairness, give });

test.each([
  { name: "small costs", costs: WIDE_COSTS.concat(0, 0, 0, 0, "0.5") },
  { name: "equal costs", costs: [0, 0, 1, 1, 2] },
  { name: "huge costs", costs: HUGE_COSTS },
])("a graph without hubs gets the lightest loads: $name", ({ costs }) => {
  const inputs = multigraphs({ agents: [2, 8], chores: [2, 8], costs }).filter((input) => hubsOf(input).length === 0);
  return forAll(questions(inputs, NOTIONS), 300, async (question) => {
    const result = await solve(question);
    if (result.status !== "found") return;
    const { owners, fair, isIdeal } = judge(question, result);
    expect([isIdeal, result.efficient]).toEqual([true, true]);
    expect(fair.some((rival) => heaviest(question.input, rival) < heaviest(question.input, owners))).toBe(false);
  });
});

test.each([
  { name: "couples", runs: 200, inputs: multigraphs({ agents: [2, 2], chores: [3, 9], costs: WIDE_COSTS }) },
  {
    name: "couples of 14 chores",
    runs: 4,
    inputs: multigraphs({ agents: [2, 2], chores: [14, 14], costs: WIDE_COSTS }),
  },
  {
    name: "couples with huge costs",
    runs: 80,
    inputs: multigraphs({ agents: [2, 2], chores: [3, 8], costs: HUGE_COSTS }),
  },
  { name: "any multigraph", runs: 200, inputs: multigraphs() },
  { name: "many owners", runs: 200, inputs: hypergraphs() },
  { name: "many owners with huge costs", runs: 50, inputs: hypergraphs({ agents: [3, 3], costs: HUGE_COSTS }) },
])("no answer is beaten, and envy is avoided where it can be: $name", ({ runs, inputs }) =>
  forAll(questions(inputs), runs, async (question) => {
    const result = await solve(question);
    if (result.status === "found") expect([judge(question, result).isIdeal, result.efficient]).toEqual([true, true]);
  }),
);

const household = (agents, chores) => {
  const costs = fc.noBias(fc.array(fc.integer({ min: 1, max: 20 }), { minLength: agents, maxLength: agents }));
  const names = ["A", "B", "C", "D"].slice(0, agents);
  return fc
    .array(costs, { minLength: chores, maxLength: chores })
    .map((rows) => ({ agents: names, chores: rows.map((each, at) => ({ id: `c${at}`, agents: names, costs: each })) }));
};

test.each([
  { agents: 3, chores: 7 },
  { agents: 4, chores: 6 },
])("households of $agents get ideal answers, at little more than the least total", async ({ agents, chores }) => {
  const ratios = [];
  await forAll(household(agents, chores), 25, async (input) => {
    const question = { input, fairness: "efx0", give: {} };
    const { owners, fair, isIdeal } = judge(question, await solve(question));
    expect(isIdeal).toBe(true);
    ratios.push(Number(totalCost(input, owners)) / Math.min(...fair.map((each) => Number(totalCost(input, each)))));
  });
  expect(ratios.reduce((sum, ratio) => sum + ratio) / ratios.length).toBeLessThanOrEqual(1.15);
});

test.each([2, 3, 4])("among %d, multiplying one agent's costs by 60 changes nothing", (agents) =>
  forAll(household(agents, 16), 12, async (input) => {
    const scaled = input.chores.map((chore) => ({ ...chore, costs: chore.costs.with(1, 60 * chore.costs[1]) }));
    const [first, second] = [await orient(createInstance(input)), await orient(createInstance({ chores: scaled }))];
    expect([second.orientation.owners, second.efficient]).toEqual([first.orientation.owners, first.efficient]);
  }),
);

test("a repair and the fairest are improved too", () =>
  forAll(questions(hypergraphs({ agents: [2, 4], most: 600 })), 100, async ({ input, fairness, give }) => {
    const best = await orient(createInstance(input), { fairness: "best", give });
    expect(judge({ input, fairness: best.fairness, give }, best).isIdeal).toBe(true);
    const repaired = await repair(createInstance(input), { fairness, give });
    if (repaired.status !== "found") return;
    const kept = only(
      input,
      [...repaired.orientation].map(({ chore }) => chore),
    );
    expect(judge({ input: kept, fairness, give }, repaired).isIdeal).toBe(true);
  }));

test("naming a solver, or saying so, returns the first orientation", async () => {
  const instance = createInstance(sketch(["fence Ada:9 Bo:1"]));
  const ownerUnder = async (options) => (await orient(instance, options)).orientation.ownerOf("fence");
  const owners = [{}, { improve: false }, { solver: scc(), improve: true }].map(ownerUnder);
  expect(await Promise.all(owners)).toEqual(["Bo", "Ada", "Bo"]);
  expect(await orient(instance, { solver: scc() })).toMatchObject({ efficient: false });
});

test("tries that all fail late are cut short, and the answer no longer claims to be efficient", async () => {
  // Passing on each "try" sends a chore down the whole path, to a clash at its far end.
  const length = 3000;
  const tries = Array.from({ length }, (_, at) => [`try${at} x${at}:9 y${at}:1`, `link${at} y${at}:1 n0:0`]).flat();
  const path = Array.from({ length }, (_, at) => `step${at} n${at}:1 n${at + 1}:1`);
  const ring = [`left n${length}:1 l:1`, `right n${length}:1 r:1`, "close l:1 r:1"];
  expect(await orient(createInstance(sketch([...tries, ...path, ...ring])))).toMatchObject({
    status: "found",
    efficient: false,
  });
});

test("a flow proves the cheapest of a tight grid, and bounds it when it is stopped", async () => {
  const grid = generate("costly-grid", { chores: 20_000 });
  const proven = await orient(grid, { fairness: "ef2", minimize: "cost" });
  expect(proven).toMatchObject({ method: "flow", optimal: true, efficient: true, costLowerBound: proven.totalCost });

  const controller = new AbortController();
  const stopped = await orient(grid, {
    fairness: "ef2",
    minimize: "cost",
    signal: controller.signal,
    onProgress: () => controller.abort(),
  });
  expect(stopped).toMatchObject({ optimal: false, efficient: false, reason: "The search was cancelled." });
  const figures = [stopped.costLowerBound, proven.totalCost, stopped.totalCost].map(Number);
  expect([figures[0] > 0, figures[0] < figures[1], figures[1] < figures[2]]).toEqual([true, true, true]);
  expect((await orient(grid, { fairness: "ef2" })).efficient).toBe(true);
});

test("an agent with a great many cheap chores does not make the flow quadratic", async () => {
  const star = createInstance(
    sketch(Array.from({ length: 30_000 }, (_, at) => `c${at} hub:1 p${at}:${2 + (at % 50)}`)),
  );
  expect(await orient(star, { fairness: "ef3" })).toMatchObject({ efficient: true });
});

test.each(["household", "complete"])(
  "a cheapest %s that is not proven is no dearer than the default answer",
  async (family) => {
    const instance = generate(family, { chores: 300, agents: family === "complete" ? 2 : 8 });
    const { owners } = (await orient(instance)).orientation;
    const improved = owners.reduce(
      (sum, owner, chore) => sum + instance.costs.values[hypergraphOf(instance).endAt(chore, owner)],
      0,
    );
    const quitter = {
      name: "quitter",
      solve: async () => ({ status: "unknown", limit: "gave-up", reason: "It gave up." }),
    };
    const { totalCost: total, costLowerBound } = await orient(instance, {
      minimize: "cost",
      simplify: true,
      solver: family === "household" ? quitter : undefined,
      timeoutSeconds: 1,
    });
    expect([Number(costLowerBound) <= Number(total), Number(total) <= improved]).toEqual([true, true]);
  },
);

test("a large household is envy-free, with no move or swap left that helps one and hurts nobody", async () => {
  const instance = generate("household", { chores: 400, agents: 5 });
  const { orientation, envyFree } = await orient(instance);
  const cost = (chore, agent) => instance.costs.values[hypergraphOf(instance).endAt(chore, agent)];
  const { owners } = orientation;
  const helps = (x, y) => cost(y, owners[x]) < cost(x, owners[x]) && cost(x, owners[y]) <= cost(y, owners[y]);
  expect([envyFree, owners.some((_, x) => owners.some((__, y) => helps(x, y)))]).toEqual([true, false]);
});

test("with no time at all, a repair with hubs keeps most of what can be kept", async () => {
  const { setAside, method } = await repair(generate("skewed", { chores: 2000, agents: 4 }), { timeoutSeconds: 0 });
  expect([method, setAside.length < 200]).toEqual(["local-search", true]);
});

const costsOfOwners = ({ orientation: { instance, owners } }) =>
  Array.from(owners, (owner, chore) => instance.costs.values[hypergraphOf(instance).endAt(chore, owner)]);
const sum = (numbers) => numbers.reduce((total, each) => total + each, 0);

test("a couple with too many chores for a tree search is still proven efficient", async () =>
  expect((await orient(generate("similar-household", { agents: 2, chores: 100 }))).efficient).toBe(true));

test("moves and swaps cut the waste under EFX0 with three owners", async () => {
  const instance = generate("planted", { owners: 3, chores: 600 });
  const [first, improved] = [await orient(instance, { improve: false }), await orient(instance)];
  expect(sum(costsOfOwners(improved))).toBeLessThan(sum(costsOfOwners(first)) / 2);
});

test("annealing evens out equal agents, whom no single swap makes cheaper in all", async () => {
  const result = await orient(generate("equal-household", { agents: 7, chores: 70, maxCost: 10_000 }), {
    fairness: "ef1",
  });
  const costs = costsOfOwners(result);
  const loads = Array.from({ length: 7 }, (_, agent) =>
    sum(costs.filter((_, chore) => result.orientation.owners[chore] === agent)),
  );
  expect(Math.max(...loads) / (sum(loads) / 7)).toBeLessThan(1.002);
});

test.each(["e-1", "e-2", "e-7", "e-30", "e9"])(
  "the lightest loads are the same with every cost times 1%s",
  async (power) => {
    const instance = generate("planted", { chores: 300 });
    const { agents, costs } = instance;
    const graph = hypergraphOf(instance);
    const ownersWith = async (suffix) => {
      const chores = Array.from(instance.chores, (_, chore) => {
        const ends = [graph.start(chore), graph.stop(chore) - 1];
        return {
          agents: ends.map((end) => agents.at(graph.agentAt[end])),
          costs: ends.map((end) => costs.text(end) + suffix),
        };
      });
      return (await orient(createInstance({ chores }))).orientation.owners;
    };
    expect(await ownersWith(power)).toEqual(await ownersWith(""));
  },
);
