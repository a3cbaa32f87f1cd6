import { checkPlan, createInstance, createOrientation, orientationFromOwners } from "@efx-orient/model";
import { allPlans, copiesOf, fc, forAll, HUGE_COSTS, isFairPlan, sheets } from "@efx-orient/testing";
import { expect, test } from "vitest";

const NOTIONS = fc.constantFrom("efx0", "efx0", "efx-", "ef1", "ef2", "ef");
const anySheets = fc.oneof({ weight: 5, arbitrary: sheets() }, { weight: 1, arbitrary: sheets({ costs: HUGE_COSTS }) });

test("the checker agrees with the definitions, with shares and every kind of quota", async () => {
  const seen = new Set();
  await forAll(
    fc.tuple(anySheets, NOTIONS, fc.array(fc.nat(), { minLength: 7, maxLength: 7 })),
    1500,
    ([sheet, fairness, picks]) => {
      const plans = allPlans(sheet);
      const names =
        picks[0] % 3 > 0 && plans.length > 0
          ? plans[picks[1] % plans.length]
          : copiesOf(sheet).map(({ agents }, at) => agents[picks[at] % agents.length]);
      const owners = Int32Array.from(names, (name) => sheet.agents.indexOf(name));
      const verdict = checkPlan(orientationFromOwners(createInstance(sheet), owners), { fairness, give: sheet.give });
      const keeps = plans.some((each) => each.join() === names.join());
      expect(verdict.breaches.length === 0).toBe(keeps);
      expect(verdict.fair).toBe(keeps && isFairPlan(sheet, names, fairness));
      seen.add(`${keeps} ${verdict.fair}`);
    },
  );
  expect(seen.size).toBe(3);
});

/** Ada and Bo, who can both do chores of these costs. `owners` has a letter for each chore. */
function dealt(costs, owners, more = {}) {
  const chores = costs.map((cost, at) => ({ id: `c${at}`, agents: ["A", "B"], costs: [cost, cost] }));
  const instance = createInstance({ chores, ...more });
  return createOrientation(
    instance,
    chores.map(({ id }, at) => ({ chore: id, agent: owners[at] })),
  );
}

test("nobody may complain of someone who has just reached their limit", () => {
  const orientation = dealt([5, 5, 5, 1], "AAAB");
  expect(checkPlan(orientation, { most: { B: 1 } })).toMatchObject({ fair: true, breaches: [] });
  expect(checkPlan(orientation, { most: { B: 2 } }).envy).toMatchObject([{ agent: "A", other: "B", excess: "9" }]);
  expect(checkPlan(orientation, { most: { A: 3 } }).breaches).toEqual([]);
  expect(checkPlan(orientation, { most: { A: 2 } }).breaches).toEqual(["A may have 2 chores in all, but has 3."]);
});

test("equal levels are fair, and the least step beyond is not", () => {
  const shares = { A: 2 };
  expect(checkPlan(dealt([1, 6, 3], "AAB"), { shares }).fair).toBe(true);
  expect(checkPlan(dealt([1, 7, 3], "AAB"), { shares }).envy).toMatchObject([{ remaining: "7", excess: "1" }]);
});

test("weeks that are each fair alone may be unfair together", () => {
  const orientation = dealt([4, 4, 4], "AAB");
  expect(checkPlan(orientation).fair).toBe(true);
  expect(checkPlan([{ orientation }, { orientation }])).toMatchObject({ fair: false, week: 2 });
  expect(checkPlan(orientation, { after: [orientation] }).envy).toMatchObject([{ cost: "16", otherCost: "8" }]);
});

test("nobody may complain of chores that were given to them", () => {
  const orientation = dealt([5, 5, 5, 1], "AAAB");
  expect(checkPlan(orientation).fair).toBe(false);
  expect(checkPlan(orientation, { give: { c0: "A", c1: "A", c2: "A" } })).toMatchObject({ fair: true, breaches: [] });
  expect(checkPlan(orientation, { give: { c3: "A" } }).breaches).toHaveLength(1);
});
