import type { Fairness } from "@efx-orient/model";
import { allowance, isEfx, isLoop } from "@efx-orient/model/internal";
import { commonDivisor, least, sum } from "../bigints.js";
import type { Question } from "./constraints.js";
import type { Literal, ProgramBuilder, Term } from "./program.js";

const MOST_BUNDLES_TO_COMPARE_DIRECTLY = 3;

interface Stake {
  readonly cost: bigint;
  readonly held: Literal;
}

/** own − slack ≤ burden ≤ the cost of each other bundle. The variable `burden` keeps the size linear in the agents. */
export function requireDefinition(builder: ProgramBuilder, question: Question, takes: Literal[], ends: number[]): void {
  const { graph, fairness } = question;
  // Only this agent's costs are compared with each other, so they can have a unit of their own.
  const costs = ends.map(question.costAt);
  const unit = commonDivisor(costs);
  const stakes = ends.map((end, at): Stake => ({ cost: costs[at] / unit, held: takes[end] }));

  const bundles = new Map<number, Term[]>();
  ends.forEach((end, at) => {
    if (isLoop(graph, end >> 1)) return;
    const terms = bundles.get(graph.ends[end ^ 1]) ?? [];
    terms.push([-stakes[at].cost, takes[end ^ 1]]);
    bundles.set(graph.ends[end ^ 1], terms);
  });
  const remaining = isEfx(fairness)
    ? withoutLeast(builder, stakes, fairness)
    : withoutGreatest(builder, stakes, allowance(fairness));
  const others = Array.from(bundles.values());
  if (others.length <= MOST_BUNDLES_TO_COMPARE_DIRECTLY) {
    for (const bundle of others) builder.atMost(remaining.concat(bundle), 0n);
    return;
  }
  const totals = others.map((bundle) => -sum(bundle.map(([weight]) => weight)));
  const burden = builder.newVariable(least(totals, totals[0]));
  builder.atMost(remaining.concat([[-1n, burden]]), 0n);
  for (const bundle of others) builder.atMost(bundle.concat([[1n, burden]]), 0n);
}

/**
 * The bundle's cost less its least chore. That slack is the greatest cost at stake, less one step between neighbouring
 * costs for each level at or below which the agent holds a chore.
 */
function withoutLeast(builder: ProgramBuilder, stakes: Stake[], fairness: Fairness): Term[] {
  const terms = stakes.map(({ cost, held }): Term => [cost, held]);
  const ascending = stakes
    .filter(({ cost, held }) => held !== false && (cost > 0n || fairness === "efx0"))
    .sort((x, y) => Number(x.cost - y.cost));
  const greatest = ascending.at(-1)?.cost ?? 0n;
  let holdsUpToHere: Literal = false;
  for (let at = 0; at < ascending.length && ascending[at].cost < greatest; ) {
    const { cost } = ascending[at];
    const level = builder.newVariable();
    builder.implies(holdsUpToHere, level);
    for (; ascending[at].cost === cost; at++) builder.implies(ascending[at].held, level);
    terms.push([ascending[at].cost - cost, level]);
    holdsUpToHere = level;
  }
  terms.push([-greatest, true]);
  return terms;
}

/** The bundle's cost less up to k chores of the agent's choice, which will be the greatest. */
function withoutGreatest(builder: ProgramBuilder, stakes: Stake[], k: number): Term[] {
  const terms: Term[] = [];
  const leftOut: Term[] = [];
  for (const { cost, held } of stakes) {
    if (cost === 0n || held === false) continue;
    const isLeftOut = builder.newVariable();
    builder.implies(isLeftOut, held);
    terms.push([cost, held], [-cost, isLeftOut]);
    leftOut.push([1n, isLeftOut]);
  }
  builder.atMost(leftOut, BigInt(k));
  return terms;
}
