import { select } from "@efx-orient/model/internal";
import type { Budget } from "@efx-orient/sat/internal";
import type { Question } from "../../question/question.js";
import type { Bundles } from "../bundles/bundles.js";

/** What a run of annealing looks for. Energies are in units of about one average chore. */
export interface Objective {
  energy(): number;
  /** Told of each state that is accepted. Returns true to end the search. */
  visit(): boolean;
  /** Whether a chore may go to nobody. */
  readonly maySetAside?: boolean;
}

export interface Schedule {
  readonly steps: number;
  readonly hottest: number;
  readonly coldest: number;
}

const WORK_BETWEEN_CHECKPOINTS = 2_000_000;

/** Simulated annealing over moves and swaps. It is seeded, and bounded in steps and work, so it always does the same. */
export class Annealer {
  /** The chores that have a choice. */
  readonly movable: Int32Array;
  private state = 0x2545f491;

  constructor(
    private readonly question: Question,
    private readonly bundles: Bundles,
    private readonly budget: Budget,
    /** No run goes on once `bundles.work` has passed this. */
    private readonly mostWork: number,
  ) {
    this.movable = select(question.graph.choreCount, (chore) => !question.isGiven(chore));
  }

  /** Cools once. Returns whether another run may follow. */
  async run(objective: Objective, { steps, hottest, coldest }: Schedule): Promise<boolean> {
    const cooling = (coldest / hottest) ** (1 / steps);
    for (let step = 0; step < steps; ) {
      if (this.movable.length === 0 || this.bundles.work > this.mostWork) return false;
      if (!(await this.budget.checkpoint())) return false;
      const until = Math.min(this.bundles.work + WORK_BETWEEN_CHECKPOINTS, this.mostWork);
      const taken = this.walk(objective, steps - step, until, hottest * cooling ** step, cooling);
      if (taken < 0) return false;
      step += taken;
    }
    return true;
  }

  /** Returns the number of steps taken, or -1 when the objective ends the search. */
  private walk(
    objective: Objective,
    steps: number,
    mostWork: number,
    startTemperature: number,
    cooling: number,
  ): number {
    const { bundles } = this;
    const { graph, heldAt } = bundles;
    let energy = objective.energy();
    let step = 0;
    for (let temperature = startTemperature; step < steps && bundles.work <= mostWork; step++, temperature *= cooling) {
      bundles.work += 4;
      const chore = this.pickChore();
      const from = heldAt[chore];
      const to = this.pickEnd(chore, objective.maySetAside === true);
      if (to === from || this.question.isGiven(chore)) continue;
      const swapped = to >= 0 && this.fraction() < 0.5 ? this.pickHeld(graph.agentAt[to]) : -1;
      const returnTo = swapped < 0 || from < 0 ? -1 : graph.endAt(swapped, graph.agentAt[from]);
      const swaps = swapped >= 0 && (returnTo >= 0 || from < 0) && !this.question.isGiven(swapped);
      const swappedFrom = swaps ? heldAt[swapped] : -1;

      bundles.move(chore, to);
      if (swaps) bundles.move(swapped, returnTo);
      const next = objective.energy();
      if (next <= energy || this.fraction() < Math.exp((energy - next) / temperature)) {
        energy = next;
        if (objective.visit()) return -1;
      } else {
        if (swaps) bundles.move(swapped, swappedFrom);
        bundles.move(chore, from);
      }
    }
    return step;
  }

  /** Half of the time a chore of someone who is envious. */
  private pickChore(): number {
    const { envious, enviousCount } = this.bundles;
    const held = enviousCount > 0 && this.fraction() < 0.5 ? this.pickHeld(envious[this.below(enviousCount)]) : -1;
    return held >= 0 ? held : this.movable[this.below(this.movable.length)];
  }

  private pickHeld(agent: number): number {
    const { graph, held } = this.bundles;
    const { starts } = graph.endsByAgent();
    const end = held.someHeld(agent, starts[agent + 1] - starts[agent], this.fraction());
    return end < 0 ? -1 : graph.choreOf(end);
  }

  /** Another end, or -1 for nobody. Of many, the lighter of a few is picked. */
  private pickEnd(chore: number, maySetAside: boolean): number {
    const { graph, heldAt, weights } = this.bundles;
    const start = graph.start(chore);
    const width = graph.stop(chore) - start;
    if (maySetAside && heldAt[chore] >= 0 && this.below(width + 1) === 0) return -1;
    let best = heldAt[chore];
    let bestPart = Number.POSITIVE_INFINITY;
    for (let draws = 1 + this.below(width >> 1 || 1); draws > 0; draws--) {
      const end =
        start + (heldAt[chore] < 0 ? this.below(width) : (heldAt[chore] - start + 1 + this.below(width - 1)) % width);
      const part = weights.partAt[end];
      if (part >= bestPart) continue;
      best = end;
      bestPart = part;
    }
    return best;
  }

  private below(bound: number): number {
    return Math.floor(this.fraction() * bound);
  }

  /** Marsaglia's xorshift, from 0 up to 1. */
  private fraction(): number {
    let { state } = this;
    state ^= state << 13;
    state ^= state >>> 17;
    state ^= state << 5;
    this.state = state;
    return (state >>> 0) / 2 ** 32;
  }
}
