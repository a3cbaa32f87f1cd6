import type { ChoreGraph, Fairness } from "@efx-orient/model";
import { allowance, endsByAgent, isLoop, membersOf, type Problem } from "@efx-orient/model/internal";
import { requireDefinition } from "./hub-rows.js";
import { collect, type Literal, type Program, ProgramBuilder, type Term } from "./program.js";

/** Every question beyond 2SAT and flow: whether an orientation exists, the smallest repair, and the cheapest. */
export interface Question {
  readonly graph: ChoreGraph;
  readonly fairness: Fairness;
  /** The agents who are held to the definition. The others are held to the local rule. */
  readonly hubs: Int32Array;
  /** Each chore's fixed owner, or -1. A fixed chore is never set aside. */
  readonly given?: Int32Array;
  readonly goal: "any" | "fewest-aside" | "least-cost";
  /** Exact, in the instance's smallest decimal place. Asked for only at hubs and for the least cost. */
  costAt(end: number): bigint;
}

export function questionOf({ instance, fairness, given }: Problem, hubs: Int32Array, goal: Question["goal"]): Question {
  return { graph: instance, fairness, hubs, given, goal, costAt: instance.costs.units };
}

export interface Constraints {
  readonly program: Program;
  /** The owners, with -1 for a chore that is set aside, from the values of the 0/1 variables. */
  decode(values: Uint8Array): Int32Array;
}

/** The one description of fairness as inequalities. Its size is O(agents + chores). */
export function constraintsOf(question: Question): Constraints {
  const { graph, goal, fairness } = question;
  const builder = new ProgramBuilder();
  const takes = ownership(builder, question);
  const incident = endsByAgent(graph);
  const hubs = new Set(question.hubs);
  for (let agent = 0; agent < graph.agentCount; agent++) {
    const ends = Array.from(membersOf(incident, agent));
    if (hubs.has(agent)) requireDefinition(builder, question, takes, ends);
    else requireLocalRule(builder, graph, fairness, takes, ends);
  }

  const weightAt = (end: number) => (goal === "least-cost" ? question.costAt(end) : -1n);
  const terms = goal === "any" ? [] : takes.map((literal, end): Term => [weightAt(end), literal]);
  const objective = collect(terms.concat([[goal === "fewest-aside" ? BigInt(graph.choreCount) : 0n, true]]));
  return {
    program: { uppers: builder.uppers, rows: builder.rows, objective },
    decode(values) {
      const owners = new Int32Array(graph.choreCount).fill(-1);
      takes.forEach((literal, end) => {
        const isTrue = typeof literal === "boolean" ? literal : values[Math.abs(literal)] === +(literal > 0);
        if (isTrue) owners[end >> 1] = graph.ends[end];
      });
      return owners;
    },
  };
}

/** For each end, the literal "this agent takes the chore". A self-loop is taken at its first end only. */
function ownership(builder: ProgramBuilder, { graph, given, goal }: Question): Literal[] {
  const takes: Literal[] = [];
  for (let chore = 0; chore < graph.choreCount; chore++) {
    const mayOmit = goal === "fewest-aside";
    if (given && given[chore] >= 0) {
      takes.push(given[chore] === graph.ends[2 * chore], given[chore] !== graph.ends[2 * chore]);
    } else if (isLoop(graph, chore)) {
      takes.push(mayOmit ? builder.newVariable() : true, false);
    } else {
      const first = builder.newVariable();
      const second = mayOmit ? builder.newVariable() : -first;
      builder.implies(first, -second);
      takes.push(first, second);
    }
  }
  return takes;
}

function requireLocalRule(
  builder: ProgramBuilder,
  { costly }: ChoreGraph,
  fairness: Fairness,
  takes: Literal[],
  ends: number[],
): void {
  const held = ends.filter((end) => costly[end]).map((end): Term => [1n, takes[end]]);
  if (fairness === "efx0" && held.length > 0 && held.length < ends.length) {
    const holdsFree = builder.newVariable();
    for (const end of ends) if (!costly[end]) builder.implies(takes[end], holdsFree);
    held.push([1n, holdsFree]);
  }
  builder.atMost(held, BigInt(allowance(fairness)));
}
