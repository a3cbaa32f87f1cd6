import { generate } from "@efx-orient/generators";
import { createInstance } from "@efx-orient/model";
import { Budget } from "@efx-orient/sat/internal";
import { fairOrientations, forAll, hypergraphs, multigraphs, questions, scaled, sketch } from "@efx-orient/testing";
import { expect, test, vi } from "vitest";
import { Question } from "../dist/internal.js";
import { BoundSearch } from "../dist/local/repair/bound.js";
import { checkCertificate, FULL_PRICE } from "../dist/local/repair/certificate.js";
import { PriceSearch } from "../dist/local/repair/prices.js";
import { RepairSearch } from "../dist/local/repair/search.js";
import { statesOf } from "../dist/local/repair/states.js";
import { repairBySearch } from "../dist/sums/annealing/repair.js";

const costs = [0, 0, 1, 2];
const boundOf = (question) => new BoundSearch(question, statesOf(question)).raise(Infinity, new Budget());

test.each([
  { name: "loops and parallel chores", inputs: multigraphs({ agents: [2, 4], chores: [4, 7], costs }) },
  { name: "three owners", inputs: hypergraphs({ agents: [3, 4], chores: [4, 7], owners: [1, 3], costs, most: 800 }) },
])("bound ≤ optimum ≤ count with $name, and with fixed owners", async ({ inputs }) => {
  const seen = { positiveBounds: 0, fixed: 0 };
  await forAll(
    questions(inputs, ["efx0"]),
    150,
    async ({ input: { agents, chores }, give }) => {
      const input = { agents: [...agents, "idle"], chores };
      const repairs = fairOrientations(input, "efx0", { give, mayOmit: true });
      if (repairs.length === 0) return;
      const optimum = Math.min(...repairs.map((owners) => owners.filter((owner) => !owner).length));
      const question = Question.from(createInstance(input), { give });
      const { bound } = await boundOf(question);
      const search = new RepairSearch(question);
      await search.run(new Budget());

      expect(Math.max(bound, search.lowerBound)).toBeLessThanOrEqual(optimum);
      expect(repairs).toContainEqual(Array.from(search.owners, (owner) => input.agents[owner]));
      seen.positiveBounds += +(bound > 0);
      seen.fixed += +(Object.keys(give).length > 0);
    },
    { least: 40 },
  );
  expect(Math.min(seen.positiveBounds, seen.fixed)).toBeGreaterThan(scaled(20));
});

const crowded = Question.from(generate("random", { chores: 3000, agents: 900, free: 50 }), {});

test("the check refuses prices that do not prove their bound", async () => {
  const { prices, bound } = await boundOf(crowded);
  expect(bound).toBeGreaterThan(500);
  const check = (changed) => () => checkCertificate(crowded, { prices, bound, ...changed });
  expect(check({})).not.toThrow();
  expect(check({ bound: bound + 1 })).toThrow(/do not prove/);
  expect(check({ prices: prices.toReversed() })).toThrow(/do not prove/);
  expect(check({ prices: prices.map((price) => 2 * price), bound: 2 * bound - 2 })).toThrow(/at the price/);
  expect(check({ prices: prices.with(0, -1) })).toThrow(/at the price -1/);
});

test("a fault in the search for prices never becomes a bound", async () => {
  const honest = PriceSearch.prototype.certificate;
  const fault = vi.spyOn(PriceSearch.prototype, "certificate").mockImplementation(function () {
    const certificate = honest.call(this);
    return { ...certificate, bound: certificate.bound + 1 };
  });
  await expect(new RepairSearch(crowded).run(new Budget())).rejects.toThrow(/do not prove/);
  fault.mockRestore();
});

test("an agent with a fixed chore is worth only the state that holds it", () => {
  const instance = createInstance(sketch(["big A:1", "x A:0", "y A:0"], ["B"]));
  const certificate = { prices: new Int32Array(3).fill(FULL_PRICE), bound: 2 };
  expect(() => checkCertificate(Question.from(instance, { give: { big: "A" } }), certificate)).not.toThrow();
  expect(() => checkCertificate(Question.from(instance, {}), certificate)).toThrow(/do not prove/);
});

test("with hubs and large bundles, annealing ends on a fair state far below its start", async () => {
  // Five agents who share 900 chores in pairs. A sixth of the ends are free.
  const question = Question.from(generate("random", { chores: 900, agents: 5, free: 16 }), {});
  const nothing = { status: "found", owners: new Int32Array(900).fill(-1), lowerBound: 0n };
  const asideWithin = async (budget) =>
    (await repairBySearch(question, { budget }, nothing)).owners.filter((owner) => owner < 0).length;
  expect(await asideWithin(new Budget())).toBeLessThan(260);
  // With no time, it still has the repair that it started from.
  expect(await asideWithin(new Budget(0))).toBeLessThan(350);
});
