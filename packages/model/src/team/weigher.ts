import type { Comparison } from "../fairness/comparison.js";
import type { Notion } from "../fairness/notions/notion.js";
import { byCost, endFinder, type Held, sum, type Weigher } from "../fairness/weighing.js";
import { hypergraphOf } from "../graphs/hypergraph.js";
import type { Orientation } from "../orientations/orientation.js";
import { endsWithoutRoom } from "./holdings.js";

interface Terms extends Pick<Comparison, "shareOf" | "quotas" | "past"> {
  /** Each chore's fixed owner, or -1. */
  readonly given?: Int32Array;
}

/** An agent's case against one rival. `excess` is still multiplied by the rival's share. */
interface Complaint {
  readonly other: number;
  readonly without: readonly Held[];
  readonly remaining: bigint;
  readonly excess: bigint;
}

/**
 * The team's definition. It departs from the paper's in four ways: a chore that i cannot do costs, in its eyes, what it
 * costs the owner; each side is divided by its holder's share; past chores count in every bundle; and, unless the notion
 * is envy-freeness, i may complain only of those who could take one of its chores.
 */
export function teamWeigher(orientation: Orientation, notion: Notion, terms: Terms): Weigher {
  const { shareOf } = terms;
  const loads = new Loads(orientation, terms);
  const offersOf = notion.isRelief && offerFinder(orientation, notion.isRelief, terms);

  const worse = (x: Complaint, y: Complaint) => {
    const lead = y.excess * shareOf(x.other) - x.excess * shareOf(y.other);
    return lead > 0n || (lead === 0n && y.other < x.other) ? y : x;
  };

  return (agent) => {
    const { own, load, views } = loads.seenBy(agent, notion);
    const viewOf = (other: number) => views.get(other) ?? loads.of(other);
    const offers = offersOf?.(agent, own);
    const isStranger = (other: number) => other !== agent && !views.has(other);
    const rivals = offers ? Array.from(offers.keys()) : Array.from(views.keys()).concat(loads.lightest(isStranger));
    if (rivals.length === 0) return undefined;

    const leaving = (without: readonly Held[]) => ({ without, remaining: load - sum(without) });
    // Only the least of the offered chores differs from rival to rival.
    const common = offers && notion.slack.kind === "least" ? undefined : leaving(notion.leftOut(own));
    const complaintOf = (other: number): Complaint => {
      const { without, remaining } = common ?? leaving(notion.leftOut(own, offers?.get(other)));
      return { other, without, remaining, excess: remaining * shareOf(other) - viewOf(other) * shareOf(agent) };
    };
    const { other, without, remaining, excess } = rivals.map(complaintOf).reduce(worse);
    const roundedUp = (excess + shareOf(other) - 1n) / shareOf(other);
    return { own, load, without, remaining, other, otherCost: viewOf(other), excess: roundedUp };
  };
}

/** Returns a function that gives each agent who could relieve this one, with the chores that it could take. */
function offerFinder(orientation: Orientation, isRelief: (cost: bigint) => boolean, { quotas, given }: Terms) {
  const graph = hypergraphOf(orientation.instance);
  const isFull = endsWithoutRoom(orientation, quotas);
  return (agent: number, own: readonly Held[]) => {
    const offers = new Map<number, Held[]>();
    for (const held of own) {
      const { chore, cost } = held;
      const isPast = typeof chore === "string";
      if (isPast || (given && given[chore] >= 0) || !isRelief(cost)) continue;
      for (let end = graph.start(chore), stop = graph.stop(chore); end < stop; end++) {
        const other = graph.agentAt[end];
        if (other === agent || isFull[end]) continue;
        const offered = offers.get(other);
        if (offered) offered.push(held);
        else offers.set(other, [held]);
      }
    }
    return offers;
  };
}

/** What the bundles cost, with the past: to their owners, and in another agent's eyes. */
class Loads {
  /** By chore, what it costs its owner. */
  private readonly paid: bigint[];
  private readonly loads: bigint[];
  private readonly endsAt: (agent: number) => Iterable<number>;
  private ascending?: number[];

  constructor(
    private readonly orientation: Orientation,
    private readonly terms: Terms,
  ) {
    const { instance, owners } = orientation;
    const graph = hypergraphOf(instance);
    this.endsAt = endFinder(graph);
    this.paid = Array.from(owners, (owner, chore) =>
      owner < 0 ? 0n : instance.costs.units(graph.endAt(chore, owner)),
    );
    this.loads = Array.from({ length: instance.agentCount }, (_, agent) => terms.past?.loadOf(agent) ?? 0n);
    for (let chore = 0; chore < owners.length; chore++) {
      if (owners[chore] >= 0) this.loads[owners[chore]] += this.paid[chore];
    }
  }

  of(holder: number): bigint {
    return this.loads[holder];
  }

  /** Of these agents, the one whose load is least for its share, if there is any. */
  lightest(isAmong: (agent: number) => boolean): number[] {
    const { loads } = this;
    const { shareOf } = this.terms;
    this.ascending ??= Array.from(loads.keys()).sort((x, y) => Number(loads[x] * shareOf(y) - loads[y] * shareOf(x)));
    const agent = this.ascending.find(isAmong);
    return agent === undefined ? [] : [agent];
  }

  /** The agent's own chores and load, and its view of each bundle that it does not price as the owner does. */
  seenBy(agent: number, { slack }: Notion) {
    const { instance, owners } = this.orientation;
    const { past } = this.terms;
    const graph = hypergraphOf(instance);
    const own: Held[] = [];
    const views = new Map<number, bigint>();
    for (const [other, more] of past?.correctionsOf(agent) ?? []) views.set(other, this.of(other) + more);
    for (const end of this.endsAt(agent)) {
      const chore = graph.choreOf(end);
      const cost = instance.costs.units(end);
      const owner = owners[chore];
      if (owner === agent) own.push({ chore, cost });
      else if (owner >= 0) views.set(owner, (views.get(owner) ?? this.of(owner)) - this.paid[chore] + cost);
    }
    // Under EFk, the slack may be chores of the past.
    const earlier = slack.kind === "greatest" ? past?.greatestOf(agent, slack.count) : undefined;
    for (const { id, cost } of earlier ?? []) own.push({ chore: id, cost });
    return { own: own.sort(byCost), load: this.of(agent), views };
  }
}
