import { choresFrom, type Goods } from "@efx-orient/goods";
import { createInstance, type Hypergraph, hypergraphOf, type Instance } from "@efx-orient/model";
import { counted, invalid, isInstance } from "@efx-orient/model/internal";

const MOST = { agents: 40, ends: 200 };

/** An instance without its numbers, which are variables. */
export class Shape {
  readonly of: "chores" | "goods";
  readonly instance: Instance;
  readonly graph: Hypergraph;
  readonly agents: readonly number[];
  readonly items: readonly number[];
  /** The agents who may hold each item. */
  readonly ends: readonly (readonly number[])[];
  /** Each variable's item, and its agent unless all the item's ends share it. */
  readonly variables: readonly { readonly item: number; readonly agent?: number }[];
  /** For each agent and item, the variable of its number, or -1 where it is not an end. */
  readonly variablesOf: readonly Int32Array[];
  /** Each item with each agent who may hold it. */
  readonly moves: readonly { readonly item: number; readonly agent: number }[];

  constructor(given: Instance | Goods, isSymmetric = false) {
    this.of = Object(given).goods ? "goods" : "chores";
    this.instance = this.of === "goods" ? choresFrom(given as Goods) : (given as Instance);
    if (!isInstance(this.instance))
      throw invalid.value("expected an instance. Make one with createInstance or createGoods.");
    const graph = hypergraphOf(this.instance);
    this.graph = graph;
    if (graph.agentCount > MOST.agents || graph.endsByAgent().members.length > MOST.ends) {
      throw invalid.size(
        `this has ${counted(graph.agentCount, "agent")} and ${counted(graph.endsByAgent().members.length, "end")}, and the limits are ${MOST.agents} and ${MOST.ends}. Take a smaller graph.`,
      );
    }
    // A notion gets these very lists, and must not change them.
    this.agents = Object.freeze(Array.from({ length: graph.agentCount }, (_, agent) => agent));
    this.items = Object.freeze(Array.from({ length: graph.choreCount }, (_, item) => item));
    this.ends = this.items.map((item) =>
      Object.freeze(Array.from(graph.agentAt.subarray(graph.start(item), graph.stop(item)))),
    );
    this.moves = this.items.flatMap((item) => this.ends[item].map((agent) => ({ item, agent })));
    this.variables = isSymmetric ? this.items.map((item) => ({ item })) : this.moves;
    this.variablesOf = this.agents.map(() => new Int32Array(this.items.length).fill(-1));
    this.moves.forEach(({ item, agent }, end) => {
      this.variablesOf[agent][item] = isSymmetric ? item : end;
    });
  }

  get orientationCount(): number {
    return this.ends.reduce((product, { length }) => product * length, 1);
  }

  /** Every list of owners, in one array that is reused. */
  *orientations(): Generator<Int32Array> {
    const owners = Int32Array.from(this.ends, ([first]) => first);
    for (let left = this.orientationCount; left > 0; left--) {
      yield owners;
      for (const [item, ends] of this.ends.entries()) {
        owners[item] = ends[(ends.indexOf(owners[item]) + 1) % ends.length];
        if (owners[item] !== ends[0]) break;
      }
    }
  }

  /** The same agents and items, with an exact decimal for each variable. */
  withNumbers(numbers: readonly (string | bigint)[]): Instance {
    const { agents, chores } = this.instance;
    return createInstance({
      agents: Array.from(agents),
      chores: this.items.map((item) => ({
        id: chores.at(item),
        agents: this.ends[item].map((agent) => agents.at(agent)),
        costs: this.ends[item].map((agent) => numbers[this.variablesOf[agent][item]]),
      })),
    });
  }
}
