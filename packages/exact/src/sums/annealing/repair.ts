import { Budget } from "@efx-orient/sat/internal";
import type { Context, Solution } from "../../question/answer.js";
import type { Question } from "../../question/question.js";
import type { Bundles } from "../bundles/bundles.js";
import { bundlesOf } from "../bundles/bundles-of.js";
import { dealGreedily } from "../bundles/deal.js";
import { Annealer } from "./annealer.js";

const STEPS_PER_CHORE = 1000;
const WORK = { toFill: 200_000_000, toAnneal: 60_000_000 };
/** Envy is mostly mended by giving the envied agent more, so few steps go to the chores of the envious. */
const FOCUS = 0.1;
/**
 * A low weight of envy lets the search cross unfair states, and find far smaller repairs. But with large bundles it
 * then hardly ever stands on a fair one, so the last stages raise the weight until no envy is left.
 */
const STAGES = [
  { envyWeight: 2, partOfSteps: 0.65, hottest: 0.3, coldest: 0.1 },
  { envyWeight: 6, partOfSteps: 0.2, hottest: 0.3, coldest: 0.08 },
  { envyWeight: 32, partOfSteps: 0.15, hottest: 0.8, coldest: 0.08 },
];

/** With hubs: a small repair by local search, which is bounded in work. */
export async function repairBySearch(question: Question, { budget }: Context, first: Solution): Promise<Solution> {
  const bundles = bundlesOf(question);
  let best = { owners: first.owners, asideCount: Number.POSITIVE_INFINITY };
  const isSmallest = () => best.asideCount === Number(first.lowerBound);
  const keepIfBest = () => {
    if (bundles.enviousCount > 0 || bundles.asideCount >= best.asideCount) return false;
    best = { owners: bundles.owners(), asideCount: bundles.asideCount };
    bundles.work += best.owners.length;
    return isSmallest();
  };
  const makeFair = () => {
    if (trim(question, bundles)) fill(bundles);
    keepIfBest();
  };

  for (const start of [first.owners, dealGreedily(question)]) {
    bundles.moveAll(start);
    makeFair();
  }
  bundles.moveAll(best.owners);
  // Until there is some repair to fall back on, the time limit does not count.
  const clock = Number.isFinite(best.asideCount) ? budget : new Budget(undefined, budget.callerSignal);
  const annealer = new Annealer(question, bundles, clock, bundles.work);
  const steps = Math.min(
    STEPS_PER_CHORE * annealer.movable.length,
    WORK.toAnneal / (4 * question.graph.agentCount + 40),
  );
  for (const { envyWeight, partOfSteps, ...temperatures } of STAGES) {
    if (isSmallest()) break;
    const objective = {
      envyWeight,
      focus: FOCUS,
      energy: () => bundles.asideCount,
      visit: keepIfBest,
      maySetAside: true,
    };
    annealer.mostWork += partOfSteps * WORK.toAnneal;
    await annealer.run(objective, { steps: partOfSteps * steps, ...temperatures });
  }
  makeFair();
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
