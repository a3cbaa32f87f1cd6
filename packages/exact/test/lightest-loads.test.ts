import { generate } from "@efx-orient/generators";
import { checkFairness, createInstance, orientationFromOwners } from "@efx-orient/model";
import { expect, test } from "vitest";
import { Question } from "../dist/internal.js";
import { lightestLoads } from "../dist/local/propagation/lightest-loads.js";

/** A budget that counts how often it is asked, which is in proportion to the work. */
const watched = (isSpent) => ({
  looks: 0,
  get spent() {
    this.looks++;
    return isSpent;
  },
});

test("an instance without an orientation is not improved for long", () => {
  const budget = watched(false);
  let state = 1;
  const anyAgent = () => {
    state = (state * 48_271) % 2_147_483_647;
    return `a${state % 36_000}`;
  };
  const pairs = Array.from({ length: 30_000 }, () => [anyAgent(), anyAgent()]).filter(([a, b]) => a !== b);
  const chores = pairs.map((agents) => ({ agents, costs: [1, 1] }));
  const question = Question.from(createInstance({ chores }), {});
  expect(lightestLoads(question, { budget }).status).toBe("none");
  expect(budget.looks).toBeLessThan(3);
});

test("at the time limit, improving stops with a fair orientation", () => {
  const instance = generate("planted", { chores: 60_000 });
  const { owners, efficient } = lightestLoads(Question.from(instance, {}), { budget: watched(true) });
  expect([checkFairness(orientationFromOwners(instance, owners), "efx0").fair, efficient]).toEqual([true, false]);
});
