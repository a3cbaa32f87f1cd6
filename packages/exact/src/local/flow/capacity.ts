import { giveToFreeEnds, type Hypergraph, type Subgraph } from "@efx-orient/model";
import { select } from "@efx-orient/model/internal";
import type { Answer } from "../../question/answer.js";
import type { Question } from "../../question/question.js";
import { Balance } from "./balance.js";
import { overloadConflict } from "./overload.js";

// The local rule as a flow: a chore that is free to some end goes there, and the others are spread within capacity.

/** The chores that count against whoever takes them. */
export function costlyPiece(graph: Hypergraph): Subgraph {
  return graph.subgraph(select(graph.choreCount, (chore) => graph.freeEnd(chore) < 0));
}

/** The search for the fairest asks about one graph at several capacities, and each starts from the last. */
const balances = new WeakMap<Hypergraph, [Subgraph, Balance]>();

function balanceOf(graph: Hypergraph): [Subgraph, Balance] {
  const known = balances.get(graph);
  if (known) return known;
  const piece = costlyPiece(graph);
  const fresh: [Subgraph, Balance] = [piece, new Balance(piece)];
  balances.set(graph, fresh);
  return fresh;
}

/** Decides any local rule that limits only the number of costly chores. Under EFX0, only its "none" holds. */
export function flow(question: Question): Answer {
  const { pinned, notion } = question;
  const [piece, balance] = balanceOf(pinned);
  if (balance.level(notion.rule.capacity) === 0) {
    return { status: "found", method: "flow", owners: piece.lift(balance.owners, giveToFreeEnds(pinned)) };
  }
  const owners = balance.owners.slice();
  return { status: "none", method: "flow", conflict: () => overloadConflict(question, piece, owners) };
}

/** The least capacity, from 1 up, at which the local rule can be met. */
export function leastCapacity({ pinned }: Question): number {
  const [piece, balance] = balanceOf(pinned);
  let low = Math.max(1, Math.ceil(piece.choreCount / Math.max(piece.agentCount, 1)));
  if (balance.level(low) === 0) return low;
  let high = balance.load.reduce((most, load) => Math.max(most, load), 0);
  while (low + 1 < high) {
    const middle = (low + high) >> 1;
    if (balance.level(middle) === 0) high = middle;
    else low = middle;
  }
  return high;
}
