import { agentOf } from "./formulas.js";
import type { Sketch } from "./sketch.js";

/** Clauses for each variable at which random 3SAT turns from satisfiable to unsatisfiable, and is hardest. */
const THRESHOLD = 4.26;

export function randomThreeSat(sketch: Sketch): void {
  const variableCount = Math.max(Math.round(sketch.choreCount / (1 + THRESHOLD)), 3);
  for (let variable = 1; variable <= variableCount; variable++) sketch.add(agentOf(variable), agentOf(-variable), 1, 1);
  while (sketch.missing > 0) {
    const variables = new Set<number>();
    while (variables.size < 3) variables.add(1 + sketch.random.below(variableCount));
    sketch.addEnds(
      Array.from(variables, (variable) => agentOf(sketch.random.chance(0.5) ? variable : -variable)),
      [0, 0, 0],
    );
  }
}
