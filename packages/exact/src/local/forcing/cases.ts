import { counted, listed, select } from "@efx-orient/model/internal";
import { type Case, holdingAt, narrate } from "../../explain/story.js";
import { namesIn, ruleOf } from "../../explain/words.js";
import type { Question } from "../../question/question.js";
import { ForcedChoices } from "./forced-choices.js";

const MOST_CASES = 6;
const MOST_WORK = 2_000_000;

/**
 * Explains a conflict of EFX0 with any number of ends: by the choices that are forced, or by the cases of one chore.
 * Where neither is enough, it says who is involved.
 */
export function explainByForcing(conflict: Question): string {
  const { pinned } = conflict;
  const forced = caseOf(conflict);
  if (forced) return narrate(conflict, -1, [forced]);

  const given = conflict.given ?? new Int32Array(pinned.choreCount).fill(-1);
  for (let chore = 0; chore < pinned.choreCount && chore * pinned.agentAt.length < MOST_WORK; chore++) {
    const owners = pinned.agentAt.subarray(pinned.start(chore), pinned.stop(chore));
    const cases: Case[] = [];
    for (const owner of owners.length <= MOST_CASES ? owners : []) {
      const each = caseOf(conflict.withGiven(given.with(chore, owner)), chore);
      if (!each) break;
      cases.push(each);
    }
    if (cases.length === owners.length) return narrate(conflict, chore, cases);
  }
  const { starts } = pinned.endsByAgent();
  const agents = select(pinned.agentCount, (agent) => starts[agent + 1] > starts[agent]);
  return `${ruleOf(conflict)}\nOnly ${listed(agents, namesIn(conflict).agent)} can do these ${counted(pinned.choreCount, "chore")}. Every way to divide them was ruled out: each leaves someone with a costly chore and another one.`;
}

/** The forced choices that lead to a clash, if there is one. The story starts with `pivot`. */
function caseOf(question: Question, pivot = -1): Case | undefined {
  const { pinned } = question;
  const forced = new ForcedChoices(pinned);
  const { clash, owners, ruledOutBy } = forced;
  if (clash < 0) return undefined;
  const holding = (chore: number) =>
    holdingAt(question, owners[chore] < 0 ? pinned.start(chore) : pinned.endAt(chore, owners[chore]));
  const causesOf = (chore: number) =>
    Array.from(ruledOutBy.subarray(pinned.start(chore), pinned.stop(chore)))
      .filter((cause) => cause >= 0)
      .map(holding);
  const hasOneEnd = pinned.stop(clash) - pinned.start(clash) === 1;
  const isRelevant = new Set(forced.withCauses([clash]));
  const steps = Array.from(forced.trail)
    .filter((chore) => isRelevant.has(chore))
    .concat(hasOneEnd ? clash : [])
    .sort((x, y) => +(y === pivot) - +(x === pivot));
  return {
    stepCount: steps.length,
    stepAt: (at) => [holding(steps[at]), steps[at] === clash ? [] : causesOf(steps[at])],
    clash: [hasOneEnd ? holding(clash) : clash, causesOf(clash)],
  };
}
