import type { Context, Question, Solution } from "@efx-orient/exact/internal";
import { type Bundles, bundlesOf, descend, levelAfter, NOISE } from "@efx-orient/exact/internal/search";
import { copiesIn, rowsOf } from "@efx-orient/model/internal";

const [MOST_AGENTS_TO_TRADE, MOST_CHORES_TO_TRADE] = [50, 1000];

/**
 * Local improvement of a plan. An exchange is a gain if it moves fewer chores from their present owners, or else lowers the higher of the two
 * levels, or else the lower. Failing that, it is one if it spreads free chores more evenly, or else the turns at each chore, past ones too.
 */
export async function settle(question: Question, { budget }: Context, first: Solution): Promise<Solution> {
  const bundles = bundlesOf(question, first.owners);
  const { agentAt } = bundles.graph;
  const tallies = [freeChores(question), repeats(question)];
  const onMove = (from: number, to: number) => {
    for (const tally of tallies) tally.move(from, to);
  };
  for (const end of bundles.heldAt) onMove(-1, end);

  const isAway = (end: number) => {
    const home = question.present?.[bundles.graph.choreOf(end)] ?? -1;
    return +(home >= 0 && home !== agentAt[end]);
  };
  const isGain = (from: number, to: number, otherFrom: number, back: number) => {
    const moves = question.present ? isAway(to) - isAway(from) + (back < 0 ? 0 : isAway(back) - isAway(otherFrom)) : 0;
    if (moves !== 0) return moves < 0;
    const giver = bundles.levelOf(agentAt[from]);
    const taker = bundles.levelOf(agentAt[to]);
    const giverAfter = levelAfter(bundles, back, from);
    const takerAfter = levelAfter(bundles, to, otherFrom);
    const noise = NOISE * Math.max(giver, taker);
    const higher = Math.max(giverAfter, takerAfter) - Math.max(giver, taker);
    const rise = Math.abs(higher) > noise ? higher : Math.min(giverAfter, takerAfter) - Math.min(giver, taker);
    if (Math.abs(rise) > noise) return rise < 0;
    bundles.work += 60;
    return (tallies[0].rise(from, to, otherFrom, back) || tallies[1].rise(from, to, otherFrom, back)) < 0;
  };
  await descend(question, bundles, { isGain, onMove }, budget);
  if (question.comparison.past && !question.present) tradeBundles(question, bundles, tallies[1]);
  return { ...first, owners: bundles.owners() };
}

/** Two agents trade all their chores, where that leaves both loads as they are and gives them a change. */
function tradeBundles(question: Question, bundles: Bundles, turns: Tally): void {
  const { graph, held, weights } = bundles;
  const handOver = (giver: number, taker: number) => {
    const moves: [from: number, to: number][] = [];
    for (let end = held.first(giver); end >= 0; end = held.next(giver, end)) {
      if (!question.isGiven(graph.choreOf(end))) moves.push([end, graph.endAt(graph.choreOf(end), taker)]);
    }
    return moves;
  };
  const weigh = (moves: number[][], side: number) => moves.reduce((sum, move) => sum + weights.at[move[side]], 0);
  /** Returns the change in the sum of squares. */
  const make = (moves: number[][]) =>
    moves.reduce((rise, [from, to]) => {
      bundles.move(graph.choreOf(to), to);
      return rise + turns.move(from, to);
    }, 0);
  if (graph.agentCount > MOST_AGENTS_TO_TRADE || graph.choreCount > MOST_CHORES_TO_TRADE) return;
  for (let agent = 0; agent < graph.agentCount; agent++) {
    for (let other = 0; other < agent; other++) {
      const [mine, theirs] = [handOver(agent, other), handOver(other, agent)];
      if (weigh(mine, 0) !== weigh(theirs, 1) || weigh(theirs, 0) !== weigh(mine, 1)) continue;
      const moves = mine.concat(theirs);
      if (make(moves) >= 0 || !bundles.isFair()) make(moves.map(([from, to]) => [to, from]));
      bundles.keep();
    }
  }
}

function freeChores({ graph }: Question): Tally {
  return new Tally((end) => (graph.costlyAt[end] ? -1 : graph.agentAt[end]));
}

function repeats({ graph, instance, comparison: { past } }: Question): Tally {
  const { agentCount } = graph;
  const kindOf = new Int32Array(graph.choreCount).fill(-1);
  const kinds = new Map<string, number>();
  for (const row of rowsOf(instance)) {
    if (!past && row.count === 1 && row.slot === undefined) continue;
    if (!kinds.has(row.id)) kinds.set(row.id, kinds.size);
    kindOf.fill(kinds.get(row.id) ?? -1, row.first, row.first + copiesIn(row));
  }
  const names = Array.from(kinds.keys());
  return new Tally(
    (end) => (kindOf[graph.choreOf(end)] < 0 ? -1 : kindOf[graph.choreOf(end)] * agentCount + graph.agentAt[end]),
    (key) => past?.turnsAt(names[Math.floor(key / agentCount)], key % agentCount) ?? 0,
  );
}

/** Counts the held ends by some key, or not at all where that is -1. The more even, the less their sum of squares. */
class Tally {
  private readonly counts = new Map<number, number>();

  constructor(
    private readonly keyOf: (end: number) => number,
    /** Where the count of a key starts. */
    private readonly startOf: (key: number) => number = () => 0,
  ) {}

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
    const count = this.counts.get(key) ?? this.startOf(key);
    this.counts.set(key, count + change);
    return 2 * count * change + 1;
  }
}
