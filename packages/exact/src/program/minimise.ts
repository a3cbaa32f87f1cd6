import { proposeWithHighs } from "../highs/engine.js";
import type { Search } from "../search.js";
import { constraintsOf, type Question } from "./constraints.js";
import { below } from "./program.js";
import { satisfy } from "./satisfy.js";

/** A solution and what is known of the optimum: lowerBound ≤ optimum ≤ value. */
export interface Incumbent {
  readonly owners: Int32Array;
  readonly value: bigint;
  readonly lowerBound: bigint;
}

/** How many chores are set aside, or what the chores cost their owners. */
export function objectiveOf({ graph, goal, costAt }: Question, owners: Int32Array): bigint {
  if (goal !== "least-cost") return BigInt(owners.reduce((count, owner) => count + +(owner < 0), 0));
  return owners.reduce((total, owner, chore) => total + costAt(2 * chore + +(graph.ends[2 * chore] !== owner)), 0n);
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

  const { values, lowerBound = best.lowerBound } = await proposeWithHighs(program, search.budget);
  if (values && improves(decode(values))) adopt(decode(values));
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
