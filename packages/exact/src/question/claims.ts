import { isGraph } from "@efx-orient/model/internal";
import type { Answer, Context, Solution } from "./answer.js";
import { type Awaitable, andThen, once } from "./awaitable.js";
import type { GraphQuestion, Question } from "./question.js";

const ofComparison = <Name extends string>(name: Name) =>
  [name, ({ comparison }: Question) => comparison.features.includes(name)] as const;

/** What sets a question apart from the plainest one. A new entry fails to compile in each row of a table of methods. */
const FEATURES = [
  ["plain", () => true],
  ["fixed owners", ({ given }) => given !== undefined],
  // Under EFX0 a costly chore is held alone, so a valuation is known from its single chores.
  ["valuation", ({ instance, notion }) => instance.valuation !== undefined && !notion.rule.excludesFree],
  ["more than two ends", ({ graph }) => !isGraph(graph)],
  ["more than two agents", ({ graph }) => graph.agentCount > 2],
  ["free chores count", ({ notion }) => notion.rule.excludesFree],
  ["capacity other than 1", ({ notion }) => notion.rule.capacity !== 1],
  ["hubs", ({ hubs }) => hubs.length > 0],
  ofComparison("team"),
  ofComparison("shares"),
  ofComparison("quotas"),
  ofComparison("past"),
] as const satisfies readonly (readonly [string, (question: Question) => boolean])[];

const PLAIN = FEATURES.findIndex(([name]) => name === "plain");

/** What a method may claim, as bits: 1 for a solution, and 2 for "none" or a lower bound. `efficient` needs both. */
export const [INAPPLICABLE, PROPOSES, RELAXES, EXACT] = [0, 1, 2, 3] as const;
type Claim = 0 | 1 | 2 | 3;

type ForEach<List> = { readonly [Column in keyof List]: Claim };
/** A method's claim for each feature. On a question, it may claim what all the features of that question allow. */
export type Claims = ForEach<typeof FEATURES>;

/** The position of a feature in a row of claims. */
type ColumnOf<Name, List = typeof FEATURES> = {
  [Column in keyof List]: List[Column] extends readonly [Name, unknown] ? Column : never;
}[number & keyof List];

/** A method gets the type of a graph if it has declared that it takes nothing else. */
export type QuestionFor<Row extends Claims> = Row[ColumnOf<"more than two ends">] extends typeof INAPPLICABLE
  ? GraphQuestion
  : Question;

function claimOn(question: Question, claims: Claims): number {
  const isKnown = question.comparison.features.every((feature) => FEATURES.some(([name]) => name === feature));
  // What no method has answered for is left to those that never do more than propose.
  let claim: number = isKnown ? EXACT : claims[PLAIN] === PROPOSES ? PROPOSES : INAPPLICABLE;
  for (let column = 0; column < FEATURES.length; column++) {
    const isPresent = FEATURES[column][1];
    if ((claim & claims[column]) !== claim && isPresent(question)) claim &= claims[column];
  }
  return claim;
}

const DECLARED = Symbol("declared");

/** Answers a question, or leaves it to the next method. One that improves on a solution gets the best so far. */
export interface Method<Best extends Solution | undefined = undefined> {
  (question: Question, context: Context, best: Best): Awaitable<Answer | undefined>;
  readonly [DECLARED]: Claims;
}

type Run<Row extends Claims, Best, Value> = (
  question: QuestionFor<Row>,
  context: Context,
  best: Best,
) => Awaitable<Value>;
type BestOf<Call extends (...args: never[]) => unknown> = Parameters<Call>["length"] extends 3
  ? Solution
  : Solution | undefined;

/** The function `name` of a module as a method. Whatever it says beyond its claims is dropped here. */
export function method<
  const Row extends Claims,
  Name extends string,
  Module extends Record<Name, Run<Row, Solution, Answer | undefined>>,
>(claims: Row, name: Name, load: () => Awaitable<Module>): Method<BestOf<Module[Name]>> {
  const loaded = once(load);
  const run = (question: Question, context: Context, best?: Solution) => {
    const claim = claimOn(question, claims);
    if (claim === INAPPLICABLE) return undefined;
    // A part has been of use only if the answer gets through.
    const own = Object.assign({}, context, { ran: context.ran && { ...context.ran } });
    const call = (module: Module) => module[name](question as QuestionFor<Row>, own, best as Solution);
    return andThen(andThen(loaded(), call), (answer) => {
      const allowed = answer && withinClaim(answer, claim, question, best);
      if (allowed && context.ran) Object.assign(context.ran, own.ran);
      return allowed;
    });
  };
  return Object.assign(run, { [DECLARED]: claims });
}

function withinClaim(answer: Answer, claim: number, question: Question, best?: Solution): Answer | undefined {
  if (claim === EXACT || answer.status === "unknown") return answer;
  if (answer.status === "none") return claim === RELAXES ? answer : undefined;
  if (claim === RELAXES || (answer.owners !== best?.owners && !question.accepts(answer.owners))) return undefined;
  return { ...answer, efficient: false, lowerBound: best?.lowerBound };
}

/** As `method`, for what gives no `Answer` to check, such as a formula or a list. It runs only where it is exact. */
export function whereExact<
  const Row extends Claims,
  Name extends string,
  Module extends Record<Name, Run<Row, undefined, unknown>>,
>(claims: Row, name: Name, load: () => Awaitable<Module>) {
  const loaded = once(load);
  return async (question: Question, context: Context) => {
    if (claimOn(question, claims) !== EXACT) return undefined;
    const value = await (await loaded())[name](question as QuestionFor<Row>, context, undefined);
    return value as Awaited<ReturnType<Module[Name]>>;
  };
}
