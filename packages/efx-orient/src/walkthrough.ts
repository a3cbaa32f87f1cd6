// For `efx steps` and the playground, which pin this package's version. Anything here may change in any release.

import type { Options } from "@efx-orient/exact";
import { found, Question } from "@efx-orient/exact/internal";
import { type ChoreGraph, type Found, findHubs, hypergraphOf, type Instance } from "@efx-orient/model";
import { counted, groupBy, invalid, listed, plainName, select } from "@efx-orient/model/internal";
import { type CoverProblem, type PaperSteps, paperSteps } from "@efx-orient/reduction";
import { clausesOf, solveChecked } from "@efx-orient/sat";
import { findRefutation } from "@efx-orient/sat/internal";
import { loadSolver } from "@efx-orient/solvers";

/** One step of the paper's algorithm, in the user's names. */
export interface PaperStep {
  readonly title: string;
  /** Where the paper has it. */
  readonly source: string;
  readonly text: string;
  readonly lists: readonly { readonly heading: string; readonly lines: readonly string[] }[];
  /** A word for each agent of the subdivided graph. Absent when the step is about the user's own graph. */
  readonly badges?: readonly string[];
  /** For each agent, the number that it shares with the others of its set, or -1. */
  readonly groups?: readonly number[];
  /** The kind of chore that this step is about. */
  readonly focus?: "negative" | "dummy";
}

export interface Walkthrough extends Trace {
  readonly steps: readonly PaperStep[];
  /** With a hub, the algorithm's failure proves nothing, and the status is "unknown". */
  readonly status: "found" | "none" | "unknown";
  readonly result?: Found;
}

interface Trace extends PaperSteps {
  readonly instance: Instance;
  /** The user's graph, in which a fixed chore is a self-loop. */
  readonly pinned: ChoreGraph;
  /** The agents and the chores of the subdivided graph. */
  readonly agentNames: readonly string[];
  readonly choreNames: readonly string[];
}

/** Algorithms 3, 2 and 1 to the letter, for EFX0, up to the step at which they end. */
export async function walkthrough(instance: Instance, give?: Options["give"]): Promise<Walkthrough> {
  if (instance.agentCount < 2) throw invalid.use("with fewer than two agents anything is fair: there are no steps.");
  if (!hypergraphOf(instance).pairs) {
    throw invalid.use("the paper's algorithm is for graphs, but a chore here has more than two possible owners.");
  }
  const question = Question.from(instance, { give });
  const trace = traceOf(instance, question.pinned.pairs as ChoreGraph);
  const [hub] = findHubs(instance);
  const status = hub === undefined ? "none" : "unknown";
  const failure =
    hub === undefined
      ? "So there is no EFX0 orientation."
      : `Here the paper's algorithm stops. That proves nothing on this multigraph, since ${trace.agentNames[hub]} is a hub and may be content with several chores.`;

  const steps = [graphStep(trace), subdivisionStep(trace), componentsStep(trace, failure)];
  if (!trace.problem) return { ...trace, steps, status };
  const problem = problemStep(trace, trace.problem);
  steps.push(problem, { ...problem, ...clausesStep(trace, trace.problem) });

  const solved = await solveChecked(await loadSolver("scc"), trace.formula);
  if (solved.status !== "sat")
    return { ...trace, status, steps: steps.concat({ ...problem, ...clashStep(trace, failure) }) };
  const result = found(question, { status: "found", method: "2sat", owners: trace.decode(solved.model) });
  steps.push({ ...problem, ...coverStep(trace, trace.coverOf(solved.model)) }, orientationStep(trace, result));
  return { ...trace, steps, status: "found", result };
}

function traceOf(instance: Instance, pinned: ChoreGraph): Trace {
  const steps = paperSteps(pinned, "pairwise");
  const ids = Array.from(instance.chores, plainName);
  const split = new Set(steps.subdivision.subdivided);
  const middleOf = (chore: number) => {
    let name = `k(${ids[chore]})`;
    while (instance.agents.indexOf(name) >= 0) name += "′";
    return name;
  };
  return {
    ...steps,
    instance,
    pinned,
    agentNames: Array.from(instance.agents, plainName).concat(Array.from(split, middleOf)),
    choreNames: ids
      .map((id, chore) => (split.has(chore) ? `${id} (free half)` : id))
      .concat(Array.from(split, (chore) => `${ids[chore]} (costly half)`)),
  };
}

const list = (heading: string, lines: readonly string[]) => ({ heading, lines: lines.length > 0 ? lines : ["none"] });
const setOf = ({ agentNames }: Trace, agents: ArrayLike<number>) =>
  `{${Array.from(agents, (agent) => agentNames[agent]).join(", ")}}`;
const literalOf = ({ agentNames }: Trace, literal: number) =>
  `${literal < 0 ? "not " : ""}${agentNames[Math.abs(literal) - 1]}`;

function edgeLine({ agentNames }: Trace, { ends, costly }: ChoreGraph, chore: number, name: string): string {
  const [first, second] = [agentNames[ends[2 * chore]], agentNames[ends[2 * chore + 1]]];
  const [isFirstCostly, isSecondCostly] = costly.subarray(2 * chore);
  const kind =
    isFirstCostly !== isSecondCostly
      ? `free to ${isFirstCostly ? second : first} only`
      : isFirstCostly
        ? "negative"
        : "dummy";
  return `${name}: ${ends[2 * chore] === ends[2 * chore + 1] ? `self-loop at ${first}` : `${first} – ${second}`}, ${kind}`;
}

const subdividedLines = (trace: Trace, chores: ArrayLike<number>) =>
  Array.from(chores, (chore) => edgeLine(trace, trace.subdivision.graph, chore, trace.choreNames[chore]));

function graphStep(trace: Trace): PaperStep {
  const { instance, pinned } = trace;
  const isFixed = pinned.ends.some((agent, end) => agent !== instance.ends[end]);
  return {
    title: "The graph",
    source: "Proposition 1",
    text: `Each agent is a vertex, and each chore an edge. A chore is negative if it costs both its ends something, and a dummy if it is free to both. An agent is content with one chore, or with any number of free ones.${isFixed ? " A fixed chore counts as a self-loop at its owner." : ""}`,
    lists: [
      list(
        "Chores",
        Array.from(instance.chores, (id, chore) => edgeLine(trace, pinned, chore, plainName(id))),
      ),
    ],
  };
}

function subdivisionStep(trace: Trace): PaperStep {
  const { subdivided } = trace.subdivision;
  const halves = Array.from(subdivided).flatMap((chore, at) => [chore, trace.instance.choreCount + at]);
  return {
    title: "Subdivide",
    source: "Algorithm 3, lines 1–15",
    text: `A chore that is free to only one end gets a new agent k in its middle, with a free half and a costly half. That applies to ${counted(subdivided.length, "chore")} here. Now every chore is a dummy or negative.`,
    lists: [list("Halves", subdividedLines(trace, halves))],
    badges: trace.agentNames.map(() => ""),
  };
}

/** The agents of each negative component. */
function membersOf({ components }: Trace): Int32Array[] {
  const { starts, members } = groupBy(components.componentOf, components.count);
  return Array.from(components.surplus, (_, at) => members.subarray(starts[at], starts[at + 1]));
}

function componentsStep(trace: Trace, failure: string): PaperStep {
  const { count, surplus, componentOf } = trace.components;
  const overloaded = surplus.findIndex((extra) => extra > 0);
  const lines = membersOf(trace).map((agents, at) => {
    const shape = surplus[at] < 0 ? "a tree" : surplus[at] === 0 ? "one cycle" : "too many";
    return `K${at + 1} = ${setOf(trace, agents)}, with ${counted(agents.length + surplus[at], "chore")}: ${shape}`;
  });
  return {
    title: "Negative components",
    source: "Algorithm 2, lines 1–7",
    text: `The negative chores join the agents into ${counted(count, "component")}. An agent can hold only one negative chore, so a component must not have more of them than agents. ${overloaded < 0 ? "None here does." : `K${overloaded + 1} does. ${failure}`}`,
    lists: [list("Components", lines)],
    badges: Array.from(componentOf, (component) => `K${component + 1}`),
    groups: Array.from(componentOf),
    focus: "negative",
  };
}

function problemStep(trace: Trace, problem: CoverProblem): PaperStep {
  const { choreCount, costly } = trace.subdivision.graph;
  const trees = membersOf(trace).filter(([first]) => problem.setOf[first] >= 0);
  const badges = trace.agentNames.map(() => "D");
  for (const [at, tree] of trees.entries()) for (const agent of tree) badges[agent] = `P${at + 1}`;
  return {
    title: "H, P and D",
    source: "Algorithm 2, lines 8–17",
    text: "H is the graph of the dummy chores. Whoever takes one can take no negative chore. A component that is a tree can spare one such agent, so it is a set of P. A component with a cycle can spare nobody, so its agents are in D.",
    lists: [
      list(
        "H",
        subdividedLines(
          trace,
          select(choreCount, (chore) => !costly[2 * chore]),
        ),
      ),
      list(
        "P",
        trees.map((tree, at) => `P${at + 1} = ${setOf(trace, tree)}`),
      ),
      list("D", [setOf(trace, problem.forbidden)]),
    ],
    badges,
    groups: Array.from(problem.setOf),
    focus: "dummy",
  };
}

function clausesStep(trace: Trace, { edges, forbidden }: CoverProblem): PaperStep {
  const clauses = Array.from(clausesOf(trace.formula), (clause) =>
    Array.from(new Set(clause), (literal) => literalOf(trace, literal)).join(" or "),
  );
  const [endOfType1, endOfType2] = [edges.length / 2, clauses.length - forbidden.length];
  return {
    title: "Clauses",
    source: "Algorithm 1, lines 1–10",
    text: `A name stands for "this agent is in the cover, and may take dummy chores". That makes a 2SAT formula of ${counted(clauses.length, "clause")}.`,
    lists: [
      list("Type 1, each edge of H is covered", clauses.slice(0, endOfType1)),
      list("Type 2, at most one from each set of P", clauses.slice(endOfType1, endOfType2)),
      list("Type 3, nobody from D", clauses.slice(endOfType2)),
    ],
  };
}

const COVER = { title: "Cover", source: "Algorithm 1, lines 11–14" };

function coverStep(trace: Trace, cover: Int32Array): PaperStep {
  const badges = trace.agentNames.map(() => "");
  for (const agent of cover) badges[agent] = "✓ cover";
  return {
    ...COVER,
    text: "The formula is satisfiable. Its true variables are a (P, D)-vertex cover: every dummy chore has an end in it.",
    lists: [list("The cover", [setOf(trace, cover)])],
    badges,
  };
}

function clashStep(trace: Trace, failure: string): PaperStep {
  const chains = findRefutation(trace.formula);
  if (!Array.isArray(chains)) throw new Error('The solver "scc" calls a satisfiable formula unsatisfiable.');
  return {
    ...COVER,
    text: `Each clause "x or y" says that "not x" implies y. The chains below lead from a statement to its opposite, and back again. So H has no (P, D)-vertex cover. ${failure}`,
    lists: chains.map((chain: number[]) =>
      list(`Suppose ${literalOf(trace, chain[0])}`, [chain.map((literal) => literalOf(trace, literal)).join(" → ")]),
    ),
  };
}

function orientationStep({ instance }: Trace, { orientation }: Found): PaperStep {
  const bundleOf = (agent: string) => listed(orientation.bundleOf(agent), plainName, instance.choreCount) || "nothing";
  return {
    title: "The way back",
    source: "Algorithm 2, lines 21–33, and Algorithm 3, lines 19–26",
    text: "Dummy chores go to the cover. Each tree points away from its agent in the cover, and each cycle runs round. Then the new agents are removed: a subdivided chore goes to its free end if its free half does, and otherwise to its costly end. The result has been checked against the definition of EFX0.",
    lists: [
      list(
        "Bundles",
        Array.from(instance.agents, (agent) => `${plainName(agent)}: ${bundleOf(agent)}`),
      ),
    ],
  };
}
