import { invalid, locate, quote } from "../messages/errors.js";
import { InstanceBuilder } from "./builder.js";
import type { ChoreInput } from "./chore-input.js";
import type { Instance, Valuation } from "./instance.js";
import type { AgentTerms } from "./sheet-builder.js";

/** What `createInstance` takes: the shape of our JSON files. */
export interface InstanceInput extends AgentTerms {
  /** Needed only for agents who have no chore. */
  readonly agents?: readonly string[];
  readonly chores: readonly ChoreInput[];
  /** In place of the chores' costs, on a graph without parallel chores. */
  readonly valuation?: Valuation;
  /** Allows chores without agents. Such an instance is only for `plan` with `leaveOpen`, which leaves them open. */
  readonly leaveOpen?: boolean;
}

/** Checks and packs an instance, or throws an `InputError`. O(agents + ends). */
export function createInstance(input: InstanceInput): Instance {
  if (!Array.isArray(input?.chores)) throw invalid.value("expected a list of chores.", { field: "chores" });
  const { agents = [], chores, valuation } = input;
  if (!Array.isArray(agents)) throw invalid.value("expected a list of names.", { field: "agents" });
  const builder = new InstanceBuilder(chores.length);
  let list = "agents";
  let index = 0;
  try {
    for (; index < agents.length; index++) builder.declareAgent(agents[index]);
    list = "chores";
    for (index = 0; index < chores.length; index++)
      builder.addInput(chores[index], index + 1, valuation, input.leaveOpen);
  } catch (error) {
    throw locate(error, { field: `${list}[${index}]` });
  }
  builder.addTerms(input);
  const instance = builder.build();
  if (!valuation) return instance;
  refuseParallelChores(instance);
  return Object.assign(instance, { valuation });
}

function refuseParallelChores({ agentCount, choreCount, ends, chores }: Instance): void {
  const pairOf = (chore: number) =>
    Math.min(ends[2 * chore], ends[2 * chore + 1]) * agentCount + Math.max(ends[2 * chore], ends[2 * chore + 1]);
  const pairs = Float64Array.from({ length: choreCount }, (_, chore) => pairOf(chore));
  const repeated = pairs.toSorted().find((pair, index, sorted) => pair === sorted[index + 1]);
  if (repeated === undefined) return;
  const [first, second] = [pairs.indexOf(repeated), pairs.lastIndexOf(repeated)].map((c) => quote(chores.at(c)));
  throw invalid.use(`${first} and ${second} are parallel chores, which a valuation function cannot have. Use costs.`);
}
