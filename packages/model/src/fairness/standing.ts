import type { Instance, Valuation } from "../instances/instance.js";
import type { Orientation } from "../orientations/orientation.js";
import type { Comparison } from "./comparison.js";
import { notionOf } from "./notions/by-name.js";
import type { Fairness, Notion } from "./notions/notion.js";
import { PAPER } from "./paper.js";
import type { Held, Weighing } from "./weighing.js";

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
  const { instance } = orientation;
  const weigh = comparison.weigher(orientation, notion, given);
  return (agent: number, onlyEnvy = false): Standing | undefined => {
    const weighing = weigh(agent);
    if (!weighing) return undefined;
    if (!instance.valuation) return onlyEnvy && weighing.excess <= 0n ? undefined : named(instance, agent, weighing);

    // Under EFX, leaving out any one chore must do. With sums the least is the test, but here each has to be tried.
    const { own, without } = weighing;
    const singles = notion.slack.kind === "least" ? own.flatMap((held) => notion.leftOut([held])) : [];
    const choices = singles.length > 0 ? singles.map((held) => idsOf(instance, [held])) : [idsOf(instance, without)];
    const standing = revalue(named(instance, agent, weighing), idsOf(instance, own), choices, instance.valuation);
    return onlyEnvy && standing.excess === "0" ? undefined : standing;
  };
}

function idsOf({ chores }: Instance, held: readonly Held[]): string[] {
  return held.map(({ chore }) => (typeof chore === "string" ? chore : chores.at(chore)));
}

function named(instance: Instance, agent: number, weighing: Weighing): Standing {
  const { agents, costs } = instance;
  return {
    agent: agents.at(agent),
    cost: costs.format(weighing.load),
    without: idsOf(instance, weighing.without),
    remaining: costs.format(weighing.remaining),
    other: agents.at(weighing.other),
    otherCost: costs.format(weighing.otherCost),
    excess: costs.format(weighing.excess > 0n ? weighing.excess : 0n),
  };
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
