import type { Context, Solution } from "../method.js";
import type { Question } from "../question.js";
import { Annealer } from "../search/anneal.js";
import { Bundles } from "../search/bundles.js";
import { BestShares } from "./shares.js";

const STEPS_PER_CHORE = 200;
const MOST_WORK = 150_000_000;
/** How much envy counts, and how much the heaviest share does for each agent, against the sum of shares. */
const [ENVY_WEIGHT, HEAVIEST_WEIGHT] = [1, 1];

/** With hubs: anneals towards the lightest heaviest share. It may pass through unfair states, and keeps the best fair one. */
export async function annealShares(question: Question, { budget }: Context, first: Solution): Promise<Solution> {
  const { agentCount, agentAt } = question.graph;
  const bundles = new Bundles(question);
  bundles.moveAll(first.owners);
  const shares = new BestShares(bundles);
  shares.measure();
  shares.consider();

  const choresPerAgent = agentAt.length / agentCount;
  const objective = {
    energy() {
      shares.measure();
      return (
        ENVY_WEIGHT * bundles.violation + choresPerAgent * (shares.sum + HEAVIEST_WEIGHT * agentCount * shares.heaviest)
      );
    },
    visit() {
      shares.consider();
      return false;
    },
  };
  const annealer = new Annealer(question, bundles, budget, bundles.work + MOST_WORK);
  const steps = Math.min(STEPS_PER_CHORE * annealer.movable.length, MOST_WORK / (6 * agentCount + 40));
  await annealer.run(objective, { steps, hottest: 0.5, coldest: 0.02 });
  return question.preferIfFair(first, shares.owners());
}
