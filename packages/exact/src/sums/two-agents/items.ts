import type { Question } from "../../question/question.js";
import { weightsOf } from "../bundles/weights.js";

/** Something that each of the two agents has. */
export type Both<T> = readonly [T, T];

export const AGENTS = [0, 1] as const;

/** A chore between two agents. */
export interface Item {
  readonly chore: number;
  /** Each in that agent's own unit. Zero for an agent who is not at its ends. */
  readonly costs: Both<bigint>;
  /** The agent who must take it, or -1. */
  readonly owner: number;
}

export const takers = ({ owner }: Item): readonly number[] => (owner < 0 ? AGENTS : [owner]);

export function itemsOf(question: Question): Item[] {
  const { graph, pinned } = question;
  const { exactAt } = weightsOf(question);
  return Array.from({ length: graph.choreCount }, (_, chore) => {
    const costTo = (agent: number) => (graph.endAt(chore, agent) < 0 ? 0n : exactAt(graph.endAt(chore, agent)));
    const isForced = pinned.stop(chore) - pinned.start(chore) === 1;
    return { chore, costs: [costTo(0), costTo(1)], owner: isForced ? pinned.agentAt[pinned.start(chore)] : -1 };
  });
}
