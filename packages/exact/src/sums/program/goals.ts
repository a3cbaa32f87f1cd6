import { asideCount } from "../../local/flow/repair.js";
import type { Question } from "../../question/question.js";

/** What to minimise over the fair solutions: a sum with one term for each chore. */
export interface Goal {
  /** The term of a chore that is set aside. Absent when none may be. A fixed chore never is. */
  readonly priceOfAside?: bigint;
  /** The term of a chore that goes to this end. */
  priceAt(question: Question, end: number): bigint;
  /** The least term that a chore can have, fairness apart. */
  floor(question: Question, chore: number): bigint;
  valueOf(question: Question, owners: Int32Array): bigint;
}

export const FEWEST_ASIDE: Goal = {
  priceOfAside: 1n,
  priceAt: () => 0n,
  floor: () => 0n,
  valueOf: (_, owners) => asideCount(owners),
};

export const LEAST_COST: Goal = {
  priceAt: ({ instance }, end) => instance.costs.units(end),
  floor(question, chore) {
    const { graph, instance } = question;
    let least: bigint | undefined;
    for (let end = graph.start(chore); end < graph.stop(chore); end++) {
      const cost = instance.costs.units(end);
      if (question.isOpen(end) && (least === undefined || cost < least)) least = cost;
    }
    return least ?? 0n;
  },
  valueOf: (question, owners) => question.totalCost(owners),
};
