import type { Options } from "@efx-orient/exact";
import {
  type Context,
  checked,
  decide,
  independentParts,
  methods,
  provenanceOf,
  Question,
  simplifies,
} from "@efx-orient/exact/internal";
import type { Fairness, Instance, Orientation, Provenance } from "@efx-orient/model";
import { invalid } from "@efx-orient/model/internal";
import { StoppedError } from "@efx-orient/sat";
import { bigBelow, type Random, seeded } from "@efx-orient/sat/internal/random";
import { contextFor } from "./context.js";
import { enumerate } from "./questions/enumerate.js";

/** What `countOrientations` finds. A count of 0 has the status `none`. */
export type Counted = Provenance & { readonly fairness: Fairness } & (
    | { readonly status: "found" | "none"; readonly count: bigint }
    | { readonly status: "unknown"; readonly reason: string }
  );

/** The options of `sampleOrientations`. */
export interface SampleOptions extends Options {
  /** The same seed gives the same draws. Defaults to 1. */
  readonly seed?: number;
}

/** With hubs, one pass over the list serves this many draws. */
const DRAWS_AT_ONCE = 1000;

/**
 * The number of fair orientations, exactly. Without hubs they are not listed, and trees, rings and other thin graphs take
 * about linear time. In general the problem is #P-hard.
 */
export async function countOrientations(instance: Instance, options: Options = {}): Promise<Counted> {
  const question = Question.from(instance, options);
  const context = await contextFor(options);
  const counter = simplifies(context) ? await methods.counter(question, context) : undefined;
  const count = await countOf(question, context, counter);
  const about = { fairness: question.notion.name, ...provenanceOf(question, context) };
  if (typeof count === "string") return { status: "unknown", reason: count, ...about };
  return { status: count > 0n ? "found" : "none", count, ...about };
}

/**
 * Fair orientations without end, drawn independently and each equally likely, or none if there is none. The first takes
 * as long as counting. A timeout or an abort ends it with a `StoppedError`.
 */
export async function* sampleOrientations(
  instance: Instance,
  options: SampleOptions = {},
): AsyncGenerator<Orientation> {
  const { seed = 1, ...others } = options;
  if (!Number.isSafeInteger(seed) || seed < 0)
    throw invalid.option("expected a whole number, 0 or more.", { field: "seed" });
  const question = Question.from(instance, others);
  const context = await contextFor(others);
  const counter = await methods.counter(question, context);
  const count = await countOf(question, context, counter);
  if (typeof count === "string") throw new StoppedError(count);
  for (const random = seeded(seed); count > 0n; ) {
    const drawn = counter ? [await counter.draw(random)] : await drawByListing(question, context, count, random);
    for (const owners of drawn) {
      if (!(await context.budget.checkpoint())) throw new StoppedError(context.budget.reason);
      yield checked(question, owners, "sample");
    }
  }
}

async function drawByListing(question: Question, context: Context, count: bigint, random: Random) {
  const places = Array.from({ length: DRAWS_AT_ONCE }, () => Number(bigBelow(count, random)));
  const wanted = new Map<number, Int32Array | undefined>(places.map((place) => [place, undefined]));
  let place = 0;
  for await (const owners of await enumerate(question, context)) {
    if (typeof owners === "string") throw new StoppedError(owners);
    if (wanted.has(place)) wanted.set(place, owners);
    place++;
  }
  return places.map((each) => (wanted.get(each) as Int32Array).slice());
}

/** The count, or why it is not known. */
async function countOf(question: Question, context: Context, counter?: { count(): Promise<bigint> }) {
  // Deciding is quicker than counting, where the count is 0.
  const whole = await decide(question, context);
  if (whole.status !== "found") return whole.status === "none" ? 0n : whole.reason;
  if (!counter) return countByParts(question, context);
  return counter.count().catch((error) => (error instanceof StoppedError ? error.message : Promise.reject(error)));
}

/** For hubs, and for a solver that the user named. Each independent part is listed. */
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
