import type { ChoreGraph, Hypergraph, Subgraph } from "../graphs/graph.js";
import { select } from "../graphs/groups.js";
import { ENDS, type Ends, hypergraphOf } from "../graphs/hypergraph.js";
import { invalid, quote } from "../messages/errors.js";
import { type Costs, storedValues } from "../values/costs.js";
import type { Names } from "../values/names.js";
import { INSTANCE } from "./display.js";
import type { Instance } from "./instance.js";

type Contents = Omit<Instance, keyof ChoreGraph>;

/**
 * An instance from its parts. One with a chore of more than two ends is no `ChoreGraph`, and code that took it for one
 * would misread it. So its `ends` and `costly` throw.
 */
export function assemble(ends: Ends, rest: Contents): Instance {
  const { agentCount, choreCount, agentAt, costlyAt, starts } = ends;
  const instance = Object.create(INSTANCE);
  instance.agentCount = agentCount;
  instance.choreCount = choreCount;
  instance.agents = rest.agents;
  instance.chores = rest.chores;
  instance.costs = rest.costs;
  if (rest.valuation) instance.valuation = rest.valuation;
  if (rest.team) instance.team = rest.team;
  if (!starts) {
    instance.ends = agentAt;
    instance.costly = costlyAt;
    return instance;
  }
  const refuse = () => {
    const wide = starts.findIndex((start, chore) => starts[chore + 1] - start > 2);
    throw invalid.use(
      `the chore ${quote(rest.chores.at(wide))} has ${starts[wide + 1] - starts[wide]} possible owners, but this code needs two ends for each chore. Use orient or the reduction "direct", or read the ends through hypergraphOf(instance).`,
    );
  };
  instance[ENDS] = ends;
  return Object.defineProperties(instance, { ends: { get: refuse }, costly: { get: refuse } });
}

/** A subgraph of an instance as an instance. Its names are looked up when they are asked for. */
export function subinstance(
  { agents, chores, costs, valuation }: Instance,
  piece: Ends & Pick<Subgraph, "agentOrigins" | "choreOrigins" | "endOrigins">,
): Instance {
  const { endOrigins } = piece;
  const values = new Float64Array(endOrigins.length);
  const whole = storedValues(costs);
  for (let end = 0; end < values.length; end++) values[end] = whole[endOrigins[end]];
  // A field that is added to `Instance`, even an optional one, does not compile until it is narrowed here.
  return assemble(piece, {
    agents: new SomeNames(agents, piece.agentOrigins),
    chores: new SomeNames(chores, piece.choreOrigins),
    costs: {
      values,
      isRounded: costs.isRounded,
      format: costs.format,
      text: (end) => costs.text(endOrigins[end]),
      units: (end) => costs.units(endOrigins[end]),
    },
    valuation,
    // The terms that are in force belong to the comparison, which narrows them itself.
    team: undefined,
  } satisfies Contents & Record<keyof Contents, unknown>);
}

/** An instance that shares no array with the original: all of it, or a `piece` that lacks some of its chores or ends. */
export function copyOf(
  instance: Instance,
  piece: Hypergraph & Ends & Partial<Subgraph> = hypergraphOf(instance),
): Instance {
  const whole = hypergraphOf(instance);
  const { agentCount, choreCount, agentOrigins = select(agentCount), choreOrigins = select(choreCount) } = piece;
  const [agentAt, starts, choreAt] = [piece.agentAt.slice(), piece.starts?.slice(), piece.choreAt?.slice()];
  const endOrigins = agentAt.map((agent, end) => whole.endAt(choreOrigins[piece.choreOf(end)], agentOrigins[agent]));
  const ends = { agentCount, choreCount, agentAt, costlyAt: piece.costlyAt.slice(), starts, choreAt };
  return subinstance(instance, { ...ends, agentOrigins, choreOrigins, endOrigins });
}

class SomeNames implements Names {
  constructor(
    private readonly names: Names,
    private readonly origins: Int32Array,
    readonly length = origins.length,
  ) {}

  at(index: number): string {
    return this.names.at(this.origins[index]);
  }

  indexOf(name: string): number {
    return this.origins.indexOf(this.names.indexOf(name));
  }

  *[Symbol.iterator](): Iterator<string> {
    for (const origin of this.origins) yield this.names.at(origin);
  }
}

/** The same chores at other costs, which are numbered as the ends are. */
export function withCosts(instance: Instance, costs: Costs): Instance {
  const { agents, chores, team } = instance;
  const costlyAt = Uint8Array.from(costs.values, (cost) => +(cost > 0));
  const { agentCount, choreCount, agentAt, starts, choreAt }: Ends = hypergraphOf(instance);
  return assemble({ agentCount, choreCount, agentAt, costlyAt, starts, choreAt }, { agents, chores, costs, team });
}
