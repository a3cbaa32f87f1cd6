import { Budget } from "@efx-orient/sat/internal";
import type { Context, Solution } from "../../question/answer.js";
import type { Question } from "../../question/question.js";
import type { Bundles } from "../bundles/bundles.js";
import { bundlesOf } from "../bundles/bundles-of.js";
import { dealGreedily } from "../bundles/deal.js";
import { Annealer } from "./annealer.js";

const STEPS_PER_CHORE = 1000;
const WORK = { toFill: 200_000_000, toAnneal: 60_000_000 };
/** How many chores set aside are as bad as envy of one average chore. */
const ENVY_WEIGHT = 2;

/**
 * With hubs: a small repair by local search. It is bounded in work and takes no notice of the time limit, so that there
 * is always a repair worth having.
 */
export async function repairBySearch(question: Question, { budget }: Context, first: Solution): Promise<Solution> {
  const bundles = bundlesOf(question);
  let best = { owners: first.owners, asideCount: Number.POSITIVE_INFINITY };
  const keepIfBest = () => {
    if (bundles.enviousCount > 0 || bundles.asideCount >= best.asideCount) return false;
    best = { owners: bundles.owners(), asideCount: bundles.asideCount };
    bundles.work += best.owners.length;
    return BigInt(best.asideCount) === first.lowerBound;
  };

  for (const start of [first.owners, dealGreedily(question)]) {
    bundles.moveAll(start);
    if (trim(question, bundles)) fill(bundles);
    keepIfBest();
  }
  bundles.moveAll(best.owners);
  const annealer = new Annealer(
    question,
    bundles,
    new Budget(undefined, budget.callerSignal),
    bundles.work + WORK.toAnneal,
  );
  const steps = Math.min(
    STEPS_PER_CHORE * annealer.movable.length,
    WORK.toAnneal / (4 * question.graph.agentCount + 40),
  );
  const objective = {
    envyWeight: ENVY_WEIGHT,
    energy: () => bundles.asideCount,
    visit: keepIfBest,
    maySetAside: true,
  };
  await annealer.run(objective, { steps, hottest: 0.5, coldest: 0.08 });
  return { ...first, method: "local-search", owners: best.owners };
}

/** For fixed chores that break the local rule by themselves. The others must then make up for them. */
export function anyRepairBySearch(question: Question, context: Context): Promise<Solution> | undefined {
  const { given } = question;
  return given && repairBySearch(question, context, { status: "found", method: "local-search", owners: given });
}

/** Sets aside the heaviest chore of someone who is envious, until nobody is. Returns false if only fixed ones are left. */
function trim(question: Question, bundles: Bundles): boolean {
  const { graph, weights, heldAt } = bundles;
  const held = Array.from({ length: graph.agentCount }, (_, agent) =>
    Array.from(graph.endsByAgent().of(agent))
      .filter((end) => heldAt[graph.choreOf(end)] === end && !question.isGiven(graph.choreOf(end)))
      .sort((x, y) => weights.at[x] - weights.at[y]),
  );
  const mostWork = bundles.work + WORK.toFill;
  while (bundles.enviousCount > 0) {
    const heaviest = held[bundles.envious[0]].pop();
    if (heaviest === undefined || bundles.work > mostWork) return false;
    bundles.move(graph.choreOf(heaviest), -1);
  }
  return true;
}

/** Gives out the chores that are set aside, lightest first, wherever that stays fair. Each makes room for others. */
function fill(bundles: Bundles): void {
  const { graph, weights, heldAt } = bundles;
  const mostWork = bundles.work + WORK.toFill;
  const isAside = (end: number) => heldAt[graph.choreOf(end)] < 0;
  let ends = graph
    .endsByAgent()
    .members.filter(isAside)
    .sort((x, y) => weights.partAt[x] - weights.partAt[y] || x - y);
  for (let before = -1; bundles.asideCount !== before; ends = ends.filter(isAside)) {
    before = bundles.asideCount;
    for (let at = 0; at < ends.length && bundles.work < mostWork; at++) {
      if (!isAside(ends[at])) continue;
      bundles.move(graph.choreOf(ends[at]), ends[at]);
      if (bundles.enviousCount > 0) bundles.move(graph.choreOf(ends[at]), -1);
    }
  }
}
