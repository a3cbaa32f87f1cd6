import { giveToFreeEnds, type Subgraph } from "@efx-orient/model";
import { select } from "@efx-orient/model/internal";
import type { Solution } from "../../question/answer.js";
import type { Question } from "../../question/question.js";
import { Balance } from "./balance.js";
import { costlyPiece } from "./capacity.js";

/** Levels a graph in which every chore counts, and sets aside what stays over capacity, but never a fixed chore. */
function setAsideExcess(piece: Subgraph, capacity: number, isGiven: (origin: number) => boolean): Int32Array {
  const balance = new Balance(piece);
  balance.level(capacity);
  return balance.owners.map((owner, chore) => {
    if (balance.load[owner] <= capacity || isGiven(piece.choreOrigins[chore])) return owner;
    balance.load[owner]--;
    return -1;
  });
}

/** The smallest repair under a rule that limits only costly chores. The fixed chores alone must meet that rule. */
export function repairByFlow(question: Question): Solution & { readonly lowerBound: bigint } {
  const { pinned, notion } = question;
  const piece = costlyPiece(pinned);
  const kept = setAsideExcess(piece, notion.rule.capacity, (chore) => question.isGiven(chore));
  const lowerBound = asideCount(kept);
  return { status: "found", method: "flow", owners: piece.lift(kept, giveToFreeEnds(pinned)), lowerBound };
}

export function asideCount(owners: Int32Array): bigint {
  return BigInt(owners.reduce((count, owner) => count + +(owner < 0), 0));
}

/**
 * Improves a repair for EFX0 along augmenting paths. The agents with several chores keep them, and a flow places as
 * many of the other chores as possible among the other agents, one each.
 */
export function placeByFlow(question: Question, owners: Int32Array): Int32Array {
  const { pinned: graph } = question;
  const { agentAt } = graph;
  const loads = new Int32Array(graph.agentCount);
  for (const owner of owners) if (owner >= 0) loads[owner]++;
  const hasTaker = (chore: number) =>
    agentAt.subarray(graph.start(chore), graph.stop(chore)).some((agent) => loads[agent] < 2);
  const open = select(graph.choreCount, (chore) => (owners[chore] < 0 ? hasTaker(chore) : loads[owners[chore]] < 2));
  const rest = graph.subgraph(open, { keepsEnd: (end) => loads[agentAt[end]] < 2 });
  return rest.lift(
    setAsideExcess(rest, 1, (chore) => question.isGiven(chore)),
    owners.slice(),
  );
}
