import { createInstance } from "@efx-orient/model";
import { allPlans, copiesOf, fc, forAll, HOURS, isFairPlan, scaled } from "@efx-orient/testing";
import { expect, test } from "vitest";
import { plan } from "../src/index";

const AGENTS = ["Ann", "Ben", "Cat"];
const row = fc.record({
  agents: fc.subarray(AGENTS, { minLength: 1 }),
  cost: fc.constantFrom(1, 2, 3),
  slot: fc.constantFrom(...Object.keys(HOURS).slice(0, 4)),
  holder: fc.constantFrom(...AGENTS, "Dan", "Dan", undefined),
});
const rotas = fc.noBias(fc.array(fc.noBias(row), { minLength: 4, maxLength: 6 }));

test("after a drop-out, the fewest places are open, and then no plan as fair moves fewer", async () => {
  let withChoice = 0;
  await forAll(rotas, 400, async (rows) => {
    const chores = rows.map(({ agents, cost, slot }, at) => ({
      id: `c${at}`,
      agents,
      costs: agents.map(() => cost),
      slot,
    }));
    const sheet = { agents: AGENTS, chores };
    const from = rows.flatMap(({ holder, slot }, at) => (holder ? { chore: `c${at}`, agent: holder, slot } : []));
    const result = await plan(createInstance(sheet), { from, leaveOpen: true });

    const subsets = copiesOf(sheet).reduce((all, { id }) => all.flatMap((some) => [some, [...some, id]]), [[]]);
    const plans = subsets.flatMap((ids) => allPlans(sheet, ids));
    const openIn = (owners) => owners.filter((owner) => !owner).length;
    const movesIn = (owners) =>
      owners.filter((owner, at) => owner && rows[at].holder && owner !== rows[at].holder).length;
    const fewest = Math.min(...plans.map(openIn));
    const moves = plans
      .filter((owners) => openIn(owners) === fewest && isFairPlan(sheet, owners, result.fairness))
      .map(movesIn);
    expect([result.setAside.length, result.moved.length]).toEqual([fewest, Math.min(...moves)]);
    withChoice += +(fewest > 0 && new Set(moves).size > 1);
  });
  expect(withChoice).toBeGreaterThan(scaled(100));
});

test("a slot that is respelt keeps its holder, unless two could be meant", async () => {
  const gates = (slots) =>
    createInstance({ chores: slots.map((slot) => ({ id: "Gate", agents: AGENTS, costs: [1, 1, 1], slot })) });
  const from = ["Sat 9-12", "Sat 1-5", "Sun 9-12"].map((slot, at) => ({ chore: "Gate", agent: AGENTS[at], slot }));
  const result = await plan(gates(["Sat 13:00-17:00", "Sat 09:00-12:00", "Sun 9-12"]), { from });
  expect(Array.from(result.orientation, ({ agent }) => agent)).toEqual(["Ben", "Ann", "Cat"]);
  expect([result.moved, result.warnings]).toEqual([[], []]);

  const unclear = await plan(gates(["Sat 13:00-17:00 east", "Sat 13:00-17:00 west", "Sat 9-12"]), { from });
  expect(String(unclear.warnings)).toContain("Gate (Sat 1-5)");
});
