import type { Budget } from "@efx-orient/sat/internal";
import { noneLeft } from "../../explain/words.js";
import type { Answer, Context } from "../../question/answer.js";
import type { Question } from "../../question/question.js";
import type { Bundles } from "../bundles/bundles.js";
import { bundlesOf } from "../bundles/bundles-of.js";
import { heaviestFirst } from "../bundles/deal.js";
import { symmetryOf } from "../bundles/symmetry.js";

/** Past this size, a tree search that is bounded in work would not finish. */
const MOST_ENDS = 2000;
const WORK_BETWEEN_CHECKPOINTS = 2_000_000;
/** For a decision: at first, and more for each chore that equals another, since that is where the program is slow. */
const WORK = { least: 300_000, perEqualChore: 10_000_000, most: 150_000_000 };

export interface Exploration {
  /** Whether the chores from `order[depth]` on need not be dealt, for a reason other than envy. */
  isHopeless?(depth: number): boolean;
  /** Told of each complete orientation that is fair, or too close to call. Returns true to end the search. */
  visit(): boolean;
  /** Set when the agents are told apart, so that equal ones are not interchangeable. */
  readonly distinguishesAgents?: boolean;
}

/** A depth-first search over all orientations, up to symmetry. It leaves a branch whose envy can no longer be made up. */
export class TreeSearch {
  readonly bundles: Bundles;
  readonly order: readonly number[];
  readonly equalChoreCount: number;
  private readonly symmetry;
  /** For each depth, the ends of its chore: the present owner's, and then the lightest first. */
  private readonly choices: number[][];
  /** For each agent, the weight of the chores that are not dealt yet, and how many it holds. */
  private readonly undealt: Float64Array;
  private readonly heldCount: Int32Array;

  static fits({ graph, isSmall }: Question): boolean {
    return isSmall && graph.agentAt.length + graph.agentCount <= MOST_ENDS;
  }

  constructor(question: Question) {
    const { graph } = question;
    this.bundles = bundlesOf(question);
    this.order = heaviestFirst(question);
    this.symmetry = symmetryOf(question, this.order);
    this.equalChoreCount = this.symmetry.equalChore.filter((chore) => chore >= 0).length;
    const { at, partAt } = this.bundles.weights;
    const isHome = (end: number) => +(question.present?.[graph.choreOf(end)] === graph.agentAt[end]);
    this.choices = this.order.map((chore) =>
      Array.from({ length: graph.stop(chore) - graph.start(chore) }, (_, offset) => graph.start(chore) + offset).sort(
        (x, y) => isHome(y) - isHome(x) || partAt[x] - partAt[y],
      ),
    );
    this.undealt = new Float64Array(graph.agentCount);
    this.heldCount = new Int32Array(graph.agentCount);
    for (const end of this.choices.flat()) this.undealt[graph.agentAt[end]] += at[end];
  }

  /** Looks at the bundles under a complete orientation, and empties them again. */
  withOwners<T>(owners: Int32Array, look: () => T): T {
    const { bundles, order } = this;
    for (const chore of order) bundles.move(chore, bundles.graph.endAt(chore, owners[chore]));
    const seen = look();
    for (const chore of order) bundles.move(chore, -1);
    return seen;
  }

  /** Returns whether every orientation was covered. It can be run again afterwards. */
  async explore(exploration: Exploration, work: number, budget: Budget): Promise<boolean> {
    const { bundles, order } = this;
    const mostWork = bundles.work + work;
    const cursor = {
      depth: bundles.isHopeless(this.undealt) ? -1 : 0,
      tried: new Int32Array(order.length + 1),
      isEnded: false,
    };
    while (cursor.depth >= 0 && !cursor.isEnded && bundles.work < mostWork && (await budget.checkpoint())) {
      this.advance(cursor, exploration, Math.min(bundles.work + WORK_BETWEEN_CHECKPOINTS, mostWork));
    }
    for (let depth = 0; depth < order.length; depth++) this.deal(depth, -1);
    return cursor.depth < 0;
  }

  private advance(
    cursor: { depth: number; tried: Int32Array; isEnded: boolean },
    exploration: Exploration,
    mostWork: number,
  ) {
    const { bundles, order, choices } = this;
    const { tried } = cursor;
    let { depth } = cursor;
    while (depth >= 0 && !cursor.isEnded && bundles.work < mostWork) {
      if (depth === order.length) {
        cursor.isEnded = exploration.visit();
        if (!cursor.isEnded) depth--;
      } else if (tried[depth] === choices[depth].length) {
        this.deal(depth, -1);
        tried[depth--] = 0;
      } else {
        const end = choices[depth][tried[depth]++];
        if (!this.isCanonical(order[depth], end, exploration)) continue;
        this.deal(depth, end);
        if (!bundles.isHopeless(this.undealt) && !exploration.isHopeless?.(depth + 1)) depth++;
      }
    }
    cursor.depth = depth;
  }

  private isCanonical(chore: number, end: number, { distinguishesAgents }: Exploration): boolean {
    const { graph, heldAt } = this.bundles;
    const agent = graph.agentAt[end];
    const equalChore = this.symmetry.equalChore[chore];
    if (equalChore >= 0 && agent < graph.agentAt[heldAt[equalChore]]) return false;
    const equalAgent = distinguishesAgents ? -1 : this.symmetry.equalAgent[agent];
    const holdsThisOne = heldAt[chore] >= 0 && graph.agentAt[heldAt[chore]] === equalAgent;
    return equalAgent < 0 || this.heldCount[equalAgent] > +holdsThisOne;
  }

  private deal(depth: number, to: number): void {
    const { bundles, undealt, heldCount } = this;
    const { agentAt } = bundles.graph;
    const chore = this.order[depth];
    const from = bundles.heldAt[chore];
    if (from >= 0) heldCount[agentAt[from]]--;
    if (to >= 0) heldCount[agentAt[to]]++;
    if (from < 0 !== to < 0) {
      const sign = to < 0 ? 1 : -1;
      const ends = this.choices[depth];
      for (let at = 0; at < ends.length; at++) undealt[agentAt[ends[at]]] += sign * bundles.weights.at[ends[at]];
    }
    bundles.move(chore, to);
  }
}

/** Decides a small instance, or one that is small up to symmetry. It passes when its bound on work is reached. */
export function branchAndBound(question: Question, context: Context): Promise<Answer | undefined> {
  return decideWithin(WORK.most, question, context);
}

/** The same with the least work, for a question whose answer is only wished for. */
export function branchBriefly(question: Question, context: Context): Promise<Answer | undefined> {
  return decideWithin(WORK.least, question, context);
}

async function decideWithin(mostWork: number, question: Question, { budget }: Context): Promise<Answer | undefined> {
  if (!TreeSearch.fits(question)) return undefined;
  const search = new TreeSearch(question);
  let owners: Int32Array | undefined;
  const visit = () => {
    const candidate = search.bundles.owners();
    search.bundles.work += 100 * candidate.length;
    if (question.accepts(candidate)) owners = candidate;
    return owners !== undefined;
  };
  const work = Math.min(WORK.least + WORK.perEqualChore * search.equalChoreCount, mostWork);
  const isComplete = await search.explore({ visit }, work, budget);
  if (owners) return { status: "found", method: "branch-and-bound", owners };
  return isComplete ? noneLeft(question, "branch-and-bound") : undefined;
}
