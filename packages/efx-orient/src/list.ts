import type { Options } from "@efx-orient/exact";
import { checked, provenanceOf, Question } from "@efx-orient/exact/internal";
import type { Instance, Orientation } from "@efx-orient/model";
import { StoppedError } from "@efx-orient/sat";
import { contextFor } from "./context.js";
import { enumerate } from "./questions/enumerate.js";

/**
 * Every fair orientation, once each, found only when asked for. On a graph without hubs, the delay between two is
 * polynomial. A timeout or an abort ends it with a `StoppedError`, so a list that ends quietly is complete.
 */
export function listOrientations(instance: Instance, options: Options = {}): AsyncGenerator<Orientation> {
  return listWithWarnings(instance, options, () => {});
}

/** As `listOrientations`. When the list ends or is left, `warn` is told of each part that was named and has not run. */
export async function* listWithWarnings(
  instance: Instance,
  options: Options,
  warn: (warnings: readonly string[]) => void,
): AsyncGenerator<Orientation> {
  const question = Question.from(instance, options);
  const context = await contextFor(options);
  let hasFailed = false;
  try {
    for await (const owners of await enumerate(question, context)) {
      if (typeof owners === "string") throw new StoppedError(owners);
      if (!(await context.budget.checkpoint())) throw new StoppedError(context.budget.reason);
      yield checked(question, owners, "list");
    }
  } catch (error) {
    hasFailed = true;
    throw error;
  } finally {
    if (!hasFailed) warn(provenanceOf(question, context).warnings ?? []);
  }
}
