import { commonDivisor } from "@efx-orient/linear/internal";
import { select } from "@efx-orient/model/internal";
import { totalsOf } from "@efx-orient/model/internal/team";
import type { Question } from "../../question/question.js";
import { greatest, sum } from "../bigints.js";

const EXACT_BITS = 44;

/**
 * Costs as whole numbers, in the unit of their greatest common divisor. Under the paper's comparison each agent has a
 * unit of its own, so multiplying one agent's costs changes nothing in a search. A team has one unit for all.
 */
export interface Weights {
  /** For each end, as a whole number that adds up without rounding. Where `errors` is not 0, it was scaled down. */
  readonly at: Float64Array;
  /** For each end, its part of the agent's total. */
  readonly partAt: Float64Array;
  /** For each agent, what all the chores weigh to it, or 1 if that is 0. */
  readonly totals: Float64Array;
  /** For each agent, its share, scaled so that their mean is 1. */
  readonly shares: Float64Array;
  /** For each agent, the weight of what it did before. */
  readonly pastLoads: Float64Array;
  /** For each agent, a bound on how far any sum of its weights is from the true one, in their unit. */
  readonly errors: Float64Array;
  exactAt(end: number): bigint;
  /** An amount of the past, in the instance's `units`, as a weight. */
  ofPast(units: bigint): number;
}

export const weightsOf = (question: Question): Weights => question.derived(weigh);

function weigh({ graph, comparison: { past, shareOf }, isForTeam, instance: { costs } }: Question): Weights {
  const { agentCount } = graph;
  const incident = graph.endsByAgent();
  const at = new Float64Array(graph.agentAt.length);
  const errors = new Float64Array(agentCount);
  const unitOfRounded = new Map<number, bigint>();
  const isWhole = costs.format(1n) === "1";
  const pastUnits = past ? Array.from(select(agentCount), past.loadOf) : [];
  let shift = 0n;

  const weighSmall = (ends: Int32Array) => {
    const { values } = costs;
    let unit = 0;
    let total = 0;
    for (let index = 0; index < ends.length; index++) {
      const value = values[ends[index]];
      total += value;
      if (unit !== 1) for (let rest = value; rest > 0; ) [unit, rest] = [rest, unit % rest];
    }
    for (let index = 0; index < ends.length; index++) at[ends[index]] = values[ends[index]] / (unit || 1);
    return total < 2 ** EXACT_BITS;
  };
  const weighLarge = (ends: Int32Array) => {
    const units = Array.from(ends, costs.units);
    const unit = past ? 1n : commonDivisor(units);
    shift = BigInt(Math.max((sum(units) / unit + greatest(pastUnits)).toString(2).length - EXACT_BITS, 0));
    // Rounded up, so that a costly chore stays costly.
    for (const [index, end] of ends.entries()) at[end] = Number(-(-(units[index] / unit) >> shift));
    for (const end of shift === 0n ? [] : ends) {
      errors[graph.agentAt[end]]++;
      unitOfRounded.set(graph.agentAt[end], unit);
    }
  };
  for (let group = 0; group < (isForTeam ? 1 : agentCount); group++) {
    const ends = isForTeam ? incident.members : incident.of(group);
    if (past || !isWhole || !weighSmall(ends)) weighLarge(ends);
  }

  const totals = isForTeam
    ? totalsOf(graph, at)
    : errors.map((_, agent) => incident.of(agent).reduce((total, end) => total + at[end], 0) || 1);
  const shares = errors.map((_, agent) => Number(shareOf(agent)));
  const meanShare = shares.reduce((total, share) => total + share, 0) / agentCount;
  const ofPast = (units: bigint) => Number(units >> shift);
  return {
    at,
    partAt: at.map((weight, end) => weight / totals[graph.agentAt[end]]),
    totals,
    shares: shares.map((share) => share / meanShare),
    pastLoads: errors.map((_, agent) => (past ? ofPast(pastUnits[agent]) : 0)),
    errors,
    exactAt(end) {
      const unit = unitOfRounded.get(graph.agentAt[end]);
      return unit === undefined ? BigInt(at[end]) : costs.units(end) / unit;
    },
    ofPast,
  };
}

/** The least of some values at a chore's ends, of those that are `above` a floor. */
export function leastAt(graph: Question["graph"], values: Float64Array, chore: number, above = -1): number {
  let least = Number.POSITIVE_INFINITY;
  for (let end = graph.start(chore), stop = graph.stop(chore); end < stop; end++)
    if (values[end] > above) least = Math.min(least, values[end]);
  return least;
}

/** The size of a usual chore: the mean over the chores of their least value above 0. */
export function averageChore(graph: Question["graph"], values: Float64Array): number {
  let [total, count] = [0, 0];
  for (let chore = 0; chore < graph.choreCount; chore++) {
    const least = leastAt(graph, values, chore, 0);
    if (Number.isFinite(least) && ++count) total += least;
  }
  return total / count || 1;
}
