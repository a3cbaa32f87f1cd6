import type { ChoreGraph, Conflict } from "@efx-orient/model";
import {
  allowance,
  giveToFreeEnds,
  isCostlyToBoth,
  liftOwners,
  membersOf,
  type Problem,
  type Subgraph,
  select,
  subgraphsOf,
} from "@efx-orient/model/internal";
import { type LocalAnswer, overloadConflict } from "@efx-orient/reduction/internal";
import { Balance } from "./balance.js";

/** The chores that count against whoever takes them. */
export function costlyPart(graph: ChoreGraph): Subgraph {
  return subgraphsOf(graph)(select(graph.choreCount, (chore) => isCostlyToBoth(graph, chore)));
}

/** The local rule of EFk, for any k: free chores go to a free end, and a flow spreads the rest. */
export class LocalEfk {
  private readonly part: Subgraph;
  private readonly balance: Balance;

  constructor(private readonly graph: ChoreGraph) {
    this.part = costlyPart(graph);
    this.balance = new Balance(this.part);
  }

  /** `problem.graph` is this one's graph. A conflict stays valid when this goes on to another k. */
  decide(problem: Problem): LocalAnswer {
    const { part, balance } = this;
    const capacity = allowance(problem.fairness);
    if (balance.level(capacity) === 0) {
      const owners = balance.heldAt.map((end) => part.ends[end]);
      return { status: "found", method: "flow", owners: liftOwners(part, owners, giveToFreeEnds(this.graph)) };
    }
    const heldAt = balance.heldAt.slice();
    const overloaded = select(part.agentCount, (agent) => balance.load[agent] > capacity);
    return { status: "none", method: "flow", conflict: () => this.smallConflict(problem, heldAt, overloaded) };
  }

  /** The least k, from `least` up, whose local rule can be met. */
  leastAllowance(least: number): number {
    const { balance, part } = this;
    let low = Math.max(least, Math.ceil(part.choreCount / Math.max(part.agentCount, 1)));
    if (balance.level(low) === 0) return low;
    let high = balance.load.reduce((most, load) => Math.max(most, load), 0);
    while (low + 1 < high) {
      const middle = (low + high) >> 1;
      if (balance.level(middle) === 0) high = middle;
      else low = middle;
    }
    return high;
  }

  /** The smallest of the circuits at the first few overloaded agents. */
  private smallConflict(problem: Problem, heldAt: Int32Array, overloaded: Int32Array): Conflict {
    const { part } = this;
    const capacity = allowance(problem.fairness);
    let best = this.circuit(overloaded[0], heldAt, capacity);
    for (let at = 1, work = 0; at < overloaded.length && work < 200_000; at++) {
      const circuit = this.circuit(overloaded[at], heldAt, capacity);
      work += circuit.chores.length + 100;
      if (circuit.chores.length < best.chores.length) best = circuit;
    }
    const chores = Int32Array.from(best.chores, (chore) => part.choreOrigins[chore]).sort();
    return overloadConflict(problem, chores, Int32Array.from(best.agents, (agent) => part.agentOrigins[agent]).sort());
  }

  /**
   * One chore too many at `root`, and `capacity` chores of each agent to whom a chain of hand-overs leads from there.
   * All of those agents are full, so the chores outnumber their room by one. Without any one chore, the chain to its
   * holder makes room: the conflict is minimal.
   */
  private circuit(root: number, heldAt: Int32Array, capacity: number) {
    const agents = new Set([root]);
    const chores: number[] = [];
    for (const agent of agents) {
      let wanted = capacity + +(agent === root);
      for (const end of membersOf(this.balance.incident, agent)) {
        if (heldAt[end >> 1] !== end || wanted-- <= 0) continue;
        chores.push(end >> 1);
        agents.add(this.part.ends[end ^ 1]);
      }
    }
    return { chores, agents };
  }
}
