import type { Context, Question, Solution } from "@efx-orient/exact/internal";
import { type Bundles, bundlesOf } from "@efx-orient/exact/internal/search";

/** For the short cycles, and for the longer ones. */
const WORK = { short: 200_000_000, long: 20_000_000, perEnd: 5 };

/**
 * Passes chores round in cycles that hurt nobody, help somebody and stay fair. Chore c points to chore d if the holder of
 * c would take d for it. It tries a shortest cycle through each arc, and then every cycle of two or three chores.
 */
export async function passRound(question: Question, { budget }: Context, first: Solution): Promise<Solution> {
  const bundles = bundlesOf(question, first.owners);
  const { choreCount } = bundles.graph;
  for (const length of ["long", "short"] as const) {
    const mostWork = bundles.work + WORK[length] + WORK.perEnd * question.size;
    const cycles = new Cycles(question, bundles, mostWork, length === "long");
    for (let root = 0, unchanged = 0; unchanged < choreCount; root = (root + 1) % choreCount) {
      if (bundles.work > mostWork || !(await budget.checkpoint())) break;
      unchanged = !question.isGiven(root) && cycles.improveAt(root) ? 0 : unchanged + 1;
    }
  }
  return { ...first, owners: bundles.owners() };
}

class Cycles {
  /** For each chore that the search has reached, the one that its holder would take: a step towards the root. */
  private readonly next: Int32Array;
  private readonly reachedIn: Int32Array;
  private searches = 0;
  /** For each agent, a weight that none of its chores passes. No cycle raises it. */
  private readonly heaviest: Float64Array;

  constructor(
    private readonly question: Question,
    private readonly bundles: Bundles,
    private readonly mostWork: number,
    private readonly areLong: boolean,
  ) {
    const { graph, heldAt, weights } = bundles;
    this.next = new Int32Array(graph.choreCount);
    this.reachedIn = new Int32Array(graph.choreCount);
    this.heaviest = new Float64Array(graph.agentCount);
    for (const end of heldAt)
      this.heaviest[graph.agentAt[end]] = Math.max(this.heaviest[graph.agentAt[end]], weights.at[end]);
  }

  /** Looks for a cycle in which the holder of `root` gains. */
  improveAt(root: number): boolean {
    const { graph, heldAt, weights } = this.bundles;
    const ends = graph.endsByAgent().of(graph.agentAt[heldAt[root]]);
    this.bundles.work += 6 * ends.length;
    const wanted = Array.from(
      ends.filter((end) => this.gainAt(root, end) > 0),
      (end) => graph.choreOf(end),
    );
    if (wanted.length === 0) return false;
    const lasts = this.searchBackFrom(root);
    const lightest = this.areLong ? undefined : this.lightestOf(lasts);
    return wanted.some((second) => {
      if (this.bundles.work > this.mostWork) return false;
      const shortest = [root];
      const isReached = this.reachedIn[second] === this.searches;
      for (let chore = second; isReached && chore !== root; chore = this.next[chore]) shortest.push(chore);
      if (isReached && this.tryCycle(shortest)) return true;
      const holder = graph.agentAt[heldAt[second]];
      const closes = (last: number) =>
        this.gainAt(second, graph.endAt(last, holder)) >= 0 && this.tryCycle([root, second, last]);
      if (!lightest || lightest[holder] > weights.at[heldAt[second]]) return false;
      this.bundles.work += 16 * lasts.length;
      return lasts.some(closes);
    });
  }

  /** For each agent, the least that one of these chores would weigh to it, of those that others hold. */
  private lightestOf(chores: readonly number[]): Float64Array {
    const { graph, heldAt, weights } = this.bundles;
    const lightest = new Float64Array(graph.agentCount).fill(Number.POSITIVE_INFINITY);
    for (const chore of chores) {
      for (let end = graph.start(chore), stop = graph.stop(chore); end < stop; end++) {
        if (end !== heldAt[chore] && weights.at[end] < lightest[graph.agentAt[end]])
          lightest[graph.agentAt[end]] = weights.at[end];
      }
      this.bundles.work += graph.stop(chore) - graph.start(chore);
    }
    this.bundles.work += graph.agentCount;
    return lightest;
  }

  /** What the holder of `chore` gains by taking the chore at its `end` instead, or -1 where it cannot. */
  private gainAt(chore: number, end: number): number {
    const { graph, heldAt, weights, usage } = this.bundles;
    const held = heldAt[chore];
    if (end < 0 || weights.at[end] > weights.at[held]) return -1;
    const other = graph.choreOf(end);
    const isPossible = heldAt[other] !== end && !this.question.isGiven(other) && (!usage || usage.couldSwap(end, held));
    return isPossible ? weights.at[held] - weights.at[end] : -1;
  }

  /** A breadth-first search against the arcs, or only its first step. Returns the chores that point to the root itself. */
  private searchBackFrom(root: number): number[] {
    const { bundles, reachedIn, heaviest } = this;
    const { graph, held, weights } = bundles;
    const { starts } = graph.endsByAgent();
    const queue = [root];
    reachedIn[root] = ++this.searches;
    for (const chore of queue) {
      for (let end = graph.start(chore), stop = graph.stop(chore); end < stop; end++) {
        const agent = graph.agentAt[end];
        if (weights.at[end] > heaviest[agent]) continue;
        bundles.work += (starts[agent + 1] - starts[agent]) >> 4;
        for (let own = held.first(agent); own >= 0; own = held.next(agent, own), bundles.work += 3) {
          const given = graph.choreOf(own);
          if (reachedIn[given] === this.searches || this.question.isGiven(given) || this.gainAt(given, end) < 0)
            continue;
          reachedIn[given] = this.searches;
          this.next[given] = chore;
          queue.push(given);
        }
      }
      bundles.work += graph.stop(chore) - graph.start(chore);
      if (bundles.work > this.mostWork || !this.areLong) break;
    }
    return queue.filter((chore) => chore !== root && this.next[chore] === root);
  }

  /** The holder of each chore takes the next. It is undone unless that is fair, and moves no more chores from home. */
  private tryCycle(chores: readonly number[]): boolean {
    const { bundles } = this;
    const { graph, heldAt, moveCount } = bundles;
    const before = chores.map((chore) => heldAt[chore]);
    for (const [at, chore] of chores.entries())
      bundles.move(chore, graph.endAt(chore, graph.agentAt[before.at(at - 1) ?? 0]));
    const isKept = bundles.moveCount <= moveCount && bundles.isFair();
    if (!isKept) for (const [at, chore] of chores.entries()) bundles.move(chore, before[at]);
    bundles.keep();
    return isKept;
  }
}
