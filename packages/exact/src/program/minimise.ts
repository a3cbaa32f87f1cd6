import { endAt } from "@efx-orient/model/internal";
import { proposeWithHighs, relaxWithHighs } from "../highs/engine.js";
import type { Search } from "../search.js";
import { constraintsOf, type Question } from "./constraints.js";
import { below, type Program } from "./program.js";
import { satisfy } from "./satisfy.js";

/** A solution and what is known of the optimum: lowerBound ≤ optimum ≤ value. */
export interface Incumbent {
  readonly owners: Int32Array;
  readonly value: bigint;
  readonly lowerBound: bigint;
  /** Why the search stopped short, when that was not for want of time. */
  readonly reason?: string;
}

/** How many chores are set aside, or what the chores cost their owners. */
export function objectiveOf({ graph, goal, costAt }: Question, owners: Int32Array): bigint {
  if (goal !== "least-cost") return BigInt(owners.reduce((count, owner) => count + +(owner < 0), 0));
  return owners.reduce((total, owner, chore) => total + costAt(endAt(graph, chore, owner)), 0n);
}

/** Past this many chores, writing the program down would by itself use up a time limit. */
const MOST_CHORES = 200_000;

/**
 * Improves a solution until it is proven optimal or the budget is spent. HiGHS's bound is used where all numbers are
 * small. Elsewhere the proof is an exact search that finds nothing better.
 */
export async function minimise(
  question: Question,
  start: Incumbent,
  isFair: (owners: Int32Array) => boolean,
  search: Search,
): Promise<Incumbent> {
  let best = start;
  if (best.value === best.lowerBound || search.budget.spent || question.graph.choreCount > MOST_CHORES) return best;
  const { program, decode } = constraintsOf(question);
  const improves = (owners: Int32Array) => objectiveOf(question, owners) < best.value && isFair(owners);
  const adopt = (owners: Int32Array) => {
    best = { ...best, owners, value: objectiveOf(question, owners) };
  };

  // Only a repair reports its bound. This one is exact at any magnitude, and is ready if the search below is stopped.
  if (question.goal === "fewest-aside" && question.hubs.length > 0)
    best = { ...best, lowerBound: await relaxedBound(program, best, search) };

  const { values, lowerBound = best.lowerBound, failure } = await proposeWithHighs(program, search.budget);
  if (failure) return { ...best, reason: failure };
  const proposed = values && decode(values);
  if (proposed && improves(proposed)) adopt(proposed);
  if (lowerBound > best.lowerBound && lowerBound <= best.value) best = { ...best, lowerBound };

  while (best.value > best.lowerBound && !search.budget.spent) {
    const better = await satisfy({ program: below(program, best.value), decode }, improves, search);
    if (better.status === "unknown") break;
    if (better.status === "none") return { ...best, lowerBound: best.value };
    if (!improves(better.owners)) throw new Error("A solution of the constraints is unfair, or no better.");
    adopt(better.owners);
  }
  return best;
}

/** The greatest lower bound that one linear relaxation proves, by bisection. */
async function relaxedBound(program: Program, { lowerBound, value }: Incumbent, { budget }: Search): Promise<bigint> {
  const share = budget.part(budget.remaining / 4);
  let [proven, most] = [lowerBound, value];
  while (proven < most && !share.spent) {
    const middle = (proven + most + 1n) / 2n;
    if ((await relaxWithHighs(below(program, middle), share, 1)).outcome === "refuted") proven = middle;
    else most = middle - 1n;
  }
  return proven;
}
