import type { Sketch } from "./sketch.js";

// In a household, every agent can do every chore.

/** Each cost is drawn by itself, from 1 to `maxCost`. */
export function household(sketch: Sketch, agentCount: number, maxCost: number): void {
  addForAll(sketch, agentCount, maxCost, () => 1 + sketch.random.below(maxCost));
}

/** Each chore has a size, and each agent's cost is within a quarter of it. */
export function similarHousehold(sketch: Sketch, agentCount: number, maxCost: number): void {
  addForAll(sketch, agentCount, maxCost, (size) => {
    const spread = Math.floor(size / 4);
    return Math.min(size - spread + sketch.random.below(2 * spread + 1), maxCost);
  });
}

/** All agents agree on each chore's cost. */
export function equalHousehold(sketch: Sketch, agentCount: number, maxCost: number): void {
  addForAll(sketch, agentCount, maxCost, (size) => size);
}

function addForAll(sketch: Sketch, agentCount: number, maxCost: number, costOf: (size: number) => number): void {
  const agents = Array.from({ length: agentCount }, (_, agent) => agent);
  while (sketch.missing > 0) {
    const size = 1 + sketch.random.below(maxCost);
    sketch.addEnds(
      agents,
      agents.map(() => costOf(size)),
    );
  }
}

/**
 * Each chore has a size, and each agent's cost is from half to one and a half times that. Each cell is blank with a
 * chance of `blanks` in 100, though some agent can do each chore. The shares are from 1 to `maxShare`.
 */
export function team(sketch: Sketch, agentCount: number, maxCost: number, blanks: number, maxShare: number): void {
  const { random } = sketch;
  const everyone = Array.from({ length: agentCount }, (_, agent) => agent);
  while (sketch.missing > 0) {
    const size = 1 + random.below(Math.floor((2 * maxCost) / 3));
    const able = everyone.filter(() => !random.chance(blanks / 100));
    const agents = able.length > 0 ? able : [random.below(agentCount)];
    sketch.addEnds(
      agents,
      agents.map(() => Math.ceil(size / 2) + random.below(size + 1 - (size % 2))),
    );
  }
  if (maxShare > 1) sketch.shares = everyone.map(() => 1 + random.below(maxShare));
}
