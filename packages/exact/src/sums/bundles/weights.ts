import { commonDivisor } from "@efx-orient/linear/internal";
import type { Question } from "../../question/question.js";
import { sum } from "../bigints.js";

const EXACT_BITS = 44;

/**
 * Each agent's costs in a unit of its own, their greatest common divisor. Multiplying one agent's costs changes nothing
 * here, and so nothing in a search that reads only these.
 */
export interface Weights {
  /** For each end, as a whole number that adds up without rounding. Where `errors` is not 0, it was scaled down. */
  readonly at: Float64Array;
  /** For each end, its part of the agent's total. */
  readonly partAt: Float64Array;
  /** For each agent, the sum of its weights, or 1 if that is 0. */
  readonly totals: Float64Array;
  /** For each agent, a bound on how far any sum of its weights is from the true one, in their unit. */
  readonly errors: Float64Array;
  exactAt(end: number): bigint;
}

const known = new WeakMap<Question["graph"], Weights>();

export function weightsOf(question: Question): Weights {
  const weights = known.get(question.graph) ?? weigh(question);
  known.set(question.graph, weights);
  return weights;
}

function weigh({ graph, instance: { costs } }: Question): Weights {
  const [at, partAt] = [new Float64Array(graph.agentAt.length), new Float64Array(graph.agentAt.length)];
  const [totals, errors] = [new Float64Array(graph.agentCount), new Float64Array(graph.agentCount)];
  const unitOfRounded = new Map<number, bigint>();
  const isWhole = costs.format(1n) === "1";

  const weighSmall = (ends: Int32Array) => {
    let [unit, total] = [0, 0];
    for (const end of ends) {
      total += costs.values[end];
      for (let rest = costs.values[end]; rest > 0; ) [unit, rest] = [rest, unit % rest];
    }
    for (const end of ends) at[end] = costs.values[end] / (unit || 1);
    return total < 2 ** EXACT_BITS;
  };
  const weighLarge = (agent: number, ends: Int32Array) => {
    const units = Array.from(ends, costs.units);
    const unit = commonDivisor(units);
    const shift = BigInt(Math.max((sum(units) / unit).toString(2).length - EXACT_BITS, 0));
    // Rounded up, so that a costly chore stays costly.
    for (const [index, end] of ends.entries()) at[end] = Number(-(-(units[index] / unit) >> shift));
    if (shift === 0n) return;
    errors[agent] = ends.length;
    unitOfRounded.set(agent, unit);
  };

  for (let agent = 0; agent < graph.agentCount; agent++) {
    const ends = graph.endsByAgent().of(agent);
    if (!isWhole || !weighSmall(ends)) weighLarge(agent, ends);
    totals[agent] = ends.reduce((total, end) => total + at[end], 0) || 1;
    for (const end of ends) partAt[end] = at[end] / totals[agent];
  }
  const exactAt = (end: number) => {
    const unit = unitOfRounded.get(graph.agentAt[end]);
    return unit === undefined ? BigInt(at[end]) : costs.units(end) / unit;
  };
  return { at, partAt, totals, errors, exactAt };
}
