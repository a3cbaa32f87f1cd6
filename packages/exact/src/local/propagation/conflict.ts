import { select } from "@efx-orient/model/internal";
import { choreSelector, type Oracle, ownerSelector, shrink } from "../../explain/shrink.js";
import { type Case, holdingAt, narrate } from "../../explain/story.js";
import { explainByCounting } from "../../explain/words.js";
import type { Answer, NumberedConflict, Refusal } from "../../question/answer.js";
import type { GraphQuestion, Question } from "../../question/question.js";
import type { Simplified } from "../simplified.js";
import { type Contradiction, findContradiction, type Refutation, simplify } from "./choose-owners.js";
import { choresIn, shortestRefutations } from "./refutation.js";

const MOST_TO_MINIMISE = 2000;

/** Simplifies the local rule of EFX0, EFX− or EF1 on a graph, which most often decides it. */
export function propagate(question: GraphQuestion): Answer | Simplified {
  const { pinned, notion } = question;
  const { contradiction, owners } = simplify(pinned.pairs, notion.rule, "leave");
  if (contradiction) return refusal(question, contradiction);
  if (!owners.includes(-1)) return { status: "found", method: "propagation", owners };
  return {
    owners,
    open: pinned.subgraph(select(owners.length, (chore) => owners[chore] < 0)),
    async confirmNone() {
      const found = findContradiction(pinned.pairs, notion.rule);
      return found && { conflict: () => conflictAt(question, found), isProven: true };
    },
  };
}

export function refusal(question: GraphQuestion, contradiction: Contradiction): Refusal {
  return { status: "none", method: "propagation", conflict: () => conflictAt(question, contradiction) };
}

/** The conflict behind a contradiction. Linear, and quadratic in one that is small enough to minimise. */
async function conflictAt(question: GraphQuestion, contradiction: Contradiction): Promise<NumberedConflict> {
  const refutations = shortestRefutations(contradiction);
  const chores = choresIn(refutations, question.graph.choreCount);
  if (chores.length > MOST_TO_MINIMISE) {
    const given = question.given && chores.filter((chore) => question.isGiven(chore));
    return { chores, given, minimal: false, explanation: explain(question, chores, refutations) };
  }
  const suspects = question.restrictedTo(chores);
  return shrink(suspects, oracleOf(suspects), (conflict) =>
    explain(conflict, select(conflict.graph.choreCount), refute(conflict.pinned, conflict) ?? []),
  );
}

function refute({ pairs }: Question["graph"], { notion }: Question): readonly Refutation[] | undefined {
  return pairs && findContradiction(pairs, notion.rule)?.refutations;
}

function oracleOf(question: Question): Oracle {
  const { graph } = question;
  return async (selectors) => {
    const isDemanded = new Uint8Array(ownerSelector(question, graph.choreCount));
    for (const selector of selectors) isDemanded[selector] = 1;
    const keepsEnd = (end: number) => !isDemanded[ownerSelector(question, graph.choreOf(end))] || question.isOpen(end);
    const chores = select(graph.choreCount, (chore) => isDemanded[choreSelector(chore)] === 1);
    const refutations = refute(graph.subgraph(chores, question.given && { keepsEnd }), question);
    if (!refutations) return "met";
    const needed = Array.from(choresIn(refutations, chores.length), (at) => chores[at]);
    const owners = needed.map((chore) => ownerSelector(question, chore)).filter((selector) => isDemanded[selector]);
    return needed.map(choreSelector).concat(owners);
  };
}

/** A conflict whose chores are all costly to both ends has more chores than agents, so counting explains it. */
function explain(question: Question, chores: Int32Array, refutations: readonly Refutation[]): string {
  const { pinned } = question;
  if (chores.every((chore) => pinned.freeEnd(chore) < 0)) {
    return explainByCounting(question, chores, pinned.subgraph(chores).agentOrigins, (chore) =>
      question.isGiven(chore),
    );
  }
  const cases = refutations.map((refutation) => caseOf(question, refutation));
  return narrate(question, pinned.choreOf(refutations[0].assumed), cases);
}

/** The first chain, and then the second from where they part. */
function caseOf(question: Question, { chains: [first, second] }: Refutation): Case {
  const holding = (chain: Int32Array, at: number) => holdingAt(question, chain[at]);
  const step = (chain: Int32Array, at: number) => [holding(chain, at), at > 0 ? [holding(chain, at - 1)] : []] as const;
  let shared = 0;
  while (first[shared] === second[shared]) shared++;
  return {
    stepCount: first.length + second.length - shared,
    stepAt: (at) => (at < first.length ? step(first, at) : step(second, at - first.length + shared)),
    clash: [holding(second, second.length - 1), [holding(first, first.length - 1)]],
  };
}
