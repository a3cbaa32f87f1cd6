import { type Fairness, type Hypergraph, hypergraphOf, type LocalRule } from "@efx-orient/model";
import { type AtMostOne, FormulaBuilder, ladder } from "@efx-orient/sat";
import { encodeByCounter } from "@efx-orient/sat/internal";
import { prefixEncoder, requireFit, type TunableReduction, tunable } from "./encodings.js";
import { legendOfEnds, type Reduced, reduceRule } from "./reduction.js";

/**
 * The local rule, clause for clause. In a graph, variable c + 1 is true when chore c goes to its first end. A chore
 * with more than two ends has a variable for each, and a clause as long. O(agents + ends).
 */
export const direct: TunableReduction = tunable("direct", (atMostOne) => {
  const reduceHypergraph = (graph: Hypergraph, fairness: Fairness) =>
    reduceRule(graph, fairness, (rule) => reduceDirectly(graph, rule, atMostOne));
  return { reduce: (graph, fairness) => reduceHypergraph(hypergraphOf(graph), fairness), reduceHypergraph };
});

function reduceDirectly(graph: Hypergraph, rule: LocalRule, atMostOne: AtMostOne): Reduced {
  const builder = new FormulaBuilder();
  const { takes, decode } = encodeDirectly(builder, graph, rule, { atMostOne });
  return { formula: builder.build(), decode, legend: () => legendOfEnds(graph, takes) };
}

/** With `selectorOf`, a chore needs an owner only while that literal is true. */
export function encodeDirectly(
  builder: FormulaBuilder,
  graph: Hypergraph,
  rule: LocalRule,
  { atMostOne, selectorOf }: { atMostOne?: AtMostOne; selectorOf?: (chore: number) => number } = {},
): Pick<Reduced, "decode"> & { readonly takes: Int32Array } {
  const takes = encodeOwnership(builder, graph, selectorOf);
  encodeLocalRule(builder, graph, rule, takes, atMostOne);
  return {
    takes,
    decode(model) {
      // A model may give a chore to several ends. All but one can drop it, since the rule only limits what is held.
      const owners = new Int32Array(graph.choreCount);
      for (let chore = 0; chore < owners.length; chore++) {
        let end = graph.start(chore);
        while (end + 1 < graph.stop(chore) && model[Math.abs(takes[end])] !== +(takes[end] > 0)) end++;
        owners[chore] = graph.agentAt[end];
      }
      return owners;
    },
  };
}

/** Demands an owner for each chore. Returns, for each end, the literal "this agent takes the chore". */
function encodeOwnership(
  builder: FormulaBuilder,
  graph: Hypergraph,
  selectorOf?: (chore: number) => number,
): Int32Array {
  const takes = new Int32Array(graph.agentAt.length);
  for (let chore = 0; chore < graph.choreCount; chore++) {
    const start = graph.start(chore);
    const stop = graph.stop(chore);
    if (stop - start === 2 && !selectorOf) {
      takes[start] = builder.newVariable();
      takes[start + 1] = -takes[start];
    } else {
      for (let end = start; end < stop; end++) takes[end] = builder.newVariable();
      if (selectorOf) builder.add(-selectorOf(chore));
      builder.addClause(takes.subarray(start, stop));
    }
  }
  return takes;
}

/**
 * Holds every agent to a local rule. `takes` has, for each end, the literal that is true when its agent takes the
 * chore. Under EFX0, "holds a free chore" counts as one more costly chore. A capacity above 1 makes longer clauses.
 */
export function encodeLocalRule(
  builder: FormulaBuilder,
  graph: Hypergraph,
  { excludesFree, capacity }: LocalRule,
  takes: Int32Array,
  atMostOne: AtMostOne = ladder,
): void {
  const { agentCount, costlyAt } = graph;
  const incident = graph.endsByAgent();
  const { starts, members } = incident;
  if (capacity === 1)
    requireFit(atMostOne, agentCount, (agent) => incident.of(agent).reduce((count, end) => count + costlyAt[end], 0));
  const exclusive = new Int32Array(graph.choreCount + 1);
  const limitToOne = prefixEncoder(builder, atMostOne, exclusive);
  for (let agent = 0; agent < agentCount; agent++) {
    const first = starts[agent];
    const last = starts[agent + 1];
    let count = 0;
    for (let at = first; at < last; at++) if (costlyAt[members[at]]) exclusive[count++] = takes[members[at]];
    const costlyCount = count;
    if (excludesFree && count > 0 && count < last - first) {
      const holdsFree = builder.newVariable();
      for (let at = first; at < last; at++)
        if (!costlyAt[members[at]]) builder.addBinary(-takes[members[at]], holdsFree);
      exclusive[count++] = holdsFree;
    }
    if (capacity === 1) limitToOne(count);
    else limitTo(builder, capacity, Array.from(exclusive.subarray(0, count)), count > costlyCount);
  }
}

/** If `endsWithFree`, the last literal is "holds a free chore", which leaves room for no other. */
function limitTo(builder: FormulaBuilder, capacity: number, literals: number[], endsWithFree: boolean): void {
  const holdsFree = endsWithFree ? literals.pop() : undefined;
  for (const literal of literals) {
    if (capacity === 0) builder.addClause([-literal]);
    else if (holdsFree) builder.addBinary(-literal, -holdsFree);
  }
  if (capacity > 0 && capacity < literals.length)
    encodeByCounter(
      builder,
      literals,
      literals.map(() => 1),
      capacity,
    );
}
