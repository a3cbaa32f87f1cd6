import { type Context, contextOf } from "@efx-orient/exact/internal";
import { PLAN_OPTIONS } from "@efx-orient/planner/internal";
import { beginCall } from "@efx-orient/solvers/internal";
import type { EncodeOptions, OrientOptions } from "./options.js";

/** One object of options often serves several calls, so each call here passes over those of `plan`. */
export async function contextFor(options: OrientOptions & Omit<EncodeOptions, "fairness">): Promise<Context> {
  return contextOf(await beginCall(options, PLAN_OPTIONS), options);
}
