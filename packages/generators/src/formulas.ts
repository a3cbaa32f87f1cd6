import type { Instance, Orientation } from "@efx-orient/model";
import { InstanceBuilder } from "@efx-orient/model/internal";

// Every formula is an instance of EFX0. Each literal is an agent. Each variable is a chore that costs both its literals
// 1, and each clause a chore that is free to its literals. The literal that takes the costly chore is false, and can
// take nothing else, so each clause needs a true one.

/** The instance that stands for a formula, with the way back. */
export interface FormulaReduction {
  /** Has an EFX0 orientation exactly when the formula is satisfiable. */
  readonly instance: Instance;
  /** The way back: a model, whose entry v is 1 when variable v is true. */
  model(orientation: Orientation): Uint8Array;
}

export const agentOf = (literal: number) => (literal > 0 ? 2 * literal - 2 : -2 * literal - 1);

/** Takes a `Formula` of `@efx-orient/sat`. The agents are `x1`, `not x1`, and so on. O(formula). */
export function fromFormula(formula: {
  readonly variableCount: number;
  readonly literals: Int32Array;
}): FormulaReduction {
  const { variableCount, literals } = formula;
  const builder = new InstanceBuilder();
  for (let variable = 1; variable <= variableCount; variable++) {
    const [positive, negative] = [builder.declareAgent(`x${variable}`), builder.declareAgent(`not x${variable}`)];
    builder.add(builder.chores.intern(`variable ${variable}`), positive, negative, 1, 1);
  }
  // With no other agent to envy, the literals of a lone variable would be hubs.
  if (variableCount < 2) builder.declareAgent("bystander");

  const clause = new Set<number>();
  let clauseCount = 0;
  for (const literal of literals) {
    if (literal !== 0) {
      clause.add(agentOf(literal));
      continue;
    }
    // The empty clause has one literal, which is always false.
    if (clause.size === 0) {
      const never = builder.agents.intern("false");
      if (builder.chores.indexOf("constant") < 0) builder.add(builder.chores.intern("constant"), never, never, 1, 1);
      clause.add(never);
    }
    builder.addEnds(builder.chores.intern(`clause ${++clauseCount}`), Array.from(clause), new Uint8Array(clause.size));
    clause.clear();
  }
  return {
    instance: builder.build(),
    model: ({ owners }) =>
      new Uint8Array(variableCount + 1).map(
        (_, variable) => +(variable > 0 && owners[variable - 1] === agentOf(-variable)),
      ),
  };
}
