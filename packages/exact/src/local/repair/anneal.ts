import { inBlocks } from "@efx-orient/model/internal";
import { mostStates, type States } from "./states.js";

const [HOTTEST, COLDEST] = [0.35, 0.07];
/** The odds of an agent's best states. Whole numbers make the draws the same on every platform. */
const BEST_ODDS = 2 ** 20;
/** A state that gains this many chores fewer than the best is never drawn. */
const HOPELESS = 6;

/** Simulated annealing over the agents' states, by the heat bath. A sweep is O(ends). */
export class StateAnnealer {
  private readonly stateOf: Int32Array;
  /** For each chore, how many agents are in a state that has it. */
  private readonly takers: Int32Array;
  /** For each state of the agent whose turn it is: its gain, and then the odds of the states up to it. */
  private readonly scores: Float64Array;
  /** By how far a state's gain is below the best. */
  private readonly odds = new Float64Array(HOPELESS + 1);
  private seed = 0x2545f491;

  constructor(private readonly states: States) {
    const { agentCount, choreCount, firstState, firstChore, chores } = states;
    this.stateOf = firstState.slice(0, agentCount);
    this.takers = new Int32Array(choreCount);
    this.scores = new Float64Array(mostStates(states));
    this.stateOf.forEach((state, agent) => {
      if (state === firstState[agent + 1]) return;
      for (let at = firstChore[state]; at < firstChore[state + 1]; at++) this.takers[chores[at]]++;
    });
  }

  /** Lets each agent draw a new state. The temperature falls as `progress` goes from 0 to 1. */
  sweep(progress: number): void {
    const temperature = HOTTEST + (COLDEST - HOTTEST) * progress;
    for (let loss = 0; loss < HOPELESS; loss++) this.odds[loss] = Math.round(BEST_ODDS * Math.exp(-loss / temperature));
    inBlocks(this.states.agentCount, (from, to) => this.redraw(from, to));
  }

  /** Each chore's owner, or -1. Of several takers it goes to the one with the most chores, to leave the others room. */
  owners(): Int32Array {
    const { choreCount, firstState, firstChore, chores } = this.states;
    const { stateOf } = this;
    const owners = new Int32Array(choreCount).fill(-1);
    const sizeOf = (agent: number) => firstChore[stateOf[agent] + 1] - firstChore[stateOf[agent]];
    stateOf.forEach((state, agent) => {
      if (state === firstState[agent + 1]) return;
      for (let at = firstChore[state]; at < firstChore[state + 1]; at++) {
        const rival = owners[chores[at]];
        if (rival < 0 || sizeOf(rival) < sizeOf(agent)) owners[chores[at]] = agent;
      }
    });
    return owners;
  }

  /** A state is drawn with odds of exp(gain / temperature), where its gain is the chores that nobody else takes. */
  private redraw(fromAgent: number, toAgent: number): void {
    const { firstState, firstChore, chores } = this.states;
    const { stateOf, takers, scores, odds } = this;
    let { seed } = this;
    for (let agent = fromAgent; agent < toAgent; agent++) {
      const first = firstState[agent];
      const count = firstState[agent + 1] - first;
      if (count < 2) continue;
      const left = stateOf[agent];
      for (let at = firstChore[left]; at < firstChore[left + 1]; at++) takers[chores[at]]--;

      let best = 0;
      for (let offset = 0, at = firstChore[first]; offset < count; offset++) {
        let gain = 0;
        for (const stop = firstChore[first + offset + 1]; at < stop; at++) gain += +(takers[chores[at]] === 0);
        scores[offset] = gain;
        best = Math.max(best, gain);
      }
      let total = 0;
      for (let offset = 0; offset < count; offset++) {
        total += odds[Math.min(best - scores[offset], HOPELESS) | 0];
        scores[offset] = total;
      }

      // Marsaglia's xorshift.
      seed ^= seed << 13;
      seed ^= seed >>> 17;
      seed ^= seed << 5;
      const luck = total * ((seed >>> 2) / 2 ** 30);
      let drawn = first;
      for (let offset = 0; offset < count - 1; offset++) drawn += +(scores[offset] <= luck);
      stateOf[agent] = drawn;
      for (let at = firstChore[drawn]; at < firstChore[drawn + 1]; at++) takers[chores[at]]++;
    }
    this.seed = seed;
  }
}
