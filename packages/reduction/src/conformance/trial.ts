import { type Fairness, type Hypergraph, hypergraphOf } from "@efx-orient/model";
import { choresAt, EndArrays, notionOf } from "@efx-orient/model/internal";
import type { Model } from "@efx-orient/sat";
import { ConformanceError } from "@efx-orient/sat/conformance";
import { faultOf, flawOf, ReferenceSolver, seededBelow, shrunk } from "@efx-orient/sat/internal/conformance";
import type { Reduced, Reduction } from "../reduction.js";
import type { Case, Chore, End } from "./cases.js";
import { overloadedAgent, solutionOf } from "./oracle.js";

const NOTIONS: readonly Fairness[] = ["efx0", "efx-", "ef1"];

/** Rejects with the smallest instance that is found on which the reduction fails. */
export async function checkCases(reduction: Reduction, cases: Iterable<Case>): Promise<void> {
  const below = seededBelow(1);
  const phases = [() => false, () => true, () => below(2) === 0];
  for (const given of cases) {
    const fault = faultIn(reduction, given, phases);
    if (!fault) continue;
    // A fault may show in only a few models, so shrinking tries more of them.
    const morePhases = phases.concat(new Array(12).fill(phases[2]));
    let error = failure(given, fault);
    const stillFails = (smaller: Case) => {
      const persisting = faultIn(reduction, smaller, morePhases);
      if (persisting) error = failure(smaller, persisting);
      return persisting;
    };
    const chores = await shrunk(given.chores, (some) => stillFails({ ...given, chores: some }));
    stillFails(withoutIdle({ ...given, chores }));
    throw error;
  }
}

/** A formula and its owners must outlast later calls of `reduce` and `decode`. */
export function checkInterleaving(reduction: Reduction, cases: Iterable<Case>): void {
  let recheck: (() => string | undefined) | undefined;
  let earlier: Case | undefined;
  for (const given of cases) {
    const recheckEarlier = recheck;
    const fault = faultOf(() => {
      const reduced = reduce(reduction, graphOf(given), "efx0");
      const literals = reduced.formula.literals.slice();
      const model = new ReferenceSolver(reduced.formula).solve();
      const owners = model && reduced.decode(model.slice());
      const copy = owners?.slice();
      recheck = () => {
        if (!areEqual(literals, reduced.formula.literals)) return "a later call of reduce changed its formula";
        if (owners && copy && !areEqual(owners, copy))
          return "a later call of decode changed the owners that it had returned";
        const again = model && faultOfOwners(given, reduced.decode(model), "efx0");
        return again && `after a later call of reduce, ${again}`;
      };
      return undefined;
    });
    if (fault) throw failure(given, { fairness: "efx0", text: fault });
    const late = recheckEarlier && faultOf(recheckEarlier);
    if (earlier && late) throw failure(earlier, { fairness: "efx0", text: late });
    earlier = given;
  }
}

interface Fault {
  readonly fairness: Fairness;
  readonly text: string;
}

/** One graph serves all three notions, as it does for `--fairness best`. Each phase leads to another model. */
function faultIn(reduction: Reduction, given: Case, phases: readonly (() => boolean)[]): Fault | undefined {
  const [graph, untouched] = [graphOf(given), graphOf(given)];
  for (const fairness of NOTIONS) {
    const text = faultOf(() => {
      const reduced = reduce(reduction, graph, fairness);
      const flaw = flawOf(reduced?.formula);
      if (flaw) return flaw;
      const solver = new ReferenceSolver(reduced.formula);
      let wrong: string | undefined;
      for (const phase of phases) {
        const model = solver.solve([], phase);
        wrong = model ? faultOfModel(given, reduced, model, fairness) : faultOfRefusal(given, fairness);
        if (wrong || !model) break;
      }
      return isSame(graph, untouched) ? wrong : "it changed the graph that it was given";
    });
    if (text) return { fairness, text };
  }
  return undefined;
}

function faultOfRefusal(given: Case, fairness: Fairness): string | undefined {
  const solution = solutionOf(given, fairness);
  const owners = solution && `, as with the owners ${listOf(solution.map(({ agent }) => agent))}`;
  return (
    owners &&
    `its formula is unsatisfiable. Expected a satisfiable one, since the local rule can be met${solution.length > 0 ? owners : ""}`
  );
}

function faultOfModel(given: Case, reduced: Reduced, model: Model, fairness: Fairness): string | undefined {
  const wrong = faultOfOwners(given, reduced.decode(model), fairness);
  if (!wrong) return undefined;
  const solution = solutionOf(given, fairness);
  return solution
    ? `${wrong}. Expected owners who meet the local rule, such as ${listOf(solution.map(({ agent }) => agent))}`
    : `its formula is satisfiable, and ${wrong}. Expected an unsatisfiable one, since the local rule cannot be met`;
}

function faultOfOwners(given: Case, owners: Int32Array, fairness: Fairness): string | undefined {
  const { chores } = given;
  if (owners?.length !== chores.length) return `decode did not return an owner for each of the ${chores.length} chores`;
  const taken: End[] = [];
  for (let chore = 0; chore < chores.length; chore++) {
    const end = chores[chore].find(({ agent }) => agent === owners[chore]);
    if (!end) return `a model decodes to the owner ${owners[chore]} for chore ${chore}, which is none of its ends`;
    taken.push(end);
  }
  const agent = overloadedAgent(given, taken, fairness);
  return agent === undefined
    ? undefined
    : `a model decodes to the owners ${listOf(owners)}, with which agent ${agent} holds too much`;
}

function reduce(reduction: Reduction, graph: Hypergraph, fairness: Fairness): Reduced {
  if (graph.pairs) return reduction.reduce(graph.pairs, fairness);
  return reduction.reduceHypergraph?.(graph, fairness) as Reduced;
}

function graphOf({ agentCount, chores, isWide }: Case): Hypergraph {
  const starts = new Int32Array(chores.length + 1);
  for (let chore = 0; chore < chores.length; chore++)
    starts[chore + 1] = starts[chore] + (isWide ? chores[chore].length : 2);
  const agentAt = new Int32Array(starts[chores.length]);
  const costlyAt = new Uint8Array(agentAt.length);
  for (let chore = 0; chore < chores.length; chore++) {
    for (let end = starts[chore]; end < starts[chore + 1]; end++) {
      // In a graph, a self-loop's one end stands twice.
      const { agent, isCostly } = chores[chore][end - starts[chore]] ?? chores[chore][0];
      agentAt[end] = agent;
      costlyAt[end] = +isCostly;
    }
  }
  const counts = { agentCount, choreCount: chores.length };
  if (!isWide) return hypergraphOf({ ...counts, ends: agentAt, costly: costlyAt });
  return new EndArrays({ ...counts, agentAt, costlyAt, starts, choreAt: choresAt(starts) });
}

function areEqual(x: ArrayLike<number>, y: ArrayLike<number>): boolean {
  for (let at = 0; at < x.length; at++) if (x[at] !== y[at]) return false;
  return x.length === y.length;
}

function isSame(graph: Hypergraph, copy: Hypergraph): boolean {
  const { agentCount, choreCount } = graph.pairs ?? graph;
  return (
    agentCount === copy.agentCount &&
    choreCount === copy.choreCount &&
    areEqual(graph.pairs?.ends ?? graph.agentAt, copy.agentAt) &&
    areEqual(graph.pairs?.costly ?? graph.costlyAt, copy.costlyAt) &&
    (graph.pairs !== undefined || areEqual(graph.endsByAgent().members, copy.endsByAgent().members))
  );
}

/** The agents are numbered afresh. A second one stays even if it is idle, since a lone agent is always content. */
function withoutIdle(given: Case): Case {
  const busy = Array.from(new Set(given.chores.flat().map(({ agent }) => agent))).sort((x, y) => x - y);
  const chores = given.chores.map((ends) => ends.map((end) => ({ ...end, agent: busy.indexOf(end.agent) })));
  return { ...given, agentCount: Math.min(Math.max(busy.length, 2), given.agentCount), chores };
}

const MOST_SHOWN = 8;
const listOf = (owners: ArrayLike<number>) =>
  `[${Array.from(owners).slice(0, MOST_SHOWN).join(", ")}${owners.length > MOST_SHOWN ? ", …" : ""}]`;

function failure({ agentCount, chores, isWide }: Case, { fairness, text }: Fault): ConformanceError {
  const describe = (ends: Chore, chore: number) =>
    `\n  chore ${chore}: ${ends.length === 1 ? "a self-loop, " : ""}${ends.map(({ agent, isCostly }) => `${isCostly ? "costly" : "free"} to agent ${agent}`).join(", ")}`;
  const more = chores.length > MOST_SHOWN ? `\n  and ${chores.length - MOST_SHOWN} more` : "";
  const instance = {
    version: 1,
    agents: Array.from({ length: agentCount }, (_, agent) => String(agent)),
    chores: chores.map((ends, chore) => ({
      id: String(chore),
      agents: ends.map(({ agent }) => String(agent)),
      costs: ends.map(({ isCostly }) => +isCostly),
    })),
  };
  const call = `${isWide ? "reduceHypergraph" : "reduce"} under ${notionOf(fairness).label}`;
  const size = `${agentCount} agent${agentCount === 1 ? "" : "s"} and ${chores.length === 0 ? "no chores." : "these chores:"}`;
  return new ConformanceError(
    `In ${call}, ${text}. The instance has ${size}${chores.slice(0, MOST_SHOWN).map(describe).join("")}${more}`,
    {
      format: "json",
      text: `${JSON.stringify(instance)}\n`,
    },
  );
}
