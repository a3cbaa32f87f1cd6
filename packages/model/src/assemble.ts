import { InputError, quote } from "./errors.js";
import type { Subgraph } from "./graph.js";
import { ENDS, type Ends } from "./hypergraph.js";
import type { Instance } from "./instance.js";
import type { Names } from "./names.js";

/**
 * An instance from its parts. One with a chore of more than two ends is no `ChoreGraph`, and code that took it for one
 * would misread it. So its `ends` and `costly` throw.
 */
export function assemble(ends: Ends, rest: Pick<Instance, "agents" | "chores" | "costs">): Instance {
  const { agentCount, choreCount, agentAt, costlyAt, starts } = ends;
  if (!starts) return { agentCount, choreCount, ends: agentAt, costly: costlyAt, ...rest };
  const refuse = () => {
    const wide = starts.findIndex((start, chore) => starts[chore + 1] - start > 2);
    throw new InputError(
      `the chore ${quote(rest.chores.at(wide))} has ${starts[wide + 1] - starts[wide]} possible owners, but this code needs two ends for each chore. Use orient or the reduction "direct", or read the ends through hypergraphOf(instance).`,
    );
  };
  const instance = { agentCount, choreCount, ...rest, [ENDS]: ends };
  return Object.defineProperties(instance, { ends: { get: refuse }, costly: { get: refuse } }) as unknown as Instance;
}

/** A subgraph of an instance as an instance, without any valuation. Its names are looked up when they are asked for. */
export function subinstance({ agents, chores, costs }: Instance, part: Subgraph): Instance {
  const { endOrigins } = part;
  const values = new Float64Array(endOrigins.length);
  for (let end = 0; end < values.length; end++) values[end] = costs.values[endOrigins[end]];
  return assemble(part, {
    agents: someNames(agents, part.agentOrigins),
    chores: someNames(chores, part.choreOrigins),
    costs: {
      ...costs,
      values,
      text: (end) => costs.text(endOrigins[end]),
      units: (end) => costs.units(endOrigins[end]),
    },
  });
}

function someNames(names: Names, origins: Int32Array): Names {
  return {
    length: origins.length,
    at: (index) => names.at(origins[index]),
    indexOf: (name) => origins.indexOf(names.indexOf(name)),
    *[Symbol.iterator]() {
      for (const origin of origins) yield names.at(origin);
    },
  };
}
