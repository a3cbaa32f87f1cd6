import { generate } from "@efx-orient/generators";
import { createInstance, orient, repair } from "efx-orient";
import { expect, test } from "vitest";

const random = (chores, agents, free) => generate("random", { chores, agents, free });
const unhurried = { timeoutSeconds: 3600 };

test("search and prices prove a repair without HiGHS, and give the same one each time", async () => {
  const instance = random(10_000, 10_000, 30);
  const stages = [];
  const result = await repair(instance, { ...unhurried, onProgress: (stage) => stages.push(stage) });
  expect(result).toMatchObject({ method: "local-search", lowerBound: 836, optimal: true });
  expect(stages).toEqual([]);
  expect((await repair(instance, unhurried)).setAside).toEqual(result.setAside);
});

test("HiGHS finds the last chore in the core, and so never gets the whole", async () =>
  expect(await repair(random(20_000, 10_000, 70), unhurried)).toMatchObject({
    method: "local-search",
    lowerBound: 515,
    optimal: true,
  }));

test("with no time at all, the repair is still within a tenth of the best", async () => {
  const { setAside, optimal } = await repair(random(10_000, 10_000, 30), { timeoutSeconds: 0 });
  expect(optimal).toBe(false);
  expect(setAside.length).toBeLessThan(1.1 * 836);
});

test("prices show that three owners need a repair, where deciding needs a SAT solver", async () => {
  let state = 1;
  const below = (bound) => {
    state = (state * 48_271) % 2_147_483_647;
    return state % bound;
  };
  const chores = Array.from({ length: 300 }, () => ({
    agents: [0, 1, 2].map((side) => `${side}-${below(30)}`),
    costs: [0, 1, 2].map(() => +(below(100) < 55)),
  }));
  const instance = createInstance({ chores });
  expect(await orient(instance, { explain: false })).toMatchObject({ status: "none", solver: "cadical" });
  const result = await repair(instance, unhurried);
  expect([result.optimal, result.solver]).toEqual([true, undefined]);
});
