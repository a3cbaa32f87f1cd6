import type { Question, Solution } from "@efx-orient/exact/internal";
import {
  Annealer,
  averageChore,
  BestLevels,
  type Bundles,
  bundlesOf,
  type Objective,
  type Schedule,
} from "@efx-orient/exact/internal/search";
import type { Budget } from "@efx-orient/sat/internal";

/** Unless agents have few chores each, a later week gets a part of the steps: what it leaves uneven, the next makes up for. */
const STEPS = { perChore: 600, perPairOfFew: 300, ofFew: 20_000, fewEach: 6, ofLaterWeek: 0.4 };
const WORK = { least: 40_000_000, perEnd: 25, perStep: 100 };

/** Runs of annealing on a team, which remember the best fair state that any of them passes. */
export class LevelSearch {
  readonly bundles: Bundles;
  readonly best: BestLevels;
  /** The steps and the work that an instance of this size is worth. */
  readonly steps: number;
  readonly work: number;
  /** A temperature that crosses the ridges between good plans. The fewer chores each agent has, the higher those are. */
  readonly heat: number;
  private readonly annealer: Annealer;
  private readonly unit: number;
  private nextOffer = 0;

  constructor(question: Question, start: Int32Array, budget: Budget) {
    const { graph } = question;
    this.bundles = bundlesOf(question, start);
    this.best = new BestLevels(this.bundles);
    this.best.offer();
    this.annealer = new Annealer(question, this.bundles, budget, 0);
    this.unit = averageChore(graph, this.bundles.weights.partAt);
    const choices = this.annealer.movable.length;
    const wanted = Math.max(STEPS.perChore * choices, Math.min(STEPS.perPairOfFew * choices ** 2, STEPS.ofFew));
    this.work = WORK.least + WORK.perEnd * question.size;
    const isLastResort = question.notion.name === "ef1";
    const isLater = question.comparison.past !== undefined && choices > STEPS.fewEach * graph.agentCount;
    this.steps = Math.min(wanted, this.work / WORK.perStep) * (isLater && !isLastResort ? STEPS.ofLaterWeek : 1);
    this.heat = Math.min(Math.max(graph.agentCount / choices, 0.1), 0.4);
  }

  /** A level in average chores. */
  inChores(level: number): number {
    return level / this.unit;
  }

  /** Lets the next runs do this much work together. */
  allow(work: number): void {
    this.annealer.mostWork = this.bundles.work + work;
  }

  async run(objective: Partial<Objective> & Pick<Objective, "envyWeight">, schedule: Schedule): Promise<void> {
    await this.annealer.run(
      { visit: () => this.visit(), ...objective },
      { ...schedule, steps: Math.ceil(schedule.steps) },
    );
    this.best.offer();
  }

  solution(): Solution | undefined {
    const owners = this.best.owners();
    return owners && { status: "found", method: "local-search", owners };
  }

  private visit(): boolean {
    const { bundles, best } = this;
    if ((bundles.work < this.nextOffer && best.hasAny) || !bundles.isFair()) return false;
    best.offer();
    // So that ranking takes only a part of the time.
    this.nextOffer = bundles.work + 16 * bundles.load.length;
    return false;
  }
}
