import type { Budget } from "@efx-orient/sat/internal";
import { noneLeft } from "../../explain/words.js";
import type { Context, Refusal } from "../../question/answer.js";
import type { Question } from "../../question/question.js";
import { checkCertificate } from "./certificate.js";
import { PriceSearch, type Prices } from "./prices.js";
import { type States, statesOf } from "./states.js";

const STEPS_PER_LOOK = 8;
const MOST_STEPS = 1024;
const STEPS_TO_REFUTE = 64;
/** The prices have settled when this many steps have raised the bound by less than `LEAST_RISE`. */
const PATIENCE = 32;
const LEAST_RISE = { inChores: 0.01, asShareOfChores: 2e-7 };

/** The best bound that the prices have reached. Their search can be paused, and goes on where it stopped. */
export class BoundSearch {
  private readonly search: PriceSearch;
  private best: Prices;
  private step = 0;
  private lastRise = { step: 0, to: Number.NEGATIVE_INFINITY };

  constructor(
    private readonly question: Question,
    states: States,
  ) {
    this.search = new PriceSearch(states);
    this.best = this.search.certificate();
  }

  /** Goes on until the bound reaches the `goal` or the prices settle. The certificate has passed its check. */
  async raise(goal: number, budget: Budget, lastStep = MOST_STEPS): Promise<Prices> {
    const leastRise = Math.max(LEAST_RISE.inChores, LEAST_RISE.asShareOfChores * this.question.graph.choreCount);
    while (this.step < Math.min(this.lastRise.step + PATIENCE, lastStep)) {
      if (this.best.bound >= goal || !(await budget.checkpoint())) break;
      this.search.step();
      if (++this.step % STEPS_PER_LOOK > 0) continue;
      const next = this.search.certificate();
      if (next.unrounded > this.lastRise.to + leastRise) this.lastRise = { step: this.step, to: next.unrounded };
      if (next.unrounded > this.best.unrounded) this.best = next;
    }
    checkCertificate(this.question, this.best);
    return this.best;
  }
}

/** Shows that some chore must be set aside under EFX0. The fixed chores alone must meet the local rule. */
export async function refuteByPrices(question: Question, { budget }: Context): Promise<Refusal | undefined> {
  if (!question.notion.rule.excludesFree) return undefined;
  const { bound } = await new BoundSearch(question, statesOf(question)).raise(1, budget, STEPS_TO_REFUTE);
  return bound > 0 ? noneLeft(question, "linear-bound") : undefined;
}
