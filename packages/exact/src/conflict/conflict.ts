import type { ChoreGraph, Hypergraph, LocalRule } from "@efx-orient/model";
import { select } from "@efx-orient/model/internal";
import type { NumberedConflict } from "../method.js";
import { choresIn, shortestRefutations } from "../propagation/refutation.js";
import { type Contradiction, findContradiction, type Refutation } from "../propagation/simplify.js";
import type { Question } from "../question.js";
import { explainByCases, explainByCounting } from "./explanation.js";

const MOST_TO_MINIMISE = 2000;

const contradictionIn = (graph: Hypergraph, rule: LocalRule) => findContradiction(graph.pairs as ChoreGraph, rule);

/** The conflict behind a contradiction in a graph. Linear, and quadratic in one that is small enough to minimise. */
export function conflictAt(question: Question, contradiction: Contradiction): NumberedConflict {
  const { pinned, notion, given } = question;
  const refutations = shortestRefutations(contradiction);
  const mentioned = choresIn(refutations, pinned.choreCount);
  if (mentioned.length > MOST_TO_MINIMISE) {
    const explanation = explain(question, mentioned, refutations);
    return {
      chores: mentioned,
      given: given && mentioned.filter((chore) => given[chore] >= 0),
      minimal: false,
      explanation,
    };
  }

  const chores = neededChores(pinned.subgraph(mentioned), notion.rule).map((index) => mentioned[index]);
  const part = withNeededOwners(question.restrictedTo(chores));
  const confirmed = contradictionIn(part.pinned, notion.rule);
  if (!confirmed) throw new Error("A conflict vanished while it was minimised.");
  const explanation = explain(part, select(chores.length), confirmed.refutations);
  return { chores, given: given && chores.filter((_, at) => part.isGiven(at)), minimal: true, explanation };
}

/** The chores of a conflict without which it would vanish. Each is dropped in turn: O(chores²). */
function neededChores(conflict: Hypergraph, rule: LocalRule): Int32Array {
  let kept = select(conflict.choreCount);
  for (let chore = 0; chore < conflict.choreCount; chore++) {
    const rest = kept.filter((other) => other !== chore);
    const contradiction = rest.length < kept.length && contradictionIn(conflict.subgraph(rest), rule);
    if (contradiction) kept = choresIn(contradiction.refutations, rest.length).map((index) => rest[index]);
  }
  return kept;
}

/** Releases each fixed owner that the conflict does not need. It stays minimal if it was. */
function withNeededOwners(conflict: Question): Question {
  let needed = conflict;
  for (let chore = 0; chore < conflict.graph.choreCount; chore++) {
    const released = needed.isGiven(chore) && needed.given && needed.withGiven(needed.given.with(chore, -1));
    if (released && contradictionIn(released.pinned, conflict.notion.rule)) needed = released;
  }
  return needed;
}

/** A conflict whose chores are all costly to both ends has more chores than agents, so counting explains it. */
function explain(question: Question, chores: Int32Array, refutations: readonly Refutation[]): string {
  return chores.every((chore) => question.pinned.freeEnd(chore) < 0)
    ? explainByCounting(question, chores, question.pinned.subgraph(chores).agentOrigins, (chore) =>
        question.isGiven(chore),
      )
    : explainByCases(question, refutations);
}
