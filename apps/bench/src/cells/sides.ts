import type { SumEncoding } from "@efx-orient/linear";
import { checkFairness, type Fairness, hypergraphOf, type Instance, orientationFromOwners } from "@efx-orient/model";
import type { Reduced } from "@efx-orient/reduction";
import type { Solver } from "@efx-orient/sat";
import type { Cell } from "./cell.js";
import { loadGoodsReduction, loadPlugIn } from "./plug-ins.js";

type Reducer = (instance: Instance) => Reduced | Promise<Reduced> | undefined;

interface Answer {
  readonly status: "found" | "none" | "unknown";
  readonly method?: string;
  readonly reason?: string;
  readonly solver?: string;
  readonly orientation?: { readonly owners: Int32Array };
}

/** What differs between chores and goods, under one notion. */
export interface Side {
  isFair(instance: Instance, owners: Int32Array): boolean;
  orient(instance: Instance, solver?: Solver): Promise<Answer>;
  textbook(instance: Instance): Promise<Int32Array | undefined>;
  withSums(sums: SumEncoding): Reducer;
  withReduction(spec: string): Promise<Reducer>;
}

export const sideOf = ({ workload, fairness }: Omit<Cell, "contender">) =>
  workload.goods ? ofGoods(fairness) : ofChores(fairness as Fairness);

async function ofChores(fairness: Fairness): Promise<Side> {
  const { encode, orient } = await import("efx-orient");
  return {
    isFair: (instance, owners) => checkFairness(orientationFromOwners(instance, owners), fairness).fair,
    orient: (instance, solver) => orient(instance, { fairness, solver, improve: false, explain: false }),
    textbook: async (instance) => (await import("../textbook/program.js")).solveTextbook(instance, fairness),
    withSums: (sums) => (instance) => encode(instance, { fairness, sums }),
    async withReduction(spec) {
      const reduction = await loadPlugIn("reduction", spec);
      return (instance) => {
        const graph = hypergraphOf(instance);
        return graph.pairs ? reduction.reduce(instance, fairness) : reduction.reduceHypergraph?.(graph, fairness);
      };
    },
  };
}

async function ofGoods(name: string): Promise<Side> {
  const { checkGoods, encodeGoods, goodsFrom, orientGoods } = await import("@efx-orient/goods");
  const { fairnessOf, ownersIn, withOwners } = await import("@efx-orient/goods/internal");
  const fairness = fairnessOf(name);
  const reducer =
    (options: Parameters<typeof encodeGoods>[1]): Reducer =>
    async (instance) => {
      const { formula, takes } = await encodeGoods(goodsFrom(instance), { ...options, fairness });
      return { formula, decode: (model) => ownersIn(hypergraphOf(instance), takes, model) };
    };
  return {
    isFair: (instance, owners) => checkGoods(withOwners(goodsFrom(instance), owners), fairness).fair,
    orient: (instance, solver) => orientGoods(goodsFrom(instance), { fairness, solver, explain: false }),
    textbook: async (instance) => (await import("../textbook/goods.js")).solveGoodsTextbook(instance, fairness),
    withSums: (sums) => reducer({ sums }),
    withReduction: async (spec) => reducer({ reduction: await loadGoodsReduction(spec) }),
  };
}
