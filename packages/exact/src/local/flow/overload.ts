import type { Groups, Hypergraph, Subgraph } from "@efx-orient/model";
import { groupBy } from "@efx-orient/model/internal";
import { explainByCounting } from "../../explain/words.js";
import type { NumberedConflict } from "../../question/answer.js";
import type { Question } from "../../question/question.js";

const MOST_WORK = 200_000;

/** The minimal conflict that a maximum flow shows. `owners` leaves some agent of `piece` over capacity. */
export function overloadConflict(question: Question, piece: Subgraph, owners: Int32Array): NumberedConflict {
  const circuit = smallCircuit(piece, owners, question.notion.rule.capacity);
  const chores = Int32Array.from(circuit.chores, (chore) => piece.choreOrigins[chore]).sort();
  const agents = Int32Array.from(circuit.agents, (agent) => piece.agentOrigins[agent]).sort();

  // A fixed owner is needed only for a chore that is free to someone, or could go to someone else who has room.
  const { graph, notion } = question;
  const group = new Set(agents);
  const hasRoom = (agent: number) => notion.rule.capacity > 0 && !group.has(agent);
  const needsOwner = (chore: number) =>
    question.isGiven(chore) &&
    (graph.freeEnd(chore) >= 0 || graph.agentAt.subarray(graph.start(chore), graph.stop(chore)).some(hasRoom));
  return {
    chores,
    given: question.given && chores.filter(needsOwner),
    minimal: true,
    explanation: explainByCounting(question, chores, agents, needsOwner),
  };
}

/** The smallest of the circuits at the first few overloaded agents. */
export function smallCircuit(graph: Hypergraph, owners: Int32Array, capacity: number) {
  const bundles = groupBy(owners, graph.agentCount);
  let best: ReturnType<typeof circuitAt> | undefined;
  for (let agent = 0, work = 0; agent < graph.agentCount && work < MOST_WORK; agent++) {
    if (bundles.starts[agent + 1] - bundles.starts[agent] <= capacity) continue;
    const circuit = circuitAt(agent, graph, bundles, capacity);
    if (best) work += circuit.chores.length + 100;
    if (!best || circuit.chores.length < best.chores.length) best = circuit;
  }
  if (!best) throw new Error("No agent is over capacity.");
  return best;
}

/**
 * One chore too many at `root`, and `capacity` chores of each agent to whom a chain of hand-overs leads from there.
 * All of those agents are full, so the chores outnumber their room by one. Without any one chore, the chain to its
 * holder makes room: the conflict is minimal.
 */
function circuitAt(root: number, graph: Hypergraph, bundles: Groups, capacity: number) {
  const agents = new Set([root]);
  const chores: number[] = [];
  for (const agent of agents) {
    for (const chore of bundles.of(agent).subarray(0, agent === root ? capacity + 1 : capacity)) {
      chores.push(chore);
      for (let end = graph.start(chore); end < graph.stop(chore); end++) agents.add(graph.agentAt[end]);
    }
  }
  return { chores, agents };
}
