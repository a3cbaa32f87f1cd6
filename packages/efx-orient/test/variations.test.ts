import { generate } from "@efx-orient/generators";
import { cadical } from "@efx-orient/solver-cadical";
import { logic } from "@efx-orient/solver-logic";
import { minisat } from "@efx-orient/solver-minisat-wasm";
import {
  exact,
  fairOrientations,
  forAll,
  HUGE_COSTS,
  hypergraphs,
  isFair,
  multigraphs,
  ownersOf,
  questions,
  sketch,
  totalCost,
} from "@efx-orient/testing";
import { checkFairness, createInstance, listOrientations, orient, repair, StoppedError } from "efx-orient";
import { describe, expect, test } from "vitest";

const LADDER = ["efx0", "efx-", ...Array.from({ length: 9 }, (_, at) => `ef${at + 1}`)];

describe.each([
  { name: "any multigraph", runs: 150, inputs: multigraphs({ chores: [0, 7] }) },
  {
    name: "mostly hubs",
    runs: 100,
    inputs: multigraphs({ agents: [2, 3], chores: [4, 7], costs: [0, 1, 2, 3, 5, 8, 20] }),
  },
  { name: "mostly graphs", runs: 100, inputs: multigraphs({ agents: [4, 6], chores: [6, 7], costs: [0, 1, 2] }) },
  { name: "huge costs", runs: 50, inputs: multigraphs({ agents: [2, 4], chores: [3, 6], costs: HUGE_COSTS }) },
  {
    name: "large costs that nearly tie",
    runs: 60,
    inputs: multigraphs({ agents: [2, 3], chores: [5, 7], costs: [2, 3, 499996, 499997, 499998, 499999, 500000] }),
  },
  { name: "many owners", runs: 80, inputs: hypergraphs({ most: 600 }) },
  { name: "households", runs: 40, inputs: hypergraphs({ agents: [3, 3], chores: [4, 5], owners: [2, 3], most: 600 }) },
  {
    name: "many owners, few hubs",
    runs: 60,
    inputs: hypergraphs({ agents: [4, 6], chores: [5, 7], owners: [1, 3], costs: [0, 1, 2], most: 600 }),
  },
  ...[minisat(), cadical(), logic()].map((solver) => ({
    name: `many owners under ${solver.name}`,
    runs: 10,
    inputs: hypergraphs({ most: 100 }),
    solver,
  })),
  { name: "a chosen solver", runs: 30, inputs: multigraphs({ chores: [3, 6], costs: HUGE_COSTS }), solver: minisat() },
])("$name", ({ runs, inputs, solver }) => {
  const check = (assert) => () =>
    forAll(questions(inputs), runs, (question) =>
      assert(question, createInstance(question.input.withCounts ?? question.input)),
    );

  test(
    "best reaches the strongest notion",
    check(async ({ input, give }, instance) => {
      const result = await orient(instance, { fairness: "best", give, solver });
      const rank = LADDER.findIndex((fairness) => fairOrientations(input, fairness, { give }).length > 0);
      expect(result).toMatchObject({ status: "found", fairness: LADDER[rank], optimal: true });
      expect(isFair(input, ownersOf(input, result.orientation), LADDER[rank])).toBe(true);
      expect([result.stronger?.fairness, result.stronger?.status]).toEqual([
        LADDER[rank - 1],
        rank > 0 ? "none" : undefined,
      ]);
    }),
  );

  test(
    "repair sets aside the fewest",
    check(async ({ input, fairness, give }, instance) => {
      const result = await repair(instance, { fairness, give, solver });
      const repairs = fairOrientations(input, fairness, { give, mayOmit: true });
      if (repairs.length === 0) return expect(result.status).toBe("none");
      const fewest = Math.min(...repairs.map((owners) => owners.filter((owner) => !owner).length));
      expect(result).toMatchObject({ lowerBound: fewest, optimal: true });
      expect(result.setAside).toHaveLength(fewest);
      expect(repairs).toContainEqual(ownersOf(input, result.orientation));
    }),
  );

  test(
    "minimize finds the cheapest",
    check(async ({ input, fairness, give }, instance) => {
      const result = await orient(instance, { fairness, give, solver, minimize: "cost" });
      const costs = fairOrientations(input, fairness, { give }).map((owners) => totalCost(input, owners));
      if (costs.length === 0) return expect(result.status).toBe("none");
      const [least] = costs.sort((x, y) => Number(x - y));
      expect([exact(result.totalCost), totalCost(input, ownersOf(input, result.orientation)), result.optimal]).toEqual([
        least,
        least,
        true,
      ]);
    }),
  );

  test(
    "list gives each fair orientation once",
    check(async ({ input, fairness, give }, instance) => {
      const listed = [];
      for await (const orientation of listOrientations(instance, { fairness, give, solver }))
        listed.push(ownersOf(input, orientation));
      expect(listed.sort()).toEqual(fairOrientations(input, fairness, { give }).sort());
    }),
  );
});

test("list is lazy, and never ends quietly when it is stopped", async () => {
  const controller = new AbortController();
  const list = listOrientations(generate("planted", { chores: 5000 }), { signal: controller.signal });
  expect(checkFairness((await list.next()).value).fair).toBe(true);
  controller.abort();
  await expect(list.next()).rejects.toThrow(StoppedError);
});

test("without time there is still an answer, which does not claim to be optimal", async () => {
  const instance = generate("complete", { chores: 60, agents: 5 });
  const repaired = await repair(instance, { timeoutSeconds: 0 });
  expect(repaired).toMatchObject({ status: "found", optimal: false });
  expect(repaired.lowerBound).toBeLessThan(repaired.setAside.length);
  expect(await orient(instance, { fairness: "best", timeoutSeconds: 0 })).toMatchObject({
    status: "found",
    optimal: false,
    stronger: { status: "unknown" },
  });
});

test("best shows a group that holds too much for the next stronger notion", async () => {
  const { fairness, stronger } = await orient(generate("complete", { chores: 150, agents: 30 }), { fairness: "best" });
  const k = Number(fairness.slice(2));
  expect(stronger).toMatchObject({ status: "none", fairness: `ef${k - 1}`, conflict: { minimal: true } });
  expect(stronger.conflict.chores.length % (k - 1)).toBe(1);
});

test("a bound within HiGHS's tolerance is not taken for a proof", async () => {
  const ends = [
    "C:500000 A:499996",
    "A:499997 C:499996",
    "B:499997 A:500000",
    "A:499998 B:499997",
    "B:499996 A:500000",
    "B:499999 C:499998",
  ];
  const result = await repair(createInstance(sketch(ends.map((each, at) => `c${at} ${each}`))));
  expect([result.setAside.length, result.lowerBound, result.optimal]).toEqual([2, 2, true]);
});

test("a proof never splits twice on one variable", async () => {
  const ends =
    "A:3 C:299997,C:299999 B:3,C:299997 A:2,B:299998 C:2,A:299999 B:3,B:2,C:299997 A:1,C:299998 B:4,B:299998 C:299997";
  const instance = createInstance(sketch(ends.split(",").map((each, at) => `c${at} ${each}`)));
  expect((await orient(instance, { fairness: "ef2", timeoutSeconds: 3600 })).status).toBe("none");
});
