import { inBlocks } from "@efx-orient/model/internal";
import { type Certificate, FULL_PRICE } from "./certificate.js";
import { greatestWorth, mostStates, type States } from "./states.js";

/** Each step goes this much further than the method would. Anything below 2 converges. */
const OVERSHOOT = 1.8;

export interface Prices extends Certificate {
  /** The bound before it was rounded up to whole chores. */
  readonly unrounded: number;
}

/**
 * Finds the prices that prove the most, which solve the dual of the linear relaxation. In that relaxation an agent is
 * in a mix of its states. Agents move towards the states that are worth more, and a price rises while its chore is
 * less than wholly taken: the primal-dual method of Chambolle and Pock, with their diagonal step sizes (2011). It works
 * in floating point, but any prices give a true bound. A step is O(ends).
 */
export class PriceSearch {
  private readonly prices: Float32Array;
  /** How much of each chore is taken, if the agents' last moves are made once more. */
  private readonly taken: Float32Array;
  /** How far each state's agent is in it. */
  private readonly mix: Float64Array;
  private readonly priceSteps: Float64Array;
  /** For each entry of the states' chores: its price on the way in, and what is taken of it on the way out. */
  private readonly entries: Float32Array;
  /** For each agent, what its last projection took off the worth of each state. */
  private readonly thresholds: Float64Array;
  /** For each state of the agent whose turn it is: its share before the projection, and its step size. */
  private readonly wanted: Float64Array;
  private readonly steps: Float64Array;

  constructor(private readonly states: States) {
    const { agentCount, choreCount, firstState, chores } = states;
    this.prices = new Float32Array(choreCount).fill(1);
    this.taken = new Float32Array(choreCount);
    this.mix = new Float64Array(firstState[agentCount]);
    const takers = new Float64Array(choreCount);
    for (let at = 0; at < chores.length; at++) takers[chores[at]]++;
    this.priceSteps = takers.map((count) => 1 / Math.max(count, 1));
    this.entries = new Float32Array(chores.length);
    this.thresholds = new Float64Array(agentCount);
    this.wanted = new Float64Array(mostStates(states));
    this.steps = new Float64Array(this.wanted.length);
  }

  step(): void {
    const { entries, states } = this;
    // Loops without branches let the cache misses overlap.
    inBlocks(entries.length, (from, to) => this.fetchPrices(from, to));
    inBlocks(states.agentCount, (from, to) => this.moveAgents(from, to));
    inBlocks(entries.length, (from, to) => this.addUpTaken(from, to));
    inBlocks(states.choreCount, (from, to) => this.movePrices(from, to));
  }

  /** The present prices as whole numbers, with their bound: the sum of the prices, less what each agent can hold. */
  certificate(): Prices {
    const { agentCount, choreCount } = this.states;
    const prices = new Int32Array(choreCount);
    let unheld = 0;
    for (let chore = 0; chore < choreCount; chore++) {
      prices[chore] = Math.round(FULL_PRICE * Math.min(Math.max(this.prices[chore], 0), 1));
      unheld += prices[chore];
    }
    for (let agent = 0; agent < agentCount; agent++) unheld -= greatestWorth(this.states, prices, agent);
    return { prices, bound: Math.ceil(unheld / FULL_PRICE), unrounded: unheld / FULL_PRICE };
  }

  private fetchPrices(from: number, to: number): void {
    const { entries, prices } = this;
    const { chores } = this.states;
    for (let at = from; at < to; at++) entries[at] = prices[chores[at]];
  }

  private addUpTaken(from: number, to: number): void {
    const { entries, taken } = this;
    const { chores } = this.states;
    for (let at = from; at < to; at++) taken[chores[at]] += entries[at];
  }

  private moveAgents(fromAgent: number, toAgent: number): void {
    const { firstState, firstChore } = this.states;
    const { entries, mix, wanted, steps, thresholds } = this;
    for (let agent = fromAgent; agent < toAgent; agent++) {
      const first = firstState[agent];
      const count = firstState[agent + 1] - first;
      for (let offset = 0; offset < count; offset++) {
        const [from, to] = [firstChore[first + offset], firstChore[first + offset + 1]];
        let worth = 0;
        for (let at = from; at < to; at++) worth += entries[at];
        steps[offset] = 1 / (to - from);
        wanted[offset] = mix[first + offset] + steps[offset] * worth;
      }
      if (count > 0) this.project(agent, count);
      for (let offset = 0; offset < count; offset++) {
        const state = first + offset;
        const share = Math.max(wanted[offset] - steps[offset] * thresholds[agent], 0);
        const move = share - mix[state];
        for (let at = firstChore[state]; at < firstChore[state + 1]; at++) entries[at] = share + move;
        mix[state] += OVERSHOOT * move;
      }
    }
  }

  /**
   * Finds the threshold at which an agent's shares add up to 1, by Newton's method from the last one. The sum is convex,
   * so after the first step the threshold only rises, and it is found when it does not.
   */
  private project(agent: number, count: number): void {
    const { wanted, steps, thresholds } = this;
    let threshold = thresholds[agent];
    for (let isFirst = true; ; isFirst = false) {
      let [sum, slope] = [0, 0];
      for (let offset = 0; offset < count; offset++) {
        const isIn = +(wanted[offset] > steps[offset] * threshold);
        sum += isIn * wanted[offset];
        slope += isIn * steps[offset];
      }
      const next = slope > 0 ? (sum - 1) / slope : (wanted[0] - 1) / steps[0];
      if (!isFirst && next <= threshold) break;
      threshold = next;
    }
    thresholds[agent] = threshold;
  }

  private movePrices(fromChore: number, toChore: number): void {
    const { prices, taken, priceSteps } = this;
    for (let chore = fromChore; chore < toChore; chore++) {
      const price = Math.min(Math.max(prices[chore] + priceSteps[chore] * (1 - taken[chore]), 0), 1);
      prices[chore] += OVERSHOOT * (price - prices[chore]);
      taken[chore] = 0;
    }
  }
}
