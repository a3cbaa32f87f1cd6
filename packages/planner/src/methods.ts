import { INAPPLICABLE as _, EXACT as E, method, PROPOSES as P } from "@efx-orient/exact/internal";

// The methods that only plans use. The columns are those of `methods.ts` in `exact`, and pass through the same gate.
// The only one that some of these lack is a valuation.

const evenOut = () => import("./levels/even-out.js");

// biome-ignore format: the claims stand in columns
export const planning = {
  quotasByFlow: method([E, E, E, E, E, E, E, E, E, E, E, E], "quotasByFlow", () => import("./quotas/flow.js")),
  quotasBySat:  method([E, E, E, E, E, E, E, E, E, E, E, E], "quotasBySat", () => import("./quotas/formula.js")),
  fillByFlow:   method([E, E, E, E, E, E, E, E, E, E, E, E], "fillByFlow", () => import("./quotas/flow.js")),
  fillByProgram:method([E, E, E, E, E, E, E, E, E, E, E, E], "fillByProgram", () => import("./quotas/fill.js")),
  evenOut:      method([P, P, _, P, P, P, P, P, P, P, P, P], "evenOut", evenOut),
  moveLittle:   method([P, P, _, P, P, P, P, P, P, P, P, P], "moveLittle", evenOut),
  fewestMoves:  method([E, E, _, E, E, E, E, E, E, E, E, E], "fewestMoves", () => import("./levels/fewest-moves.js")),
  pressHighest: method([P, P, _, P, P, P, P, P, P, P, P, P], "pressHighest", evenOut),
  squeeze:      method([P, P, _, P, P, P, P, P, P, P, P, P], "squeeze", () => import("./levels/squeeze.js")),
  settle:       method([P, P, _, P, P, P, P, P, P, P, P, P], "settle", () => import("./levels/settle.js")),
  passRound:    method([P, P, _, P, P, P, P, P, P, P, P, P], "passRound", () => import("./levels/cycles.js")),
};
