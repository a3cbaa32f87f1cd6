import type { Conflict } from "@efx-orient/model";
import { createConflict, isCostlyToBoth, type Problem, pin, select, subgraphsOf } from "@efx-orient/model/internal";
import { type Cast, explainByCases, explainByCounting } from "./explanation.js";
import { neededChores, releaseNeedlessOwners } from "./minimal-conflict.js";
import { choresIn, shortestRefutations } from "./refutation.js";
import { findImpasse, type Impasse, type Refutation } from "./settle.js";

const MOST_TO_MINIMISE = 2000;

/** The conflict behind an impasse of `problem.graph`. Linear, and quadratic in a conflict that is small enough to minimise. */
export function conflictAt(problem: Problem, impasse: Impasse): Conflict {
  const { instance, fairness, graph } = problem;
  const refutations = shortestRefutations(impasse);
  const mentioned = choresIn(refutations, graph.choreCount);
  if (mentioned.length > MOST_TO_MINIMISE) {
    const cast = castOf(problem, problem.given);
    const explanation = explain(cast, mentioned, refutations);
    return describeConflict(problem, mentioned, problem.given && mentioned.filter(cast.isGiven), false, explanation);
  }

  const chores = neededChores(subgraphsOf(graph)(mentioned), fairness).map((index) => mentioned[index]);
  const part = subgraphsOf(instance)(chores);
  const given = chores.map((chore) => part.agentOrigins.indexOf(problem.given?.[chore] ?? -1));
  releaseNeedlessOwners(part, given, fairness);
  const cast: Cast = {
    graph: pin(part, given),
    fairness,
    choreId: (chore) => instance.chores.at(chores[chore]),
    agentName: (agent) => instance.agents.at(part.agentOrigins[agent]),
    isGiven: (chore) => given[chore] >= 0,
  };
  const all = select(chores.length, () => true);
  const confirmed = findImpasse(cast.graph, fairness);
  if (!confirmed) throw new Error("A conflict vanished while it was minimised.");
  const explanation = explain(cast, all, confirmed.refutations);
  return describeConflict(
    problem,
    chores,
    problem.given && chores.filter((_, at) => given[at] >= 0),
    true,
    explanation,
  );
}

/** A minimal conflict of `problem.graph` in which `agents` share more costly chores than the notion lets them hold. */
export function overloadConflict(problem: Problem, chores: Int32Array, agents: Int32Array): Conflict {
  const { ends, costly, agentCount } = problem.instance;
  const inGroup = new Uint8Array(agentCount);
  for (const agent of agents) inGroup[agent] = 1;
  const staysAnyway = (end: number) => inGroup[ends[end]] === 1 && costly[end] === 1;
  const needed = problem.given?.map((owner, chore) =>
    staysAnyway(2 * chore) && staysAnyway(2 * chore + 1) ? -1 : owner,
  );
  const cast = castOf(problem, needed);
  return describeConflict(
    problem,
    chores,
    needed && chores.filter(cast.isGiven),
    true,
    explainByCounting(cast, chores, agents),
  );
}

function castOf({ instance, graph, fairness }: Problem, given?: Int32Array): Cast {
  return {
    graph,
    fairness,
    choreId: (chore) => instance.chores.at(chore),
    agentName: (agent) => instance.agents.at(agent),
    isGiven: (chore) => given !== undefined && given[chore] >= 0,
  };
}

/** A conflict whose chores are all costly to both ends has more chores than agents, so counting explains it. */
function explain(cast: Cast, chores: Int32Array, refutations: readonly Refutation[]): string {
  return chores.every((chore) => isCostlyToBoth(cast.graph, chore))
    ? explainByCounting(cast, chores, subgraphsOf(cast.graph)(chores).agentOrigins)
    : explainByCases(cast, refutations);
}

/** `chores` are numbered as in the instance. */
function describeConflict(
  { instance }: Problem,
  chores: Int32Array,
  given: Int32Array | undefined,
  minimal: boolean,
  explanation: string,
): Conflict {
  const needed = given && { given: Array.from(given, (chore) => instance.chores.at(chore)) };
  return createConflict(instance, chores, { ...needed, minimal, explanation });
}
