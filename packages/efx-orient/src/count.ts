import type { Options } from "@efx-orient/exact";
import { type Context, decide, independentParts, provenanceOf, Question } from "@efx-orient/exact/internal";
import type { Fairness, Instance, Provenance } from "@efx-orient/model";
import { contextFor } from "./options.js";
import { enumerate } from "./questions/enumerate.js";

export type Counted = Provenance & { readonly fairness: Fairness } & (
    | { readonly status: "found" | "none"; readonly count: bigint }
    | { readonly status: "unknown"; readonly reason: string }
  );

/** The number of fair orientations. Without hubs, it is the product over the independent parts, each of which is listed. */
export async function countOrientations(instance: Instance, options: Options = {}): Promise<Counted> {
  const question = Question.from(instance, options);
  const context = await contextFor(options);
  // One part without any makes the product 0, however long the others would take to list.
  const whole = await decide(question, context);
  const count =
    whole.status === "found" ? await countByParts(question, context) : whole.status === "none" ? 0n : whole.reason;
  const about = { fairness: question.notion.name, ...provenanceOf(question, context) };
  if (typeof count === "string") return { status: "unknown", reason: count, ...about };
  return { status: count > 0n ? "found" : "none", count, ...about };
}

/** The count, or why it is not known. */
async function countByParts(question: Question, context: Context): Promise<bigint | string> {
  const { pinned, hubs } = question;
  const parts = hubs.length === 0 && question.instance.valuation === undefined ? independentParts(question) : undefined;
  /** How many parts have each count. Powers keep a product of a million factors quick. */
  const factors = new Map<number, bigint>();
  for (const chores of parts ?? [undefined]) {
    const part =
      chores && (chores.length > 1 || question.notion.rule.capacity === 0) ? question.restrictedTo(chores) : undefined;
    // A chore by itself may go to any of its ends.
    const count =
      chores && !part
        ? pinned.stop(chores[0]) - pinned.start(chores[0])
        : await countByListing(part ?? question, context);
    if (typeof count === "string") return count;
    factors.set(count, (factors.get(count) ?? 0n) + 1n);
  }
  return Array.from(factors).reduce((product, [count, times]) => product * BigInt(count) ** times, 1n);
}

async function countByListing(question: Question, context: Context): Promise<number | string> {
  let count = 0;
  for await (const owners of await enumerate(question, context)) {
    if (typeof owners === "string") return owners;
    if (!(await context.budget.checkpoint())) return context.budget.reason;
    count++;
  }
  return count;
}
