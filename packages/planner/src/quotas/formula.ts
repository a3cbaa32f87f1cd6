import { type Answer, type Context, noteRun, type Question, type Solution } from "@efx-orient/exact/internal";
import {
  choreSelector,
  ownerSelector,
  requireQuotas,
  selectorsOf,
  shrink,
  withOracle,
} from "@efx-orient/exact/internal/search";
import { ProgramBuilder, type Term, toFormula } from "@efx-orient/linear";
import { select } from "@efx-orient/model/internal";
import { explainCore } from "./bottleneck.js";

/** Decides by SAT whether the quotas can be kept, with bounded effort. If not, the conflict is a shrunk core. */
export async function quotasBySat(question: Question, context: Context): Promise<Answer | undefined> {
  const { graph } = question;
  const owners = new Int32Array(graph.choreCount);
  const onModel = (model: Uint8Array) => {
    for (const end of graph.endsByAgent().members) {
      if (model[takes(question, end)] && question.isOpen(end)) owners[graph.choreOf(end)] = graph.agentAt[end];
    }
  };
  const failed = await withOracle(question, context, encode, (ask) => ask(selectorsOf(question)), onModel);
  if (!failed) return undefined;
  noteRun(context, "solver", await context.defaults.general());
  if (failed === "met") return question.accepts(owners) ? { status: "found", method: "sat", owners } : undefined;
  const isSuspect = new Set(failed);
  const suspects = question.restrictedTo(select(graph.choreCount, (chore) => isSuspect.has(choreSelector(chore))));
  const conflict = () => withOracle(suspects, context, encode, (ask) => shrink(suspects, ask, explainCore));
  return { status: "none", method: "sat", conflict };
}

/** The variables of the ends come after the selectors. */
const takes = ({ graph }: Question, end: number) => 2 * graph.choreCount + end + 1;

/** A chore that is demanded has an owner. A second one would only use up room, so nothing forbids it. */
function encode(question: Question) {
  const { graph, given } = question;
  const program = new ProgramBuilder();
  const literals = Array.from(graph.agentAt, (_, end) => takes(question, end));
  while (program.uppers.length < takes(question, graph.agentAt.length)) program.newVariable();
  const clause = (some: number[]) =>
    program.atMost(
      some.map((literal): Term => [-1n, literal]),
      -1n,
    );
  for (let chore = 0; chore < graph.choreCount; chore++) {
    clause(literals.slice(graph.start(chore), graph.stop(chore)).concat(-choreSelector(chore)));
    if (!given || given[chore] < 0) continue;
    clause([-choreSelector(chore), -ownerSelector(question, chore), literals[graph.endAt(chore, given[chore])]]);
  }
  requireQuotas(program, question, literals);
  return toFormula(program);
}

/** Past this many ends, writing the program down would by itself use up a time limit. */
const MOST_ENDS_TO_MINIMISE = 200_000;

/** Leaves the fewest chores open, by an integer program, for quotas whose sets cross. */
export async function fillByProgram(
  question: Question,
  { budget, defaults }: Context,
  best: Solution,
): Promise<Solution> {
  const { graph } = question;
  if (graph.agentAt.length > MOST_ENDS_TO_MINIMISE) return best;
  const program = new ProgramBuilder();
  const literals = Array.from(graph.agentAt, (_, end) => (question.isOpen(end) ? program.newVariable() : false));
  const open = Array.from(select(graph.choreCount), (chore) => !question.isGiven(chore) && program.newVariable());
  open.forEach((isOpen, chore) => {
    const choices = literals.slice(graph.start(chore), graph.stop(chore)).concat(isOpen);
    program.atMost(
      choices.map((literal): Term => [-1n, literal]),
      -1n,
    );
  });
  requireQuotas(program, question, literals);
  program.minimize(open.map((literal): Term => [1n, literal]));

  const ownersIn = (values: Uint8Array) => {
    const owners = new Int32Array(graph.choreCount).fill(-1);
    for (const [end, literal] of literals.entries())
      if (literal && values[literal]) owners[graph.choreOf(end)] = graph.agentAt[end];
    return owners;
  };
  const countOpen = (owners: Int32Array) => BigInt(owners.filter((owner) => owner < 0).length);
  const { values, lowerBound, reason } = await (await import("@efx-orient/linear/internal/search")).minimize(
    program,
    { value: countOpen(best.owners), lowerBound: best.lowerBound ?? 0n },
    (some) => (question.accepts(ownersIn(some)) ? countOpen(ownersIn(some)) : undefined),
    { budget, defaults },
  );
  return { status: "found", method: "milp", owners: values ? ownersIn(values) : best.owners, lowerBound, reason };
}
