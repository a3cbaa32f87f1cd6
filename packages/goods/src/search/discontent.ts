import { openSession, type SessionResult } from "@efx-orient/sat";
import type { Call } from "@efx-orient/sat/internal";
import type { GoodsFairness } from "../fairness.js";
import { demandContent, emptyFormula } from "../reduction/thresholds.js";
import type { Part } from "./parts.js";

/** The work is counted, and not timed, so that the answer is the same on any machine. */
const MOST = { conflictsAtFirst: 20_000, conflictsEach: 2000, agentsToTry: 300 };

/** What our own reduction and solver make of a part that is said to have no fair orientation. */
export type Blame =
  | { readonly status: "confirmed"; readonly agents: readonly number[]; readonly minimal: boolean }
  | { readonly status: "contradicted" | "open" };

/**
 * Few agents who cannot all be content. The solver assumes that each agent is content, and names the assumptions that it
 * needed. Each of those is then dropped in turn, and stays out if the rest still fail.
 */
export async function blame(part: Part, fairness: GoodsFairness, call: Call, shrinks: boolean): Promise<Blame> {
  const everyone = Array.from({ length: part.graph.agentCount }, (_, agent) => agent);
  const first = await withDemands(part, fairness, call, everyone, (ask) => ask(everyone, MOST.conflictsAtFirst));
  if (typeof first === "string") return { status: first === "sat" ? "contradicted" : "open" };
  if (!shrinks) return { status: "confirmed", agents: first, minimal: false };

  return withDemands(part, fairness, call, first, async (ask) => {
    let agents = first;
    const needed = new Set<number>();
    for (const agent of first.slice(0, MOST.agentsToTry)) {
      if (!agents.includes(agent)) continue;
      const others = agents.filter((other) => other !== agent);
      const answer = await ask(others, MOST.conflictsEach);
      if (typeof answer !== "string") agents = answer;
      else if (answer === "sat") needed.add(agent);
    }
    return { status: "confirmed", agents, minimal: agents.every((agent) => needed.has(agent)) };
  });
}

/** Gives those of the agents who cannot all be content, or else the solver's status. */
type Ask = (agents: readonly number[], maxConflicts: number) => Promise<number[] | "sat" | "unknown">;

async function withDemands<T>(
  part: Part,
  fairness: GoodsFairness,
  { budget, defaults }: Call,
  suspects: readonly number[],
  use: (ask: Ask) => Promise<T>,
): Promise<T> {
  const bundles = emptyFormula(part);
  const isContent = new Map(suspects.map((agent) => [agent, bundles.builder.newVariable()]));
  for (const [agent, literal] of isContent) demandContent(bundles, part, fairness, agent, literal);
  part.given?.forEach((owner, good) => {
    if (owner >= 0) bundles.clause([bundles.takes[part.graph.endAt(good, owner)]]);
  });
  const session = await openSession(await defaults.general(), bundles.builder.build());
  try {
    return await use(async (agents, maxConflicts) => {
      if (budget.spent) return "unknown";
      const assumptions = agents.map((agent) => Number(isContent.get(agent)));
      const result: SessionResult = await budget.withSignal((signal) =>
        session.solve({ assumptions, maxConflicts, signal }),
      );
      if (result.status !== "unsat") return result.status;
      const failed = new Set(result.failed);
      return agents.filter((_, at) => failed.has(assumptions[at]));
    });
  } finally {
    session.close();
  }
}
