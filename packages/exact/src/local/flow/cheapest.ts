import { type Costs, giveToFreeEnds, type Hypergraph } from "@efx-orient/model";
import { select } from "@efx-orient/model/internal";
import type { Budget } from "@efx-orient/sat/internal";
import type { Context, Solution } from "../../question/answer.js";
import type { Question } from "../../question/question.js";
import { Balance } from "./balance.js";
import { MinCostFlow } from "./min-cost.js";

// Without hubs, and under every notion but EFX0, the cheapest orientation is a minimum-cost flow.

/** For improving by default: this much work for each end, and enough in all that small instances always finish. */
const WORK = { perEnd: 25, least: 30_000_000 };
const WORK_BETWEEN_CHECKPOINTS = 1_000_000;
/** The share of the time that the flow leaves for placing the last chores, if it is stopped. */
const TIME_TO_FINISH = 0.1;
const EXACT_BITS = 50;
/** Past this excess, one step of an auction is quicker than a path for each chore. */
const MOST_EXCESS_FOR_PATHS = 4;

export async function cheapestByFlow(question: Question, { budget, onProgress }: Context): Promise<Solution> {
  onProgress?.("solving a minimum-cost flow");
  const answer = await solve(question, budget.slice((1 - TIME_TO_FINISH) * budget.remaining), Number.POSITIVE_INFINITY);
  return { status: "found", method: "flow", ...answer };
}

/** Any cheapest orientation is efficient. If the work runs out first, the result is still close to the cheapest. */
export async function improveByFlow(question: Question, { budget }: Context, first: Solution): Promise<Solution> {
  const { owners, lowerBound } = await solve(
    question,
    budget,
    WORK.least + WORK.perEnd * question.graph.agentAt.length,
  );
  const total = question.totalCost(owners);
  if (total === lowerBound) return { ...first, owners, efficient: true };
  return total < question.totalCost(first.owners) ? { ...first, owners } : first;
}

async function solve(question: Question, budget: Budget, mostWork: number) {
  const { graph, pinned, notion, instance } = question;
  const { capacity } = notion.rule;
  const piece = graph.subgraph(costlyChoresByNearness(pinned), { keepsEnd: (end) => question.isOpen(end) });
  const { costs, shift } = wholeCosts(instance.costs, piece.endOrigins);
  const flow = new MinCostFlow(piece, costs, capacity);
  const isOverloaded = (agent: number) => flow.load[agent] > capacity;

  let pending = select(piece.agentCount, isOverloaded);
  let reason: string | undefined;
  // Each round mends one chore of each agent, in a scattered order, so that all paths stay short for as long as they can.
  for (let round = 0, checkpoint = 0; pending.length > 0 && !reason; round++) {
    const stride = strideThrough(pending.length);
    for (let step = 0, at = 0; step < pending.length && !reason; step++, at = (at + stride) % pending.length) {
      const agent = pending[at];
      if (round < 3 && flow.load[agent] > capacity + MOST_EXCESS_FOR_PATHS) flow.shed(agent);
      else if (isOverloaded(agent)) flow.augment(agent);
      if (flow.work < checkpoint) continue;
      checkpoint = flow.work + WORK_BETWEEN_CHECKPOINTS;
      if (flow.work > mostWork || !(await budget.checkpoint())) reason = budget.reason;
    }
    pending = round < 3 ? select(piece.agentCount, isOverloaded) : pending.filter(isOverloaded);
  }

  const owners = flow.heldAt.map((end) => piece.agentAt[end]);
  if (reason) new Balance(piece, owners).level(capacity);
  return { owners: piece.lift(owners, giveToFreeEnds(pinned)), lowerBound: flow.lowerBound() << shift, reason };
}

/** A step that visits every position once, and no two neighbours in a row. */
function strideThrough(count: number): number {
  for (let stride = Math.ceil(0.618 * count); ; stride++) {
    let [x, y] = [count, stride];
    while (y > 0) [x, y] = [y, x % y];
    if (x === 1) return stride;
  }
}

/** The chores with no free end, in breadth-first order. Neighbours then lie near each other in memory. */
function costlyChoresByNearness(graph: Hypergraph): Int32Array {
  const { starts, members } = graph.endsByAgent();
  const order = new Int32Array(graph.choreCount);
  const [isListed, isVisited] = [new Uint8Array(graph.choreCount), new Uint8Array(graph.agentCount)];
  let length = 0;
  const visit = (agent: number) => {
    if (isVisited[agent]) return;
    isVisited[agent] = 1;
    for (let at = starts[agent]; at < starts[agent + 1]; at++) {
      const chore = graph.choreOf(members[at]);
      if (!isListed[chore] && graph.freeEnd(chore) < 0) order[length++] = chore;
      isListed[chore] = 1;
    }
  };
  for (let root = 0, head = 0; root < graph.agentCount; root++) {
    for (visit(root); head < length; head++) {
      for (let end = graph.start(order[head]); end < graph.stop(order[head]); end++) visit(graph.agentAt[end]);
    }
  }
  return order.subarray(0, length);
}

/** The costs at these ends in the instance's units. If their sum is too large to be exact, they are rounded down. */
function wholeCosts({ values, units, format }: Costs, ends: Int32Array) {
  const costs = new Float64Array(ends.length);
  let total = 0;
  for (let at = 0; at < ends.length; at++) {
    costs[at] = values[ends[at]];
    total += costs[at];
  }
  if (format(1n) === "1" && total < 2 ** EXACT_BITS) return { costs, shift: 0n };
  const sum = ends.reduce((all, end) => all + units(end), 0n);
  const shift = BigInt(Math.max(sum.toString(2).length - EXACT_BITS, 0));
  return { costs: costs.map((_, at) => Number(units(ends[at]) >> shift)), shift };
}
