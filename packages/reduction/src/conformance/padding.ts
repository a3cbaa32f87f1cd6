import { seededBelow } from "@efx-orient/sat/internal/conformance";
import { type Case, costly, priced, sideBySide, upTo, wideChore } from "./case.js";
import { solutionOf } from "./oracle.js";
import { ODD_COSTS, randomCases, TELLING } from "./small-cases.js";

// Faults hide behind thresholds of size. A part that has a fair orientation changes no verdict of the other parts, so
// small cases can be tried within a graph of any size.

/**
 * Graphs of at least `size` chores. In `count` of them a telling case stands after or before a ring of costly chores.
 * Two more are made of many small cases, all of which can meet EFX0, or only EF1.
 */
export function padded(size: number, count: number, width: number): Case[] {
  const ring = { agentCount: size, chores: upTo(size).map((agent) => [costly(agent), costly((agent + 1) % size)]) };
  const beside = TELLING.slice(0, count).map((small, at) => sideBySide(at % 2 === 0 ? [ring, small] : [small, ring]));
  return beside.concat(mosaic(size, width, "efx0"), mosaic(size, width, "ef1"));
}

/** Each part has few fair orientations, so a clause too many shows as "unsatisfiable", and one too few in some model. */
function mosaic(size: number, width: number, fairness: "efx0" | "ef1"): Case {
  const below = seededBelow(size);
  const pieces = TELLING.concat(Array.from(randomCases(200, width))).filter(
    (piece) => piece.agentCount > 1 && solutionOf(piece, fairness),
  );
  const parts = [wideChore(width)];
  for (let choreCount = 0; choreCount < size; ) {
    const piece = pieces[below(pieces.length)];
    parts.push(below(4) === 0 ? priced(piece, () => ODD_COSTS[below(ODD_COSTS.length)]) : piece);
    choreCount += piece.chores.length;
  }
  return sideBySide(parts);
}
