import type { Literal, SumEncoding, Term } from "@efx-orient/linear";
import { addAtMost } from "@efx-orient/linear/internal";
import { type Hypergraph, TooLargeError } from "@efx-orient/model";
import { grouped } from "@efx-orient/model/internal";
import { type AtMostOne, FormulaBuilder } from "@efx-orient/sat";
import { endsOf } from "../goods.js";
import { not } from "./reduction.js";

const MOST_CLAUSES = 20_000_000;

/** A formula in which each good has one owner, and the statements about bundles that the reduction is written in. */
export class Bundles {
  readonly builder = new FormulaBuilder();
  /** For each end, whether its agent holds its good. */
  readonly takes: Literal[];
  private readonly singles = new Map<number, Literal>();
  private readonly trees = new Map<number, Literal[]>();

  constructor(
    private readonly graph: Hypergraph,
    private readonly atMostOne: AtMostOne,
    private readonly sums: SumEncoding,
  ) {
    this.takes = Array.from(graph.agentAt, () => false);
    for (let good = 0; good < graph.choreCount; good++) {
      const ends = endsOf(graph, good);
      const literals = this.exactlyOneOf(ends.length);
      for (let at = 0; at < ends.length; at++) this.takes[ends[at]] = literals[at];
    }
  }

  clause(literals: readonly Literal[]): void {
    if (this.builder.clauseCount > MOST_CLAUSES)
      throw new TooLargeError(`The formula would pass the limit of ${grouped(MOST_CLAUSES)} clauses.`);
    if (!literals.includes(true)) this.builder.addClause(literals.filter((literal) => typeof literal === "number"));
  }

  /** A literal which demands that Σ terms ≥ least. `terms` may have negative weights. */
  reaches(terms: readonly Term[], least: bigint): Literal {
    const lowest = terms.reduce((sum, [weight, literal]) => (literal === true || weight < 0n ? sum + weight : sum), 0n);
    if (lowest >= least) return true;
    const holds = this.builder.newVariable();
    const negated = terms.map(([weight, literal]): Term => [-weight, literal]);
    negated.push([least - lowest, holds]);
    addAtMost(this.builder, negated, -lowest, this.sums);
    return holds;
  }

  /** A literal which demands that the agent holds at most one good. */
  isSingle(agent: number): Literal {
    let single = this.singles.get(agent);
    if (single !== undefined) return single;
    const held = this.heldBy(agent);
    single = held.length < 2 || this.builder.newVariable();
    this.singles.set(agent, single);
    if (typeof single === "boolean") return single;
    // The encoding knows no conditions, so it is given copies of the literals, and each of its clauses gets the condition.
    const copies = new FormulaBuilder(held.length);
    this.atMostOne.encode(
      copies,
      Int32Array.from(held, (_, at) => at + 1),
    );
    while (held.length < copies.variableCount) held.push(this.builder.newVariable());
    let clause = [not(single)];
    for (const literal of copies.build().literals) {
      if (literal !== 0) clause.push(literal > 0 ? held[literal - 1] : not(held[-literal - 1]));
      else {
        this.clause(clause);
        clause = [not(single)];
      }
    }
    return single;
  }

  /** Literals which together demand that the agent holds nothing but at these ends, which ascend. O(ends · log degree). */
  holdsOnly(agent: number, ends: readonly number[]): Literal[] {
    const own = this.graph.endsByAgent().of(agent);
    const tree = this.treeOf(agent);
    const empty: Literal[] = [];
    let from = 0;
    for (const to of ends.map((end) => placeIn(own, end)).concat(own.length)) {
      for (let low = from + own.length, high = to + own.length; low < high; low >>= 1, high >>= 1) {
        if (low & 1) empty.push(not(tree[low++]));
        if (high & 1) empty.push(not(tree[--high]));
      }
      from = to + 1;
    }
    return empty;
  }

  /** A segment tree over the agent's ends. Node n has the children 2n and 2n + 1, and is true if either is. */
  private treeOf(agent: number): Literal[] {
    let tree = this.trees.get(agent);
    if (tree) return tree;
    const held = this.heldBy(agent);
    tree = held.map((_, node): Literal => node > 1 && this.builder.newVariable()).concat(held);
    tree[1] = held.length === 1 ? held[0] : true;
    for (let node = 4; node < tree.length; node++) this.clause([not(tree[node]), tree[node >> 1]]);
    this.trees.set(agent, tree);
    return tree;
  }

  private heldBy(agent: number): Literal[] {
    return Array.from(this.graph.endsByAgent().of(agent), (end) => this.takes[end]);
  }

  private exactlyOneOf(count: number): Literal[] {
    if (count === 1) return [true];
    const first = this.builder.newVariable();
    if (count === 2) return [first, -first];
    const literals = Int32Array.from({ length: count }, (_, at) => (at === 0 ? first : this.builder.newVariable()));
    const result = Array.from(literals);
    this.builder.addClause(literals);
    this.atMostOne.encode(this.builder, literals);
    return result;
  }
}

function placeIn(ascending: Int32Array, wanted: number): number {
  let [low, high] = [0, ascending.length - 1];
  while (low < high) {
    const middle = (low + high) >> 1;
    if (ascending[middle] < wanted) low = middle + 1;
    else high = middle;
  }
  return low;
}
