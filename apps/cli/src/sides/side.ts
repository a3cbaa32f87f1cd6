import type { Instance, Orientation, Provenance, Result } from "@efx-orient/model";
import { invalid } from "@efx-orient/model/internal";
import type { Formula } from "@efx-orient/sat";
import type { Options } from "efx-orient";
import type { Flags } from "../flags.js";
import type { Input } from "../input.js";
import { namesModule } from "../plug-ins.js";
import { ofChores } from "./chores.js";

type Watching = Pick<Options, "signal" | "onProgress">;

export type Count = Provenance & { readonly fairness: string } & (
    | { readonly status: "found" | "none"; readonly count: bigint }
    | { readonly status: "unknown"; readonly reason: string }
  );

/** The library's calls on chores or on goods, with the user's flags. Goods come and go in the types of chores, which the files have. */
export interface Side {
  orient(instance: Instance, watching?: Watching): Promise<Result>;
  list(instance: Instance, watching: Watching): AsyncGenerator<Orientation>;
  count(instance: Instance): Promise<Count>;
  encode(instance: Instance): Promise<Provenance & { readonly formula: Formula; readonly comments: Iterable<string> }>;
  /** A result for people, with all its rows or a sample. */
  describe(input: Input, result: Result, all?: boolean): Promise<string>;
}

/** What `efx list` needs, which a notion of the user's has too. */
export interface Lister extends Pick<Side, "list" | "count"> {
  /** Why the list is empty, for people. */
  explain(input: Input): Promise<string>;
}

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
