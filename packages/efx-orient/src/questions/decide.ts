import {
  type Answer,
  type Context,
  methods,
  type Question,
  requireReduction,
  simplifies,
} from "@efx-orient/exact/internal";
import { InputError } from "@efx-orient/model";
import { quote } from "@efx-orient/model/internal";
import { firstAnswer, fitsSearch, hasHubs, type Step, searches } from "./steps.js";

/** On a graph the local rule takes linear time. Elsewhere it may be hard, and is tried late if it cannot be final. */
const triesLocalRuleFirst = (question: Question) => question.isOnGraph() || question.hubs.length === 0;

const DECIDE: readonly Step[] = [
  [methods.loneAgent],
  [requireReduction],
  [outOfTime],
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

/** Finds a fair orientation, or proves that there is none. */
export function decide(question: Question, context: Context): Promise<Answer> {
  return firstAnswer(DECIDE, question, context);
}

function outOfTime(_: Question, { budget }: Context) {
  return budget.spent ? ({ status: "unknown", reason: budget.reason } as const) : undefined;
}

function refuseSolver({ instance, hubs, isForTeam }: Question, { solver }: Context): never {
  const limit = solver?.maxClauseLength === 2 ? "2SAT" : `clauses of up to ${solver?.maxClauseLength} literals`;
  const cause = isForTeam
    ? "it is a team's"
    : `${quote(instance.agents.at(hubs[0]))} has many chores and shares a costly one with every other agent`;
  throw new InputError(
    `the solver ${quote(String(solver?.name))} takes only ${limit}, which cannot decide this instance: ${cause}, so fairness depends on sums of costs. Name no solver, or use minisat, cadical or logic.`,
  );
}
