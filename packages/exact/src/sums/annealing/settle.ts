import { copiesIn, rowsOf } from "@efx-orient/model/internal";
import type { Context, Solution } from "../../question/answer.js";
import type { Question } from "../../question/question.js";
import { NOISE } from "../bundles/best-parts.js";
import { bundlesOf } from "../bundles/bundles-of.js";
import { descend, levelAfter } from "./descend.js";

/**
 * Local improvement of a plan. An exchange is a gain if it lowers the higher of the two levels, or else the lower.
 * Failing that, it is one if it spreads free chores more evenly, or else the repeats of a chore.
 */
export async function settle(question: Question, { budget }: Context, first: Solution): Promise<Solution> {
  const bundles = bundlesOf(question, first.owners);
  const { agentAt } = bundles.graph;
  const tallies = [freeChores(question), repeats(question)];
  const onMove = (from: number, to: number) => {
    for (const tally of tallies) tally.move(from, to);
  };
  for (const end of bundles.heldAt) onMove(-1, end);

  const isGain = (from: number, to: number, otherFrom: number, back: number) => {
    const giver = bundles.levelOf(agentAt[from]);
    const taker = bundles.levelOf(agentAt[to]);
    const giverAfter = levelAfter(bundles, back, from);
    const takerAfter = levelAfter(bundles, to, otherFrom);
    const noise = NOISE * Math.max(giver, taker);
    const higher = Math.max(giverAfter, takerAfter) - Math.max(giver, taker);
    const rise = Math.abs(higher) > noise ? higher : Math.min(giverAfter, takerAfter) - Math.min(giver, taker);
    if (Math.abs(rise) > noise) return rise < 0;
    bundles.work += 20;
    return (tallies[0].rise(from, to, otherFrom, back) || tallies[1].rise(from, to, otherFrom, back)) < 0;
  };
  await descend(question, bundles, { isGain, onMove }, budget);
  return { ...first, owners: bundles.owners() };
}

function freeChores({ graph }: Question): Tally {
  return new Tally((end) => (graph.costlyAt[end] ? -1 : graph.agentAt[end]));
}

function repeats({ graph, instance }: Question): Tally {
  const kindOf = new Int32Array(graph.choreCount).fill(-1);
  rowsOf(instance).forEach((row, kind) => {
    if (copiesIn(row) > 1) kindOf.fill(kind, row.first, row.first + copiesIn(row));
  });
  return new Tally((end) => {
    const kind = kindOf[graph.choreOf(end)];
    return kind < 0 ? -1 : kind * graph.agentCount + graph.agentAt[end];
  });
}

/** Counts the held ends by some key, or not at all where that is -1. The more even, the less their sum of squares. */
class Tally {
  private readonly counts = new Map<number, number>();

  constructor(private readonly keyOf: (end: number) => number) {}

  /** Returns the change in the sum of squares. */
  move(from: number, to: number): number {
    return this.add(from, -1) + this.add(to, 1);
  }

  /** What an exchange would change. */
  rise(from: number, to: number, otherFrom: number, back: number): number {
    const rise = this.move(from, to) + this.move(otherFrom, back);
    this.move(back, otherFrom);
    this.move(to, from);
    return rise;
  }

  private add(end: number, change: number): number {
    const key = end < 0 ? -1 : this.keyOf(end);
    if (key < 0) return 0;
    const count = this.counts.get(key) ?? 0;
    this.counts.set(key, count + change);
    return 2 * count * change + 1;
  }
}
