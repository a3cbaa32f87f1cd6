import { generate } from "@efx-orient/generators";
import { checkFairness, orientationFromOwners } from "@efx-orient/model";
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
  const question = Question.from(generate("random", { chores: 100_000, agents: 92_000, free: 0 }), {});
  expect(lightestLoads(question, { budget }).status).toBe("none");
  expect(budget.looks).toBeLessThan(10);
});

test("at the time limit, improving stops with a fair orientation", () => {
  const instance = generate("planted", { chores: 60_000 });
  const { owners, efficient } = lightestLoads(Question.from(instance, {}), { budget: watched(true) });
  expect([checkFairness(orientationFromOwners(instance, owners), "efx0").fair, efficient]).toEqual([true, false]);
});
