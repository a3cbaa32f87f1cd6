import { select } from "@efx-orient/model/internal";
import type { Question } from "../../question/question.js";
import { peel } from "../forcing/peel.js";
import { FULL_PRICE } from "./certificate.js";
import { greatestWorth, type States, worthOf } from "./states.js";

/** The limits, in chores, to how much less than its agent's best a state may be worth and still be kept. */
const TOLERANCE = { least: 0.05, most: 0.3 };

/** The chores that some prices leave undecided. */
export interface Core {
  readonly question: Question;
  /** A repair of the whole, from one of the core. */
  complete(owners: Int32Array): Int32Array;
}

/**
 * In a repair that is within `slack` chores of the prices' unrounded bound, no agent's state falls further short of its
 * greatest worth than that. So the other states are ruled out, and what is then certain is peeled off. There may be no
 * such repair, so this is a guess, and proves nothing.
 */
export function coreAt(question: Question, states: States, prices: Int32Array, slack: number): Core {
  const tolerance = FULL_PRICE * Math.min(Math.max(slack, TOLERANCE.least), TOLERANCE.most);
  const { graph } = question;
  const { firstState, firstChore, chores } = states;
  const isKept = new Uint8Array(graph.agentAt.length);
  for (let agent = 0; agent < states.agentCount; agent++) {
    const enough = greatestWorth(states, prices, agent) - tolerance;
    for (let state = firstState[agent]; state < firstState[agent + 1]; state++) {
      if (worthOf(states, prices, state) < enough) continue;
      for (let at = firstChore[state]; at < firstChore[state + 1]; at++) isKept[graph.endAt(chores[at], agent)] = 1;
    }
  }

  const hasTaker = (chore: number) => isKept.subarray(graph.start(chore), graph.stop(chore)).includes(1);
  const narrowed = question.restrictedTo(select(graph.choreCount, hasTaker), (end) => isKept[end] === 1);
  const peeled = peel(narrowed.pinned, question.notion.rule);
  const core = narrowed.restrictedTo(select(peeled.length, (chore) => peeled[chore] < 0));
  return {
    question: core,
    complete: (owners) =>
      narrowed.graph.lift(core.graph.lift(owners, peeled.slice()), new Int32Array(graph.choreCount).fill(-1)),
  };
}
