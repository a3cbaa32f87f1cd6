import type { Hypergraph } from "@efx-orient/model";
import { minimise } from "./highs.js";

/** A weight that counts if the agent at this end holds its chore. */
export type Term = readonly [end: number, weight: number];

export function endsOf(graph: Hypergraph, chore: number): number[] {
  return Array.from({ length: graph.stop(chore) - graph.start(chore) }, (_, at) => graph.start(chore) + at);
}

/** A chore with two ends has one variable, and any other has one for each end, of which exactly one is 1. */
export class OwnerProgram {
  private readonly rows = { starts: [0], indices: [] as number[], values: [] as number[] };
  private readonly bounds = { rowLower: [] as number[], rowUpper: [] as number[] };
  /** For each end, its column plus 1, negated where the end takes the chore when the column is 0. */
  private readonly takes: Int32Array;
  private columnCount = 0;

  constructor(private readonly graph: Hypergraph) {
    this.takes = new Int32Array(graph.agentAt.length);
    for (let chore = 0; chore < graph.choreCount; chore++) {
      const ends = endsOf(graph, chore);
      for (const end of ends)
        this.takes[end] = ends.length === 2 && end === ends[1] ? -this.columnCount : ++this.columnCount;
      const ones = ends.map((end): Term => [end, 1]);
      if (ends.length !== 2) this.atMost(ones, 1, 1);
    }
  }

  atMost(terms: readonly Term[], upper: number, lower = Number.NEGATIVE_INFINITY): void {
    const { takes, rows, bounds } = this;
    const weights = new Map<number, number>();
    let constant = 0;
    for (const [end, weight] of terms) {
      const column = Math.abs(takes[end]) - 1;
      weights.set(column, (weights.get(column) ?? 0) + Math.sign(takes[end]) * weight);
      if (takes[end] < 0) constant += weight;
    }
    for (const [column, weight] of weights) if (weight !== 0 && rows.indices.push(column)) rows.values.push(weight);
    rows.starts.push(rows.indices.length);
    bounds.rowLower.push(lower - constant);
    bounds.rowUpper.push(upper - constant);
  }

  /** The owners in some solution, if there is one. */
  async solve(): Promise<Int32Array | undefined> {
    const { graph, takes } = this;
    const solution = await minimise({ colCost: new Float64Array(this.columnCount), ...this.rows, ...this.bounds });
    if (!solution) return undefined;
    const isTaken = (end: number) => solution[Math.abs(takes[end]) - 1] > 0.5 === takes[end] > 0;
    return new Int32Array(graph.choreCount).map((_, chore) => graph.agentAt[endsOf(graph, chore).find(isTaken) ?? -1]);
  }
}
