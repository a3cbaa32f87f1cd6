import { allowance, isEfx, isFair, type Problem } from "@efx-orient/model/internal";
import type { Budget } from "@efx-orient/sat/internal";
import { greatest, least, sum } from "../bigints.js";
import { type Knapsack, type Option, type Packing, pack } from "./knapsack.js";
import { AGENTS, type Both, type Item } from "./pair.js";
import { packAlike } from "./subset-sum.js";

/**
 * Two agents as a knapsack. The other's bundle costs an agent its total less its own bundle, so its inequality is
 * 2 · own − slack ≤ total: each chore loads its owner with twice its cost, and the slack is handled by notion.
 */
export function packPair(problem: Problem, items: readonly Item[], budget: Budget): Promise<Packing> {
  const totals = [sum(costsTo(0, items)), sum(costsTo(1, items))] as const;
  if (isEfx(problem.fairness)) return packEfx(problem, items, totals, budget);

  // Under EFk, up to k chores of each agent count once, not twice.
  const options = items.map((item) =>
    takers(item).flatMap((owner) => [keep(item, owner), { owner, load: item.costs[owner], drops: true }]),
  );
  return pack({ options, caps: totals, drops: allowance(problem.fairness) }, budget);
}

const costsTo = (agent: number, items: readonly Item[]) => items.map(({ costs }) => costs[agent]);
const takers = ({ owner }: Item): readonly number[] => (owner < 0 ? AGENTS : [owner]);
const keep = ({ costs }: Item, owner: number): Option => ({ owner, load: 2n * costs[owner], drops: false });

/** An agent's slack lies between `low` and `high`. */
interface Range {
  readonly low: bigint;
  readonly high: bigint;
}

/**
 * Under EFX the slack is the least cost held. For a range of it, forbid the cheaper chores and grant the greatest
 * slack. If even that cannot be packed, the range is out. If the packing is unfair, an agent holds a chore below the
 * top of its range, and the range splits at that cost.
 */
async function packEfx(
  problem: Problem,
  items: readonly Item[],
  totals: Both<bigint>,
  budget: Budget,
): Promise<Packing> {
  const canBeSlack = (cost: bigint) => cost > 0n || problem.fairness === "efx0";
  const leastHeld = (agent: number, ownerOf: (item: Item) => number, ceiling: bigint) =>
    least(
      costsTo(
        agent,
        items.filter((item) => ownerOf(item) === agent),
      ).filter(canBeSlack),
      ceiling,
    );
  const widest = (agent: number): Range => ({
    low: 0n,
    high: leastHeld(agent, ({ owner }) => owner, greatest(costsTo(agent, items))),
  });

  const cases: Range[][] = [AGENTS.map(widest)];
  for (let ranges = cases.pop(); ranges; ranges = cases.pop()) {
    if (!(await budget.checkpoint())) return "stopped";
    const knapsack = knapsackFor(items, totals, ranges, canBeSlack);
    const owners = packAlike(knapsack) ?? (await pack(knapsack, budget));
    if (owners === "impossible") continue;
    if (typeof owners === "string" || isFair(problem, owners)) return owners;
    const slacks = ranges.map(({ high }, agent) => leastHeld(agent, ({ chore }) => owners[chore], high));
    const agent = +(ranges[1].high - slacks[1] > ranges[0].high - slacks[0]);
    const { low, high } = ranges[agent];
    if (slacks[agent] === high) throw new Error("An orientation that was packed with its true slack is unfair.");
    cases.push(ranges.with(agent, { low: slacks[agent] + 1n, high }), ranges.with(agent, { low, high: slacks[agent] }));
  }
  return "impossible";
}

function knapsackFor(
  items: readonly Item[],
  totals: Both<bigint>,
  ranges: Range[],
  canBeSlack: (cost: bigint) => boolean,
): Knapsack {
  const mayHold = ({ costs }: Item, agent: number) => costs[agent] >= ranges[agent].low || !canBeSlack(costs[agent]);
  return {
    options: items.map((item) =>
      takers(item)
        .filter((owner) => mayHold(item, owner))
        .map((owner) => keep(item, owner)),
    ),
    caps: [totals[0] + ranges[0].high, totals[1] + ranges[1].high],
    drops: 0,
  };
}
