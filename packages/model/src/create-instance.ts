import { InstanceBuilder } from "./builder.js";
import { type Decimal, parseDecimal, toCost } from "./costs.js";
import { InputError, locate, quote } from "./errors.js";
import type { Instance, Valuation } from "./instance.js";

/** An exact decimal. Use a string or a bigint for more digits than a number holds. */
export type Amount = number | string | bigint;

export interface ChoreInput {
  /** Defaults to the chore's position, from 1. */
  readonly id?: string;
  /** The two agents who can do it, or one for a self-loop. */
  readonly agents: readonly string[];
  /** One for each agent, all ≥ 0. */
  readonly costs?: readonly Amount[];
  /** In place of `costs`, in the paper's sign: all ≤ 0. */
  readonly utilities?: readonly Amount[];
}

export interface InstanceInput {
  /** Needed only for agents who have no chore. */
  readonly agents?: readonly string[];
  readonly chores: readonly ChoreInput[];
  /** In place of the chores' costs, on a graph without parallel chores. */
  readonly valuation?: Valuation;
}

/** Checks and packs an instance, or throws an `InputError`. O(agents + chores). */
export function createInstance(input: InstanceInput): Instance {
  if (!Array.isArray(input?.chores)) throw new InputError("expected a list of chores.", { field: "chores" });
  const { agents = [], chores, valuation } = input;
  if (!Array.isArray(agents)) throw new InputError("expected a list of names.", { field: "agents" });
  const builder = new InstanceBuilder(chores.length);
  let list = "agents";
  let index = 0;
  try {
    for (; index < agents.length; index++) declareAgent(builder, agents[index]);
    list = "chores";
    for (index = 0; index < chores.length; index++) addChore(builder, chores[index], valuation);
  } catch (error) {
    throw locate(error, { field: `${list}[${index}]` });
  }
  const instance = builder.build();
  if (!valuation) return instance;
  refuseParallelChores(instance);
  return { ...instance, valuation };
}

export function declareAgent({ agents }: InstanceBuilder, name: string): void {
  const known = agents.length;
  if (agents.intern(asName(name)) < known) {
    throw new InputError(`the agent ${quote(name)} is listed twice. List each agent once.`);
  }
}

export function addChore(builder: InstanceBuilder, chore: ChoreInput, valuation?: Valuation): void {
  if (!Array.isArray(chore?.agents) || chore.agents.length < 1 || chore.agents.length > 2) {
    throw new InputError('a chore needs "agents": a list of the one or two agents who can do it.');
  }
  const id = asName(chore.id ?? String(builder.choreCount + 1));
  const [a, b = a] = chore.agents.map((name) => builder.agents.intern(asName(name)));
  if (valuation && (chore.costs ?? chore.utilities)) {
    throw new InputError("this chore has costs, but the instance has a valuation. Give one or the other.");
  }
  const [costA, costB = costA] = costsOf(
    valuation ? { ...chore, costs: chore.agents.map((agent) => valuation(agent, [id])) } : chore,
  );
  builder.add(builder.chores.intern(id), a, b, costA, costB);
}

function costsOf({ agents, costs, utilities }: ChoreInput): Decimal[] {
  if (costs && utilities) throw new InputError('a chore has both "costs" and "utilities". Keep one.');
  const amounts = costs ?? utilities;
  if (!Array.isArray(amounts) || amounts.length !== agents.length) {
    throw new InputError('a chore needs "costs": a list with one number for each of its agents (0 if it is free).');
  }
  return Array.from(amounts, (amount) => {
    if (!["number", "string", "bigint"].includes(typeof amount)) {
      throw new InputError("a cost is missing or is not a number. Write 0 if the chore is free.");
    }
    return toCost(parseDecimal(amount), costs ? "cost" : "utility");
  });
}

function asName(name: unknown): string {
  if (typeof name === "string") return name;
  throw new InputError(`a name must be a string, not ${name === null ? "null" : typeof name}.`);
}

function refuseParallelChores({ agentCount, choreCount, ends, chores }: Instance): void {
  const pairOf = (chore: number) =>
    Math.min(ends[2 * chore], ends[2 * chore + 1]) * agentCount + Math.max(ends[2 * chore], ends[2 * chore + 1]);
  const pairs = Float64Array.from({ length: choreCount }, (_, chore) => pairOf(chore));
  const repeated = pairs.toSorted().find((pair, index, sorted) => pair === sorted[index + 1]);
  if (repeated === undefined) return;
  const [first, second] = [pairs.indexOf(repeated), pairs.lastIndexOf(repeated)].map((c) => quote(chores.at(c)));
  throw new InputError(
    `${first} and ${second} are parallel chores, which a valuation function cannot have. Use costs.`,
  );
}
