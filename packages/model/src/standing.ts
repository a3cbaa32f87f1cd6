import type { Comparison } from "./comparisons/comparison.js";
import { PAPER } from "./comparisons/paper.js";
import type { Hypergraph } from "./graph.js";
import { hypergraphOf } from "./hypergraph.js";
import type { Valuation } from "./instance.js";
import { notionOf } from "./notions/by-name.js";
import type { Fairness, Notion } from "./notions/notion.js";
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
export function standingsIn(orientation: Orientation, fairness: Fairness = "efx0"): (agent: number) => Standing {
  return standingsUnder(orientation, notionOf(fairness), PAPER);
}

export function standingsUnder(orientation: Orientation, notion: Notion, comparison: Comparison) {
  const { instance, owners } = orientation;
  const { agents, chores, costs, valuation } = instance;
  const { takesOwnersWord, shareOf } = comparison;
  const graph = hypergraphOf(instance);
  const strangers = takesOwnersWord ? byOwnersWord(orientation, comparison) : costingNothing(instance.agentCount);
  let calls = 0;
  // For one agent, a pass over the ends is much quicker than grouping them all.
  const endsAt = (agent: number) => (calls++ === 0 ? endsOfOne(graph, agent) : graph.endsByAgent().of(agent));

  /** The agent's own chores, cheapest first, and what each bundle that holds one of its chores would cost it. */
  const lookFrom = (agent: number) => {
    const own: Held[] = [];
    const views = new Map<number, bigint>();
    for (const end of endsAt(agent)) {
      const chore = graph.choreOf(end);
      const owner = owners[chore];
      if (owner === agent) own.push({ chore, cost: costs.units(end) });
      else if (owner >= 0) {
        const view = views.get(owner) ?? strangers.bundleCost(owner);
        views.set(owner, view - strangers.choreCost(chore) + costs.units(end));
      }
    }
    return { own: own.sort((x, y) => (x.cost < y.cost ? -1 : +(x.cost > y.cost))), views };
  };

  return (agent: number): Standing => {
    const { own, views } = lookFrom(agent);
    const viewOf = (other: number) => views.get(other) ?? strangers.bundleCost(other);
    const rivals = Array.from(views.keys()).concat(strangers.lightest((other) => other !== agent && !views.has(other)));
    if (rivals.length === 0) throw new RangeError("An agent who is alone has no one to compare with.");
    const other = rivals.reduce((x, y) => {
      const difference = viewOf(x) * shareOf(y) - viewOf(y) * shareOf(x);
      return difference < 0n || (difference === 0n && x < y) ? x : y;
    });
    const slack = notion.leftOut(own);
    const remaining = sum(own) - sum(slack);
    const excess = remaining * shareOf(other) - viewOf(other) * shareOf(agent);
    const standing = {
      agent: agents.at(agent),
      cost: costs.format(sum(own)),
      without: slack.map(({ chore }) => chores.at(chore)),
      remaining: costs.format(remaining),
      other: agents.at(other),
      otherCost: costs.format(viewOf(other)),
      excess: costs.format(excess > 0n ? (excess + shareOf(other) - 1n) / shareOf(other) : 0n),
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

/** What chores and bundles cost in the eyes of an agent who can do none of them. */
interface Strangers {
  choreCost(chore: number): bigint;
  bundleCost(holder: number): bigint;
  /** Of these agents, the one whose bundle then costs least for its share, if there is any. */
  lightest(isAmong: (agent: number) => boolean): number[];
}

function costingNothing(agentCount: number): Strangers {
  const lightest = (isAmong: (agent: number) => boolean) => {
    for (let agent = 0; agent < agentCount; agent++) if (isAmong(agent)) return [agent];
    return [];
  };
  return { choreCost: () => 0n, bundleCost: () => 0n, lightest };
}

function byOwnersWord({ instance, owners }: Orientation, { shareOf }: Comparison): Strangers {
  const graph = hypergraphOf(instance);
  const paid = Array.from(owners, (owner, chore) => (owner < 0 ? 0n : instance.costs.units(graph.endAt(chore, owner))));
  const loads = new Array<bigint>(instance.agentCount).fill(0n);
  for (let chore = 0; chore < owners.length; chore++) if (owners[chore] >= 0) loads[owners[chore]] += paid[chore];
  let ascending: number[] | undefined;
  const lightest = (isAmong: (agent: number) => boolean) => {
    ascending ??= Array.from(loads.keys()).sort((x, y) => Number(loads[x] * shareOf(y) - loads[y] * shareOf(x)));
    const agent = ascending.find(isAmong);
    return agent === undefined ? [] : [agent];
  };
  return { choreCost: (chore) => paid[chore], bundleCost: (holder) => loads[holder], lightest };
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
