import { generate } from "@efx-orient/generators";
import { createInstance } from "@efx-orient/model";
import { Budget } from "@efx-orient/sat/internal";
import { seeded } from "@efx-orient/sat/internal/random";
import { fairOrientations, fc, forAll, hypergraphs, IS_LONG, multigraphs, scaled, sketch } from "@efx-orient/testing";
import { describe, expect, test } from "vitest";
import { COUNTING, Counter } from "../src/local/counting/counter";
import { Question } from "../src/question/question";

const WAYS = {
  branching: COUNTING,
  tables: { ...COUNTING, leastForTables: 2 },
  "tables that are too large to keep": { ...COUNTING, leastForTables: 2, mostBytes: 1500 },
  "branching that forgets": { ...COUNTING, mostBytes: 300 },
};

// An idle agent keeps the others from being hubs.
const inputs = fc
  .oneof(multigraphs({ agents: [3, 8], chores: [0, 9], costs: [0, 0, 1] }), hypergraphs({ costs: [0, 0, 1] }))
  .map(({ agents, chores }) => ({ agents: [...agents, "idle"], chores }));
const cases = fc.tuple(
  inputs,
  fc.noBias(fc.constantFrom("efx0", "efx0", "efx-", "ef1", "ef2", "ef3", "ef")),
  fc.noBias(fc.nat(2)),
);

const counterOf = (instance, rules, limits) => new Counter(Question.from(instance, rules), new Budget(), limits);

/** Pearson's statistic over its mean, which is about 1 for even draws. */
async function unevenness(counter, instance, fair, random) {
  const tally = new Map(fair.map((owners) => [String(owners), 0]));
  for (let draw = 0; draw < 40 * fair.length; draw++) {
    const key = String(Array.from(await counter.draw(random), (owner) => instance.agents.at(owner)));
    tally.set(key, tally.get(key) + 1);
  }
  return [...tally.values()].reduce((sum, seen) => sum + (seen - 40) ** 2 / 40, 0) / (fair.length - 1);
}

describe.each(Object.entries(WAYS))("by %s", (_, limits) => {
  test("the count is that of brute force", async () => {
    let positive = 0;
    await forAll(cases, 1500, async ([input, fairness, fixed]) => {
      const give = Object.fromEntries(input.chores.slice(0, fixed).map(({ id, agents }) => [id, agents.at(-1)]));
      const count = await counterOf(createInstance(input), { fairness, give }, limits).count();
      expect(count).toBe(BigInt(fairOrientations(input, fairness, { give }).length));
      positive += +(count > 1n);
    });
    expect(positive).toBeGreaterThan(scaled(500));
  });

  test.each(IS_LONG ? ["efx0", "ef1"] : ["efx0"])(
    "draws are even under %s, and uneven with a planted bias",
    async (fairness) => {
      const lines = [
        "a A:1 B:0",
        "b B:0 C:1 G:0",
        "c C:0 D:1",
        "d D:0 A:0 H:1",
        "e A:0 B:1",
        "f D:1 E:1",
        "g E:0 F:1",
        "h X:1 Y:0",
      ];
      const input = sketch(lines, ["idle"]);
      const [instance, fair] = [createInstance(input), fairOrientations(input, fairness)];
      const counter = counterOf(instance, { fairness }, limits);
      const { below } = seeded(1);
      const biased = { below: (bound) => (below(5) === 0 ? 0 : below(bound)) };
      expect(fair.length).toBeGreaterThan(30);
      expect(await unevenness(counter, instance, fair, { below })).toBeLessThan(1.5);
      expect(await unevenness(counter, instance, fair, biased)).toBeGreaterThan(1.5);
    },
  );
});

test("both ways agree on a graph that is too large to list", async () => {
  const instance = generate("planted", { chores: 150 });
  for (const leastForTables of [2, 1000])
    expect(await counterOf(instance, {}, { ...COUNTING, leastForTables }).count()).toBe(189_403_880_629_469_184n);
});

test("a long path, ring and star need no deep stack", async () => {
  const count = (endsOf, costs, fairness) => {
    const chores = Array.from({ length: 20_000 }, (_, at) => ({ agents: endsOf(at).map(String), costs }));
    return counterOf(createInstance({ chores }), { fairness }).count();
  };
  expect(await count((at) => [at, at + 1], [1, 1])).toBe(20_001n);
  expect(await count((at) => [at, (at + 1) % 20_000], [1, 1])).toBe(2n);
  expect(await count((at) => [-1, at], [1, 1], "ef2")).toBe(1n + 20_000n + 10_000n * 19_999n);
});
