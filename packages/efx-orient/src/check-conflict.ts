import {
  type Fairness,
  type Hypergraph,
  hypergraphOf,
  type Instance,
  localRuleOf,
  type Rules,
} from "@efx-orient/model";
import { fixedOwners } from "@efx-orient/model/internal";
import { FormulaBuilder, StoppedError } from "@efx-orient/sat";
import { Budget } from "@efx-orient/sat/internal";
import { loadSolver } from "@efx-orient/solvers";

// A second opinion on a conflict. It uses nothing of the methods or the reductions, not even their test for hubs, and
// not the solver that they use.

export interface ConflictVerdict {
  /** Whether the conflict proves that the whole instance has no fair orientation. */
  readonly isProof: boolean;
  /** The agents at its ends whom the local rule does not bind, and who were therefore allowed anything. */
  readonly hubs: readonly number[];
}

/**
 * Whoever is no hub is content only if it keeps the local rule, in the whole instance and so on any of its chores. So it is
 * a proof if these chores cannot be given out within that rule. Throws a `StoppedError` when the time is up.
 */
export async function checkConflict(
  instance: Instance,
  chores: readonly number[],
  { fairness = "efx0", give }: Rules,
  timeoutSeconds = Number.POSITIVE_INFINITY,
): Promise<ConflictVerdict> {
  const graph = hypergraphOf(instance);
  const given = fixedOwners(instance, give);
  const { capacity, excludesFree } = localRuleOf(fairness);
  const choices = Array.from(new Set(chores), (chore) =>
    endsOf(graph, chore).filter((end) => !given || given[chore] < 0 || given[chore] === graph.agentAt[end]),
  );
  const agents = new Set(choices.flat().map((end) => graph.agentAt[end]));
  const hubs = new Set(Array.from(agents).filter((agent) => mayEscape(graph, agent, fairness)));
  const bound = choices.filter((ends) => !ends.some((end) => hubs.has(graph.agentAt[end])));

  const budget = new Budget(1000 * timeoutSeconds);
  const costly = bound.filter((ends) => ends.every((end) => graph.costlyAt[end]));
  const able = costly.map((ends) => ends.map((end) => graph.agentAt[end]));
  const isProof = !canMatch(able, capacity, budget) || (excludesFree && !(await canSeparate(graph, bound, budget)));
  return { isProof, hubs: Array.from(hubs) };
}

function endsOf(graph: Hypergraph, chore: number): number[] {
  return Array.from({ length: graph.stop(chore) - graph.start(chore) }, (_, at) => graph.start(chore) + at);
}

/** To break the rule and be content, it must see a costly chore in every other bundle, and hold two itself, or under `ef` one. */
function mayEscape(graph: Hypergraph, agent: number, fairness: Fairness): boolean {
  const own = Array.from(graph.endsByAgent().of(agent));
  const costly = own.filter((end) => graph.costlyAt[end]);
  if (graph.agentCount < 2) return true;
  if (fairness === "ef" ? costly.length < graph.agentCount : own.length <= graph.agentCount) return false;
  const sharers = costly.flatMap((end) => endsOf(graph, graph.choreOf(end)).map((other) => graph.agentAt[other]));
  return new Set(sharers).size === graph.agentCount;
}

/** Whether each chore can go to one of its agents, with at most `capacity` for each. By augmenting paths. */
function canMatch(able: readonly (readonly number[])[], capacity: number, budget: Budget): boolean {
  const held = new Map(able.flat().map((agent) => [agent, new Set<number>()]));
  const holderOf: Set<number>[] = [];
  return able.every((_, first) => {
    if (budget.spent) throw new StoppedError(budget.reason);
    /** For each bundle that was reached, the chore that would join it. */
    const reachedBy = new Map<Set<number>, number>();
    const queue: Iterable<number>[] = [[first]];
    for (const chores of queue) {
      for (const chore of chores) {
        for (const agent of able[chore]) {
          const bundle = held.get(agent) as Set<number>;
          if (reachedBy.has(bundle)) continue;
          reachedBy.set(bundle, chore);
          queue.push(bundle);
          if (bundle.size >= capacity) continue;
          for (let to: Set<number> | undefined = bundle; to; ) {
            const moved = reachedBy.get(to) as number;
            const from: Set<number> | undefined = holderOf[moved];
            from?.delete(moved);
            holderOf[moved] = to.add(moved);
            to = from;
          }
          return true;
        }
      }
    }
    return false;
  });
}

/** Whether each chore can go to one of its ends, so that whoever has a costly one has no other. MiniSat decides it. */
async function canSeparate(
  graph: Hypergraph,
  choices: readonly (readonly number[])[],
  budget: Budget,
): Promise<boolean> {
  const builder = new FormulaBuilder();
  /** For each agent, variables that say that it holds some chore, or some costly chore, among those so far. */
  const soFar = new Map<number, { some: number; costly: number }>();
  for (const ends of choices) {
    const takes = ends.map((end) => {
      const [taken, some, costly] = [builder.newVariable(), builder.newVariable(), builder.newVariable()];
      const before = soFar.get(graph.agentAt[end]);
      soFar.set(graph.agentAt[end], { some, costly });
      builder.addBinary(-taken, some);
      if (graph.costlyAt[end]) builder.addBinary(-taken, costly);
      if (!before) return taken;
      builder.addBinary(-before.some, some);
      builder.addBinary(-before.costly, costly);
      builder.addBinary(-taken, graph.costlyAt[end] ? -before.some : -before.costly);
      return taken;
    });
    builder.addClause(takes);
  }
  const result = await budget.solve(await loadSolver("minisat"), builder.build());
  if (result.status === "unknown") throw new StoppedError(result.reason);
  return result.status === "sat";
}
