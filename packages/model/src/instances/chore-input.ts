import { invalid } from "../messages/errors.js";
import { type Decimal, parseDecimal, toCost } from "../values/costs.js";
import type { Valuation } from "./instance.js";

/** An exact decimal. Use a string or a bigint for more digits than a number holds. */
export type Amount = number | string | bigint;

/** A chore as `createInstance` takes it. */
export interface ChoreInput {
  /** Defaults to the chore's position, from 1. */
  readonly id?: string;
  /** The agents who can do it: one or more. */
  readonly agents: readonly string[];
  /** One for each agent, all ≥ 0. */
  readonly costs?: readonly Amount[];
  /** In place of `costs`, in the paper's sign: all ≤ 0. */
  readonly utilities?: readonly Amount[];
  /** How often it comes up. A count of 3 makes three equal chores, `dishes#1` to `dishes#3`. Defaults to 1. */
  readonly count?: number;
  /** For `plan`: how many different people it needs each time. Each gets a copy, numbered as with `count`. */
  readonly people?: number;
  /** For `plan`: when it happens. Nobody does two chores in one slot. An id may come again in another slot. */
  readonly slot?: string;
  /** For `plan`: whether those who can do it take turns. */
  readonly turns?: boolean;
}

/** A chore whose names are strings and whose costs are exact, or an `InputError`. */
export function checkChore(chore: ChoreInput, defaultId: string, valuation?: Valuation, leaveOpen = false) {
  if (!Array.isArray(chore?.agents) || (chore.agents.length < 1 && !leaveOpen)) {
    throw invalid.blank('a chore needs "agents": a list of the agents who can do it.');
  }
  const id = asName(chore.id ?? defaultId);
  const agents = mapAll(chore.agents, asName);
  if (valuation && (chore.costs ?? chore.utilities)) {
    throw invalid.clash("this chore has costs, but the instance has a valuation. Give one or the other.");
  }
  if (valuation && agents.length > 2) {
    throw invalid.use("a valuation function needs chores with at most two agents. Give the chores costs.");
  }
  const costs = costsOf(valuation ? { agents, costs: agents.map((agent) => valuation(agent, [id])) } : chore);
  const { count, people, turns } = chore;
  if (turns !== undefined && typeof turns !== "boolean") throw invalid.value('"turns" must be true or false.');
  return { id, agents, costs, count, people, turns, slot: chore.slot === undefined ? undefined : asName(chore.slot) };
}

function costsOf({ agents, costs, utilities }: ChoreInput): Decimal[] {
  if (costs && utilities) throw invalid.clash('a chore has both "costs" and "utilities". Keep one.');
  const amounts = costs ?? utilities;
  if (!Array.isArray(amounts) || amounts.length !== agents.length) {
    throw invalid.costs('a chore needs "costs": a list with one number for each of its agents (0 if it is free).');
  }
  return mapAll(amounts, (amount) => {
    if (typeof amount !== "number" && typeof amount !== "string" && typeof amount !== "bigint") {
      throw invalid.blank("a cost is missing or is not a number. Write 0 if the chore is free.");
    }
    return toCost(parseDecimal(amount), costs ? "cost" : "utility");
  });
}

/** Unlike `map`, it does not skip the holes of a list, and it is far quicker than `Array.from`. */
function mapAll<From, To>(items: readonly From[], convert: (item: From) => To): To[] {
  const converted: To[] = [];
  for (const item of items) converted.push(convert(item));
  return converted;
}

export function asName(name: unknown): string {
  if (typeof name === "string") return name;
  throw invalid.value(`a name must be a string, not ${name === null ? "null" : typeof name}.`);
}
