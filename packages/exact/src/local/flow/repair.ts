import { giveToFreeEnds, type Hypergraph, type Subgraph } from "@efx-orient/model";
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

/** A repair that meets the local rule, and so is fair with hubs too, unless the fixed chores alone break that rule. */
export function repairByLocalRule(question: Question): Solution {
  const owners = question.notion.rule.excludesFree ? repairGreedily(question) : repairByFlow(question).owners;
  return { status: "found", method: "flow", owners };
}

/**
 * Under the local rule of EFX0, an agent either collects free chores or holds a single chore. Collectors are picked
 * greedily. For that choice, a flow then places as many of the other chores as possible.
 */
function repairGreedily(question: Question): Int32Array {
  const { pinned: graph } = question;
  const { agentCount, choreCount, agentAt, costlyAt } = graph;
  const incident = graph.endsByAgent();
  const owners = new Int32Array(choreCount).fill(-1);
  const freeCounts = freeCountsOf(graph);

  const collects = new Uint8Array(agentCount);
  const candidates = select(agentCount, (agent) => freeCounts[agent] > 1).sort((x, y) => freeCounts[y] - freeCounts[x]);
  for (const agent of candidates) {
    const ends = incident.of(agent);
    const free = ends.filter((end) => !costlyAt[end] && owners[graph.choreOf(end)] < 0);
    if (free.length < 2 || ends.some((end) => costlyAt[end] && question.isGiven(graph.choreOf(end)))) continue;
    collects[agent] = 1;
    for (const end of free) owners[graph.choreOf(end)] = agent;
  }

  const hasTaker = (chore: number) =>
    agentAt.subarray(graph.start(chore), graph.stop(chore)).some((agent) => !collects[agent]);
  const open = select(choreCount, (chore) => owners[chore] < 0 && hasTaker(chore));
  const rest = graph.subgraph(open, { keepsEnd: (end) => !collects[agentAt[end]] });
  return rest.lift(
    setAsideExcess(rest, 1, (chore) => question.isGiven(chore)),
    owners,
  );
}

/** How many chores are free to each agent. */
export function freeCountsOf(graph: Hypergraph): Int32Array {
  const counts = new Int32Array(graph.agentCount);
  for (const end of graph.endsByAgent().members) if (!graph.costlyAt[end]) counts[graph.agentAt[end]]++;
  return counts;
}
