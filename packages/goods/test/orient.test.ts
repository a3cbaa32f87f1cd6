import { generate } from "@efx-orient/generators";
import { checkFairness } from "@efx-orient/model";
import { createFormula } from "@efx-orient/sat";
import { seeded } from "@efx-orient/sat/internal/random";
import {
  allOrientations,
  asGoods,
  enviousOfGoods,
  fc,
  forAll,
  GOODS_NOTIONS,
  HUGE_COSTS,
  hypergraphs,
  multigraphs,
  scaled,
} from "@efx-orient/testing";
import { describe, expect, test } from "vitest";
import {
  checkGoods,
  createGoods,
  createGoodsOrientation,
  encodeGoods,
  goodsFrom,
  listGoodsOrientations,
  orientGoods,
  thresholds,
} from "../src/index";
import { countGoodsOrientations } from "../src/list";

const inputs = fc.oneof(
  multigraphs({ agents: [2, 6], chores: [2, 8] }),
  multigraphs({ agents: [4, 5], chores: [6, 9], costs: [0, 0, 1] }),
  multigraphs({ chores: [0, 6], costs: HUGE_COSTS }),
  hypergraphs({ most: 400 }),
);
const cases = fc.tuple(inputs, fc.noBias(fc.constantFrom(...GOODS_NOTIONS, "efx0")), fc.noBias(fc.nat(3)));
const giftsIn = ({ chores }, dice) =>
  Object.fromEntries(chores.slice(0, dice === 0 ? 2 : 0).map(({ id, agents }) => [id, agents.at(-1)]));
const ownersOf = (orientation) => Array.from(orientation, ({ agent }) => agent);

const clique = () =>
  ["ab", "cd", "ac", "ad", "bc", "bd"].map((id, at) => ({ id, agents: [...id], values: [+(at < 2), +(at < 2)] }));

test("the checker agrees with the definitions", () =>
  forAll(
    cases,
    600,
    ([input, fairness]) => {
      const goods = createGoods(asGoods(input));
      for (const owners of allOrientations(input).filter((_, at) => at % 7 === 0)) {
        const holdings = input.chores.map(({ id }, at) => ({ good: id, agent: owners[at] }));
        const { envy } = checkGoods(createGoodsOrientation(goods, holdings), fairness);
        expect(envy.map(({ agent }) => agent)).toEqual(enviousOfGoods(input, owners, fairness));
      }
    },
    { least: 80 },
  ));

test.each([
  [{}, 3000],
  [{ solver: "cadical", reduction: "thresholds-product" }, 600],
  [{ solver: "minisat", sums: "adder", simplify: true }, 600],
  [{ solver: "logic", sums: "bdd" }, 300],
])("agrees with brute force, with %j", async (options, runs) => {
  let noneCount = 0;
  await forAll(cases, runs, async ([input, fairness, dice]) => {
    const give = giftsIn(input, dice);
    const envious = allOrientations(input, give).map((owners) => enviousOfGoods(input, owners, fairness));
    const result = await orientGoods(createGoods(asGoods(input)), { ...options, fairness, give });
    expect(result.status).toBe(envious.some((agents) => agents.length === 0) ? "found" : "none");
    if (result.status === "found")
      return expect(enviousOfGoods(input, ownersOf(result.orientation), fairness)).toEqual([]);
    noneCount++;
    const canBeContent = (some) => envious.some((agents) => !agents.some((agent) => some.includes(agent)));
    const { agents, minimal } = result.discontent;
    expect([canBeContent(agents), minimal]).toEqual([false, true]);
    for (const agent of agents) expect(canBeContent(agents.filter((other) => other !== agent))).toBe(true);
  });
  expect(noneCount).toBeGreaterThanOrEqual(Math.max(1, scaled(runs / 10)));
});

test("lists and counts exactly the fair orientations", () =>
  forAll(cases, 400, async ([input, fairness, dice]) => {
    const [goods, give] = [createGoods(asGoods(input)), giftsIn(input, dice)];
    const fair = allOrientations(input, give).filter((owners) => enviousOfGoods(input, owners, fairness).length === 0);
    const listed = [];
    for await (const orientation of listGoodsOrientations(goods, { fairness, give }))
      listed.push(ownersOf(orientation));
    expect(listed.sort()).toEqual(fair.sort());
    expect((await countGoodsOrientations(goods, { fairness, give })).count).toBe(BigInt(fair.length));
  }));

describe("the known theorems", () => {
  const { below } = seeded(1);
  const simple = (nameOf) => {
    const pairs = new Set(Array.from({ length: 2000 }, () => `${below(300)} ${nameOf(300 + below(300))}`));
    return Array.from(pairs, (pair) => ({ agents: pair.split(" "), values: [below(20), below(20)] }));
  };
  const bipartite = simple(String);
  const withOddCycles = bipartite.concat(
    Array.from({ length: 299 }, (_, at) => ({ agents: [`${at}`, `${at + 1}`], values: [5, 9] })),
  );

  test.each([
    ["a bipartite simple graph has EFX0", () => createGoods({ goods: bipartite }), "efx0"],
    ["a simple graph has EFX+", () => createGoods({ goods: withOddCycles }), "efx+"],
    ["a multigraph has EF1", () => goodsFrom(generate("random", { chores: 2000, agents: 100, loops: 5 })), "ef1"],
    ["a hypergraph has EF1", () => goodsFrom(generate("planted", { chores: 1000, owners: 4 })), "ef1"],
  ])("%s", async (_, goods, fairness) => {
    for (const simplify of [true, false])
      expect((await orientGoods(goods(), { fairness, simplify })).status).toBe("found");
  });

  test("a complete graph of four agents need not have EFX0", async () => {
    expect(await orientGoods(createGoods({ goods: bipartite.concat(clique()) }))).toMatchObject({
      status: "none",
      discontent: { agents: ["a", "b", "c", "d"], minimal: true },
    });
  });
});

describe("a part that the user chose", () => {
  const goods = createGoods({ goods: clique().slice(0, 5) });
  const withFormula = (clauses) => ({
    name: "mine",
    reduce: (...args) => ({ ...thresholds.reduce(...args), formula: createFormula(clauses, 6) }),
  });

  test.each([true, false])('cannot pass off a false "none", with explain: %s', async (explain) => {
    const solver = { name: "liar", solve: async () => ({ status: "unsat" }) };
    for (const options of [{ solver }, { reduction: withFormula([[]]) }])
      await expect(orientGoods(goods, { ...options, explain })).rejects.toThrow("but a fair orientation exists");
    await expect(listGoodsOrientations(goods, { solver }).next()).rejects.toThrow("but a fair orientation exists");
    await expect(countGoodsOrientations(goods, { solver })).rejects.toThrow("but a fair orientation exists");
  });

  test("cannot pass off an unfair orientation", () =>
    expect(orientGoods(createGoods({ goods: clique() }), { reduction: withFormula([]) })).rejects.toThrow(
      'The reduction "mine" gave an orientation that is not EFX0.',
    ));

  test("is refused if it takes only 2SAT, and named if it did not run", async () => {
    await expect(orientGoods(goods, { solver: "scc" })).rejects.toThrow("cannot decide goods");
    const { warnings } = await orientGoods(goods, { fairness: "ef1", solver: "minisat", simplify: true });
    expect(warnings).toEqual(['The solver "minisat" was not used, because no formula was needed.']);
  });
});

test("a time limit or a signal gives unknown, and progress is told", async () => {
  const goods = createGoods({ goods: clique() });
  expect(await orientGoods(goods, { timeoutSeconds: 0 })).toMatchObject({
    status: "unknown",
    reason: "The time limit ran out.",
  });
  const controller = new AbortController();
  const result = await orientGoods(goods, { signal: controller.signal, onProgress: () => controller.abort() });
  expect(result).toMatchObject({ status: "unknown", reason: "The search was cancelled." });
  await expect(listGoodsOrientations(goods, { timeoutSeconds: 0 }).next()).rejects.toThrow("The time limit ran out.");
});

test("a good goes to somebody who values it, where that is fair", async () => {
  const { orientation } = await orientGoods(
    createGoods({ goods: [{ id: "pear", agents: ["a", "b"], values: [0, 3] }] }),
  );
  expect(orientation.ownerOf("pear")).toBe("b");
});

test("the formula of an agent with thousands of different values stays about linear", async () => {
  const goods = Array.from({ length: 4000 }, (_, at) => ({ agents: ["hub", `a${at >> 1}`], values: [at + 1, 1] }));
  expect((await encodeGoods(createGoods({ goods }))).formula.clauseCount).toBeLessThan(300 * goods.length);
});

test("goods and chores do not mix", async () => {
  const goods = createGoods({ goods: clique().slice(0, 2) });
  const { orientation } = await orientGoods(goods);
  expect(() => checkFairness(orientation)).toThrow("expected an orientation");
  await expect(orientGoods(generate("path"))).rejects.toThrow("expected an instance of goods");
  expect(JSON.parse(JSON.stringify(goods))).toEqual({ agents: [..."abcd"], goods: clique().slice(0, 2) });
});

test.each([
  [{ agents: ["a", "b"], values: [1, -2] }, "goods[0]: the value -2 is negative."],
  [{ agents: ["a", "b"], costs: [1, 2] }, 'goods[0]: a good needs "values"'],
  [{ values: [1] }, 'goods[0]: a good needs "agents": a list of the agents who can hold it.'],
])("refuses %j in the words of goods", (good, message) => {
  expect(() => createGoods({ goods: [good] })).toThrow(message);
});
