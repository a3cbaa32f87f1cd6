import { findHubs, InputError, type None, type Result } from "@efx-orient/model";
import { allowance, found, giveToFreeEnds, type Problem, quote } from "@efx-orient/model/internal";
import { direct } from "@efx-orient/reduction";
import { decideLocalRule, type LocalAnswer } from "@efx-orient/reduction/internal";
import { scc } from "@efx-orient/solver-scc";
import { type Settings, searchOf } from "./options.js";

export const loadExact = () => import("@efx-orient/exact/internal");

/** Finds a fair orientation or proves that there is none. The local rule goes first: it suffices for every agent. */
export async function decide(problem: Problem, settings: Settings): Promise<Result> {
  const { instance, fairness } = problem;
  if (instance.agentCount < 2) return found(problem, giveToFreeEnds(instance), "trivial");
  if (settings.budget.spent) return { status: "unknown", fairness, reason: settings.budget.reason };

  const local = await decideLocally(problem, settings);
  if (local.status === "unknown") return { status: "unknown", fairness, reason: local.reason };
  if (local.status === "found") return found(problem, local.owners, local.method);
  const hubs = findHubs(instance);
  if (hubs.length === 0) return noneFrom(problem, local, settings);

  if (hubs.length < instance.agentCount) {
    const others = await decideLocally(excusing(problem, hubs), { budget: settings.budget });
    if (others.status === "none") return noneFrom(problem, others, settings);
  }
  const { solver, simplify } = settings;
  if (solver?.maxClauseLength !== undefined) throw cannotApply(solver.name, instance.agents.at(hubs[0]));
  const decision = await (await loadExact()).decideWithHubs(problem, hubs, searchOf(settings), simplify !== false);
  return decision.status === "found" ? found(problem, decision.owners, decision.method) : { ...decision, fairness };
}

export async function decideLocally(
  problem: Problem,
  { solver, reduction, simplify, budget }: Settings,
): Promise<LocalAnswer> {
  if (allowance(problem.fairness) > 1) return new (await loadExact()).LocalEfk(problem.graph).decide(problem);
  return decideLocalRule(problem, {
    simplify: simplify ?? (!solver && !reduction),
    reduction: reduction ?? direct,
    solver: solver ?? scc(),
    budget,
  });
}

export function noneFrom({ fairness }: Problem, answer: LocalAnswer & { status: "none" }, { explain }: Settings): None {
  return { status: "none", fairness, method: answer.method, ...(explain !== false && { conflict: answer.conflict() }) };
}

/** Makes every chore free to the hubs. A conflict that remains involves only agents for whom the local rule is exact. */
function excusing(problem: Problem, hubs: Int32Array): Problem {
  const { agentCount, choreCount, ends } = problem.graph;
  const isHub = new Uint8Array(agentCount);
  for (const hub of hubs) isHub[hub] = 1;
  const excuse = (costly: Uint8Array, at: Int32Array) => costly.map((isCostly, end) => (isHub[at[end]] ? 0 : isCostly));
  const { instance } = problem;
  return {
    ...problem,
    instance: { ...instance, costly: excuse(instance.costly, instance.ends) },
    graph: { agentCount, choreCount, ends, costly: excuse(problem.graph.costly, ends) },
  };
}

function cannotApply(solver: string, hub: string): InputError {
  return new InputError(
    `the solver ${quote(solver)} takes only 2SAT, which cannot decide this instance: ${quote(hub)} has parallel chores and shares a costly chore with every other agent, so fairness depends on sums of costs. Name no solver, or use minisat, cadical or logic.`,
  );
}
