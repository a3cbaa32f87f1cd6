import { printable } from "@efx-orient/formats";
import { type Instance, orientationFromOwners } from "@efx-orient/model";
import { invalid } from "@efx-orient/model/internal";
import type { Flags } from "../flags.js";
import { giftsOf } from "../options.js";
import { loadNotion } from "../plug-ins.js";
import type { Lister } from "./side.js";

export async function underOwnNotion(areGoods: boolean, flags: Flags): Promise<Lister> {
  if (flags.solver ?? flags.solverCommand ?? flags.reduction ?? flags.sums)
    throw invalid.option(
      "a notion of your own is decided by trying every orientation. Name no solver, reduction or encoding.",
    );
  const notion = await loadNotion(String(flags.fairness), flags.timeout);
  const { listUnder } = await import("@efx-orient/refute");
  const asGiven = areGoods ? (await import("@efx-orient/goods")).goodsFrom : (instance: Instance) => instance;
  const ownersIn = (instance: Instance, signal?: AbortSignal) =>
    listUnder(notion, asGiven(instance), { give: giftsOf(instance, flags), timeoutSeconds: flags.timeout, signal });
  const about = { ...(areGoods && { comparison: "goods" }), fairness: notion.name };
  return {
    async *list(instance, { signal }) {
      for await (const names of ownersIn(instance, signal))
        yield orientationFromOwners(
          instance,
          Int32Array.from(names, (name) => instance.agents.indexOf(name)),
        );
    },
    async count(instance) {
      let count = 0n;
      try {
        for await (const _ of ownersIn(instance)) count++;
      } catch (error) {
        if (Object(error).name !== "StoppedError") throw error;
        return { status: "unknown", ...about, reason: (error as Error).message };
      }
      return { status: count > 0n ? "found" : "none", ...about, count };
    },
    explain: async () => `No orientation is ${printable(notion.name)}. Every one was tried.\n`,
  };
}
