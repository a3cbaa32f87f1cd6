import { generate } from "@efx-orient/generators";
import { createInstance, orient, repair } from "efx-orient";
import { expect, test } from "vitest";

const random = (chores, agents, free) => generate("random", { chores, agents, free });
const unhurried = { timeoutSeconds: 3600 };

test("a large repair is proven smallest, and is the same each time", async () => {
  const instance = random(10_000, 10_000, 30);
  const result = await repair(instance, unhurried);
  expect(result).toMatchObject({ lowerBound: 836, optimal: true });
  expect((await repair(instance, unhurried)).setAside).toEqual(result.setAside);
});

test("so is one of a dense graph, where the search alone misses by a chore", async () =>
  expect(await repair(random(20_000, 10_000, 70), unhurried)).toMatchObject({
    lowerBound: 515,
    optimal: true,
  }));

test("with no time at all, the repair is still within a tenth of the best", async () => {
  const { setAside, optimal } = await repair(random(10_000, 10_000, 30), { timeoutSeconds: 0 });
  expect(optimal).toBe(false);
  expect(setAside.length).toBeLessThan(1.1 * 836);
});

test("so is one with three owners for each chore", async () => {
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
  expect((await orient(instance, { explain: false })).status).toBe("none");
  expect((await repair(instance, unhurried)).optimal).toBe(true);
});
