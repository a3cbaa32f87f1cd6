import { commonDivisor, sum } from "../bigints.js";
import type { Question } from "../question.js";

const EXACT_BITS = 44;

/**
 * Each agent's costs in a unit of its own, their greatest common divisor. Multiplying one agent's costs changes nothing
 * here, and so nothing in a search that reads only these.
 */
export interface Weights {
  /** For each end, exactly. */
  readonly exact: readonly bigint[];
  /** For each end, as a whole number that adds up without rounding. Where `error` is not 0, it was scaled down. */
  readonly at: Float64Array;
  /** For each agent, the sum of its weights, or 1 if that is 0. */
  readonly totals: Float64Array;
  /** For each agent, a bound on how far any sum of its weights is from the true one, in their unit. */
  readonly errors: Float64Array;
}

const known = new WeakMap<Question["graph"], Weights>();

export function weightsOf({ graph, instance }: Question): Weights {
  let weights = known.get(graph);
  if (weights) return weights;
  const exact = new Array<bigint>(graph.agentAt.length).fill(0n);
  const at = new Float64Array(exact.length);
  const [totals, errors] = [new Float64Array(graph.agentCount), new Float64Array(graph.agentCount)];
  for (let agent = 0; agent < graph.agentCount; agent++) {
    const ends = graph.endsByAgent().of(agent);
    const costs = Array.from(ends, instance.costs.units);
    const unit = commonDivisor(costs);
    const shift = BigInt(Math.max((sum(costs) / unit).toString(2).length - EXACT_BITS, 0));
    ends.forEach((end, index) => {
      exact[end] = costs[index] / unit;
      // Rounded up, so that a costly chore stays costly.
      at[end] = Number(-(-exact[end] >> shift));
      totals[agent] += at[end];
    });
    totals[agent] ||= 1;
    errors[agent] = shift === 0n ? 0 : ends.length;
  }
  weights = { exact, at, totals, errors };
  known.set(graph, weights);
  return weights;
}
