import type { Sketch } from "./sketch.js";

/** Chores spread evenly over all pairs of agents. Each end has its own cost, from 1 to `maxCost`. Rarely solvable. */
export function complete(sketch: Sketch, agentCount: number, maxCost: number): void {
  addToAllPairs(sketch, agentCount, () => 1 + sketch.random.below(maxCost));
}

/** The same with costs of very different sizes, so that most chores have a much cheaper end. Often solvable. */
export function skewed(sketch: Sketch, agentCount: number, maxCost: number): void {
  const halvings = maxCost.toString(2).length;
  addToAllPairs(
    sketch,
    agentCount,
    () => 1 + sketch.random.below(Math.ceil(maxCost / 2 ** sketch.random.below(halvings))),
  );
}

function addToAllPairs(sketch: Sketch, agentCount: number, cost: () => number): void {
  while (sketch.missing > 0) {
    for (let a = 0; a < agentCount && sketch.missing > 0; a++) {
      for (let b = 0; b < a; b++) sketch.add(a, b, cost(), cost());
    }
  }
}

/** Theorem 2's instance for random numbers up to `maxCost` that do split into equal halves. */
export function partition(sketch: Sketch, maxCost: number): void {
  addNumbers(sketch, balancedNumbers(sketch, sketch.choreCount - 2, maxCost));
}

/**
 * The same for numbers that do not split, though their sum is even and they have no common divisor: all are multiples
 * of 3 but one, so only one half can be a multiple of 3.
 */
export function noPartition(sketch: Sketch, maxCost: number): void {
  const third = Math.max(Math.floor(maxCost / 3), 1);
  const numbers = Array.from({ length: sketch.choreCount - 3 }, () => 3 * (1 + sketch.random.below(third)));
  const parity = numbers.reduce((odd, number) => odd ^ (number % 2), 0);
  const base = 3 * sketch.random.below(third);
  addNumbers(sketch, numbers.concat((base + 1) % 2 === parity ? base + 1 : base + 2));
}

/** Each number joins the lighter half, and the last one closes the gap, which is below `maxCost`. */
function balancedNumbers(sketch: Sketch, count: number, maxCost: number): number[] {
  let gap = 0;
  const numbers = Array.from({ length: count - 1 }, () => 1 + sketch.random.below(maxCost));
  for (const number of numbers) gap = Math.abs(gap - number);
  return numbers.concat(gap);
}

function addNumbers(sketch: Sketch, numbers: readonly number[]): void {
  for (const agent of [0, 1]) sketch.add(agent, agent, 0, 0);
  for (const number of numbers) sketch.add(0, 1, number, number);
}
