import type { Comparison } from "./comparisons/comparison.js";
import { PAPER } from "./comparisons/paper.js";
import { endsWithoutRoom } from "./comparisons/team.js";
import type { Hypergraph } from "./graph.js";
import { hypergraphOf } from "./hypergraph.js";
import type { Valuation } from "./instance.js";
import { notionOf } from "./notions/by-name.js";
import type { Fairness, Notion } from "./notions/notion.js";
import type { Orientation } from "./orientation.js";
import { byOwnersWord, costingNothing } from "./strangers.js";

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
  /** By how much `remaining` exceeds `otherCost`: "0" for an agent who is content. With shares, it allows for them. */
  readonly excess: string;
}

/**
 * Returns a function that works out an agent's standing from the definitions, in O(d log d) for d chores at that
 * agent. The instance must have two agents or more.
 */
export function standingsIn(orientation: Orientation, fairness: Fairness = "efx0"): (agent: number) => Standing {
  const standingOf = standingsUnder(orientation, notionOf(fairness), PAPER);
  return (agent) => {
    const standing = standingOf(agent);
    if (!standing) throw new RangeError("An agent who is alone has no one to compare with.");
    return standing;
  };
}

/**
 * As `standingsIn`, for any comparison. `given` has the fixed owners, or -1. An agent has no standing if there is nobody
 * of whom it may complain, or with `onlyEnvy`, if it is content.
 */
export function standingsUnder(orientation: Orientation, notion: Notion, comparison: Comparison, given?: Int32Array) {
  const { instance, owners } = orientation;
  const { agents, chores, costs, valuation } = instance;
  const { takesOwnersWord, needsRelief, shareOf, past } = comparison;
  const graph = hypergraphOf(instance);
  const strangers = takesOwnersWord ? byOwnersWord(orientation, comparison) : costingNothing(instance.agentCount);
  const isRelief = needsRelief ? notion.isRelief : undefined;
  const isFull = isRelief && endsWithoutRoom(orientation, comparison.quotas);
  const idOf = ({ chore }: Held) => (typeof chore === "string" ? chore : chores.at(chore));
  let calls = 0;
  // For one agent, a pass over the ends is much quicker than grouping them all.
  const endsAt = (agent: number) => (calls++ === 0 ? endsOfOne(graph, agent) : graph.endsByAgent().of(agent));

  /** The agent's own chores, cheapest first, and what each bundle that holds one of its chores would cost it. */
  const lookFrom = (agent: number) => {
    const own: Held[] = [];
    const views = new Map<number, bigint>();
    for (const [other, more] of past?.correctionsOf(agent) ?? []) views.set(other, strangers.bundleCost(other) + more);
    for (const end of endsAt(agent)) {
      const chore = graph.choreOf(end);
      const owner = owners[chore];
      if (owner === agent) own.push({ chore, cost: costs.units(end) });
      else if (owner >= 0) {
        const view = views.get(owner) ?? strangers.bundleCost(owner);
        views.set(owner, view - strangers.choreCost(chore) + costs.units(end));
      }
    }
    const load = sum(own) + (past?.loadOf(agent) ?? 0n);
    const earlier = notion.slack.kind === "greatest" ? past?.greatestOf(agent, notion.slack.count) : undefined;
    for (const { id, cost } of earlier ?? []) own.push({ chore: id, cost });
    return { load, own: own.sort((x, y) => (x.cost < y.cost ? -1 : +(x.cost > y.cost))), views };
  };

  /** Each agent who could relieve this one, with the chores that it could take. */
  const offersOf = (agent: number, own: readonly Held[]) => {
    const offers = new Map<number, Held[]>();
    for (const held of own) {
      const { chore, cost } = held;
      if (typeof chore === "string" || (given && given[chore] >= 0) || !isRelief?.(cost)) continue;
      for (let end = graph.start(chore), stop = graph.stop(chore); end < stop; end++) {
        const other = graph.agentAt[end];
        if (other !== agent && !isFull?.[end] && !offers.get(other)?.push(held)) offers.set(other, [held]);
      }
    }
    return offers;
  };

  return (agent: number, onlyEnvy = false): Standing | undefined => {
    const { load, own, views } = lookFrom(agent);
    const viewOf = (other: number) => views.get(other) ?? strangers.bundleCost(other);
    const offers = isRelief && offersOf(agent, own);
    const isStranger = (other: number) => other !== agent && !views.has(other);
    const rivals = offers ? offers.keys() : Array.from(views.keys()).concat(strangers.lightest(isStranger));
    // Only the least of the offered chores differs from rival to rival.
    const common = offers && notion.slack.kind === "least" ? undefined : notion.leftOut(own);
    const commonRest = common && load - sum(common);
    let worst: { other: number; slack: Held[]; remaining: bigint; excess: bigint } | undefined;
    for (const other of rivals) {
      const slack = common ?? notion.leftOut(own, offers?.get(other));
      const remaining = commonRest ?? load - sum(slack);
      // The excess over the other's share, which the two sides of the next comparison multiply out.
      const excess = remaining * shareOf(other) - viewOf(other) * shareOf(agent);
      const lead = worst ? excess * shareOf(worst.other) - worst.excess * shareOf(other) : 1n;
      if (lead > 0n || (worst && lead === 0n && other < worst.other)) worst = { other, slack, remaining, excess };
    }
    if (!worst || (onlyEnvy && worst.excess <= 0n && !valuation)) return undefined;

    const { other, slack, remaining, excess } = worst;
    const standing = {
      agent: agents.at(agent),
      cost: costs.format(load),
      without: slack.map(idOf),
      remaining: costs.format(remaining),
      other: agents.at(other),
      otherCost: costs.format(viewOf(other)),
      excess: costs.format(excess > 0n ? (excess + shareOf(other) - 1n) / shareOf(other) : 0n),
    };
    if (!valuation) return standing;
    // Under EFX, leaving out any one chore must do. With sums the least is the test, but here each has to be tried.
    const singles = notion.slack.kind === "least" ? own.flatMap((held) => notion.leftOut([held])) : [];
    const choices = singles.length > 0 ? singles.map((held) => [idOf(held)]) : [standing.without];
    const revalued = revalue(standing, own.map(idOf), choices, valuation);
    return onlyEnvy && revalued.excess === "0" ? undefined : revalued;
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
  /** Its number, or the id of one that was done before. */
  readonly chore: number | string;
  readonly cost: bigint;
}

function sum(held: readonly Held[]): bigint {
  return held.reduce((total, { cost }) => total + cost, 0n);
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
