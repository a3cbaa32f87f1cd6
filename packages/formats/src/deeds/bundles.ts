import type { Instance, Names } from "@efx-orient/model";
import { locate, quote } from "@efx-orient/model/internal";
import { type Json, JsonObject, textOf } from "../json/tree.js";
import { cleanName } from "../text/names.js";
import type { OnRow } from "./row.js";

/** fairpy's allocations: the chores of each agent, by its name or in the order of the agents. Returns whether it is one. */
export function readBundles(root: Json, onRow: OnRow, instance?: Instance): boolean {
  const bundles = root instanceof JsonObject ? Array.from(root) : Array.isArray(root) ? Array.from(root.entries()) : [];
  const isBundle = (items: Json) => Array.isArray(items) && !items.some((item) => item instanceof JsonObject);
  if (bundles.length === 0 || !bundles.every(([, items]) => isBundle(items))) return false;
  const owners = resolved(
    bundles.map(([key]) => cleanName(String(key))),
    instance?.agents,
    Array.isArray(root),
  );
  const lists = bundles.map(([, items]) => (items as Json[]).map((item) => cleanName(textOf(item, "a chore"))));
  const chores = resolved(lists.flat(), instance?.chores, false).values();
  for (const [at, list] of lists.entries()) {
    try {
      for (const _ of list) onRow({ chore: chores.next().value as string, agent: owners[at], week: "" });
    } catch (error) {
      throw locate(error, { field: `the bundle of ${quote(owners[at])}` });
    }
  }
  return true;
}

/** Python counts from 0. So a 0 that names nothing shows that the numbers are positions. */
function resolved(keys: readonly string[], names: Names | undefined, arePositions: boolean): readonly string[] {
  const countsFromZero = keys.includes("0") && names?.indexOf("0") === -1 && keys.every((key) => /^\d+$/.test(key));
  if (!names || !(arePositions || countsFromZero)) return keys;
  return keys.map((key) => (Number(key) < names.length ? names.at(Number(key)) : `number ${key}, counted from 0`));
}
