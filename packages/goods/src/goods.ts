import {
  type Amount,
  type Costs,
  createInstance,
  type Hypergraph,
  hypergraphOf,
  type Instance,
  type Names,
} from "@efx-orient/model";
import { counted, invalid, isInstance, prototypeFor } from "@efx-orient/model/internal";
import { ofGoods } from "./words.js";

/** Who may hold which good, and what it is worth to them. Where the graph says "chore", read "good". */
export interface ValuedGraph {
  readonly graph: Hypergraph;
  /** The value at an end, as a whole number of the instance's smallest decimal place. */
  value(end: number): bigint;
}

/** Agents, goods and values. A good is worth nothing to an agent who is not at one of its ends. */
export interface Goods extends ValuedGraph {
  readonly agents: Names;
  readonly goods: Names;
  /** The value at each end, as an exact decimal. */
  readonly values: Costs;
}

/** A good as `createGoods` takes it. */
export interface GoodInput {
  /** Defaults to the good's position, from 1. */
  readonly id?: string;
  /** The agents who may hold it: one or more. */
  readonly agents: readonly string[];
  /** One for each agent, all ≥ 0. */
  readonly values: readonly Amount[];
  /** A count of 3 makes three equal goods, `pear#1` to `pear#3`. Defaults to 1. */
  readonly count?: number;
}

/** What `createGoods` takes: the shape of our JSON files of goods. */
export interface GoodsInput {
  /** Needed only for agents who can hold no good. */
  readonly agents?: readonly string[];
  readonly goods: readonly GoodInput[];
}

const CHORES = Symbol.for("efx-orient.goods.chores");

const GOODS = prototypeFor<Goods>({
  title: ({ agents, goods }) => `${counted(goods.length, "good")} among ${counted(agents.length, "agent")}`,
  size: ({ agents, goods }) => Math.max(agents.length, goods.length),
  plain(goods, most) {
    const { agents, chores } = JSON.parse(JSON.stringify(choresFrom(goods)));
    const asGood = ({ costs, ...rest }: { costs: unknown }) => ({ ...rest, values: costs });
    return { agents: agents.slice(0, most), goods: chores.slice(0, most).map(asGood) };
  },
});

/** Checks and packs an instance of goods, or throws an `InputError`. O(agents + ends). */
export function createGoods(input: GoodsInput): Goods {
  if (!Array.isArray(input?.goods)) throw invalid.value("expected a list of goods.", { field: "goods" });
  const chores = Array.from(input.goods, (good: GoodInput, at) => {
    const { id, agents, values, count }: Partial<GoodInput> = good ?? {};
    const negative = Array.isArray(values) ? values.find((value) => Number(value) < 0) : undefined;
    if (negative !== undefined)
      throw invalid.sign(`the value ${negative} is negative. Goods are worth 0 or more.`, { field: `goods[${at}]` });
    return { id, agents: agents ?? [], costs: values, count };
  });
  return ofGoods(() => goodsFrom(createInstance({ agents: input.agents, chores })));
}

/** The same agents, ends and numbers, with each chore a good and each cost a value. O(1). */
export function goodsFrom(instance: Instance): Goods {
  if (!isInstance(instance)) throw invalid.value("expected an instance of chores. Make one with createInstance.");
  if (instance.valuation) throw invalid.use("goods need values that add up, and not a valuation function.");
  const { agents, chores: goods, costs: values } = instance;
  const graph = hypergraphOf(instance);
  return Object.assign(Object.create(GOODS), { agents, goods, values, graph, value: values.units, [CHORES]: instance });
}

/** The way back from `goodsFrom`: the same numbers, as the costs of chores. O(1). */
export function choresFrom(goods: Goods): Instance {
  const instance = Reflect.get(Object(goods), CHORES);
  if (instance) return instance;
  throw invalid.value("expected an instance of goods. Make one with createGoods or goodsFrom.");
}

/** The numbers of a good's ends. */
export function endsOf(graph: Hypergraph, good: number): number[] {
  const ends: number[] = [];
  for (let end = graph.start(good); end < graph.stop(good); end++) ends.push(end);
  return ends;
}
