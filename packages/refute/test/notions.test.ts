import { checkGoods, createGoodsOrientation, goodsFrom } from "@efx-orient/goods";
import { checkFairness, createInstance, orientationFromOwners } from "@efx-orient/model";
import { fc, forAll, GOODS_NOTIONS, HUGE_COSTS, hypergraphs, multigraphs } from "@efx-orient/testing";
import { expect, test } from "vitest";
import { listUnder } from "../src/index";
import { statementOf } from "../src/notions/inequalities";
import { isFairUnder } from "../src/notions/interpret";
import { ourNotion } from "../src/notions/ours";
import { Shape } from "../src/shape";
import { chores, goods, PROP1 } from "./graphs";

const inputs = fc.oneof(
  multigraphs({ chores: [0, 5] }),
  multigraphs({ chores: [0, 4], costs: HUGE_COSTS }),
  hypergraphs({ most: 60 }),
);

function holds(statement, numbers) {
  if (statement.parts)
    return statement.parts[statement.kind === "all" ? "every" : "some"]((part) => holds(part, numbers));
  const total = [...statement.form].reduce((sum, [variable, weight]) => sum + BigInt(weight) * numbers[variable], 0n);
  return statement.kind === "below" ? total < 0n : total <= 0n;
}

test.each([
  ...["efx0", "efx-", "ef1", "ef2", "ef"].map((name) => ["chores", name]),
  ...GOODS_NOTIONS.map((name) => ["goods", name]),
])("for %s, both meanings of %s agree with the checker", (of, name) =>
  forAll(inputs, 300, (input) => {
    const instance = createInstance(input);
    const [shape, notion] = [new Shape(instance), ourNotion(name, of)];
    const numbers = shape.variables.map(({ item, agent }) => instance.costs.units(shape.graph.endAt(item, agent)));
    for (const owners of shape.orientations()) {
      const orientation = orientationFromOwners(instance, owners);
      const holdings = Array.from(orientation, ({ chore, agent }) => ({ good: chore, agent }));
      const { fair } =
        of === "goods"
          ? checkGoods(createGoodsOrientation(goodsFrom(instance), holdings), name)
          : checkFairness(orientation, name);
      expect([isFairUnder(notion, shape, owners, numbers), holds(statementOf(notion, shape, owners), numbers)]).toEqual(
        [fair, fair],
      );
    }
  }),
);

async function listed(...args) {
  const all = [];
  for await (const owners of listUnder(...args)) all.push(owners.join(""));
  return all.sort();
}

test("a notion of one's own is listed, also with fixed owners", async () => {
  expect(await listed(PROP1, goods("ab ab ab"))).toEqual(["aab", "aba", "abb", "baa", "bab", "bba"]);
  expect(await listed(PROP1, goods("ab ab ab"), { give: { e0: "a", e1: "a" } })).toEqual(["aab"]);
});

test.each([
  [({ sum, atMost }) => atMost(sum(0, [0]), 0) || atMost(sum(0, [1]), 0), "a condition is no boolean"],
  [() => true, "it gave true in place of a condition"],
  [({ sum, atMost }) => atMost(sum(0, [0]) + sum(0, [1]), 0), "must be a sum"],
  [({ sum, atMost }) => atMost(sum(0, [0], 0.5), 0), "multiply both sides"],
  [({ sum, atMost }) => atMost(sum(0, [9]), 0), "9 is not the number of an item"],
  [({ bundle }) => bundle("a"), "a is not the number of an agent"],
])("a slip in a definition is named: %s", (fair, words) =>
  expect(listed({ name: "mine", fair }, chores("ab ab"))).rejects.toThrow(words),
);

test("it is refused for the other kind, and past the limit", async () => {
  await expect(listed(PROP1, chores("ab"))).rejects.toThrow("is for goods");
  await expect(listed(PROP1, goods("ab ".repeat(17).trim()))).rejects.toThrow("limit of 100,000");
});
