import { decide, methods, Question } from "@efx-orient/exact/internal";
import { hypergraphOf } from "@efx-orient/model";
import { PAPER } from "@efx-orient/model/internal";
import { beginCall } from "@efx-orient/solvers/internal";
import {
  exact,
  fairOrientations,
  fc,
  forAll,
  hypergraphs,
  isBeaten,
  isFair,
  multigraphs,
  questions,
  scaled,
  sketch,
} from "@efx-orient/testing";
import { createInstance, orient } from "efx-orient";
import { expect, test } from "vitest";
import { improve } from "../dist/questions/improve.js";

// Rules that only the checker knows. Each has the same rule for brute force.
const shareOf = (name) => BigInt(1 + (Number(name.slice(1)) % 3));
const holdsTooMany = (owners) => owners.some((owner) => owners.filter((each) => each === owner).length > 2);
const ownersWord = (chore, owner) => exact(chore.costs[chore.agents.indexOf(owner)]);
/** The paper's left side against another right side. */
const weigherWith =
  ({ share = () => 1n, takesOwnersWord }) =>
  (orientation, notion) =>
  (agent) => {
    const { instance, owners } = orientation;
    const graph = hypergraphOf(instance);
    const views = new Array(instance.agentCount).fill(0n);
    owners.forEach((owner, chore) => {
      const end = graph.endAt(chore, takesOwnersWord && graph.endAt(chore, agent) < 0 ? owner : agent);
      if (owner >= 0 && end >= 0) views[owner] += instance.costs.units(end);
    });
    const weighing = PAPER.weigher(orientation, notion)(agent);
    const envies = (view, other) => other !== agent && weighing.remaining * share(other) > view * share(agent);
    return weighing && { ...weighing, excess: BigInt(views.some(envies)) };
  };
const RULES = {
  shares: { comparison: { weigher: weigherWith({ share: (agent) => shareOf(`p${agent}`) }) }, reference: { shareOf } },
  caps: {
    comparison: { breachesIn: ({ owners }) => (holdsTooMany([...owners]) ? ["Too many."] : []) },
    isBroken: holdsTooMany,
  },
  blanks: { comparison: { weigher: weigherWith({ takesOwnersWord: true }) }, reference: { costOfBlank: ownersWord } },
};
const madeUp = (rule) => {
  const comparison = { ...PAPER, ...RULES[rule].comparison, features: ["made up"], within: () => comparison };
  return comparison;
};
const context = await beginCall({}, []);

test.each(Object.keys(RULES))("a rule of %s that no method has declared gets no wrong claim", async (rule) => {
  const { reference, isBroken } = RULES[rule];
  const seen = { found: 0, changed: 0 };
  const inputs = fc.oneof(multigraphs({ agents: [2, 4], chores: [2, 7] }), hypergraphs({ most: 300 }));
  await forAll(
    questions(inputs),
    200,
    async ({ input, fairness, give }) => {
      const instance = createInstance(input);
      const fair = fairOrientations(input, "ef99", { give }).filter(
        (owners) => isFair(input, owners, fairness, reference) && !isBroken?.(owners),
      );
      seen.changed += Number(
        (await orient(instance, { fairness, give })).status !== (fair.length > 0 ? "found" : "none"),
      );

      const question = Question.from(instance, { fairness, give }, madeUp(rule));
      const answer = await decide(question, context);
      if (answer.status === "none") expect(fair).toEqual([]);
      if (answer.status !== "found") return;
      const { owners, efficient } = await improve(question, context, answer);
      const names = Array.from(owners, (owner) => input.agents[owner]);
      expect(fair).toContainEqual(names);
      if (efficient) expect(isBeaten(input, names, fair)).toBe(false);
      seen.found++;
    },
    { least: 50 },
  );
  // The rule matters, and the methods still find what they can.
  expect(seen.changed).toBeGreaterThan(scaled(0));
  expect(seen.found).toBeGreaterThan(scaled(20));
});

test("a method's bound and its proof of efficiency count only under the rules that it declared", async () => {
  const instance = createInstance(sketch(["a A:1 B:2", "b B:1 C:2"]));
  const first = { status: "found", method: "flow", owners: Int32Array.of(1, 2) };
  const under = async (comparison) => {
    const question = Question.from(instance, { fairness: "ef1" }, comparison);
    const cheapest = await methods.cheapestByFlow(question, context, undefined);
    const lightest = await methods.lightestLoads(question, context, first);
    return [cheapest?.lowerBound, lightest?.efficient, (await methods.exactFormula(question, context)) !== undefined];
  };
  expect(await under(PAPER)).toEqual([2n, true, true]);
  expect(await under(madeUp("caps"))).toEqual([undefined, undefined, false]);
});

test("a question about some of the chores keeps the valuation and the comparison", () => {
  const valuation = (_, chores) => Math.min(chores.length, 1);
  const instance = createInstance({ chores: [{ agents: ["A", "B"] }, { agents: ["B", "C"] }], valuation });
  const piece = Question.from(instance, {}, madeUp("caps")).restrictedTo(Int32Array.of(1));
  expect([piece.instance.valuation, piece.comparison.features]).toEqual([valuation, ["made up"]]);
});
