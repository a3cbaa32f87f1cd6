import { standingSentence } from "@efx-orient/formats";
import { bundleViews, percent } from "@efx-orient/formats/internal";
import { type Fairness, hypergraphOf, type Orientation, standingsIn } from "@efx-orient/model";

/** One person's part of the plan. */
export interface Card {
  readonly agent: string;
  readonly total: string;
  readonly share: string;
  readonly lines: readonly {
    readonly label: string;
    readonly cost: string;
    /** The chore, or one of its copies, and who else could do it. */
    readonly chore: string;
    readonly takers: readonly string[];
    readonly isFixed: boolean;
  }[];
  /** In a household: what each list would cost this person, its own first. */
  readonly views: readonly { readonly other: string; readonly cost: string }[];
  readonly sentence?: string;
  /** Whether it envies someone by more than the notion allows. */
  readonly isEnvious: boolean;
}

export function cardsOf(
  orientation: Orientation,
  fairness: Fairness,
  isHousehold: boolean,
  fixed: ReadonlyMap<string, string>,
): Card[] {
  const { instance, owners } = orientation;
  const { agents, agentCount, chores, costs } = instance;
  const graph = hypergraphOf(instance);
  const [bundleOf, standingOf] = [bundleViews(instance, orientation), standingsIn(orientation, fairness)];
  /** Which copy of a chore it is means nothing to a household. */
  const shown = (id: string) => (isHousehold ? id.replace(/#\d+$/, "") : id);
  return Array.from(agents, (agent, number) => {
    const { total, share, lines } = bundleOf(number);
    const units = new Array<bigint>(isHousehold ? agentCount : 0).fill(0n);
    for (const end of isHousehold ? graph.endsByAgent().of(number) : []) {
      if (owners[graph.choreOf(end)] >= 0) units[owners[graph.choreOf(end)]] += costs.units(end);
    }
    const views = units.map((sum, other) => ({ other: agents.at(other), cost: costs.format(sum) }));
    const standing = agentCount > 1 ? standingOf(number) : undefined;
    const isEnvious = standing !== undefined && standing.excess !== "0";
    const needsWords = isHousehold ? units.some((sum) => sum < units[number]) : isEnvious;
    return {
      agent,
      total,
      share: percent(share),
      lines: lines.map(({ label, cost, chores: [chore] }) => ({
        label,
        cost,
        chore: chores.at(chore),
        takers: Array.from(graph.agentAt.subarray(graph.start(chore), graph.stop(chore)), (taker) =>
          agents.at(taker),
        ).filter((taker) => taker !== agent),
        isFixed: fixed.get(chores.at(chore)) === agent,
      })),
      views: views.splice(number, 1).concat(views),
      sentence:
        standing && needsWords ? standingSentence({ ...standing, without: standing.without.map(shown) }) : undefined,
      isEnvious,
    };
  });
}
