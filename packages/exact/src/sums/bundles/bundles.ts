import type { Hypergraph } from "@efx-orient/model";
import type { Question } from "../../question/question.js";
import { HeldChores } from "./held-chores.js";
import { type Weights, weightsOf } from "./weights.js";

/**
 * The state of a search: who holds what, and how much each agent envies, in its own weights. A move takes
 * O(agents + the chore's ends). The hubs' table of bundles has no more entries than the instance has ends, nearly.
 */
export class Bundles {
  readonly graph: Hypergraph;
  readonly weights: Weights;
  /** The end that holds each chore, or -1. */
  readonly heldAt: Int32Array;
  readonly held: HeldChores;
  readonly load: Float64Array;
  /** For a hub, the sum over the others of how far its remainder exceeds their bundle. For others, the remainder. */
  readonly envy: Float64Array;
  /** The agents whose envy is above 0 are the first `enviousCount`. */
  readonly envious: Int32Array;
  enviousCount = 0;
  /** How many chores nobody holds. */
  asideCount: number;
  /** All the envy, with each agent's counted in its average chore. */
  violation = 0;
  /** Roughly, the operations so far. */
  work = 0;
  /** For a hub, where its row starts in `views`; otherwise -1. */
  readonly rowOf: Int32Array;
  /** What each agent's bundle weighs to each hub. */
  readonly views: Float64Array;
  /** The load less the slack. */
  private readonly remainder: Float64Array;
  private readonly placeInEnvious: Int32Array;
  private readonly perAverageChore: Float64Array;

  /** By default it starts with the fixed chores only. */
  constructor(question: Question, owners = question.given) {
    const { graph, hubs, notion } = question;
    const { agentCount, choreCount } = graph;
    const { starts } = graph.endsByAgent();
    this.graph = graph;
    this.weights = weightsOf(question);
    this.heldAt = new Int32Array(choreCount).fill(-1);
    this.asideCount = choreCount;
    this.held = new HeldChores(graph, this.weights.at, notion.slack);
    this.load = new Float64Array(agentCount);
    this.envy = new Float64Array(agentCount);
    this.remainder = new Float64Array(agentCount);
    this.envious = new Int32Array(agentCount);
    this.placeInEnvious = new Int32Array(agentCount);
    this.perAverageChore = this.weights.totals.map((total, agent) => (starts[agent + 1] - starts[agent]) / total);
    this.rowOf = new Int32Array(agentCount).fill(-1);
    hubs.forEach((hub, row) => {
      this.rowOf[hub] = row * agentCount;
    });
    this.views = new Float64Array(hubs.length * agentCount);
    if (owners) this.moveAll(owners);
  }

  owners(): Int32Array {
    return this.heldAt.map((end) => (end < 0 ? -1 : this.graph.agentAt[end]));
  }

  /** Takes on these owners, of which some may be -1. O(ends + hubs × agents). */
  moveAll(owners: Int32Array): void {
    for (let chore = 0; chore < owners.length; chore++) this.transfer(chore, this.graph.endAt(chore, owners[chore]));
    for (let agent = 0; agent < this.load.length; agent++) this.reassess(agent);
  }

  /** Gives a chore to an end, or with -1 to nobody. */
  move(chore: number, to: number): void {
    const from = this.heldAt[chore];
    this.transfer(chore, to);
    if (from >= 0) this.reassess(this.graph.agentAt[from]);
    if (to >= 0) this.reassess(this.graph.agentAt[to]);
  }

  /** Updates all but the envy of the giver and the taker. */
  private transfer(chore: number, to: number): void {
    const { graph, views, rowOf, remainder } = this;
    const { agentAt } = graph;
    const weights = this.weights.at;
    const from = this.heldAt[chore];
    if (from === to) return;
    const giver = from < 0 ? -1 : agentAt[from];
    const taker = to < 0 ? -1 : agentAt[to];
    this.heldAt[chore] = to;
    this.asideCount += +(to < 0) - +(from < 0);
    if (from >= 0) {
      this.held.toggle(from);
      this.load[giver] -= weights[from];
    }
    if (to >= 0) {
      this.held.toggle(to);
      this.load[taker] += weights[to];
    }
    const stop = graph.stop(chore);
    this.work += 8 + stop - graph.start(chore);
    for (let end = graph.start(chore); end < stop; end++) {
      const agent = agentAt[end];
      const row = rowOf[agent];
      if (row < 0) continue;
      const own = remainder[agent];
      let change = 0;
      if (giver >= 0) {
        change -= Math.max(own - views[row + giver], 0);
        views[row + giver] -= weights[end];
        change += Math.max(own - views[row + giver], 0);
      }
      if (taker >= 0) {
        change -= Math.max(own - views[row + taker], 0);
        views[row + taker] += weights[end];
        change += Math.max(own - views[row + taker], 0);
      }
      if (change !== 0 && agent !== giver && agent !== taker) this.setEnvy(agent, this.envy[agent] + change);
    }
  }

  private reassess(agent: number): void {
    const { views } = this;
    const own = this.load[agent] - this.held.slackOf(agent);
    const row = this.rowOf[agent];
    this.remainder[agent] = own;
    let envy = row < 0 ? own : 0;
    if (row >= 0 && own > 0) {
      // The agent's own entry is its load, which is no less than its remainder, so it adds nothing.
      for (let at = row, stop = row + this.load.length; at < stop; at++) if (views[at] < own) envy += own - views[at];
      this.work += this.load.length / 2;
    }
    this.setEnvy(agent, envy);
  }

  private setEnvy(agent: number, envy: number): void {
    const { envious, placeInEnvious } = this;
    const before = this.envy[agent];
    this.envy[agent] = envy;
    this.violation += (envy - before) * this.perAverageChore[agent];
    if (before === 0 && envy > 0) {
      placeInEnvious[agent] = this.enviousCount;
      envious[this.enviousCount++] = agent;
    } else if (before > 0 && envy === 0) {
      const last = envious[--this.enviousCount];
      envious[placeInEnvious[agent]] = last;
      placeInEnvious[last] = placeInEnvious[agent];
    }
  }
}
