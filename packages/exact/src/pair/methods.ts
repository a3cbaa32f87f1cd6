import { noneLeft } from "../hubs/exhausted.js";
import type { Answer, Context } from "../method.js";
import type { Question } from "../question.js";
import { constructions } from "./construct.js";
import { itemsOf } from "./pair.js";
import { packPair } from "./two-agents.js";

/** For two agents: the first of a few constructions that is fair. */
export function cutAndChoose(question: Question): Answer | undefined {
  for (const owners of constructions(itemsOf(question))) {
    if (question.isFair(owners)) return { status: "found", method: "construction", owners };
  }
  return undefined;
}

/** Decides two agents exactly, unless its lists would not fit in memory. */
export async function knapsack(question: Question, { budget, onProgress }: Context): Promise<Answer | undefined> {
  onProgress?.("comparing the splits between two agents");
  const packing = await packPair(question, budget);
  if (packing === "too-large") return undefined;
  if (packing === "stopped") return { status: "unknown", reason: budget.reason };
  if (packing === "impossible") return noneLeft(question, "knapsack");
  return { status: "found", method: "knapsack", owners: packing };
}
