import type { ChoreGraph } from "@efx-orient/model";
import {
  endsByAgent,
  giveToFreeEnds,
  liftOwners,
  membersOf,
  pin,
  select,
  subgraphsOf,
} from "@efx-orient/model/internal";
import { Balance } from "../flow/balance.js";
import { costlyPart } from "../flow/local-efk.js";

// In both repairs a fixed chore is a self-loop that must stay, and the fixed chores alone must meet the local rule.

/** The smallest repair under the local rule of EFk: what a maximum flow leaves over capacity. */
export function repairByFlow(graph: ChoreGraph, capacity: number, given?: Int32Array): Int32Array {
  const part = costlyPart(graph);
  const balance = new Balance(part);
  balance.level(capacity);
  const owners = balance.heldAt.map((end, chore) => {
    const agent = part.ends[end];
    if (balance.load[agent] <= capacity || (given && given[part.choreOrigins[chore]] >= 0)) return agent;
    balance.load[agent]--;
    return -1;
  });
  return liftOwners(part, owners, giveToFreeEnds(graph));
}

/**
 * A good repair under the local rule of EFX0, in which an agent either collects free chores or holds a single chore.
 * Collectors are picked greedily. For that choice, a flow then places as many of the other chores as possible.
 */
export function repairGreedily(graph: ChoreGraph, given?: Int32Array): Int32Array {
  const { agentCount, choreCount, ends, costly } = graph;
  const incident = endsByAgent(graph);
  const owners = new Int32Array(choreCount).fill(-1);
  const isGiven = (end: number) => given !== undefined && given[end >> 1] >= 0;
  const freeEnds = (agent: number) => membersOf(incident, agent).filter((end) => !costly[end] && owners[end >> 1] < 0);
  const freeCounts = freeCountsOf(graph);

  const collects = new Uint8Array(agentCount);
  for (const agent of select(agentCount, (each) => freeCounts[each] > 1).sort(
    (x, y) => freeCounts[y] - freeCounts[x],
  )) {
    const free = freeEnds(agent);
    if (free.length < 2 || membersOf(incident, agent).some((end) => costly[end] && isGiven(end))) continue;
    collects[agent] = 1;
    for (const end of free) owners[end >> 1] = agent;
  }

  const open = select(
    choreCount,
    (chore) => owners[chore] < 0 && !(collects[ends[2 * chore]] && collects[ends[2 * chore + 1]]),
  );
  const onlyTaker = owners.map((_, chore) => {
    const [a, b] = [ends[2 * chore], ends[2 * chore + 1]];
    return collects[a] ? b : collects[b] ? a : -1;
  });
  const rest = subgraphsOf(pin(graph, onlyTaker))(open);
  const allCount = { ...rest, costly: rest.costly.map(() => 1) };
  return liftOwners(rest, repairByFlow(allCount, 1, given && open.map((chore) => given[chore])), owners);
}

/** How many chores are free to each agent. A self-loop counts once. */
export function freeCountsOf({ agentCount, ends, costly }: ChoreGraph): Int32Array {
  const counts = new Int32Array(agentCount);
  for (let end = 0; end < ends.length; end++) {
    if (!costly[end] && !(end & 1 && ends[end] === ends[end ^ 1])) counts[ends[end]]++;
  }
  return counts;
}
