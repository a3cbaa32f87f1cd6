import type { Subgraph } from "@efx-orient/model";
import { select } from "@efx-orient/model/internal";
import { Balance } from "../flow/balance.js";
import { costlyPart } from "../flow/local-rule.js";
import { smallCircuit } from "../flow/overload.js";
import { peel } from "../parts/peel.js";
import type { Question } from "../question.js";
import { UnitPropagation } from "./unit-propagation.js";

export interface Simplified {
  /** -1 for the chores that are left open. */
  readonly owners: Int32Array;
  /** What is left to decide. Absent when simplification alone refutes the question. */
  readonly open?: Subgraph;
  /** Chores that are a conflict if there is any. */
  suspects(): Int32Array;
}

/**
 * Simplifies the local rule of EFX0 for any number of ends: the forced choices, then the harmless ones, then a flow
 * that looks for more costly chores than agents, which a SAT solver would take exponentially long to see. Near-linear.
 */
export function simplifyHypergraph({ pinned, notion }: Question): Simplified {
  const units = new UnitPropagation(pinned);
  const { owners, ruledOutBy, clash } = units;
  if (clash >= 0) return { owners, suspects: () => units.withCauses([clash]) };

  const openPart = () =>
    pinned.subgraph(
      select(owners.length, (chore) => owners[chore] < 0),
      { keepsEnd: (end) => ruledOutBy[end] < 0 },
    );
  const unforced = openPart();
  unforced.lift(peel(unforced, notion.rule), owners);
  const open = openPart();

  const costly = costlyPart(open);
  const balance = new Balance(costly);
  if (balance.level(1) === 0) {
    // Where nothing is free, the flow is the whole rule.
    if (!open.costlyAt.includes(0)) open.lift(costly.lift(balance.owners, new Int32Array(open.choreCount)), owners);
    return { owners, open, suspects: () => units.withCauses(open.choreOrigins) };
  }
  const crowded = () => smallCircuit(costly, balance.owners, 1).chores;
  return {
    owners,
    suspects: () => units.withCauses(crowded().map((chore) => open.choreOrigins[costly.choreOrigins[chore]])),
  };
}
