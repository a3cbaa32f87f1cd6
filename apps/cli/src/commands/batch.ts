import { joined, resultJson } from "@efx-orient/formats/internal";
import type { Instance, Result } from "@efx-orient/model";
import { repair } from "efx-orient";
import { batch } from "../batch.js";
import type { Flags } from "../flags.js";
import { giftsOf, searchOptionsOf } from "../options.js";
import { listerOf, sideOf } from "../sides/choose.js";
import { countJson } from "./count.js";

const asLine = (instance: Instance, result: Result, id: string) => ({
  json: joined(resultJson(instance, result, id)),
  warnings: result.warnings,
});

/** A line may hold chores or goods. Flags that suit neither are refused before any line is read. */
export async function sidesFor<Side>(flags: Flags, load: (areGoods: boolean, flags: Flags) => Promise<Side>) {
  const sides: Promise<Side>[] = [];
  const sideFor = (areGoods: boolean) => {
    sides[+areGoods] ??= load(areGoods, flags);
    return sides[+areGoods];
  };
  await sideFor(flags.goods === true).catch((error) => sideFor(true).catch(() => Promise.reject(error)));
  return sideFor;
}

export async function solveEach(file: string, flags: Flags): Promise<number> {
  const sideFor = await sidesFor(flags, sideOf);
  return batch(file, flags, async (instance, id, areGoods) =>
    asLine(instance, await (await sideFor(areGoods)).orient(instance), id),
  );
}

export async function repairEach(file: string, flags: Flags): Promise<number> {
  const options = await searchOptionsOf(flags);
  return batch(file, flags, async (instance, id) =>
    asLine(instance, await repair(instance, { ...options, give: giftsOf(instance, flags) }), id),
  );
}

export async function countEach(file: string, flags: Flags): Promise<number> {
  const sideFor = await sidesFor(flags, listerOf);
  return batch(file, flags, async (instance, id, areGoods) => {
    const result = await (await sideFor(areGoods)).count(instance);
    return { json: countJson(result, id), warnings: result.warnings };
  });
}
