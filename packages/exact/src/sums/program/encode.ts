import { toFormula } from "@efx-orient/linear";
import type { Reduced } from "@efx-orient/reduction";
import { createFormula } from "@efx-orient/sat";
import type { Question } from "../../question/question.js";
import { constraintsOf } from "./constraints.js";

export function exactFormula(question: Question): Reduced {
  const { instance } = question;
  if (instance.agentCount < 2 && !question.isForTeam)
    return { formula: createFormula([]), decode: () => new Int32Array(instance.choreCount) };
  const { program, decode } = constraintsOf(question);
  return { formula: toFormula(program), decode };
}
