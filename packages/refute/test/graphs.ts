import { goodsFrom } from "@efx-orient/goods";
import { createInstance } from "@efx-orient/model";

/** "ab bc" is a path, and "abc abc" two chores that three agents can do. */
export const inputOf = (text) => ({
  agents: [...new Set(text.replaceAll(" ", ""))],
  chores: text.split(" ").map((ends, at) => ({ id: `e${at}`, agents: [...ends], costs: [...ends].map(() => 1) })),
});
export const chores = (text) => createInstance(inputOf(text));
export const goods = (text) => goodsFrom(chores(text));

export const CLIQUE = "ab ac ad bc bd cd";

export const PROP1 = {
  name: "PROP1",
  of: "goods",
  fair: ({ agents, items, bundle, sum, atMost, allOf, anyOf }) =>
    allOf(agents, (i) =>
      anyOf(items, (g) => atMost(sum(i, items), sum(i, [...new Set([...bundle(i), g])], agents.length))),
    ),
};
