import type { Implications } from "./implications.js";

const STEPS_BETWEEN_PAUSES = 1 << 18;

/**
 * Strongly connected components by Pearce's one-array form of Tarjan's search, on explicit stacks, and in slices
 * so that a caller can stop it. O(nodes + arcs).
 *
 * `rank` holds a node's low link while it is open, and its component once that is closed. Components count down
 * from the top of the range, so they compare above every low link, and an arc never leads to a lower component.
 */
export class ComponentSearch {
  readonly rank: Int32Array;
  /** Triples for the path of the search: a node, its next arc, and the rank that it started with. */
  private readonly path: Int32Array;
  /** Nodes that are finished but wait for their component's root. */
  private readonly waiting: Int32Array;
  private top = -3;
  private waitingCount = 0;
  private nextRoot = 0;
  private visited = 0;
  private component = 2 ** 30 - 1;

  constructor(private readonly graph: Implications) {
    const nodeCount = graph.starts.length - 1;
    this.rank = new Int32Array(nodeCount);
    this.path = new Int32Array(3 * nodeCount);
    this.waiting = new Int32Array(nodeCount);
  }

  /** Searches for a while. Returns whether the search is complete. */
  advance(): boolean {
    const { rank, path } = this;
    const { starts, targets } = this.graph;
    for (let step = 0; step < STEPS_BETWEEN_PAUSES; step++) {
      const { top } = this;
      if (top < 0) {
        while (this.nextRoot < rank.length && rank[this.nextRoot] !== 0) this.nextRoot++;
        if (this.nextRoot === rank.length) return true;
        this.open(this.nextRoot);
        continue;
      }
      const node = path[top];
      const lastArc = starts[node + 1];
      let arc = path[top + 1];
      let low = rank[node];
      for (; arc < lastArc && rank[targets[arc]] !== 0; arc++) low = Math.min(low, rank[targets[arc]]);
      rank[node] = low;
      path[top + 1] = arc;
      if (arc < lastArc) this.open(targets[arc]);
      else this.close(node, low === path[top + 2]);
    }
    return false;
  }

  private open(node: number): void {
    this.top += 3;
    this.rank[node] = ++this.visited;
    this.path[this.top] = node;
    this.path[this.top + 1] = this.graph.starts[node];
    this.path[this.top + 2] = this.visited;
  }

  private close(node: number, isRoot: boolean): void {
    const { rank, waiting } = this;
    this.top -= 3;
    if (!isRoot) {
      waiting[this.waitingCount++] = node;
      return;
    }
    while (this.waitingCount > 0 && rank[waiting[this.waitingCount - 1]] >= rank[node]) {
      rank[waiting[--this.waitingCount]] = this.component;
    }
    rank[node] = this.component--;
  }
}
