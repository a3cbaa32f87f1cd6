import { type Best, NOISE } from "./best-parts.js";
import type { Bundles } from "./bundles.js";

/** For a team, the best state has the fewest moves, then the lowest highest level, then the lowest next highest, and so on. */
export class BestLevels implements Best {
  /** Ascending. */
  private best?: Float64Array;
  private fewestMoves = Number.POSITIVE_INFINITY;
  private heldAt?: Int32Array;
  private readonly levels: Float64Array;

  constructor(private readonly bundles: Bundles) {
    this.levels = new Float64Array(bundles.load.length);
  }

  get hasAny(): boolean {
    return this.best !== undefined;
  }

  get highest(): number {
    return this.best ? this.best[this.best.length - 1] : Number.POSITIVE_INFINITY;
  }

  offer(): void {
    const { bundles } = this;
    if (!bundles.isFair() || this.isHopeless(0)) return;
    this.best = this.levels.slice();
    this.fewestMoves = bundles.moveCount;
    this.heldAt = bundles.heldAt.slice();
    bundles.work += this.heldAt.length / 16;
  }

  /** At best the rest is poured like water, which raises the lowest levels to a common one. */
  isHopeless(rest: number): boolean {
    const { bundles, levels, best } = this;
    const { shares } = bundles.weights;
    if (bundles.moveCount > this.fewestMoves) return true;
    for (let agent = 0; agent < levels.length; agent++) levels[agent] = bundles.levelOf(agent);
    let water = rest > 0 ? Number.POSITIVE_INFINITY : 0;
    for (let before = -1; water > 0 && water !== before; bundles.work += levels.length) {
      let [volume, width] = [rest, 0];
      for (let agent = 0; agent < levels.length; agent++) {
        if (levels[agent] > water) continue;
        volume += levels[agent] * shares[agent];
        width += shares[agent];
      }
      [before, water] = [water, Math.min(water, volume / width)];
    }
    levels.sort();
    bundles.work += 8 * levels.length;
    if (bundles.moveCount < this.fewestMoves) return false;
    for (let at = levels.length - 1; best && at >= 0; at--) {
      const rise = Math.max(levels[at], water) - best[at];
      if (Math.abs(rise) > NOISE * best[at]) return rise > 0;
    }
    return best !== undefined;
  }

  owners(): Int32Array | undefined {
    return this.heldAt?.map((end) => this.bundles.graph.agentAt[end]);
  }
}
