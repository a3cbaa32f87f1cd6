import { type Answer, type Context, noteRun, type Question } from "@efx-orient/exact/internal";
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
