import { type Answer, type Context, methods, type Question } from "@efx-orient/exact/internal";
import { InputError } from "@efx-orient/model";
import { quote } from "@efx-orient/model/internal";
import {
  firstAnswer,
  fitsSearch,
  hasHubs,
  holdsOne,
  isFlow,
  isGraph,
  isLoneAgent,
  isTwoAgents,
  lacksReduction,
  not,
  type Step,
  searches,
  simplifies,
} from "./steps.js";

const LOCAL_RULE: readonly Step[] = [
  [methods.flow, not(holdsOne)],
  [methods.propagate, simplifies, isGraph],
  [methods.flow, simplifies, isFlow],
  [methods.propagateUnits, simplifies],
  [methods.reduceAndSolve],
];

const DECIDE: readonly Step[] = [
  [methods.loneAgent, isLoneAgent],
  [methods.refuseReduction, lacksReduction],
  [outOfTime, (_, { budget }) => budget.spent],
  [localRule, isGraph],
  [localRule, not(hasHubs)],
  // From here on there are hubs.
  [conflictWithoutHubs, ({ hubs, instance }) => hubs.length < instance.agentCount],
  [refuseSolver, (_, { solver }) => solver?.maxClauseLength !== undefined],
  [methods.countShares, (_, { simplify }) => simplify !== false],
  [methods.cutAndChoose, isTwoAgents],
  [methods.searchBriefly, searches, fitsSearch],
  [methods.knapsack, isTwoAgents],
  [methods.branchAndBound, searches],
  [localRule, not(isGraph), simplifies],
  [methods.searchAtLength, searches, fitsSearch],
  [methods.integerProgram],
];

/** Finds a fair orientation, or proves that there is none. */
export function decide(question: Question, context: Context): Promise<Answer> {
  return firstAnswer(DECIDE, question, context);
}

export function decideLocalRule(question: Question, context: Context): Promise<Answer> {
  return firstAnswer(LOCAL_RULE, question, context);
}

function outOfTime(_: Question, { budget }: Context): Answer {
  return { status: "unknown", reason: budget.reason };
}

/** The local rule suffices for every agent. Its failure is final only without hubs. */
async function localRule(question: Question, context: Context): Promise<Answer | undefined> {
  const answer = await decideLocalRule(question, context);
  return answer.status === "none" && question.hubs.length > 0 ? undefined : answer;
}

/** The agents who are not hubs may fail the local rule whatever the hubs take. */
async function conflictWithoutHubs(question: Question, { budget }: Context): Promise<Answer | undefined> {
  const answer = await decideLocalRule(question.ignoringHubs(), { budget });
  return answer.status === "none" ? answer : undefined;
}

function refuseSolver({ instance, hubs }: Question, { solver }: Context): never {
  const limit = solver?.maxClauseLength === 2 ? "2SAT" : `clauses of up to ${solver?.maxClauseLength} literals`;
  throw new InputError(
    `the solver ${quote(String(solver?.name))} takes only ${limit}, which cannot decide this instance: ${quote(instance.agents.at(hubs[0]))} has many chores and shares a costly one with every other agent, so fairness depends on sums of costs. Name no solver, or use minisat, cadical or logic.`,
  );
}
