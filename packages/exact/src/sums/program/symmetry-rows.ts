import type { Term } from "@efx-orient/linear";
import { select } from "@efx-orient/model/internal";
import type { Question } from "../../question/question.js";
import { symmetryOf } from "../bundles/symmetry.js";
import type { Constraints } from "./constraints.js";

/** The rows for a pair of equal agents grow with the square of their chores, so they cover only the first few. */
const MOST_CHORES_FOR_AGENTS = 40;

/** Leaves, of the orientations that differ only by swapping equal chores or agents, at least one and seldom more. */
export function breakSymmetry({ program, takes }: Constraints, question: Question): void {
  const { graph } = question;
  const { equalChore, equalAgent } = symmetryOf(question, select(graph.choreCount));
  const ownerNumber = (chore: number, sign: bigint) =>
    takes
      .slice(graph.start(chore), graph.stop(chore))
      .map((literal, at): Term => [sign * BigInt(graph.agentAt[graph.start(chore) + at]), literal]);
  equalChore.forEach((earlier, chore) => {
    if (earlier >= 0) program.atMost(ownerNumber(earlier, 1n).concat(ownerNumber(chore, -1n)), 0n);
  });
  equalAgent.forEach((earlier, agent) => {
    if (earlier < 0) return;
    const takenByEarlier = Array.from(graph.endsByAgent().of(earlier), (end): Term => [-1n, takes[end]]);
    graph
      .endsByAgent()
      .of(agent)
      .subarray(0, MOST_CHORES_FOR_AGENTS)
      .forEach((end, at) => {
        program.atMost(takenByEarlier.slice(0, at).concat([[1n, takes[end]]]), 0n);
      });
  });
}
