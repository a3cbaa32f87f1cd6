import { invalid, quote } from "@efx-orient/model/internal";
import { SolverError } from "@efx-orient/sat";
import { withoutChoices } from "@efx-orient/sat/internal";
import { requireReduction } from "../local/formula/reduce.js";
import { methods } from "../methods.js";
import { type Answer, type Context, simplifies } from "../question/answer.js";
import type { Question } from "../question/question.js";
import { firstAnswer, fitsSearch, hasHubs, type Step, searches } from "./steps.js";

/** On a graph the local rule takes linear time. Elsewhere it may be hard, and is tried late if it cannot be final. */
const triesLocalRuleFirst = (question: Question) => question.isOnGraph() || question.hubs.length === 0;

/** Improving on a graph decides the question as well, which saves solving it twice. */
const improvesAtOnce = (_: Question, { improves, solver, reduction, simplify }: Context) =>
  improves === true && !solver && !reduction && simplify !== false;

const DECIDE: readonly Step[] = [
  [methods.loneAgent],
  [requireReduction],
  [outOfTime],
  [methods.lightestLoads, improvesAtOnce],
  [methods.localRule, triesLocalRuleFirst],
  // Without hubs, that was final.
  [methods.conflictBesideHubs],
  [refuseSolver, hasHubs, (_, { solver }) => solver?.maxClauseLength !== undefined],
  [methods.countParts, (_, { simplify }) => simplify !== false],
  [methods.cutAndChoose],
  [methods.searchBriefly, searches, fitsSearch],
  [methods.knapsack],
  [methods.branchAndBound, searches],
  [methods.localRule, (question, context) => !triesLocalRuleFirst(question) && simplifies(context)],
  [methods.searchAtLength, searches, fitsSearch],
  [methods.integerProgram],
];

/** What can contradict or confirm a plug-in's "none" in a moment. */
const DOUBT: readonly Step[] = [[methods.searchBriefly, fitsSearch], [methods.branchBriefly]];

/** Finds a fair orientation, or proves that there is none. */
export async function decide(question: Question, context: Context): Promise<Answer> {
  const answer = await firstAnswer(DECIDE, question, context);
  if (answer.status !== "none" || answer.testimony === undefined) return answer;
  const own = await firstAnswer(DOUBT, question, withoutChoices(context));
  if (own.status === "found") throw exposed(answer.testimony);
  if (own.status === "none") return answer;
  const caveat = `${answer.testimony}, and this rests on its word: a brief search neither confirmed nor contradicted it.`;
  if (answer.reason !== undefined) return { ...answer, reason: `${answer.reason} ${caveat}` };
  return {
    ...answer,
    async conflict() {
      const conflict = await answer.conflict();
      return { ...conflict, explanation: `${conflict.explanation}\n${caveat}` };
    },
  };
}

export function exposed(testimony: string): SolverError {
  return new SolverError("wrong-answer", `${testimony}, but a fair orientation exists.`);
}

function outOfTime(_: Question, { budget }: Context) {
  return budget.spent ? ({ status: "unknown", reason: budget.reason } as const) : undefined;
}

function refuseSolver({ instance, hubs, isForTeam }: Question, { solver }: Context): never {
  const limit = solver?.maxClauseLength === 2 ? "2SAT" : `clauses of up to ${solver?.maxClauseLength} literals`;
  const cause = isForTeam
    ? "it is a team's"
    : `${quote(instance.agents.at(hubs[0]))} has many chores and shares a costly one with every other agent`;
  throw invalid.use(
    `the solver ${quote(String(solver?.name))} takes only ${limit}, which cannot decide this instance: ${cause}, so fairness depends on sums of costs.`,
    {},
    [{ words: "Name no solver, or use minisat, cadical or logic." }],
    { option: "solver" },
  );
}
