import { Question } from "@efx-orient/exact/internal";
import type { Instance, Orientation } from "@efx-orient/model";
import { contextOf } from "./context.js";
import type { Options } from "./options.js";
import { enumerate } from "./questions/enumerate.js";
import { checked } from "./result.js";

/** Thrown by `listOrientations` when it must stop before the list is complete. */
export class StoppedError extends Error {
  override readonly name = "StoppedError";
  readonly code = "stopped";
}

/**
 * Every fair orientation, once each, found only when asked for. On a graph without hubs, the delay between two is
 * polynomial. A timeout or an abort ends it with a `StoppedError`, so a list that ends quietly is complete.
 */
export async function* listOrientations(instance: Instance, options: Options = {}): AsyncGenerator<Orientation> {
  const question = Question.from(instance, options);
  const context = await contextOf(options);
  for await (const owners of await enumerate(question, context)) {
    if (typeof owners === "string") throw new StoppedError(owners);
    if (!(await context.budget.checkpoint())) throw new StoppedError(context.budget.reason);
    yield checked(question, owners, "list");
  }
}
