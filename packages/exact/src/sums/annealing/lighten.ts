import type { Context, Solution } from "../../question/answer.js";
import type { Question } from "../../question/question.js";
import { BestParts } from "../bundles/best-parts.js";
import { bundlesOf } from "../bundles/bundles-of.js";
import { Annealer } from "./annealer.js";

const STEPS_PER_CHORE = 200;
const MOST_WORK = 150_000_000;
/** How much envy counts, and how much the heaviest part does for each agent, against the sum of parts. */
const [ENVY_WEIGHT, HEAVIEST_WEIGHT] = [1, 1];

/** With hubs: anneals towards the lightest heaviest part. It may pass through unfair states, and keeps the best fair one. */
export async function annealParts(question: Question, { budget }: Context, first: Solution): Promise<Solution> {
  const { agentCount, agentAt } = question.graph;
  const bundles = bundlesOf(question, first.owners);
  const parts = new BestParts(bundles);
  parts.offer();

  const choresPerAgent = agentAt.length / agentCount;
  const objective = {
    envyWeight: ENVY_WEIGHT,
    energy() {
      parts.measure();
      return choresPerAgent * (parts.sum + HEAVIEST_WEIGHT * agentCount * parts.heaviest);
    },
    visit() {
      parts.consider();
      return false;
    },
  };
  const annealer = new Annealer(question, bundles, budget, bundles.work + MOST_WORK);
  const steps = Math.min(STEPS_PER_CHORE * annealer.movable.length, MOST_WORK / (6 * agentCount + 40));
  await annealer.run(objective, { steps, hottest: 0.5, coldest: 0.02 });
  return { ...first, owners: parts.owners() ?? first.owners };
}
