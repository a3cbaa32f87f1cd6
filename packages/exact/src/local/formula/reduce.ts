import { type Hypergraph, hypergraphOf } from "@efx-orient/model";
import { copyOf, invalid, isGraph, quote } from "@efx-orient/model/internal";
import { direct, paper, type Reduced } from "@efx-orient/reduction";
import { longestClause, SolverError } from "@efx-orient/sat";
import { type Context, noteRun } from "../../question/answer.js";
import type { Question } from "../../question/question.js";

/** The formula of the chosen reduction, for the question or for an `open` piece of it. */
export function reduce(question: Question, context: Context, open = question.pinned): Reduced {
  const { reduction = direct } = context;
  noteRun(context, "reduction", reduction);
  // What may have a user's code in it always gets an instance, as in its conformance suite, and never the one that the checker reads.
  const isPlain = reduction === direct || reduction === paper;
  const graph = isPlain ? open : hypergraphOf(copyOf(question.instance, open));
  if (isGraph(graph)) return reduction.reduce(graph.pairs, question.notion.name);
  return reduction.reduceHypergraph?.(graph, question.notion.name) ?? refuse(question, reduction.name);
}

/** Refuses a reduction that takes only graphs, where the instance is none. */
export function requireReduction(question: Question, { reduction }: Context): undefined {
  if (reduction && !reduction.reduceHypergraph && !isGraph(question.graph)) refuse(question, reduction.name);
}

function refuse(question: Question, reduction: string): never {
  throw invalid.use(
    `the reduction ${quote(String(reduction))} needs two ends for each chore, but ${widest(question)}.`,
    {},
    [{ words: "Name no reduction, or use direct." }],
    { option: "reduction" },
  );
}

function widest({ graph, instance }: Question): string {
  const widthOf = (chore: number) => graph.stop(chore) - graph.start(chore);
  let chore = 0;
  while (widthOf(chore) <= 2) chore++;
  return `${quote(instance.chores.at(chore))} has ${widthOf(chore)} possible owners`;
}

/** The local rule of EFX0, EFX− or EF1 on `open`: reduce, solve, decode. "Unsatisfiable" is still to be confirmed. */
export async function solveFormula(question: Question, open: Hypergraph, context: Context) {
  const { reduction = direct, budget, defaults } = context;
  const reduced = reduce(question, context, open);
  const { formula } = reduced;
  const longest = longestClause(formula);
  const solver = context.solver ?? (await (longest <= 2 ? defaults.twoSat() : defaults.general()));
  if (!isGraph(open) && longest > (solver.maxClauseLength ?? longest)) {
    throw invalid.use(
      `the solver ${quote(solver.name)} takes at most ${solver.maxClauseLength} literals in a clause, but this formula has up to ${longest}: ${widest(question)}. Name no solver, or use minisat, cadical or logic.`,
    );
  }
  const method = longest <= 2 ? "2sat" : "sat";
  noteRun(context, "solver", solver);
  const result = await budget.solve(solver, formula);
  if (result.status === "unknown") return { status: "unknown", reason: result.reason } as const;
  if (result.status === "sat") {
    const owners = reduced.decode(result.model);
    const fault = context.reduction && faultOf(question, open, owners);
    if (!fault) return { status: "found", method, owners } as const;
    throw new SolverError(
      "wrong-answer",
      `The reduction "${reduction.name}" decodes a model of its formula to ${fault}.`,
    );
  }
  const testimony = `The solver "${solver.name}" calls the formula of the reduction "${reduction.name}" unsatisfiable`;
  return { status: "unsat", method, testimony } as const;
}

/** Puts the blame for bad owners where it belongs. The checker still judges what passes here. */
function faultOf({ notion }: Question, open: Hypergraph, owners: Int32Array): string | undefined {
  if (owners?.length !== open.choreCount) return `something else than an owner for each of ${open.choreCount} chores`;
  const [costly, holdsFree] = [new Int32Array(open.agentCount), new Uint8Array(open.agentCount)];
  for (let chore = 0; chore < owners.length; chore++) {
    const [owner, end] = [owners[chore], open.endAt(chore, owners[chore])];
    if (end < 0) return `the owner ${owner} for chore ${chore}, which is none of its ends`;
    if (open.costlyAt[end]) costly[owner]++;
    else if (notion.rule.excludesFree) holdsFree[owner] = 1;
    if (open.agentCount > 1 && costly[owner] + holdsFree[owner] > 1)
      return `owners that break the local rule of ${notion.label}`;
  }
  return undefined;
}
