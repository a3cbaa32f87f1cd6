import type { Context, Question, Solution } from "@efx-orient/exact/internal";
import { type Bundles, bundlesOf, NOISE, TreeSearch, Usage } from "@efx-orient/exact/internal/search";
import { select } from "@efx-orient/model/internal";

const MOST_WORK = 30_000_000;
const MOST_CHORES_EACH = 5;
const PRICING_ROUNDS = 200;
/** How much a chore's size counts beside its regret, in choosing which to deal next. */
const SIZE_WEIGHT = 3;

/**
 * Where agents have few chores each, a lower highest level needs many changes at once, which annealing seldom finds. This
 * searches the divisions in which every level is below the highest so far. Each agent's level has a price, as in a
 * Lagrangian relaxation: a branch is left once the cheapest way to deal the rest costs more than all the room is worth.
 */
export function squeeze(question: Question, _: Context, first: Solution): Solution | undefined {
  const { choreCount, agentCount } = question.graph;
  if (!TreeSearch.fits(question) || choreCount > MOST_CHORES_EACH * agentCount) return undefined;
  const search = new Squeeze(question, bundlesOf(question, first.owners));
  search.deal(0);
  return { ...first, owners: search.best ?? first.owners };
}

class Squeeze {
  best?: Int32Array;
  /** For each end: what its chore adds to its agent's level, and the price of that. */
  private readonly riseAt: Float64Array;
  private readonly priceAt: Float64Array;
  /** The chores that are not fixed, each with its ends, the cheapest first. */
  private readonly choices: { readonly chore: number; readonly ends: Int32Array }[];
  private readonly levels: Float64Array;
  private readonly heldAt: Int32Array;
  private readonly usage?: Usage;
  private readonly prices: Float64Array;
  private readonly mostWork: number;
  /** No level may pass this, and the chores of `choices` may cost no more than `funds`. */
  private cap = 0;
  private funds = 0;
  private readonly fixedLevels: Float64Array;

  constructor(
    question: Question,
    private readonly bundles: Bundles,
  ) {
    const { graph, weights } = bundles;
    this.riseAt = weights.at.map((weight, end) => bundles.levelOf(graph.agentAt[end], weight));
    this.levels = weights.pastLoads.map((load, agent) => bundles.levelOf(agent, load));
    this.heldAt = new Int32Array(graph.choreCount).fill(-1);
    this.usage = bundles.usage && new Usage(question);
    for (const chore of select(graph.choreCount, (each) => question.isGiven(each)))
      this.place(chore, bundles.heldAt[chore]);
    this.fixedLevels = this.levels.slice();
    this.choices = Array.from(
      select(graph.choreCount, (chore) => !question.isGiven(chore)),
      (chore) => ({ chore, ends: select(graph.stop(chore) - graph.start(chore)).map((at) => graph.start(chore) + at) }),
    );
    this.prices = weights.shares.slice();
    this.lowerCap();
    this.setPrices();
    this.lowerCap();
    this.priceAt = this.riseAt.map((rise, end) => rise * this.prices[graph.agentAt[end]]);
    for (const { ends } of this.choices) ends.sort((x, y) => this.priceAt[x] - this.priceAt[y]);
    this.mostWork = bundles.work + MOST_WORK;
  }

  /** Deals the chore with the most to lose, to each agent who has room. It recurses once for each of at most 64 choices. */
  deal(spent: number): void {
    const { bundles, heldAt, priceAt, levels } = this;
    if (bundles.work > this.mostWork) return;
    // The cap may have fallen since the chores above were dealt.
    for (let agent = 0; agent < levels.length; agent++) if (levels[agent] > this.cap) return;
    let least = spent;
    let next: { chore: number; ends: Int32Array } | undefined;
    let nextPrice = 0;
    let urgency = -1;
    for (const choice of this.choices) {
      if (heldAt[choice.chore] >= 0) continue;
      const { ends } = choice;
      const first = this.withRoom(ends, 0);
      if (first === ends.length) return;
      const second = this.withRoom(ends, first + 1);
      const price = priceAt[ends[first]];
      const regret = second < ends.length ? priceAt[ends[second]] - price : Number.POSITIVE_INFINITY;
      least += price;
      bundles.work += 2 + second;
      if (regret + SIZE_WEIGHT * price <= urgency) continue;
      urgency = regret + SIZE_WEIGHT * price;
      next = choice;
      nextPrice = price;
    }
    if (!next) {
      this.visit();
      return;
    }
    for (let at = this.withRoom(next.ends, 0); at < next.ends.length; at = this.withRoom(next.ends, at + 1)) {
      const end = next.ends[at];
      if (least - nextPrice + priceAt[end] > this.funds) break;
      const level = levels[bundles.graph.agentAt[end]];
      this.place(next.chore, end);
      this.deal(spent + priceAt[end]);
      this.usage?.add(end, -1);
      levels[bundles.graph.agentAt[end]] = level;
      heldAt[next.chore] = -1;
    }
  }

  /** The first place in `ends`, from `start` on, whose agent has room. */
  private withRoom(ends: Int32Array, start: number): number {
    const { levels, riseAt, cap, usage } = this;
    const { agentAt } = this.bundles.graph;
    for (let at = start; at < ends.length; at++) {
      if (levels[agentAt[ends[at]]] + riseAt[ends[at]] <= cap && !(usage && usage.fullLimit(ends[at]) >= 0)) return at;
    }
    return ends.length;
  }

  private place(chore: number, end: number): void {
    this.heldAt[chore] = end;
    this.levels[this.bundles.graph.agentAt[end]] += this.riseAt[end];
    this.usage?.add(end, 1);
  }

  private visit(): void {
    const { bundles } = this;
    const { heldAt } = this;
    for (let chore = 0; chore < heldAt.length; chore++)
      if (bundles.heldAt[chore] !== heldAt[chore]) bundles.move(chore, heldAt[chore]);
    bundles.keep();
    if (!bundles.isFair()) return;
    this.best = bundles.owners();
    this.lowerCap();
  }

  private lowerCap(): void {
    const { bundles, fixedLevels } = this;
    this.cap = (1 - NOISE) * bundles.load.reduce((most, _, agent) => Math.max(most, bundles.levelOf(agent)), 0);
    this.funds = this.prices.reduce((sum, price, agent) => sum + price * (this.cap - fixedLevels[agent]), 0);
  }

  /** Raises the price of each agent who would be over the cap if every chore went where it is cheapest. Any prices are sound. */
  private setPrices(): void {
    const { prices, riseAt } = this;
    const { agentAt } = this.bundles.graph;
    const priceOf = (end: number) =>
      riseAt[end] > this.cap ? Number.POSITIVE_INFINITY : prices[agentAt[end]] * riseAt[end];
    for (let round = 0; round < PRICING_ROUNDS && this.cap > 0; round++) {
      const levels = this.fixedLevels.slice();
      for (const { ends } of this.choices) {
        const cheapest = ends.reduce((best, end) => (priceOf(end) < priceOf(best) ? end : best));
        levels[agentAt[cheapest]] += riseAt[cheapest];
      }
      for (const [agent, level] of levels.entries())
        prices[agent] *= Math.exp((4 * Math.min(level / this.cap - 1, 2)) / (8 + round));
    }
  }
}
