import { encodeLocalRule } from "@efx-orient/reduction";
import { FormulaBuilder, openSession } from "@efx-orient/sat";
import type { Answer, Context } from "../method.js";
import type { Question } from "../question.js";

/** A harder case is better off with simplification, whose flow sees at once what a solver would have to count out. */
const MOST_CONFLICTS = 2000;

export interface Decider {
  /** Decides the question with these owners fixed. `undefined` when that is hard. */
  decide(
    given: Int32Array,
  ): Promise<Pick<Answer & { status: "found" }, "status" | "owners"> | { status: "none" } | undefined>;
  close(): void;
}

/** For many questions about one instance without hubs: one formula, with the fixed owners as assumptions. */
export async function openDecider({ graph, notion }: Question, { solver, budget }: Context): Promise<Decider> {
  const builder = new FormulaBuilder();
  const takes = graph.agentAt.map(() => builder.newVariable());
  const endsOf = (chore: number) => takes.subarray(graph.start(chore), graph.stop(chore));
  for (let chore = 0; chore < graph.choreCount; chore++) builder.addClause(endsOf(chore));
  encodeLocalRule(builder, graph, notion.rule, takes);
  const session = await openSession(solver ?? (await import("@efx-orient/solver-cadical")).cadical(), builder.build());
  return {
    async decide(given) {
      const assumptions = Array.from(given).flatMap((owner, chore) =>
        owner < 0 ? [] : takes[graph.endAt(chore, owner)],
      );
      const result = await budget.withSignal((signal) =>
        session.solve({ assumptions, signal, maxConflicts: MOST_CONFLICTS }),
      );
      if (result.status !== "sat") return result.status === "unsat" ? { status: "none" } : undefined;
      // A chore may be taken by several ends, and any of them will do.
      const taker = (chore: number) =>
        graph.start(chore) + endsOf(chore).findIndex((variable) => result.model[variable] === 1);
      return {
        status: "found",
        owners: given.map((owner, chore) => (owner < 0 ? graph.agentAt[taker(chore)] : owner)),
      };
    },
    close: () => session.close(),
  };
}
