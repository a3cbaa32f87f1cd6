import type { Question } from "../../question/question.js";
import { Bundles } from "./bundles.js";

/**
 * Envy under the paper's comparison, from a table of what each bundle weighs to each hub. That has no more entries than
 * the instance has ends, nearly. A move takes O(agents + the chore's ends).
 */
export class PaperBundles extends Bundles {
  /** For a hub, the sum over the others of how far its remainder exceeds their bundle. For others, the remainder. */
  private readonly envy: Float64Array;
  /** All the envy, with each agent's counted in its average chore. */
  private total = 0;
  /** For a hub, where its row starts in `views`; otherwise -1. */
  private readonly rowOf: Int32Array;
  private readonly views: Float64Array;
  /** The load less the slack. */
  private readonly remainder: Float64Array;
  private readonly perAverageChore: Float64Array;

  constructor(question: Question) {
    super(question);
    const { graph, hubs } = question;
    const { agentCount } = graph;
    const { starts } = graph.endsByAgent();
    this.envy = new Float64Array(agentCount);
    this.remainder = new Float64Array(agentCount);
    this.perAverageChore = this.weights.totals.map((total, agent) => (starts[agent + 1] - starts[agent]) / total);
    this.rowOf = new Int32Array(agentCount).fill(-1);
    hubs.forEach((hub, row) => {
      this.rowOf[hub] = row * agentCount;
    });
    this.views = new Float64Array(hubs.length * agentCount);
  }

  isFair(): boolean {
    return this.enviousCount === 0;
  }

  violation(): number {
    return this.total;
  }

  leastViolation(): number {
    return this.total;
  }

  /**
   * A remainder never falls as chores are added, so a hub's envy must be made up by the chores that are not dealt yet,
   * and any other agent's is final. Weights that were scaled down get the benefit of their error.
   */
  isHopeless(undealt: Float64Array): boolean {
    const { envious, enviousCount, envy, rowOf, weights, load } = this;
    for (let at = 0; at < enviousCount; at++) {
      const agent = envious[at];
      if (rowOf[agent] < 0 || envy[agent] > undealt[agent] + 2 * load.length * weights.errors[agent]) return true;
    }
    return false;
  }

  /** Updates all but the envy of the giver and the taker. */
  protected onTransfer(chore: number, giver: number, taker: number): void {
    const { graph, views, rowOf, remainder } = this;
    const weights = this.weights.at;
    const stop = graph.stop(chore);
    this.work += stop - graph.start(chore);
    for (let end = graph.start(chore); end < stop; end++) {
      const agent = graph.agentAt[end];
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

  protected reassess(agent: number): void {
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
    this.total += (envy - this.envy[agent]) * this.perAverageChore[agent];
    this.envy[agent] = envy;
    this.setEnvious(agent, envy > 0);
  }
}
