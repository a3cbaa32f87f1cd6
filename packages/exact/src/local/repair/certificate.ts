import type { Question } from "../../question/question.js";

/** The price of a chore is a whole number from 0 to this. Sums over 2^33 chores are then still exact. */
export const FULL_PRICE = 2 ** 20;

/** Prices on the chores, and how many chores they prove that any repair for EFX0 sets aside. */
export interface Certificate {
  readonly prices: Int32Array;
  readonly bound: number;
}

/**
 * Throws unless the prices prove the bound. An agent holds only free chores or a single one, so its bundle is worth at
 * most the sum of its free chores' prices or the highest price of a costly one. What the agents cannot hold of the
 * total is set aside, at no more than the full price a chore. It shares nothing with the search. O(ends).
 */
export function checkCertificate(question: Question, { prices, bound }: Certificate): void {
  const { pinned: graph } = question;
  const [free, dearest] = [new Float64Array(graph.agentCount), new Float64Array(graph.agentCount)];
  const fixedEnds: number[] = [];
  let unheld = 0;
  for (let chore = 0; chore < graph.choreCount; chore++) {
    const price = prices[chore];
    if (!(price >= 0 && price <= FULL_PRICE)) throw new Error(`A repair's bound has a chore at the price ${price}.`);
    unheld += price;
    for (let end = graph.start(chore); end < graph.stop(chore); end++) {
      const agent = graph.agentAt[end];
      if (graph.costlyAt[end]) dearest[agent] = Math.max(dearest[agent], price);
      else free[agent] += price;
      if (question.isGiven(chore)) fixedEnds.push(end);
    }
  }
  const worth = free.map((sum, agent) => Math.max(sum, dearest[agent]));
  for (const end of fixedEnds) {
    const agent = graph.agentAt[end];
    worth[agent] = graph.costlyAt[end] ? prices[graph.choreOf(end)] : free[agent];
  }
  for (const held of worth) unheld -= held;
  if (unheld <= (bound - 1) * FULL_PRICE) throw new Error(`The prices do not prove a repair's bound of ${bound}.`);
}
