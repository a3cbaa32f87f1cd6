import { giveToFreeEnds, type Hypergraph, type Subgraph } from "@efx-orient/model";
import { select } from "@efx-orient/model/internal";
import type { Answer, Solution } from "../method.js";
import type { Question } from "../question.js";
import { Balance } from "./balance.js";
import { overloadConflict } from "./overload.js";

// The local rule as a flow: a chore that is free to some end goes there, and the others are spread within capacity.

/** The chores that count against whoever takes them. */
export function costlyPart(graph: Hypergraph): Subgraph {
  return graph.subgraph(select(graph.choreCount, (chore) => graph.freeEnd(chore) < 0));
}

/** The search for the fairest asks about one graph at several capacities, and each starts from the last. */
const balances = new WeakMap<Hypergraph, [Subgraph, Balance]>();

function balanceOf(graph: Hypergraph): [Subgraph, Balance] {
  const known = balances.get(graph);
  if (known) return known;
  const part = costlyPart(graph);
  const fresh: [Subgraph, Balance] = [part, new Balance(part)];
  balances.set(graph, fresh);
  return fresh;
}

/** Decides any local rule that limits only the number of costly chores. Under EFX0, only its "none" holds. */
export function flow(question: Question): Answer {
  const { pinned, notion } = question;
  const [part, balance] = balanceOf(pinned);
  if (balance.level(notion.rule.capacity) === 0) {
    return { status: "found", method: "flow", owners: part.lift(balance.owners, giveToFreeEnds(pinned)) };
  }
  const owners = balance.owners.slice();
  return { status: "none", method: "flow", conflict: () => overloadConflict(question, part, owners) };
}

/** The least capacity, from 1 up, at which the local rule can be met. */
export function leastCapacity({ pinned }: Question): number {
  const [part, balance] = balanceOf(pinned);
  let low = Math.max(1, Math.ceil(part.choreCount / Math.max(part.agentCount, 1)));
  if (balance.level(low) === 0) return low;
  let high = balance.load.reduce((most, load) => Math.max(most, load), 0);
  while (low + 1 < high) {
    const middle = (low + high) >> 1;
    if (balance.level(middle) === 0) high = middle;
    else low = middle;
  }
  return high;
}

/** Levels a graph in which every chore counts, and sets aside what stays over capacity, but never a fixed chore. */
export function setAsideExcess(part: Subgraph, capacity: number, isGiven: (origin: number) => boolean): Int32Array {
  const balance = new Balance(part);
  balance.level(capacity);
  return balance.owners.map((owner, chore) => {
    if (balance.load[owner] <= capacity || isGiven(part.choreOrigins[chore])) return owner;
    balance.load[owner]--;
    return -1;
  });
}

/** The smallest repair under a rule that limits only costly chores. The fixed chores alone must meet that rule. */
export function repairByFlow(question: Question): Solution & { readonly lowerBound: bigint } {
  const { pinned, notion } = question;
  const part = costlyPart(pinned);
  const kept = setAsideExcess(part, notion.rule.capacity, (chore) => question.isGiven(chore));
  const lowerBound = asideCount(kept);
  return { status: "found", method: "flow", owners: part.lift(kept, giveToFreeEnds(pinned)), lowerBound };
}

export function asideCount(owners: Int32Array): bigint {
  return BigInt(owners.reduce((count, owner) => count + +(owner < 0), 0));
}
