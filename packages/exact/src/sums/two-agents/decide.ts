import type { Budget } from "@efx-orient/sat/internal";
import { noneLeft } from "../../explain/words.js";
import type { Answer, Context } from "../../question/answer.js";
import type { Question } from "../../question/question.js";
import { greatest, least, sum } from "../bigints.js";
import { AGENTS, type Both, type Item, itemsOf, takers } from "./items.js";
import { type Knapsack, type Option, type Packing, pack } from "./knapsack.js";
import { packAlike } from "./subset-sum.js";

/** Decides two agents exactly, unless its lists would not fit in memory. */
export async function knapsack(question: Question, { budget, onProgress }: Context): Promise<Answer | undefined> {
  onProgress?.("comparing the splits between two agents");
  const packing = await packTwo(question, budget);
  if (packing === "too-large") return undefined;
  if (packing === "stopped") return { status: "unknown", reason: budget.reason };
  if (packing === "impossible") return noneLeft(question, "knapsack");
  return { status: "found", method: "knapsack", owners: packing };
}

/**
 * Two agents as a knapsack. The other's bundle costs an agent its total less its own bundle, so its inequality is
 * 2 · own − slack ≤ total: each chore loads its owner with twice its cost, and the slack is handled by notion.
 */
function packTwo(question: Question, budget: Budget): Promise<Packing> {
  const items = itemsOf(question);
  const totals = [sum(costsTo(0, items)), sum(costsTo(1, items))] as const;
  const { slack } = question.notion;
  switch (slack.kind) {
    case "least":
      return packWithoutLeast(question, items, totals, (cost) => cost > 0n || slack.countsFree, budget);
    case "greatest": {
      // Up to `count` chores of each agent count once, not twice.
      const drop = ({ costs }: Item, owner: number) =>
        slack.count > 0 ? [{ owner, load: costs[owner], drops: true }] : [];
      const options = items.map((item) =>
        takers(item).flatMap((owner) => [keep(item, owner)].concat(drop(item, owner))),
      );
      return packAnyhow({ options, caps: totals, drops: slack.count }, budget);
    }
  }
}

const packAnyhow = async (sack: Knapsack, budget: Budget) => packAlike(sack) ?? pack(sack, budget);
const costsTo = (agent: number, items: readonly Item[]) => items.map(({ costs }) => costs[agent]);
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
async function packWithoutLeast(
  question: Question,
  items: readonly Item[],
  totals: Both<bigint>,
  canBeSlack: (cost: bigint) => boolean,
  budget: Budget,
): Promise<Packing> {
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
    const owners = await packAnyhow(knapsackFor(items, totals, ranges, canBeSlack), budget);
    if (owners === "impossible") continue;
    if (typeof owners === "string" || question.accepts(owners)) return owners;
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
