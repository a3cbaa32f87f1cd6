import { joined, resultJson } from "@efx-orient/formats/internal";
import type { Instance, Result } from "@efx-orient/model";
import { orient, repair } from "efx-orient";
import { countOrientations } from "efx-orient/internal";
import { batch } from "../batch.js";
import type { Flags } from "../flags.js";
import { giftsOf, orientOptionsOf, searchOptionsOf } from "../options.js";
import { countJson } from "./count.js";

const asLine = (instance: Instance, result: Result, id: string) => ({
  json: joined(resultJson(instance, result, id)),
  warnings: result.warnings,
});

const withGifts = <Options>(options: Options, instance: Instance, flags: Flags) =>
  flags.give ? { ...options, give: giftsOf(instance, flags) } : options;

export async function solveEach(file: string, flags: Flags): Promise<number> {
  const options = await orientOptionsOf(flags);
  return batch(file, flags, async (instance, id) =>
    asLine(instance, await orient(instance, withGifts(options, instance, flags)), id),
  );
}

export async function repairEach(file: string, flags: Flags): Promise<number> {
  const options = await searchOptionsOf(flags);
  return batch(file, flags, async (instance, id) =>
    asLine(instance, await repair(instance, withGifts(options, instance, flags)), id),
  );
}

export async function countEach(file: string, flags: Flags): Promise<number> {
  const options = await searchOptionsOf(flags);
  return batch(file, flags, async (instance, id) => {
    const result = await countOrientations(instance, withGifts(options, instance, flags));
    return { json: countJson(result, id), warnings: result.warnings };
  });
}
