import type { Instance } from "../instances/instance.js";
import type { NameTable } from "../values/names.js";
import type { Conflict } from "./result.js";

const NUMBERS = Symbol.for("efx-orient.conflict.numbers");
const MOST_EAGER_IDS = 10_000;

/** A conflict of chores given by number. The ids of a large one are made when they are first read. */
export function createConflict(instance: Instance, numbers: Int32Array, rest: Omit<Conflict, "chores">): Conflict {
  let ids: string[] | undefined;
  const conflict = {
    get chores() {
      ids ??= (instance.chores as NameTable).pick(numbers);
      return ids;
    },
    ...rest,
  };
  return numbers.length <= MOST_EAGER_IDS
    ? { ...conflict }
    : Object.defineProperty(conflict, NUMBERS, { value: numbers });
}

/** The numbers of a conflict's chores. */
export function numbersOf({ chores }: Instance, conflict: Conflict): Int32Array {
  return Reflect.get(conflict, NUMBERS) ?? Int32Array.from(conflict.chores, (id) => chores.indexOf(id));
}
