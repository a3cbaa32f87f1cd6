import type { Instance } from "../instances/instance.js";
import type { NameTable } from "../values/names.js";
import type { Conflict } from "./result.js";

const NUMBERS = Symbol.for("efx-orient.conflict.numbers");
const MOST_EAGER_IDS = 10_000;

/** A conflict of chores given by number. The ids of a large one are made when they are first read. */
export function createConflict(instance: Instance, numbers: Int32Array, rest: Omit<Conflict, "chores">): Conflict {
  const pick = () => (instance.chores as NameTable).pick(numbers);
  if (numbers.length <= MOST_EAGER_IDS) return Object.assign({ chores: pick() }, rest);
  let ids: string[] | undefined;
  const conflict = {
    get chores() {
      ids ??= pick();
      return ids;
    },
    ...rest,
  };
  return Object.defineProperty(conflict, NUMBERS, { value: numbers });
}

/** The numbers of a conflict's chores. */
export function numbersOf({ chores }: Instance, conflict: Conflict): Int32Array {
  return Reflect.get(conflict, NUMBERS) ?? new Int32Array(conflict.chores.map((id) => chores.indexOf(id)));
}
