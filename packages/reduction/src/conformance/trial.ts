import { type Fairness, findHubs, hypergraphOf, type Instance } from "@efx-orient/model";
import { counted, grouped, InstanceBuilder, notionOf } from "@efx-orient/model/internal";
import type { Formula, Model } from "@efx-orient/sat";
import { ConformanceError } from "@efx-orient/sat/conformance";
import {
  type Fault,
  faultOf,
  faultOfFormula,
  isCompact,
  ReferenceSolver,
  seededBelow,
  shrunk,
  tryEach,
} from "@efx-orient/sat/internal/conformance";
import type { Reduced, Reduction } from "../reduction.js";
import type { Case, Chore, End } from "./case.js";
import { overloadedAgent, solutionOf } from "./oracle.js";

const NOTIONS: readonly Fairness[] = ["efx0", "efx-", "ef1"];

/** Rejects with the smallest instance that is found on which the reduction fails. */
export function checkCases(reduction: Reduction, cases: Iterable<Case>): Promise<void> {
  const below = seededBelow(1);
  const phases = [() => false, () => true, () => below(2) === 0];
  return tryEach(cases, async (given) => {
    const fault = faultIn(reduction, given, phases);
    if (!fault) return;
    if (fault.isRefusal) throw failure(given, fault);
    // A fault may show in only a few models, so shrinking tries more of them.
    const morePhases = phases.concat(new Array(12).fill(phases[2]));
    // A wrong verdict shows with any solver, so shrinking does not trade it for such a fault.
    const showsAsWell = ({ isInSomeModels }: FaultUnder) => fault.isInSomeModels || !isInSomeModels;
    let smallest = { given, fault };
    const stillFails = (smaller: Case) => {
      const persisting = faultIn(reduction, smaller, morePhases);
      if (!persisting || persisting.isRefusal || !showsAsWell(persisting)) return false;
      smallest = { given: smaller, fault: persisting };
      return true;
    };
    const chores = await shrunk(given.chores, (some) => stillFails({ ...given, chores: some }));
    stillFails(withoutIdle({ ...given, chores }));
    // No reduction is asked about an instance with a hub, and one idle agent leaves none.
    if (findHubs(instanceOf(smallest.given)).length > 0)
      stillFails({ chores: smallest.given.chores, agentCount: smallest.given.agentCount + 1 });
    throw failure(smallest.given, smallest.fault);
  });
}

export function hasCompactFormula(reduction: Reduction, given: Case): boolean {
  let isSmall = false;
  const fault = faultOf(() => {
    isSmall = isCompact(reduce(reduction, instanceOf(given), "efx0").formula, given.chores.length);
    return undefined;
  });
  if (fault) throw failure(given, { ...fault, fairness: "efx0" });
  return isSmall;
}

/** A formula and its owners must outlast later calls of `reduce` and `decode`. */
export function checkInterleaving(reduction: Reduction, cases: Iterable<Case>): void {
  let recheck: (() => string | undefined) | undefined;
  let earlier: Case | undefined;
  for (const given of cases) {
    const recheckEarlier = recheck;
    const fault = faultOf(() => {
      const reduced = reduce(reduction, instanceOf(given), "efx0");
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
    if (fault) throw failure(given, { ...fault, fairness: "efx0" });
    const late = recheckEarlier && faultOf(recheckEarlier);
    if (earlier && late) throw failure(earlier, { ...late, fairness: "efx0" });
    earlier = given;
  }
}

interface FaultUnder extends Fault {
  readonly fairness: Fairness;
  /** Set when the verdict is right, so that another model may decode well. */
  readonly isInSomeModels?: boolean;
}

/** One instance serves all three notions, as it does for `--fairness best`. Each phase leads to another model. */
function faultIn(reduction: Reduction, given: Case, phases: readonly (() => boolean)[]): FaultUnder | undefined {
  const instance = instanceOf(given);
  const before = contentsOf(instance).map((array) => array.slice());
  const hasChanged = () => contentsOf(instance).some((array, at) => !areEqual(array, before[at]));
  let refusal: FaultUnder | undefined;
  let last: { readonly formula: Formula; readonly models: readonly Model[] } | undefined;
  for (const fairness of NOTIONS) {
    let isInSomeModels = false;
    const fault = faultOf(() => {
      const reduced = reduce(reduction, instance, fairness);
      const flaw = faultOfFormula(reduced?.formula);
      if (flaw) return flaw;
      const { formula } = reduced;
      // EFX− and EF1 have the same local rule, and so mostly the same formula.
      const isKnown =
        last?.formula.variableCount === formula.variableCount && areEqual(last.formula.literals, formula.literals);
      if (!last || !isKnown)
        last = { formula: { ...formula, literals: formula.literals.slice() }, models: modelsOf(formula, phases) };
      let wrong = last.models.length === 0 ? faultOfRefusal(given, fairness) : undefined;
      for (const model of last.models) wrong ??= faultOfModel(given, reduced, model.slice(), fairness);
      isInSomeModels = wrong !== undefined && last.models.length > 0 && solutionOf(given, fairness) !== undefined;
      return wrong;
    });
    // A change is the likely cause of any fault that follows it.
    if ((fault || fairness === NOTIONS.at(-1)) && hasChanged())
      return { fairness, text: "it changed the graph that it was given" };
    if (fault?.isRefusal) refusal ??= { ...fault, fairness };
    else if (fault) return { ...fault, fairness, isInSomeModels };
  }
  return refusal;
}

/** One for each phase, or none if the formula is unsatisfiable. */
function modelsOf(formula: Formula, phases: readonly (() => boolean)[]): Model[] {
  const solver = new ReferenceSolver(formula);
  return phases.flatMap((phase) => solver.solve([], phase) ?? []);
}

function faultOfRefusal(given: Case, fairness: Fairness): string | undefined {
  const solution = solutionOf(given, fairness);
  return (
    solution &&
    `its formula is unsatisfiable. Expected a satisfiable one, since the local rule can be met${exampleOf(solution)}`
  );
}

function exampleOf(solution: readonly End[]): string {
  const isShown = solution.length > 0 && solution.length <= MOST_SHOWN;
  return isShown ? `, as with the owners ${listOf(solution.map(({ agent }) => agent))}` : "";
}

function faultOfModel(given: Case, reduced: Reduced, model: Model, fairness: Fairness): string | undefined {
  const wrong = faultOfOwners(given, reduced.decode(model), fairness);
  if (!wrong) return undefined;
  const solution = solutionOf(given, fairness);
  return solution
    ? `${wrong}. Expected owners who meet the local rule${exampleOf(solution)}`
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
  if (agent === undefined) return undefined;
  const held = Array.from(owners.keys()).filter((chore) => owners[chore] === agent);
  return `a model decodes to owners with which agent ${agent} holds too much: the chores ${listOf(held)}`;
}

/** As in a real run, a graph is the instance itself, with its names and costs. */
function reduce(reduction: Reduction, instance: Instance, fairness: Fairness): Reduced {
  const graph = hypergraphOf(instance);
  return graph.pairs
    ? reduction.reduce(instance, fairness)
    : (reduction.reduceHypergraph?.(graph, fairness) as Reduced);
}

function instanceOf({ agentCount, chores }: Case): Instance {
  const builder = new InstanceBuilder(chores.length);
  for (let agent = 0; agent < agentCount; agent++) builder.agents.intern(String(agent));
  for (const [chore, ends] of chores.entries()) {
    const [agents, costs] = [ends.map(({ agent }) => agent), ends.map(({ cost }) => cost)];
    builder.addEnds(builder.chores.intern(String(chore)), agents, costs);
  }
  return builder.build();
}

function contentsOf(instance: Instance) {
  const { agentAt, costlyAt } = hypergraphOf(instance);
  return [[instance.agentCount, instance.choreCount], agentAt, costlyAt, instance.costs.values];
}

function areEqual(x: ArrayLike<number>, y: ArrayLike<number>): boolean {
  for (let at = 0; at < x.length; at++) if (x[at] !== y[at]) return false;
  return x.length === y.length;
}

/** The agents are numbered afresh. A second one stays even if it is idle, since a lone agent is always content. */
function withoutIdle(given: Case): Case {
  const busy = Array.from(new Set(given.chores.flat().map(({ agent }) => agent))).sort((x, y) => x - y);
  const numbers = new Map(busy.map((agent, number) => [agent, number]));
  const chores = given.chores.map((ends) => ends.map((end) => ({ ...end, agent: numbers.get(end.agent) as number })));
  return { agentCount: Math.min(Math.max(busy.length, 2), given.agentCount), chores };
}

const MOST_SHOWN = 8;
const listOf = (owners: ArrayLike<number>) =>
  `[${Array.from(owners).slice(0, MOST_SHOWN).join(", ")}${owners.length > MOST_SHOWN ? ", …" : ""}]`;

function describeChore(ends: Chore, chore: number): string {
  const words = ends
    .slice(0, MOST_SHOWN)
    .map(({ agent, cost }) => `${cost ? `costs ${cost}` : "free"} to agent ${agent}`);
  return `\n  chore ${chore}: ${ends.length === 1 ? "a self-loop, " : ""}${words.join(", ")}${ends.length > MOST_SHOWN ? ", …" : ""}`;
}

function failure({ agentCount, chores }: Case, { fairness, text, isRefusal }: FaultUnder): ConformanceError {
  const more = chores.length > MOST_SHOWN ? `\n  and ${grouped(chores.length - MOST_SHOWN)} more` : "";
  const instance = {
    version: 1,
    agents: Array.from({ length: agentCount }, (_, agent) => String(agent)),
    chores: chores.map((ends, chore) => ({
      id: String(chore),
      agents: ends.map(({ agent }) => String(agent)),
      costs: ends.map(({ cost }) => cost),
    })),
  };
  const call = `${chores.some(({ length }) => length > 2) ? "reduceHypergraph" : "reduce"} under ${notionOf(fairness).label}`;
  const size = `${counted(agentCount, "agent")} and ${chores.length === 0 ? "no chores." : "these chores:"}`;
  return new ConformanceError(
    `In ${call}, ${text}. The instance has ${size}${chores.slice(0, MOST_SHOWN).map(describeChore).join("")}${more}`,
    { format: "json", text: `${JSON.stringify(instance)}\n`, fairness },
    isRefusal,
  );
}
