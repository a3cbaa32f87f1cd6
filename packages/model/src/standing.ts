import type { Hypergraph } from "./graph.js";
import { hypergraphOf } from "./hypergraph.js";
import type { Instance, Valuation } from "./instance.js";
import { notionOf } from "./notions/by-name.js";
import type { Fairness } from "./notions/notion.js";
import type { Orientation } from "./orientation.js";

/** One agent's side of the fairness inequality, against the bundle that it envies most. Costs are exact decimals. */
export interface Standing {
  readonly agent: string;
  /** What its own bundle costs the agent. */
  readonly cost: string;
  /** The chores that the notion lets it leave out, and what the rest costs it. */
  readonly without: readonly string[];
  readonly remaining: string;
  /** The agent whose bundle would cost it least, and how much that is. */
  readonly other: string;
  readonly otherCost: string;
  /** By how much `remaining` exceeds `otherCost`: "0" for an agent who is content. */
  readonly excess: string;
}

/**
 * Returns a function that works out an agent's standing from the definitions, in O(d log d) for d chores at that
 * agent. The instance must have two agents or more.
 */
export function standingsIn(
  { instance, owners }: Orientation,
  fairness: Fairness = "efx0",
): (agent: number) => Standing {
  const { agents, chores, costs, valuation } = instance;
  const notion = notionOf(fairness);
  const graph = hypergraphOf(instance);
  let calls = 0;
  // For one agent, a pass over the ends is much quicker than grouping them all.
  const endsAt = (agent: number) => (calls++ === 0 ? endsOfOne(graph, agent) : graph.endsByAgent().of(agent));
  return (agent) => {
    const own: Held[] = [];
    const others = new Map<number, bigint>();
    for (const end of endsAt(agent)) {
      const chore = graph.choreOf(end);
      const owner = owners[chore];
      if (owner === agent) own.push({ chore, cost: costs.units(end) });
      else if (owner >= 0) others.set(owner, (others.get(owner) ?? 0n) + costs.units(end));
    }
    own.sort((x, y) => (x.cost < y.cost ? -1 : +(x.cost > y.cost)));
    const [other, otherCost] = lightestBundle(instance, agent, others);
    const slack = notion.leftOut(own);
    const remaining = sum(own) - sum(slack);
    const standing = {
      agent: agents.at(agent),
      cost: costs.format(sum(own)),
      without: slack.map(({ chore }) => chores.at(chore)),
      remaining: costs.format(remaining),
      other: agents.at(other),
      otherCost: costs.format(otherCost),
      excess: costs.format(remaining > otherCost ? remaining - otherCost : 0n),
    };
    if (!valuation) return standing;
    const bundle = own.map(({ chore }) => chores.at(chore));
    // Under EFX, leaving out any one chore must do. With sums the least is the test, but here each has to be tried.
    const singles = notion.slack.kind === "least" ? own.flatMap((held) => notion.leftOut([held])) : [];
    const choices = singles.length > 0 ? singles.map(({ chore }) => [chores.at(chore)]) : [standing.without];
    return revalue(standing, bundle, choices, valuation);
  };
}

function endsOfOne(graph: Hypergraph, agent: number): number[] {
  const ends: number[] = [];
  for (let end = graph.agentAt.indexOf(agent); end >= 0; end = graph.agentAt.indexOf(agent, end + 1)) {
    if (end < graph.stop(graph.choreOf(end))) ends.push(end);
  }
  return ends;
}

interface Held {
  readonly chore: number;
  readonly cost: bigint;
}

function sum(held: readonly Held[]): bigint {
  return held.reduce((total, { cost }) => total + cost, 0n);
}

/** `others` prices the bundles that hold one of the agent's chores. Every other bundle costs it nothing. */
function lightestBundle({ agentCount }: Instance, agent: number, others: Map<number, bigint>): [number, bigint] {
  let lightest: [number, bigint] | undefined;
  for (let other = 0; other < agentCount && lightest?.[1] !== 0n; other++) {
    const cost = others.get(other) ?? 0n;
    if (other !== agent && (!lightest || cost < lightest[1])) lightest = [other, cost];
  }
  if (!lightest) throw new RangeError("An agent who is alone has no one to compare with.");
  return lightest;
}

/**
 * Prices the agent's own bundle with a valuation, leaving out each of `choices` until one shows envy.
 * Without parallel chores another bundle holds at most one of the agent's chores, so `otherCost` is right already.
 */
function revalue(
  standing: Standing,
  bundle: readonly string[],
  choices: readonly (readonly string[])[],
  valuation: Valuation,
): Standing {
  const price = (chores: readonly string[]) => (chores.length > 0 ? valuation(standing.agent, chores) : 0);
  const cost = price(bundle);
  let revalued = { ...standing, cost: String(cost), remaining: "0", excess: "0" };
  for (const without of cost === 0 ? [] : choices) {
    const left = new Set(without);
    const remaining = price(bundle.filter((id) => !left.has(id)));
    const excess = Math.max(remaining - Number(standing.otherCost), 0);
    revalued = { ...revalued, without, remaining: String(remaining), excess: String(excess) };
    if (excess !== 0) break;
  }
  return revalued;
}
