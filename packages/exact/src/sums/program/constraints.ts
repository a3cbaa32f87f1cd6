import { type Literal, ProgramBuilder, type Term } from "@efx-orient/linear";
import { commonDivisor } from "@efx-orient/linear/internal";
import { requireHeap } from "@efx-orient/model/internal";
import type { Question } from "../../question/question.js";
import { least, sum } from "../bigints.js";
import type { Goal } from "./goals.js";
import { requireQuotas, requireTeamFairness } from "./team-rows.js";

export interface Constraints {
  readonly program: ProgramBuilder;
  /** For each end, the literal "this agent takes the chore". */
  readonly takes: readonly Literal[];
  /** The owners, with -1 for a chore that is set aside, from the values of the 0/1 variables. */
  decode(values: Uint8Array): Int32Array;
}

const MOST_BUNDLES_TO_COMPARE_DIRECTLY = 3;
const HEAP_PER_TERM = 400;

/** About how many terms the program has. A hub has one for each end of each of its chores; a team has rows for each pair. */
export function sizeOf({ graph, hubs, isForTeam, notion }: Question): number {
  let terms = graph.agentAt.length;
  for (const hub of hubs) {
    const ends = graph.endsByAgent().of(hub);
    const seen = ends.reduce((sum, end) => sum + graph.stop(graph.choreOf(end)) - graph.start(graph.choreOf(end)), 0);
    const rivals = notion.isRelief ? Math.min(seen, graph.agentCount) : graph.agentCount;
    terms += isForTeam ? 4 * rivals * (ends.length + 1) : seen;
  }
  return terms;
}

/** The one description of fairness as inequalities: the definition for hubs, and the local rule for the others. */
export function constraintsOf(question: Question, goal?: Goal): Constraints {
  const { graph } = question;
  requireHeap(HEAP_PER_TERM * sizeOf(question), "The integer program of this instance");
  const program = new ProgramBuilder();
  const takes = ownership(program, question, goal?.priceOfAside !== undefined);
  const hubs = new Set(question.hubs);
  requireQuotas(program, question, takes);
  if (question.isForTeam) requireTeamFairness(program, question, takes);
  for (let agent = 0; agent < graph.agentCount && !question.isForTeam; agent++) {
    const ends = Array.from(graph.endsByAgent().of(agent));
    (hubs.has(agent) ? requireDefinition : requireLocalRule)(program, question, takes, ends);
  }
  if (goal) {
    const { priceOfAside = 0n } = goal;
    const terms = takes.map((literal, end): Term => [goal.priceAt(question, end) - priceOfAside, literal]);
    program.minimize(terms.concat([[priceOfAside * BigInt(graph.choreCount), true]]));
  }
  return {
    program,
    takes,
    decode(values) {
      const owners = new Int32Array(graph.choreCount).fill(-1);
      takes.forEach((literal, end) => {
        const isTrue = typeof literal === "boolean" ? literal : values[Math.abs(literal)] === +(literal > 0);
        if (isTrue) owners[graph.choreOf(end)] = graph.agentAt[end];
      });
      return owners;
    },
  };
}

function ownership(program: ProgramBuilder, question: Question, mayOmit: boolean): Literal[] {
  const { graph } = question;
  const takes = new Array<Literal>(graph.agentAt.length).fill(false);
  for (let chore = 0; chore < graph.choreCount; chore++) {
    const [start, stop] = [graph.start(chore), graph.stop(chore)];
    if (question.isGiven(chore) || (stop - start === 1 && !mayOmit)) {
      for (let end = start; end < stop; end++) takes[end] = question.isOpen(end);
    } else if (stop - start === 2 && !mayOmit) {
      const first = program.newVariable();
      [takes[start], takes[start + 1]] = [first, -first];
    } else {
      for (let end = start; end < stop; end++) takes[end] = program.newVariable();
      const times = (weight: bigint) => takes.slice(start, stop).map((literal): Term => [weight, literal]);
      program.atMost(times(1n), 1n);
      if (!mayOmit) program.atMost(times(-1n), -1n);
    }
  }
  return takes;
}

function requireLocalRule(
  program: ProgramBuilder,
  { graph, notion }: Question,
  takes: Literal[],
  ends: number[],
): void {
  const held = ends.filter((end) => graph.costlyAt[end]).map((end): Term => [1n, takes[end]]);
  if (notion.rule.excludesFree && held.length > 0 && held.length < ends.length) {
    const holdsFree = program.newVariable();
    for (const end of ends) if (!graph.costlyAt[end]) program.implies(takes[end], holdsFree);
    held.push([1n, holdsFree]);
  }
  program.atMost(held, BigInt(notion.rule.capacity));
}

/** own − slack ≤ burden ≤ the cost of each other bundle. With `burden`, the left side is written only once. */
function requireDefinition(program: ProgramBuilder, question: Question, takes: Literal[], ends: number[]): void {
  const { graph, notion, instance } = question;
  // Only this agent's costs are compared with each other, so they can have a unit of their own.
  const costs = ends.map(instance.costs.units);
  const unit = commonDivisor(costs);
  const chores = ends.map((end, at) => ({ cost: costs[at] / unit, held: takes[end], relieves: takes[end] }));

  const bundles = new Map<number, Term[]>();
  ends.forEach((own, at) => {
    const chore = graph.choreOf(own);
    for (let end = graph.start(chore); end < graph.stop(chore); end++) {
      if (end === own) continue;
      const terms = bundles.get(graph.agentAt[end]) ?? [];
      terms.push([-chores[at].cost, takes[end]]);
      bundles.set(graph.agentAt[end], terms);
    }
  });
  const remainder = notion.remainder(program, chores);
  const others = Array.from(bundles.values());
  if (others.length <= MOST_BUNDLES_TO_COMPARE_DIRECTLY) {
    for (const bundle of others) program.atMost(remainder.concat(bundle), 0n);
    return;
  }
  const totals = others.map((bundle) => -sum(bundle.map(([weight]) => weight)));
  const burden = program.newVariable(least(totals, totals[0]));
  program.atMost(remainder.concat([[-1n, burden]]), 0n);
  for (const bundle of others) program.atMost(bundle.concat([[1n, burden]]), 0n);
}
