import {
  encodeGoods,
  type GoodsOptions,
  type GoodsReduction,
  goodsFrom,
  listGoodsOrientations,
  orientGoods,
} from "@efx-orient/goods";
import { countGoodsOrientations, fairnessOf, LABELS, REDUCTIONS } from "@efx-orient/goods/internal";
import { type Instance, orientationFromOwners, type Result } from "@efx-orient/model";
import { invalid } from "@efx-orient/model/internal";
import type { Flags } from "../flags.js";
import { giftsOf, solverOf } from "../options.js";
import { loadPlugIn } from "../plug-ins.js";
import { asksForTeam } from "../team.js";
import { describeGoods } from "../terminal/goods-report.js";
import type { Side } from "./side.js";

const SLACKS = {
  efx0: { kind: "least", countsFree: true },
  "efx+": { kind: "least", countsFree: false },
  ef1: { kind: "greatest", count: 1 },
  ef: { kind: "greatest", count: 0 },
} as const;

export function refuseFlagsOfChores(flags: Flags): void {
  const flag =
    (flags.minimize && "--minimize") || (flags.improve && "--improve") || (asksForTeam(flags) && "a team's term");
  if (flag) throw invalid.option(`${flag} is for chores, and these are goods. Leave it out.`);
}

export async function ofGoods(flags: Flags): Promise<Side> {
  const { fairness, reduction, sums, simplify, explain, timeout } = flags;
  refuseFlagsOfChores(flags);
  const options: GoodsOptions = {
    fairness: fairnessOf(fairness),
    solver: await solverOf(flags),
    reduction:
      reduction === undefined
        ? undefined
        : ((await loadPlugIn("reduction", reduction, timeout, REDUCTIONS)) as unknown as GoodsReduction),
    sums: sums === undefined ? undefined : await loadPlugIn("sums", sums, timeout),
    simplify,
    explain,
    timeoutSeconds: timeout,
  };
  const optionsFor = (instance: Instance) => ({ ...options, give: giftsOf(instance, flags) });
  return {
    async orient(instance, watching) {
      const result = await orientGoods(goodsFrom(instance), { ...optionsFor(instance), ...watching });
      const orientation = result.status === "found" && orientationFromOwners(instance, result.orientation.owners);
      return { ...result, ...(orientation && { orientation }) } as Result;
    },
    async *list(instance, watching) {
      const orientations = listGoodsOrientations(goodsFrom(instance), { ...optionsFor(instance), ...watching });
      for await (const { owners } of orientations) yield orientationFromOwners(instance, owners);
    },
    count: (instance) => countGoodsOrientations(goodsFrom(instance), optionsFor(instance)),
    encode: (instance) => encodeGoods(goodsFrom(instance), optionsFor(instance)),
    program: () => Promise.reject(invalid.use("goods have no 0/1 program. Use --to smt2, or DIMACS.")),
    definition: () => ({ label: LABELS[fairnessOf(fairness)], slack: SLACKS[fairnessOf(fairness)], areGoods: true }),
    describe: (input, result, all) => describeGoods(input, result, flags, all),
  };
}
