import { toFormula } from "@efx-orient/linear";
import type { Reduced } from "@efx-orient/reduction";
import { legendOfEnds } from "@efx-orient/reduction/internal";
import { createFormula } from "@efx-orient/sat";
import type { Context } from "../../question/answer.js";
import type { Question } from "../../question/question.js";
import { constraintsOf } from "./constraints.js";

export function exactFormula(question: Question, { sums }: Pick<Context, "sums"> = {}): Reduced {
  const { instance } = question;
  if (instance.agentCount < 2 && !question.isForTeam)
    return { formula: createFormula([]), decode: () => new Int32Array(instance.choreCount) };
  const { program, takes, decode } = constraintsOf(question);
  return { formula: toFormula(program, sums), decode, legend: () => legendOfEnds(question.graph, takes) };
}
