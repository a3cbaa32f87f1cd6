import { groupBy } from "@efx-orient/model/internal";
import type { CoverProblem } from "./vertex-cover.js";

const [OPEN, IN, OUT] = [0, 1, 2];

/**
 * Whether a (P, D)-vertex cover exists, so that a solver's "unsatisfiable" need not be trusted. It works on H and not
 * on the formula: a vertex that is out forces its neighbours in, and one that is in forces the rest of its set out. A
 * choice that propagates without a clash can be kept. Both choices are tried in turns of doubling length: O(size).
 */
export function hasCover({ vertexCount, edges, setOf, forbidden }: CoverProblem): boolean {
  const [incident, sets] = [groupBy(edges, vertexCount), groupBy(setOf, vertexCount)];
  const states = new Uint8Array(vertexCount);
  const trail: number[] = [];
  const set = (vertex: number, state: number) => {
    if (states[vertex] !== OPEN) return states[vertex] === state;
    states[vertex] = state;
    trail.push(vertex);
    return true;
  };

  /** `undefined` when `limit` steps were not enough. Only a choice that holds is kept. */
  const holds = (choice: number, state: number, limit = Number.POSITIVE_INFINITY): boolean | undefined => {
    trail.length = 0;
    let outcome: boolean | undefined = set(choice, state);
    for (let head = 0, steps = 0; outcome && head < trail.length; head++) {
      const vertex = trail[head];
      if (states[vertex] === IN && setOf[vertex] < 0) continue;
      for (const member of states[vertex] === IN ? sets.of(setOf[vertex]) : incident.of(vertex)) {
        if (++steps > limit) outcome = undefined;
        else outcome = states[vertex] === IN ? member === vertex || set(member, OUT) : set(edges[member ^ 1], IN);
        if (!outcome) break;
      }
    }
    if (!outcome) for (const vertex of trail) states[vertex] = OPEN;
    return outcome;
  };

  if (!forbidden.every((vertex) => holds(vertex, OUT))) return false;
  for (let vertex = 0; vertex < vertexCount; vertex++) {
    for (let limit = 16; states[vertex] === OPEN; limit *= 2) {
      const isOut = holds(vertex, OUT, limit);
      if (!isOut && holds(vertex, IN, limit) === false && isOut === false) return false;
    }
  }
  return true;
}
