import type { Budget } from "@efx-orient/sat/internal";
import type { Solution } from "../../question/answer.js";
import type { Question } from "../../question/question.js";
import { asideCount, placeByFlow, repairByFlow } from "../flow/repair.js";
import { StateAnnealer } from "./anneal.js";
import { BoundSearch } from "./bound.js";
import { type Core, coreAt } from "./core.js";
import { type States, statesOf } from "./states.js";

/** The first round takes no notice of the time limit, so that there is always a repair worth having. */
const FIRST_SWEEPS = 8;
/** Rough prices and a short round come within a percent or so, in case time is short. */
const ROUGH = { priceSteps: 40, rounds: [32] };
const FINE_ROUNDS = [128, 512, 2048];
/** The most ends that one round may visit over all its sweeps, and the most if the gap is too small for it to pay. */
const MOST_WORK = { toPay: 200_000_000, toProve: 10_000_000 };
/** With a gap this small, the core is widened to hold any repair that meets the bound. A narrow one anneals better. */
const GAP_TO_CLOSE = 3;
/** A round pays when it saves this share of the chores that are set aside. Two in a row that do not end the search. */
const LEAST_GAIN = 1 / 2000;

/** A repair that meets the local rule, and so is fair with hubs too, unless the fixed chores alone break that rule. */
export function repairByLocalRule(question: Question): Solution {
  if (!question.notion.rule.excludesFree) return repairByFlow(question);
  return { status: "found", method: "local-search", owners: new RepairSearch(question).owners };
}

/** A small repair under the local rule of EFX0. Unless the budget runs out, it depends on the question alone. */
export class RepairSearch {
  owners: Int32Array;
  /** What is proven. The search ends when it meets this. */
  lowerBound = 0;
  /** What the last prices left undecided. */
  core?: Core;
  private count: number;
  private readonly states: States;

  constructor(private readonly question: Question) {
    this.states = statesOf(question);
    const annealer = new StateAnnealer(this.states);
    for (let sweep = 1; sweep <= FIRST_SWEEPS; sweep++) annealer.sweep(sweep / FIRST_SWEEPS);
    this.owners = placeByFlow(question, annealer.owners());
    this.count = Number(asideCount(this.owners));
  }

  /** By how many chores the repair may be too large. */
  get gap(): number {
    return this.count - this.lowerBound;
  }

  /** Finds the prices, and anneals what those leave undecided: first roughly, and then for as long as that pays. */
  async run(budget: Budget): Promise<void> {
    if (this.gap === 0) return;
    const bounds = new BoundSearch(this.question, this.states);
    for (const { priceSteps, rounds } of [ROUGH, { priceSteps: undefined, rounds: FINE_ROUNDS }]) {
      const { prices, bound, unrounded } = await bounds.raise(this.count, budget, priceSteps);
      this.lowerBound = Math.max(this.lowerBound, bound);
      if (this.gap === 0 || budget.spent) return;
      const slack = this.gap <= GAP_TO_CLOSE ? bound - unrounded : 0;
      this.core = coreAt(this.question, this.states, prices, slack);
      await this.annealWhileItPays(this.core, rounds, budget);
    }
  }

  /** Takes a repair of a core, if the repair of the whole that follows from it is the best so far. */
  consider(core: Core, ownersInCore: Int32Array): void {
    const owners = placeByFlow(this.question, core.complete(ownersInCore));
    const count = Number(asideCount(owners));
    if (count >= this.count) return;
    this.owners = owners;
    this.count = count;
  }

  /** Each round goes from hot to cold, in its number of sweeps. One that the budget cuts short is lost. */
  private async annealWhileItPays(core: Core, rounds: readonly number[], budget: Budget): Promise<void> {
    const states = statesOf(core.question);
    const annealer = new StateAnnealer(states);
    let idleRounds = 0;
    for (const sweeps of rounds) {
      const mostWork = this.gap >= LEAST_GAIN * this.count ? MOST_WORK.toPay : MOST_WORK.toProve;
      if (idleRounds === 2 || sweeps * states.chores.length > mostWork) return;
      for (let sweep = 1; sweep <= sweeps; sweep++) {
        if (this.gap === 0 || !(await budget.checkpoint())) return;
        annealer.sweep(sweep / sweeps);
      }
      const before = this.count;
      this.consider(core, annealer.owners());
      idleRounds = before - this.count >= LEAST_GAIN * before ? 0 : idleRounds + 1;
    }
  }
}
