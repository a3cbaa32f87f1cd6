import { checkFairness } from "./check.js";
import { InputError, quote } from "./errors.js";
import { type Fairness, fairnessLabel, parseFairness } from "./fairness.js";
import type { ChoreGraph } from "./graph.js";
import type { Instance } from "./instance.js";
import { OwnerTable, orientationFromOwners } from "./orientation.js";
import type { Found, Method } from "./result.js";
import { pin } from "./subgraph.js";

export interface Rules {
  /** Defaults to `efx0`. */
  readonly fairness?: Fairness;
  /** Fixed owners, from chore id to agent: an object, a map or a list of pairs. */
  readonly give?: Readonly<Record<string, string>> | Iterable<readonly [string, string]>;
}

/** What an answer must satisfy. Every method starts from this. */
export interface Problem {
  readonly instance: Instance;
  readonly fairness: Fairness;
  /** Each chore's fixed owner, or -1. Absent when none is fixed. */
  readonly given?: Int32Array;
  /** The instance as the local rule sees it: each fixed chore is a self-loop at its owner. */
  readonly graph: ChoreGraph;
}

export function createProblem(instance: Instance, { fairness = "efx0", give = [] }: Rules = {}): Problem {
  if (!ArrayBuffer.isView(instance?.ends)) throw new InputError("expected an instance. Make one with createInstance.");
  const problem = { instance, fairness: parseFairness(fairness), graph: instance };
  if (typeof give !== "object" || give === null)
    throw new InputError("expected an object, a map or a list of pairs.", { field: "give" });
  const pairs = Symbol.iterator in give ? Array.from(give) : Object.entries(give);
  if (pairs.length === 0) return problem;
  const table = new OwnerTable(instance);
  for (const [chore, agent] of pairs) table.assign(chore, agent ?? "");
  return withGiven(problem, table.owners);
}

export function withGiven({ instance, fairness }: Problem, given: Int32Array): Problem {
  return { instance, fairness, given, graph: pin(instance, given) };
}

/** Whether the owners, of which some may be -1, pass the checker. */
export function isFair({ instance, fairness }: Problem, owners: Int32Array): boolean {
  return checkFairness(orientationFromOwners(instance, owners), fairness).fair;
}

/** The one gate through which owners become an answer. It throws unless they meet the problem. */
export function found(problem: Problem, owners: Int32Array, method: Method, mayOmit = false): Found {
  const { instance, fairness, given } = problem;
  const orientation = orientationFromOwners(instance, owners);
  if ((!mayOmit && owners.includes(-1)) || given?.some((owner, chore) => owner >= 0 && owner !== owners[chore])) {
    throw new Error(`The method "${method}" left out a chore or moved a fixed one.`);
  }
  const [envy] = checkFairness(orientation, fairness).envy;
  if (!envy) return { status: "found", fairness, method, orientation };
  if (instance.valuation) {
    throw new InputError(
      `the valuation charges ${quote(envy.agent)} ${envy.remaining} for chores that each cost nothing. Chores that are free alone must be free together.`,
    );
  }
  throw new Error(
    `The method "${method}" gave an orientation that is not ${fairnessLabel(fairness)}: ${quote(envy.agent)} envies ${quote(envy.other)}.`,
  );
}
