import { type Fairness, type Hypergraph, hypergraphOf, type LocalRule } from "@efx-orient/model";
import { type AtMostOne, FormulaBuilder, ladder } from "@efx-orient/sat";
import { prefixEncoder, requireFit, type TunableReduction, tunable } from "./encodings.js";
import { type Reduced, reduceRule } from "./reduction.js";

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
  const { decode } = encodeDirectly(builder, graph, rule, { atMostOne });
  return { formula: builder.build(), decode };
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
 * Holds every agent to the local rule of EFX0, EFX− or EF1. `takes` has, for each end, the literal that is true when
 * its agent takes the chore. Under EFX0, "holds a free chore" counts as one more costly chore.
 */
export function encodeLocalRule(
  builder: FormulaBuilder,
  graph: Hypergraph,
  { excludesFree }: LocalRule,
  takes: Int32Array,
  atMostOne: AtMostOne = ladder,
): void {
  const { agentCount, costlyAt } = graph;
  const incident = graph.endsByAgent();
  const { starts, members } = incident;
  requireFit(atMostOne, agentCount, (agent) => incident.of(agent).reduce((count, end) => count + costlyAt[end], 0));
  const exclusive = new Int32Array(graph.choreCount + 1);
  const limitToOne = prefixEncoder(builder, atMostOne, exclusive);
  for (let agent = 0; agent < agentCount; agent++) {
    const first = starts[agent];
    const last = starts[agent + 1];
    let count = 0;
    for (let at = first; at < last; at++) if (costlyAt[members[at]]) exclusive[count++] = takes[members[at]];
    if (excludesFree && count > 0 && count < last - first) {
      const holdsFree = builder.newVariable();
      for (let at = first; at < last; at++)
        if (!costlyAt[members[at]]) builder.addBinary(-takes[members[at]], holdsFree);
      exclusive[count++] = holdsFree;
    }
    limitToOne(count);
  }
}
