import { type Amount, type ChoreInput, createInstance, type Instance, type Orientation } from "@efx-orient/model";

/** The instance that stands for a PARTITION problem, with the way back. */
export interface PartitionReduction<T extends Amount> {
  /** Has an EFX0 orientation exactly when the numbers split into two halves of equal sum. */
  readonly instance: Instance;
  /** The way back: the numbers that an orientation gives to each agent. */
  halves(orientation: Orientation): [T[], T[]];
}

/**
 * Theorem 2 of Hsu and King: agents `a` and `b`, a chore of equal cost to both for each number, and a free self-loop at
 * each agent. The loop is all that EFX0 lets its agent leave out, so neither half may be heavier. O(numbers).
 */
export function fromPartition<T extends Amount>(numbers: readonly T[]): PartitionReduction<T> {
  const agents = ["a", "b"];
  const shared: ChoreInput[] = numbers.map((number) => ({ agents, costs: [number, number] }));
  const loops = agents.map((agent) => ({ id: `loop-${agent}`, agents: [agent], costs: [0] }));
  return {
    instance: createInstance({ agents, chores: shared.concat(loops) }),
    halves: ({ owners }) => [
      numbers.filter((_, chore) => owners[chore] === 0),
      numbers.filter((_, chore) => owners[chore] === 1),
    ],
  };
}
