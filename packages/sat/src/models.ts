import { FormulaError, StoppedError } from "./errors.js";
import type { Formula, Model } from "./formula.js";
import { openSession } from "./session.js";
import type { Signal, Solver } from "./solver.js";

/** The options of `listModels`. */
export interface ModelOptions {
  /** The variables to project on: one model is given for each of their possible values. By default, all. */
  readonly variables?: Iterable<number>;
  /** When it aborts, the list ends with a `StoppedError`. */
  readonly signal?: Signal;
}

/**
 * Every model of a formula, once each, found only when asked for. Each is checked. That none is missing rests on the
 * solver's word, and a solver that gives up ends the list with a `StoppedError`.
 *
 * The other models fall into disjoint groups by the first variable on which they differ from the last one. Each group
 * is one call under assumptions, so no clause is added, and 2SAT stays 2SAT. At most one call for each variable lies
 * between two models.
 */
export async function* listModels(solver: Solver, formula: Formula, options: ModelOptions = {}): AsyncGenerator<Model> {
  const session = await openSession(solver, formula);
  const modelUnder = async (assumptions: readonly number[]) => {
    const result = await session.solve({ assumptions, signal: options.signal });
    if (result.status === "unknown") throw new StoppedError(result.reason);
    return result.status === "sat" ? result.model.slice() : undefined;
  };
  try {
    const variables = projectionOf(formula, options);
    /** The values of the last model, and for each whether its opposite has been tried after the same earlier values. */
    const path: number[] = [];
    const isLastTry: boolean[] = [];
    for (;;) {
      const model = await modelUnder(path);
      if (model) {
        for (const variable of variables.slice(path.length)) {
          path.push(model[variable] ? variable : -variable);
          isLastTry.push(false);
        }
        yield model;
      }
      const turn = isLastTry.lastIndexOf(false);
      if (turn < 0) return;
      path.length = turn + 1;
      isLastTry.length = turn + 1;
      path[turn] = -path[turn];
      isLastTry[turn] = true;
    }
  } finally {
    session.close();
  }
}

function projectionOf({ variableCount }: Formula, options: ModelOptions): number[] {
  const { variables = Array.from({ length: variableCount }, (_, at) => at + 1) } = options;
  if (Array.isArray(options) || !variables?.[Symbol.iterator])
    throw new FormulaError("expected options, such as { variables: [1, 2] }.");
  const distinct = Array.from(new Set(variables));
  for (const variable of distinct) {
    if (!Number.isInteger(variable) || variable < 1 || variable > variableCount)
      throw new FormulaError(`${variable} is not one of the formula's ${variableCount} variables.`);
  }
  return distinct;
}
