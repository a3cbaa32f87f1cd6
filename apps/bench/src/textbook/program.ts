import { type Fairness, hypergraphOf, type Instance } from "@efx-orient/model";
import { minimise, minimiseWithin } from "./highs.js";
import { endsOf, OwnerProgram } from "./owner-program.js";

/**
 * The baseline for hubs: HiGHS on the textbook integer program for EFX, with nothing from our own solvers.
 * For all i ≠ j and each chore e of i, with M the total of i's costs: c_i(π_i) − c_i(e) ≤ c_i(π_j) + M · [i does not hold e].
 */
export async function solveTextbook(instance: Instance, fairness: Fairness): Promise<Int32Array | undefined> {
  const graph = hypergraphOf(instance);
  const { agentCount } = graph;
  const costs = instance.costs.values;
  const program = new OwnerProgram(graph);
  for (let agent = 0; agent < agentCount; agent++) {
    const own = Array.from(graph.endsByAgent().of(agent));
    const total = own.reduce((sum, end) => sum + costs[end], 0);
    for (let other = 0; other < agentCount; other++) {
      const difference = own.flatMap((end) => {
        const theirs = graph.endAt(graph.choreOf(end), other);
        return [[end, costs[end]] as const].concat(theirs < 0 ? [] : [[theirs, -costs[end]]]);
      });
      for (const dropped of other === agent ? [] : own.filter((end) => fairness === "efx0" || costs[end] > 0)) {
        program.atMost(difference.concat([[dropped, total]]), total + costs[dropped]);
      }
    }
  }
  return program.solve();
}

/** The least total cost on a graph when each agent holds at most `capacity` chores. A chore's variable is 1 at its first end. */
export async function cheapestByHighs(instance: Instance, capacity: number): Promise<number> {
  const graph = hypergraphOf(instance);
  const costs = instance.costs.values;
  const [starts, indices, values, rowLower, rowUpper]: number[][] = [[0], [], [], [], []];
  for (let agent = 0; agent < graph.agentCount; agent++) {
    const ends = graph.endsByAgent().of(agent);
    for (const end of ends) if (indices.push(end >> 1)) values.push(end & 1 ? -1 : 1);
    starts.push(indices.length);
    rowLower.push(Number.NEGATIVE_INFINITY);
    rowUpper.push(ends.reduce((left, end) => left - (end & 1), capacity));
  }
  const colCost = new Float64Array(graph.choreCount).map((_, chore) => costs[2 * chore] - costs[2 * chore + 1]);
  const solution = await minimise({ colCost, rowLower, rowUpper, starts, indices, values });
  return solution
    ? colCost.reduce((sum, _, chore) => sum + costs[2 * chore + +(solution[chore] < 0.5)], 0)
    : Number.NaN;
}

/**
 * The owners of a repair for EFX0 without hubs, with -1 for a chore that is set aside. Each end has a variable, and so
 * has each agent, for holding free chores. An agent does that, or holds one costly chore.
 */
export async function repairByHighs(instance: Instance, seconds: number): Promise<Int32Array | undefined> {
  const graph = hypergraphOf(instance);
  const endCount = graph.agentAt.length;
  const [starts, indices, values, rowUpper]: number[][] = [[0], [], [], []];
  const addRow = (columns: readonly number[], upper: number, weights = columns.map(() => 1)) => {
    for (const column of columns) indices.push(column);
    for (const weight of weights) values.push(weight);
    starts.push(indices.length);
    rowUpper.push(upper);
  };
  const colCost = new Float64Array(endCount + graph.agentCount);
  for (let chore = 0; chore < graph.choreCount; chore++) {
    colCost.fill(-1, graph.start(chore), graph.stop(chore));
    addRow(endsOf(graph, chore), 1);
  }
  for (let agent = 0; agent < graph.agentCount; agent++) {
    const ends = Array.from(graph.endsByAgent().of(agent));
    const holdsFree = endCount + agent;
    addRow(ends.filter((end) => graph.costlyAt[end]).concat(holdsFree), 1);
    for (const end of ends) if (!graph.costlyAt[end]) addRow([end, holdsFree], 0, [1, -1]);
  }
  const rowLower = rowUpper.map(() => Number.NEGATIVE_INFINITY);
  const solution = await minimiseWithin({ colCost, rowLower, rowUpper, starts, indices, values }, seconds);
  if (!solution) return undefined;
  const owners = new Int32Array(graph.choreCount).fill(-1);
  for (const end of graph.endsByAgent().members)
    if (solution[end] > 0.5) owners[graph.choreOf(end)] = graph.agentAt[end];
  return owners;
}
