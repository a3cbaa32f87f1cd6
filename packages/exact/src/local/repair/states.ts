import type { Question } from "../../question/question.js";

/**
 * Under the local rule of EFX0, an agent is in one state: it takes all its free chores, or one of its costly ones. A
 * chore is set aside when the state of no agent has it.
 */
export interface States {
  readonly agentCount: number;
  readonly choreCount: number;
  /** Agent `a` has the states from `firstState[a]` up to `firstState[a + 1]`. */
  readonly firstState: Int32Array;
  /** State `s` has the entries of `chores` from `firstChore[s]` up to `firstChore[s + 1]`. */
  readonly firstChore: Int32Array;
  readonly chores: Int32Array;
}

/** An agent with a fixed chore has only the state that holds it. The fixed chores alone must meet the local rule. */
export function statesOf(question: Question): States {
  const { pinned: graph } = question;
  const { agentCount, choreCount, costlyAt } = graph;
  const { starts, members: ends } = graph.endsByAgent();
  const firstState = new Int32Array(agentCount + 1);
  const firstChore = new Int32Array(ends.length + 1);
  const chores = new Int32Array(ends.length);
  let [stateCount, length] = [0, 0];
  const closeState = () => {
    if (length > firstChore[stateCount]) firstChore[++stateCount] = length;
  };

  for (let agent = 0; agent < agentCount; agent++) {
    const [from, to] = [starts[agent], starts[agent + 1]];
    let fixed = -1;
    for (let at = from; at < to; at++) if (question.isGiven(graph.choreOf(ends[at]))) fixed = ends[at];
    if (fixed < 0 || !costlyAt[fixed]) {
      for (let at = from; at < to; at++) if (!costlyAt[ends[at]]) chores[length++] = graph.choreOf(ends[at]);
      closeState();
    }
    for (let at = from; at < to; at++) {
      if (!costlyAt[ends[at]] || (fixed >= 0 && ends[at] !== fixed)) continue;
      chores[length++] = graph.choreOf(ends[at]);
      closeState();
    }
    firstState[agent + 1] = stateCount;
  }
  return {
    agentCount,
    choreCount,
    firstState,
    firstChore: firstChore.subarray(0, stateCount + 1),
    chores: chores.subarray(0, length),
  };
}

/** The sum of the prices of a state's chores. */
export function worthOf({ firstChore, chores }: States, prices: Int32Array, state: number): number {
  let worth = 0;
  for (let at = firstChore[state]; at < firstChore[state + 1]; at++) worth += prices[chores[at]];
  return worth;
}

export function greatestWorth(states: States, prices: Int32Array, agent: number): number {
  let greatest = 0;
  for (let state = states.firstState[agent]; state < states.firstState[agent + 1]; state++) {
    greatest = Math.max(greatest, worthOf(states, prices, state));
  }
  return greatest;
}

export function mostStates({ agentCount, firstState }: States): number {
  let most = 0;
  for (let agent = 0; agent < agentCount; agent++) most = Math.max(most, firstState[agent + 1] - firstState[agent]);
  return most;
}
