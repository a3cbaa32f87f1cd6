import type { Bundles } from "./bundles.js";

/** Sums of parts that differ by less than this are taken as equal. No proof rests on it. */
export const NOISE = 1e-12;

/** Keeps the best fair state that a search comes upon. */
export interface Best {
  /** Keeps the bundles if they are fair and the best so far. */
  offer(): void;
  /** Whether the bundles cannot beat the best, once parts that add up to `rest` are dealt too. */
  isHopeless(rest: number): boolean;
  owners(): Int32Array | undefined;
}

/** The best state has the lightest heaviest part, and then the least sum of parts. */
export class BestParts implements Best {
  /** Of the bundles as they were last measured. */
  heaviest = 0;
  sum = 0;
  readonly best = { heaviest: Number.POSITIVE_INFINITY, sum: Number.POSITIVE_INFINITY };
  private heldAt?: Int32Array;

  constructor(private readonly bundles: Bundles) {}

  measure(): void {
    const { load, weights } = this.bundles;
    let heaviest = 0;
    let sum = 0;
    for (let agent = 0; agent < load.length; agent++) {
      const part = load[agent] / weights.totals[agent];
      heaviest = Math.max(heaviest, part);
      sum += part;
    }
    this.heaviest = heaviest;
    this.sum = sum;
    this.bundles.work += load.length;
  }

  offer(): void {
    this.measure();
    this.consider();
  }

  isHopeless(rest: number): boolean {
    this.measure();
    const sum = this.sum + rest;
    return !this.canBeat(Math.max(this.heaviest, this.roundUp(sum / this.bundles.load.length - NOISE)), sum);
  }

  /** The least part of this size or more that anybody can have, as loads are whole numbers. */
  private roundUp(part: number): number {
    const { totals } = this.bundles.weights;
    let least = 1;
    for (let agent = 0; agent < totals.length; agent++) {
      least = Math.min(least, Math.ceil(part * totals[agent]) / totals[agent]);
    }
    return least;
  }

  /** Whether something with at least this heaviest part and this sum can beat the best. */
  private canBeat(heaviest: number, sum: number): boolean {
    return heaviest < this.best.heaviest || (heaviest === this.best.heaviest && sum < this.best.sum - NOISE);
  }

  /** Keeps the bundles, which have just been measured, if they are fair and the best so far. */
  consider(): void {
    const { bundles } = this;
    if (!bundles.isFair() || !this.canBeat(this.heaviest, this.sum)) return;
    this.best.heaviest = this.heaviest;
    this.best.sum = this.sum;
    this.heldAt = bundles.heldAt.slice();
    bundles.work += this.heldAt.length / 16;
  }

  owners(): Int32Array | undefined {
    return this.heldAt?.map((end) => this.bundles.graph.agentAt[end]);
  }
}
