import type { Instance } from "@efx-orient/model";
import { type Decimal, grow, InstanceBuilder, newInts, select } from "@efx-orient/model/internal";
import { type Reading, refuseOptions } from "../options.js";
import { internCounters } from "../text/counters.js";
import { Signs } from "../text/sign.js";
import { requireWithinLimits, unitCosts } from "./counts.js";

/** A graph whose vertices are only numbers, and whose edges have at most a weight. It grows with the file, not its header. */
export class NumberedGraph {
  edgeCount = 0;
  private allEnds = newInts(64);
  private readonly costs: Decimal[] = [];
  private unweighted = 0;
  private readonly signs: Signs;

  constructor(
    readonly vertexCount: number,
    private readonly reading: Reading,
  ) {
    requireWithinLimits(vertexCount);
    refuseOptions(reading, ["layout", "keep", "decimal", "columns", "skip", "labels"], "a graph of numbers");
    this.signs = new Signs(reading);
  }

  /** Edge e joins the vertices at 2e and 2e + 1, which count from 0. */
  get ends(): Int32Array {
    return this.allEnds.subarray(0, 2 * this.edgeCount);
  }

  add(from: number, to: number, weight?: Decimal): void {
    const end = 2 * this.edgeCount++;
    if (end === this.allEnds.length) this.allEnds = grow(this.allEnds, end + 2);
    this.allEnds[end] = from;
    this.allEnds[end + 1] = to;
    if (weight === undefined) this.unweighted++;
    this.costs.push(weight === undefined ? 1 : this.signs.toCost(weight, "either"));
  }

  costOf(edge: number): Decimal {
    return this.costs[edge];
  }

  /** Every vertex is an agent, and each edge that `keeps` is a chore. Both are named by their numbers, from 1. */
  build(nameOf?: (vertex: number) => string, keeps = (_edge: number) => true): Instance {
    const { allEnds, costs, edgeCount, vertexCount } = this;
    const builder = new InstanceBuilder(edgeCount);
    if (nameOf) for (let vertex = 0; vertex < vertexCount; vertex++) builder.agents.intern(nameOf(vertex));
    else internCounters(builder.agents, 1, vertexCount);
    const kept = select(edgeCount, keeps);
    internCounters(builder.chores, 1, kept.length);
    for (let chore = 0; chore < kept.length; chore++) {
      const edge = kept[chore];
      builder.add(chore, allEnds[2 * edge], allEnds[2 * edge + 1], costs[edge], costs[edge]);
    }
    this.reading.notices.push(...unitCosts(this.unweighted, edgeCount));
    return builder.build();
  }
}
