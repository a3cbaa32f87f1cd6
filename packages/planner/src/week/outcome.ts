import type { Answer, Question } from "@efx-orient/exact/internal";

export interface Wishes {
  /** With a present division: whether nobody has this chore in it. */
  readonly isNew?: (chore: number) => boolean;
  /** Whether the asked notion is to be decided exactly. */
  readonly insists: boolean;
  readonly improves: boolean;
  /** The last two weeks. A notion that both missed is seldom reached in the next, and is not searched for. */
  readonly before?: readonly Outcome[];
  /** The only notions to try for. With none, it just evens out the running totals. */
  readonly notions?: readonly string[];
}

/** An answer, with the question under the notion that it is about. */
export interface Outcome {
  readonly question: Question;
  readonly answer: Answer;
}
