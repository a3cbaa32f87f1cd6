import type { ChoreGraph, Fairness } from "@efx-orient/model";
import { allowance, endsByAgent, isEfx, isLoop, membersOf, type Problem } from "@efx-orient/model/internal";
import { commonDivisor, least, sum } from "../bigints.js";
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

interface Stake {
  readonly cost: bigint;
  readonly held: Literal;
}

/** own − slack ≤ burden ≤ the cost of each other bundle. The variable `burden` keeps the size linear in the agents. */
function requireDefinition(builder: ProgramBuilder, question: Question, takes: Literal[], ends: number[]): void {
  const { graph, fairness } = question;
  // Only this agent's costs are compared with each other, so they can have a unit of their own.
  const costs = ends.map(question.costAt);
  const unit = commonDivisor(costs);
  const stakes = ends.map((end, at): Stake => ({ cost: costs[at] / unit, held: takes[end] }));

  const bundles = new Map<number, Term[]>();
  ends.forEach((end, at) => {
    if (isLoop(graph, end >> 1)) return;
    const terms = bundles.get(graph.ends[end ^ 1]) ?? [];
    terms.push([-stakes[at].cost, takes[end ^ 1]]);
    bundles.set(graph.ends[end ^ 1], terms);
  });
  const remaining = isEfx(fairness)
    ? withoutLeast(builder, stakes, fairness)
    : withoutGreatest(builder, stakes, allowance(fairness));
  const others = Array.from(bundles.values());
  if (others.length <= MOST_BUNDLES_TO_COMPARE_DIRECTLY) {
    for (const bundle of others) builder.atMost(remaining.concat(bundle), 0n);
    return;
  }
  const totals = others.map((bundle) => -sum(bundle.map(([weight]) => weight)));
  const burden = builder.newVariable(least(totals, totals[0]));
  builder.atMost(remaining.concat([[-1n, burden]]), 0n);
  for (const bundle of others) builder.atMost(bundle.concat([[1n, burden]]), 0n);
}

const MOST_BUNDLES_TO_COMPARE_DIRECTLY = 3;

/**
 * The bundle's cost less its least chore. That slack is the greatest cost at stake, less one step between neighbouring
 * costs for each level at or below which the agent holds a chore.
 */
function withoutLeast(builder: ProgramBuilder, stakes: Stake[], fairness: Fairness): Term[] {
  const terms = stakes.map(({ cost, held }): Term => [cost, held]);
  const ascending = stakes
    .filter(({ cost, held }) => held !== false && (cost > 0n || fairness === "efx0"))
    .sort((x, y) => Number(x.cost - y.cost));
  const greatest = ascending.at(-1)?.cost ?? 0n;
  let holdsUpToHere: Literal = false;
  for (let at = 0; at < ascending.length && ascending[at].cost < greatest; ) {
    const { cost } = ascending[at];
    const level = builder.newVariable();
    builder.implies(holdsUpToHere, level);
    for (; ascending[at].cost === cost; at++) builder.implies(ascending[at].held, level);
    terms.push([ascending[at].cost - cost, level]);
    holdsUpToHere = level;
  }
  terms.push([-greatest, true]);
  return terms;
}

/** The bundle's cost less up to k chores of the agent's choice, which will be the greatest. */
function withoutGreatest(builder: ProgramBuilder, stakes: Stake[], k: number): Term[] {
  const terms: Term[] = [];
  const leftOut: Term[] = [];
  for (const { cost, held } of stakes) {
    if (cost === 0n || held === false) continue;
    const isLeftOut = builder.newVariable();
    builder.implies(isLeftOut, held);
    terms.push([cost, held], [-cost, isLeftOut]);
    leftOut.push([1n, isLeftOut]);
  }
  builder.atMost(leftOut, BigInt(k));
  return terms;
}
