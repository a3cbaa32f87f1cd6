import type { Model } from "@efx-orient/sat";
import { FIRST_ARC, type Implications, LINK, negationOf, nodeOf, RANK, RECORD } from "./implications.js";

const STEPS_BETWEEN_PAUSES = 1 << 18;

/**
 * Strongly connected components by Pearce's one-array form of Tarjan's search, on explicit stacks, and in slices
 * so that a caller can stop it. O(nodes + arcs).
 *
 * A node's rank is its low link while it is open, and its component once that is closed. Components count down from the
 * top of the range, so they compare above every low link. Of a literal and its negation, the first to be closed is true.
 * So no search need start at the other, which spares up to half of the graph.
 */
export class ComponentSearch {
  /** Triples for the path of the search: a node, its next arc, and the rank that it started with. */
  private readonly path: Int32Array;
  /** Nodes that are finished but wait for their component's root. */
  private readonly waiting: Int32Array;
  private top = -3;
  private waitingCount = 0;
  private nextRoot = nodeOf(1);
  private visited = 0;
  private component = 2 ** 30 - 1;
  private hasClash = false;

  constructor(private readonly graph: Implications) {
    const nodeCount = graph.nodes.length / RECORD;
    this.path = new Int32Array(3 * nodeCount);
    this.waiting = new Int32Array(nodeCount);
  }

  /** Searches for a while. Returns whether the search is complete. */
  advance(): boolean {
    const { path } = this;
    const { nodes, overflow } = this.graph;
    for (let step = 0; step < STEPS_BETWEEN_PAUSES && !this.hasClash; step++) {
      const { top } = this;
      if (top < 0) {
        if (!this.openNextRoot()) return true;
        continue;
      }
      // An arc is a place in the node's record, or below 0, a link into the overflow.
      const node = path[top];
      let arc = path[top + 1];
      let low = nodes[node + RANK];
      let target = 0;
      for (; ; arc = arc > 0 ? arc + 1 : -overflow[1 - arc]) {
        if (arc === node + LINK) arc = -nodes[arc];
        target = arc > 0 ? nodes[arc] : overflow[-arc | 0];
        if (target === 0 || nodes[target + RANK] === 0) break;
        low = Math.min(low, nodes[target + RANK]);
      }
      nodes[node + RANK] = low;
      path[top + 1] = arc;
      if (target !== 0) this.open(target);
      else this.close(node, low === path[top + 2]);
    }
    return this.hasClash;
  }

  /** Once the search is complete. `undefined` if some literal is in one component with its negation. */
  model(): Model | undefined {
    if (this.hasClash) return undefined;
    const { nodes } = this.graph;
    const model = new Uint8Array(nodes.length / nodeOf(1));
    for (let variable = 1; variable < model.length; variable++) {
      model[variable] = +(nodes[nodeOf(variable) + RANK] > nodes[nodeOf(-variable) + RANK]);
    }
    return model;
  }

  /** Of a variable that has no value yet, it opens the literal that implies less. */
  private openNextRoot(): boolean {
    const { nodes } = this.graph;
    let root = this.nextRoot;
    while (root < nodes.length && (nodes[root + RANK] | nodes[negationOf(root) + RANK]) !== 0) root += 2 * RECORD;
    this.nextRoot = root;
    if (root === nodes.length) return false;
    const other = negationOf(root);
    const arcsOf = (node: number) =>
      +(nodes[node + FIRST_ARC] > 0) + +(nodes[node + FIRST_ARC + 1] > 0) + +(nodes[node + LINK] > 0);
    this.open(arcsOf(other) < arcsOf(root) ? other : root);
    return true;
  }

  private open(node: number): void {
    this.top += 3;
    this.graph.nodes[node + RANK] = ++this.visited;
    this.path[this.top] = node;
    this.path[this.top + 1] = node + FIRST_ARC;
    this.path[this.top + 2] = this.visited;
  }

  private close(node: number, isRoot: boolean): void {
    const { waiting, component } = this;
    const { nodes } = this.graph;
    this.top -= 3;
    if (!isRoot) {
      waiting[this.waitingCount++] = node;
      return;
    }
    while (this.waitingCount > 0 && nodes[waiting[this.waitingCount - 1] + RANK] >= nodes[node + RANK]) {
      nodes[waiting[--this.waitingCount] + RANK] = component;
    }
    nodes[node + RANK] = this.component--;
    // A component that holds a literal and its negation is its own mirror image, so it holds its root's negation too.
    this.hasClash = nodes[negationOf(node) + RANK] === component;
  }
}
