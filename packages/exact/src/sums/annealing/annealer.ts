import { select } from "@efx-orient/model/internal";
import type { Budget } from "@efx-orient/sat/internal";
import type { Question } from "../../question/question.js";
import type { Bundles } from "../bundles/bundles.js";

/** What a run of annealing looks for. Energies are in units of about one average chore. */
export interface Objective {
  /** How much the bundles' violation counts. */
  readonly envyWeight: number;
  /** The rest of the energy. */
  energy?(): number;
  /** An energy of only the two agents who exchange chores, to be compared before and after. */
  between?(giver: number, taker: number): number;
  /** Told of each state that is accepted. Returns true to end the search. */
  visit(): boolean;
  /** Whether a chore may go to nobody. */
  readonly maySetAside?: boolean;
  /** How often to move a chore of someone who is envious, and not just any. The default is half of the time. */
  readonly focus?: number;
}

export interface Schedule {
  readonly steps: number;
  readonly hottest: number;
  readonly coldest: number;
}

const WORK_BETWEEN_CHECKPOINTS = 2_000_000;
const MOST_DRAWS = 50;

/** Simulated annealing over moves and swaps. It is seeded, and bounded in steps and work, so it always does the same. */
export class Annealer {
  /** The chores that have a choice. */
  readonly movable: Int32Array;
  private state = 0x2545f491;
  /** The draw that decides whether this step may go uphill, or -1 until it is needed. */
  private luck = -1;

  constructor(
    private readonly question: Question,
    private readonly bundles: Bundles,
    private readonly budget: Budget,
    /** No run goes on once `bundles.work` has passed this. */
    public mostWork: number,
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
    const { graph, heldAt, usage } = bundles;
    const { envyWeight, focus = 0.5 } = objective;
    let energy = envyWeight * bundles.violation() + (objective.energy?.() ?? 0);
    let step = 0;
    for (let temperature = startTemperature; step < steps && bundles.work <= mostWork; step++, temperature *= cooling) {
      bundles.work += 4;
      const chore = this.pickChore(focus);
      const from = heldAt[chore];
      const to = this.pickEnd(chore, objective.maySetAside === true);
      if (to === from || this.question.isGiven(chore)) continue;
      const giver = from < 0 ? -1 : graph.agentAt[from];
      const taker = to < 0 ? -1 : graph.agentAt[to];
      const swapped = to < 0 ? -1 : this.pickInReturn(to);
      const returnTo = swapped < 0 || from < 0 ? -1 : graph.endAt(swapped, giver);
      const swaps = swapped >= 0 && (returnTo >= 0 || from < 0) && !this.question.isGiven(swapped);

      const keptQuotas = usage?.excess === 0;
      const before = energy + (objective.between?.(giver, taker) ?? 0);
      bundles.exchange(chore, to, swaps ? swapped : -1, returnTo);
      const rest = objective.energy?.() ?? 0;
      const after = rest + (objective.between?.(giver, taker) ?? 0);
      this.luck = -1;
      // Quotas that are kept stay so. Most other steps fail on the bound, before their envy is worked out.
      if (
        (!keptQuotas || usage.excess === 0) &&
        this.allows(envyWeight * bundles.leastViolation() + after - before, temperature) &&
        this.allows(envyWeight * bundles.violation() + after - before, temperature)
      ) {
        bundles.keep();
        energy = envyWeight * bundles.violation() + rest;
        if (objective.visit()) return -1;
      } else {
        bundles.undo();
      }
    }
    return step;
  }

  private allows(rise: number, temperature: number): boolean {
    if (rise <= 0) return true;
    if (this.luck < 0) this.luck = this.fraction();
    return this.luck < Math.exp(-rise / temperature);
  }

  private pickChore(focus: number): number {
    const { envious, enviousCount } = this.bundles;
    const held = enviousCount > 0 && this.fraction() < focus ? this.pickHeld(envious[this.below(enviousCount)]) : -1;
    return held >= 0 ? held : this.movable[this.below(this.movable.length)];
  }

  private pickHeld(agent: number): number {
    const end = this.bundles.held.someHeld(agent, this.fraction());
    return end < 0 ? -1 : this.bundles.graph.choreOf(end);
  }

  /** What the taker at this end hands back: a chore that makes room if it has none, and else any half of the time. */
  private pickInReturn(to: number): number {
    const { graph, held, usage } = this.bundles;
    const taker = graph.agentAt[to];
    const limit = usage ? usage.fullLimit(to) : -1;
    if (!usage || limit < 0) return this.fraction() < 0.5 ? this.pickHeld(taker) : -1;
    const first = held.someHeld(taker, this.fraction());
    for (let end = first; end >= 0; this.bundles.work += 2) {
      if (usage.countsTowards(end, limit)) return graph.choreOf(end);
      end = held.next(taker, end) < 0 ? held.first(taker) : held.next(taker, end);
      if (end === first) break;
    }
    return -1;
  }

  /** Another end, or -1 for nobody. Of many, the lighter of a few is picked, or now and then the present owner's. */
  private pickEnd(chore: number, maySetAside: boolean): number {
    const { graph, heldAt, weights } = this.bundles;
    const start = graph.start(chore);
    const width = graph.stop(chore) - start;
    if (maySetAside && heldAt[chore] >= 0 && this.below(width + 1) === 0) return -1;
    const home = this.question.present ? graph.endAt(chore, this.question.present[chore]) : -1;
    if (home >= 0 && home !== heldAt[chore] && this.fraction() < 0.3) return home;
    let best = heldAt[chore];
    let bestPart = Number.POSITIVE_INFINITY;
    for (let draws = 1 + this.below(Math.min(width >> 1 || 1, MOST_DRAWS)); draws > 0; draws--) {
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
