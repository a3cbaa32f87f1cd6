import {
  type Answer,
  type Context,
  decide,
  firstAnswer,
  leastCapacity,
  methods,
  type Question,
  type Solution,
  withSomeTime,
} from "@efx-orient/exact/internal";
import { notionOf } from "@efx-orient/model/internal";

/** Notions by rank, strongest first: EFX0, EFX−, EF1, EF2, … */
const notionAt = (rank: number) => notionOf(["efx0", "efx-"][rank] ?? `ef${rank - 1}`);
const rankOfEf = (k: number) => k + 1;

export interface Reached {
  /** The question under the notion that was reached. */
  readonly question: Question;
  readonly solution: Solution;
  /** What was learnt of the next stronger notion, if there is one. */
  readonly stronger?: readonly [Question, Exclude<Answer, Solution>];
}

/** An orientation under the strongest notion that has one. It always finds one, whatever the time limit. */
export async function fairest(asked: Question, context: Context): Promise<Reached> {
  const ladder = new Ladder(asked);
  // A hard notion must leave time for the weaker ones.
  const decideInTime = (question: Question) => decide(question, withSomeTime(context, 1 / 2));
  const byFlow = (question: Question) => firstAnswer([[methods.flow]], question, context);

  // 1. EFX0, EFX− and EF1, in turn.
  for (let rank = 0; rank <= rankOfEf(1); rank++) {
    if (await ladder.ask(rank, decideInTime)) return ladder.conclude();
  }
  // 2. The least k whose local rule can be met. A flow needs no time limit, so it may reach an EF1 that step 1 missed.
  await ladder.ask(rankOfEf(leastCapacity(asked)), byFlow);
  if (ladder.reached === rankOfEf(1)) return ladder.conclude();
  // 3. Without hubs, the k below that fails. With hubs a smaller k may do, and is found by bisection.
  if (asked.hubs.length === 0) await ladder.ask(ladder.reached - 1, byFlow);
  while (ladder.failed + 1 < ladder.reached) await ladder.ask((ladder.failed + ladder.reached) >> 1, decideInTime);
  return ladder.conclude();
}

/** The answers so far, by rank. */
class Ladder {
  reached = Number.POSITIVE_INFINITY;
  failed = -1;
  private best?: Omit<Reached, "stronger">;
  private readonly failures = new Map<number, Reached["stronger"]>();

  constructor(private readonly asked: Question) {}

  /** Returns whether this rank is reached. */
  async ask(rank: number, method: (question: Question) => Promise<Answer>): Promise<boolean> {
    if (this.failures.get(rank)?.[1].status === "none") return false;
    const question = this.asked.under(notionAt(rank));
    const answer = await method(question);
    if (answer.status === "found") {
      [this.reached, this.best] = [rank, { question, solution: answer }];
    } else {
      this.failed = rank;
      this.failures.set(rank, [question, answer]);
    }
    return answer.status === "found";
  }

  conclude(): Reached {
    if (!this.best) throw new Error("The least capacity of the flow has no orientation.");
    return { ...this.best, stronger: this.failures.get(this.reached - 1) };
  }
}
