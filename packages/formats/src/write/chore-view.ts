import type { Instance, Result } from "@efx-orient/model";
import { numbersOf } from "@efx-orient/model/internal";

/** A chore as the writers and the picture need it. */
export interface ChoreView {
  readonly id: string;
  /** Agents' numbers. They are the same for a self-loop. */
  readonly ends: readonly [number, number];
  readonly costs: readonly [string, string];
  /** Which end holds it, if any. */
  readonly heldAt?: 0 | 1;
  readonly note?: "set aside" | "conflict";
}

export function* viewChores(instance: Instance, result?: Result): Generator<ChoreView> {
  const { choreCount, chores, ends, costs } = instance;
  const owners = result?.status === "found" ? result.orientation.owners : undefined;
  const inConflict = new Uint8Array(choreCount);
  for (const chore of result?.status === "none" && result.conflict ? numbersOf(instance, result.conflict) : [])
    inConflict[chore] = 1;
  for (let chore = 0; chore < choreCount; chore++) {
    const owner = owners?.[chore];
    yield {
      id: chores.at(chore),
      ends: [ends[2 * chore], ends[2 * chore + 1]],
      costs: [costs.text(2 * chore), costs.text(2 * chore + 1)],
      heldAt: owner === undefined || owner < 0 ? undefined : owner === ends[2 * chore] ? 0 : 1,
      note: owner === -1 ? "set aside" : inConflict[chore] ? "conflict" : undefined,
    };
  }
}
