import { spawnSync } from "node:child_process";
import { choresFrom, goodsFrom, orientGoods } from "@efx-orient/goods";
import { createInstance } from "@efx-orient/model";
import {
  allOrientations,
  enviousOfGoods,
  fc,
  forAll,
  GOODS_NOTIONS,
  hypergraphs,
  isFair,
  multigraphs,
  scaled,
} from "@efx-orient/testing";
import { describe, expect, test } from "vitest";
import { refute } from "../src/index";
import { CLIQUE, chores, goods, PROP1 } from "./graphs";

test("a counterexample has few and small numbers, and no fair orientation", async () => {
  const { status, instance } = await refute(goods(CLIQUE));
  expect([status, (await orientGoods(instance)).status]).toEqual(["refuted", "none"]);
  expect(Array.from(choresFrom(instance).costs.values).filter(Boolean)).toEqual([1, 1, 1, 1]);
});

const small = fc
  .oneof(
    multigraphs({ agents: [2, 4], chores: [1, 4] }),
    hypergraphs({ agents: [3, 3], chores: [1, 3], owners: [2, 3] }),
  )
  .filter((input) => input.chores.flatMap(({ agents }) => agents).length <= 10);
const questions = fc.noBias(
  fc.constantFrom(
    ...["efx0", "efx0", "efx-", "ef1", "ef"].map((name) => [false, name]),
    ...GOODS_NOTIONS.map((name) => [true, name]),
  ),
);
const ranges = fc.noBias(
  fc.constantFrom([[0, 1], false], [[1, "2.5"], false], [[0, 1, 3], true], [["0.1", "0.2", "0.3"], true]),
);

/** The input with every choice of numbers. */
const withAllNumbers = (input, values, symmetric) =>
  input.chores
    .reduce(
      (all, chore) => {
        const lists = symmetric
          ? values.map((value) => chore.agents.map(() => value))
          : chore.agents.reduce((some) => some.flatMap((costs) => values.map((value) => [...costs, value])), [[]]);
        return all.flatMap((earlier) => lists.map((costs) => [...earlier, { ...chore, costs }]));
      },
      [[]],
    )
    .map((list) => ({ ...input, chores: list }));

test("with a set of values, it agrees with brute force, and its orientations cover them all", async () => {
  const seen = { holds: 0, refuted: 0 };
  await forAll(fc.tuple(small, questions, ranges), 400, async ([input, [areGoods, fairness], [values, symmetric]]) => {
    const fair = (each, owners) =>
      areGoods ? enviousOfGoods(each, owners, fairness).length === 0 : isFair(each, owners, fairness);
    const covers = (orientations) =>
      withAllNumbers(input, values, symmetric).every((each) => orientations.some((owners) => fair(each, owners)));
    const graph = createInstance(input);
    const result = await refute(areGoods ? goodsFrom(graph) : graph, { fairness, values, symmetric });
    seen[result.status]++;
    expect(result.status).toBe(covers(allOrientations(input)) ? "holds" : "refuted");
    if (result.status === "holds") return expect(covers(result.orientations)).toBe(true);
    const found = (areGoods ? choresFrom(result.instance) : result.instance).toJSON();
    expect(values.map(Number)).toEqual(expect.arrayContaining(found.chores.flatMap(({ costs }) => costs)));
    expect(allOrientations(found).some((owners) => fair(found, owners))).toBe(false);
  });
  expect(Math.min(seen.holds, seen.refuted)).toBeGreaterThanOrEqual(Math.max(1, scaled(60)));
});

test("breaking symmetries changes no verdict", () =>
  forAll(
    fc.tuple(multigraphs({ agents: [2, 4], chores: [3, 6] }), questions, fc.boolean()),
    150,
    async ([input, [areGoods, fairness], symmetric]) => {
      const graph = areGoods ? goodsFrom(createInstance(input)) : createInstance(input);
      const statuses = await Promise.all(
        [true, false].map(
          async (breakSymmetry) => (await refute(graph, { fairness, symmetric, breakSymmetry })).status,
        ),
      );
      expect(statuses[0]).toBe(statuses[1]);
    },
  ));

test("a notion of one's own is proven or refuted", async () => {
  const proportional = {
    name: "PROP",
    fair: ({ agents, items, bundle, sum, atMost, allOf }) =>
      allOf(agents, (i) => atMost(sum(i, items), sum(i, bundle(i), agents.length))),
  };
  expect((await refute(goods("ab ab ab"), { fairness: PROP1 })).status).toBe("holds");
  expect((await refute(goods("ab ab ab"), { fairness: proportional })).status).toBe("refuted");
});

test("one that wrongly calls itself anonymous is not believed", async () => {
  const fairness = { name: "first", isAnonymous: true, fair: ({ sum, atMost }) => atMost(sum(0, [0]), sum(0, [1])) };
  await expect(refute(chores("a a"), { fairness })).rejects.toThrow("contradict each other");
});

test("it stops on time and on a signal, and refuses a large graph", async () => {
  const hard = chores("abc ".repeat(8).trim());
  expect(await refute(hard, { timeoutSeconds: 0.5 })).toMatchObject({
    status: "unknown",
    reason: "The time limit ran out.",
  });
  const controller = new AbortController();
  const result = await refute(hard, { signal: controller.signal, onProgress: () => controller.abort() });
  expect(result).toMatchObject({ status: "unknown", reason: "The search was cancelled." });
  await expect(refute(chores("ab ".repeat(101).trim()))).rejects.toThrow("the limits are 40 and 200");
});

describe.runIf(process.env.EFX_SYSTEM_TESTS).each([
  ["z3", "-in"],
  ["cvc5", "--lang=smt2"],
])("%s", (program, flag) => {
  const verdictOn = (input) => spawnSync(program, [flag], { input, encoding: "utf8" }).stdout;
  const oddlyNamed = createInstance({
    chores: [{ id: "x\n(assert false)", agents: ['"|;', "é\r(assert false)"], costs: [1, 1], count: 2 }],
  });

  test.each([
    ["three agents and four chores", () => chores("abc abc abc abc"), {}],
    ["a ring of goods", () => goods("ab bc cd da"), {}],
    ["a set of values", () => goods("ab bc ca ad bd"), { values: [0, "0.5"], symmetric: true }],
    ["EFX−, without symmetries", () => chores("ab ab ab"), { fairness: "efx-", breakSymmetry: false }],
    ["a notion of one's own", () => goods("ab ab ab"), { fairness: PROP1 }],
    ["names that look like commands", () => oddlyNamed, { fairness: "ef1" }],
  ])("confirms the script for %s, but not without its last orientation", async (_, graph, options) => {
    const { script } = await refute(graph(), options);
    expect(verdictOn(script)).toBe("unsat\n");
    expect(verdictOn(script.replace(/.*\n\(check-sat\)/, "(check-sat)"))).toBe("sat\n");
  });
});
