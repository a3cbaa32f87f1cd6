import { select } from "@efx-orient/model/internal";
import { withOracle } from "../../explain/oracle.js";
import { selectorsOf, shrink } from "../../explain/shrink.js";
import type { Answer, Context } from "../../question/answer.js";
import type { Question } from "../../question/question.js";
import { Balance } from "../flow/balance.js";
import { costlyPiece } from "../flow/capacity.js";
import { smallCircuit } from "../flow/overload.js";
import { withSelectors } from "../formula/session.js";
import type { Simplified } from "../simplified.js";
import { explainByForcing } from "./cases.js";
import { ForcedChoices } from "./forced-choices.js";
import { peel } from "./peel.js";

/**
 * Simplifies the local rule of EFX0 for any number of ends: the forced choices, then the harmless ones, then a flow
 * that looks for more costly chores than agents, which a SAT solver would take exponentially long to see. Near-linear.
 */
export function forceChoices(question: Question, context: Context): Answer | Simplified {
  const { pinned, notion } = question;
  const forced = new ForcedChoices(pinned);
  const { owners, ruledOutBy, clash } = forced;
  const suspectsAt = (chores: Iterable<number>) => question.restrictedTo(forced.withCauses(chores));
  const conflictAt = (chores: Iterable<number>) => {
    const suspects = suspectsAt(chores);
    return withOracle(suspects, context, withSelectors, (ask) => shrink(suspects, ask, explainByForcing));
  };
  if (clash >= 0) return { status: "none", method: "propagation", conflict: () => conflictAt([clash]) };

  const openPiece = () =>
    pinned.subgraph(
      select(owners.length, (chore) => owners[chore] < 0),
      { keepsEnd: (end) => ruledOutBy[end] < 0 },
    );
  const unforced = openPiece();
  unforced.lift(peel(unforced, notion.rule), owners);
  const open = openPiece();

  const costly = costlyPiece(open);
  const balance = new Balance(costly);
  if (balance.level(1) > 0) {
    const originOf = (chore: number) => open.choreOrigins[costly.choreOrigins[chore]];
    const conflict = () => conflictAt(smallCircuit(costly, balance.owners, 1).chores.map(originOf));
    return { status: "none", method: "propagation", conflict };
  }
  // Where nothing is free, the flow is the whole rule.
  if (!open.costlyAt.includes(0)) open.lift(costly.lift(balance.owners, new Int32Array(open.choreCount)), owners);
  if (!owners.includes(-1)) return { status: "found", method: "propagation", owners };

  // There is no quick test here, so a user's plug-in is checked by a bounded search.
  const confirmNone = async () => {
    const conflict = () => conflictAt(open.choreOrigins);
    if (!context.solver && !context.reduction) return { conflict, isProven: true };
    const suspects = suspectsAt(open.choreOrigins);
    const verdict = await withOracle(suspects, context, withSelectors, (ask) => ask(selectorsOf(suspects)));
    return verdict === "met" ? undefined : { conflict, isProven: verdict !== undefined };
  };
  return { owners, open, confirmNone };
}
