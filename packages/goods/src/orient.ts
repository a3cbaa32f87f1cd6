import { type Method, TooLargeError } from "@efx-orient/model";
import { counted, listed, quote, select } from "@efx-orient/model/internal";
import { SolverError, StoppedError } from "@efx-orient/sat";
import { envyIn } from "./check.js";
import { endsOf, type Goods } from "./goods.js";
import type { GoodsOptions } from "./options.js";
import { Question } from "./question.js";
import { ownersIn } from "./reduction/reduction.js";
import type { GoodsResult, OfGoods } from "./result.js";
import { blame } from "./search/discontent.js";
import { connectedParts, gathered, type Part, partOf } from "./search/parts.js";
import { roundRobin } from "./search/round-robin.js";
import { settle } from "./search/settle.js";

type Answer<Result = GoodsResult> = Result extends OfGoods ? Omit<Result, keyof OfGoods> : never;

/**
 * Finds a fair orientation of goods, which has passed the checker, or proves that none exists. Under EFX0 the problem
 * is NP-complete even on simple graphs.
 */
export async function orientGoods(goods: Goods, options: GoodsOptions = {}): Promise<GoodsResult> {
  const question = await Question.from(goods, options);
  const answer = await decide(question, options).catch((error): Answer => {
    if (error instanceof StoppedError || error instanceof TooLargeError)
      return { status: "unknown", reason: error.message };
    throw error;
  });
  return { comparison: "goods", fairness: question.fairness, ...answer, ...question.provenance };
}

async function decide(question: Question, { simplify = !question.hasChoices, explain }: GoodsOptions): Promise<Answer> {
  const { goods, fairness, given, call } = question;
  if (call.budget.spent) throw new StoppedError(call.budget.reason);
  const { owners, open } = simplify
    ? simplified(question)
    : { owners: new Int32Array(goods.graph.choreCount), open: [partOf(goods, select(goods.graph.choreCount), given)] };

  let method: Method = "construction";
  for (const part of open) {
    method = "sat";
    call.onProgress?.(`searching the orientations of ${counted(part.graph.choreCount, "good")}`);
    const { formula, takes } = question.reduce(part);
    const result = await call.budget.solve(await question.solver(), formula);
    if (result.status === "unknown") return { status: "unknown", reason: result.reason };
    if (result.status === "unsat") return none(question, part, explain !== false);
    part.graph.lift(ownersIn(part.graph, takes, result.model), owners);
  }
  const orientation = question.checked(owners);
  const envyFree = fairness === "ef" || envyIn(goods, owners, "ef").next().done === true;
  return { status: "found", method, orientation, envyFree };
}

/** Owners for the parts that need no formula, and the other parts. */
function simplified({ goods, fairness, given }: Question): { owners: Int32Array; open: Iterable<Part> } {
  const picked = roundRobin(goods, given);
  if (envyIn(goods, picked, fairness).next().done) return { owners: picked, open: [] };

  const settled = settle(goods, fairness, given);
  const owners = settled.map((owner, good) => (owner < 0 ? picked[good] : owner));
  const isEnvious = new Uint8Array(goods.graph.agentCount);
  for (const { agent } of envyIn(goods, owners, fairness)) isEnvious[agent] = 1;
  const hasEnvy = (good: number) =>
    settled[good] < 0 && endsOf(goods.graph, good).some((end) => isEnvious[goods.graph.agentAt[end]]);
  const unfair = connectedParts(goods, settled).filter((part) => part.some(hasEnvy));
  return { owners, open: Array.from(gathered(unfair), (some) => partOf(goods, some, given, settled)) };
}

/** Names who cannot be content. The same search doubts a verdict that rests on a part which the user chose. */
async function none(question: Question, part: Part, explains: boolean): Promise<Answer> {
  const { goods, fairness, call, hasChoices, provenance } = question;
  const testimony = `The solver "${provenance.solver}" calls the formula of the reduction "${provenance.reduction}" unsatisfiable`;
  if (!explains && !hasChoices) return { status: "none", method: "sat", reason: `${testimony}.` };

  call.onProgress?.("looking for the agents who cannot all be content");
  const found = await blame(part, fairness, call, explains);
  if (found.status === "contradicted")
    throw new SolverError("wrong-answer", `${testimony}, but a fair orientation exists.`);
  const isConfirmed = found.status === "confirmed";
  const caveat =
    hasChoices && !isConfirmed
      ? `${testimony}, and this rests on its word: a brief search neither confirmed nor contradicted it.`
      : `${testimony}.`;
  if (!explains) return { status: "none", method: "sat", reason: caveat };

  const { agentOrigins } = part.graph;
  const numbers = isConfirmed ? Int32Array.from(found.agents, (agent) => agentOrigins[agent]) : agentOrigins;
  const agents = Array.from(numbers.toSorted(), (agent) => goods.agents.at(agent));
  const minimal = isConfirmed && found.minimal;
  const sentences = [
    `However the goods are given out${question.given ? " beside those whose owner is fixed" : ""}, ${agents.length > 1 ? "one of " : ""}${listed(agents, quote, 20)} is not content.`,
    minimal && agents.length > 1 && "Without any one of them, the others can be.",
    !isConfirmed && caveat,
  ];
  return {
    status: "none",
    method: "sat",
    discontent: { agents, minimal },
    reason: sentences.filter(Boolean).join(" "),
  };
}
