import type { Provenance } from "@efx-orient/model";
import { listModels, StoppedError } from "@efx-orient/sat";
import { envyIn } from "./check.js";
import type { GoodsFairness } from "./fairness.js";
import type { Goods, ValuedGraph } from "./goods.js";
import type { GoodsOptions } from "./options.js";
import { orientGoods } from "./orient.js";
import type { GoodsOrientation } from "./orientation.js";
import { Question } from "./question.js";
import { ownersIn } from "./reduction/reduction.js";
import { connectedParts, partOf } from "./search/parts.js";

/**
 * Every fair orientation, once each, found only when asked for. A timeout or an abort ends it with a `StoppedError`, so
 * a list that ends quietly is complete.
 */
export async function* listGoodsOrientations(
  goods: Goods,
  options: GoodsOptions = {},
): AsyncGenerator<GoodsOrientation> {
  const question = await Question.from(goods, options);
  let isEmpty = true;
  for await (const owners of modelsOf(question, { ...goods, given: question.given })) {
    isEmpty = false;
    yield question.checked(owners);
  }
  // This throws if a plug-in's "none" is false.
  if (isEmpty && question.hasChoices) await orientGoods(goods, { ...options, simplify: false, explain: false });
}

export type CountedGoods = Provenance & { readonly comparison: "goods"; readonly fairness: GoodsFairness } & (
    | { readonly status: "found" | "none"; readonly count: bigint }
    | { readonly status: "unknown"; readonly reason: string }
  );

/** The product over the connected parts, each of which is listed. */
export async function countGoodsOrientations(goods: Goods, options: GoodsOptions = {}): Promise<CountedGoods> {
  const question = await Question.from(goods, options);
  const about = () => ({ comparison: "goods" as const, fairness: question.fairness, ...question.provenance });
  // One part without any makes the product 0, however long the others would take to list.
  const whole = await orientGoods(goods, { ...options, explain: false });
  let count = BigInt(whole.status !== "none");
  try {
    for (const some of count > 0n ? connectedParts(goods) : []) {
      const part = partOf(goods, some, question.given);
      let factor = 0n;
      for await (const owners of modelsOf(question, part)) {
        if (!envyIn(part, owners, question.fairness).next().done) throw question.unfair();
        factor++;
      }
      count *= factor;
    }
  } catch (error) {
    if (error instanceof StoppedError) return { status: "unknown", ...about(), reason: error.message };
    throw error;
  }
  if (whole.status === "none") return { status: "none", ...about(), solver: whole.solver, count };
  return { status: count > 0n ? "found" : "none", ...about(), count };
}

async function* modelsOf(question: Question, part: ValuedGraph & { readonly given?: Int32Array }) {
  const { budget } = question.call;
  const { formula, takes } = question.reduce(part);
  const variables = Array.from(takes).flatMap((literal) => (typeof literal === "number" ? Math.abs(literal) : []));
  const stopper = new AbortController();
  const signal = budget.isLimited ? stopper.signal : undefined;
  const models = listModels(await question.solver(), formula, { variables, signal });
  try {
    for (;;) {
      const next = await budget.orAbandon((limit) => {
        limit?.addEventListener("abort", () => stopper.abort());
        return models.next();
      });
      if (!next) throw new StoppedError(budget.reason);
      if (next.done) return;
      yield ownersIn(part.graph, takes, next.value);
    }
  } catch (error) {
    throw error instanceof StoppedError && budget.spent ? new StoppedError(budget.reason) : error;
  } finally {
    if (!stopper.signal.aborted) await models.return(undefined);
  }
}
