import { ProgramBuilder, toFormula } from "@efx-orient/linear";
import { watched } from "@efx-orient/linear/internal";
import type { Reduced } from "@efx-orient/reduction";
import { legendOfEnds } from "@efx-orient/reduction/internal";
import { createFormula } from "@efx-orient/sat";
import { type Context, noteRun } from "../../question/answer.js";
import type { Question } from "../../question/question.js";
import { type Constraints, constraintsOf } from "./constraints.js";

export function exactFormula(question: Question, context?: Context): Reduced {
  const { instance } = question;
  if (instance.agentCount < 2 && !question.isForTeam)
    return { formula: createFormula([]), decode: () => new Int32Array(instance.choreCount) };
  const { program, takes, decode } = constraintsOf(question);
  const sums = watched(context?.sums, context && noteRun.bind(undefined, context));
  return { formula: toFormula(program, sums), decode, legend: () => legendOfEnds(question.graph, takes) };
}

/** The 0/1 program that the formula is made from. */
export function exactProgram(question: Question): Pick<Constraints, "program"> & Required<Pick<Reduced, "legend">> {
  if (question.instance.agentCount < 2 && !question.isForTeam)
    return { program: new ProgramBuilder(), legend: () => [] };
  const { program, takes } = constraintsOf(question);
  return { program, legend: () => legendOfEnds(question.graph, takes) };
}
