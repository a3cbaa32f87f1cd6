import { invalid } from "@efx-orient/model/internal";
import type { Flags } from "../flags.js";
import { namesModule } from "../plug-ins.js";
import { ofChores } from "./chores.js";
import type { Lister, Side } from "./side.js";

export async function listerOf(areGoods: boolean, flags: Flags): Promise<Lister> {
  if (namesModule(flags.fairness)) return (await import("./own-notion.js")).underOwnNotion(areGoods, flags);
  const side = await sideOf(areGoods, flags);
  return { ...side, explain: async (input) => side.describe(input, await side.orient(input.instance)) };
}

/** It checks the flags and loads the plug-ins, once. */
export async function sideOf(areGoods: boolean, flags: Flags): Promise<Side> {
  if (namesModule(flags.fairness)) throw invalid.option("only efx list and efx refute take a notion of your own.");
  return areGoods ? (await import("./goods.js")).ofGoods(flags) : ofChores(flags);
}
