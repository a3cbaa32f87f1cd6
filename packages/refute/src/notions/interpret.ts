import { invalid, quote } from "@efx-orient/model/internal";
import type { Shape } from "../shape.js";
import type { Condition, Notion, Side, Sum, Terms } from "./notion.js";

/** Σ weight · variable, with each variable once. */
export type Linear = ReadonlyMap<number, number>;

/** One meaning of a notion's terms. */
export interface Meaning<Value> {
  /** That the form is at most 0, or if `isStrict` below 0. */
  compare(form: Linear, isStrict: boolean): Value;
  /** `valueAt` works each part out when it is asked for. */
  combine(kind: "all" | "any", count: number, valueAt: (at: number) => Value): Value;
}

class Weighted implements Sum {
  readonly is = "sum";
  constructor(
    readonly agent: number,
    readonly items: readonly number[],
    readonly times: number,
  ) {}
}

/** Both meanings hide their values in this, so that a definition cannot behave differently under them. */
class Stated<Value> implements Condition {
  readonly is = "condition";
  constructor(readonly value: Value) {}
}

const MOST_TIMES = 1e12;

/** Runs a notion's definition on one orientation. A slip in the definition is an `InputError`. */
export function interpret<Value>(notion: Notion, shape: Shape, owners: Int32Array, meaning: Meaning<Value>): Value {
  const slip = (words: string) => invalid.value(`the notion ${quote(notion.name)} is not well formed: ${words}.`);
  const entry = <T>(list: ArrayLike<T>, number: number, noun: string) => {
    if (typeof number === "number" && list[number] !== undefined) return list[number];
    throw slip(`${number} is not the number of ${noun}`);
  };
  const opened = (condition: Condition): Value => {
    if (condition instanceof Stated) return condition.value;
    throw slip(
      `it gave ${typeof condition === "object" ? "an object" : condition} in place of a condition. Use atMost, below, allOf and anyOf`,
    );
  };
  const compare = (isStrict: boolean) => (left: Side, right: Side) => {
    const form = new Map<number, number>();
    const add = (side: Side, sign: number) => {
      for (const sum of side === 0 ? [] : Array.isArray(side) ? side : [side]) {
        if (!(sum instanceof Weighted)) throw slip("each side of an inequality must be a sum, a list of sums, or 0");
        const variables = entry(shape.variablesOf, sum.agent, "an agent");
        for (const item of sum.items) {
          const variable = entry(variables, item, "an item");
          if (variable >= 0) form.set(variable, (form.get(variable) ?? 0) + sign * sum.times);
        }
      }
    };
    add(left, 1);
    add(right, -1);
    return new Stated(meaning.compare(form, isStrict));
  };
  const combine =
    (kind: "all" | "any") =>
    <Each>(list: readonly Each[], condition = (each: Each) => each as Condition) => {
      if (!Array.isArray(list)) throw slip(`${kind}Of needs a list`);
      return new Stated(meaning.combine(kind, list.length, (at) => opened(condition(list[at]))));
    };
  const bundles = shape.agents.map((): number[] => []);
  for (const item of shape.items) bundles[owners[item]].push(item);
  const terms: Terms = {
    agents: shape.agents,
    items: shape.items,
    bundle: (agent) => entry(bundles, agent, "an agent").slice(),
    ends: (item) => entry(shape.ends, item, "an item"),
    sum(agent, items, times = 1) {
      if (!Array.isArray(items)) throw slip("sum needs an agent and a list of items");
      if (Number.isInteger(times) && Math.abs(times) <= MOST_TIMES) return new Weighted(agent, items, times);
      throw slip(`the factor ${times} is not a whole number up to 10^12. For a fraction, multiply both sides`);
    },
    atMost: compare(false),
    below: compare(true),
    allOf: combine("all"),
    anyOf: combine("any"),
  };
  return opened(notion.fair(terms));
}

/** The definition, evaluated exactly on one instance. */
export function isFairUnder(notion: Notion, shape: Shape, owners: Int32Array, numbers: readonly bigint[]): boolean {
  return interpret<boolean>(notion, shape, owners, {
    compare(form, isStrict) {
      let total = 0n;
      for (const [variable, weight] of form) total += BigInt(weight) * numbers[variable];
      return isStrict ? total < 0n : total <= 0n;
    },
    combine(kind, count, valueAt) {
      for (let at = 0; at < count; at++) if (valueAt(at) === (kind === "any")) return kind === "any";
      return kind === "all";
    },
  });
}
