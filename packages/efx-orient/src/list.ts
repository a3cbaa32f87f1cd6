import { findHubs, type Instance, type Orientation } from "@efx-orient/model";
import {
  allowance,
  createProblem,
  endAt,
  found,
  isFair,
  isLoop,
  type Problem,
  withGiven,
} from "@efx-orient/model/internal";
import { enumerateLocalRule } from "@efx-orient/reduction/internal";
import { decide } from "./decide.js";
import { type Options, type Settings, settingsOf } from "./options.js";

/** Thrown by `listOrientations` when it must stop before the list is complete. */
export class StoppedError extends Error {
  override readonly name = "StoppedError";
}

/**
 * Every fair orientation, once each, found only when asked for. The delay between two is polynomial without hubs.
 * A timeout or an abort ends it with a `StoppedError`, so a list that ends quietly is complete.
 */
export async function* listOrientations(instance: Instance, options: Options = {}): AsyncGenerator<Orientation> {
  const problem = createProblem(instance, options);
  const settings = settingsOf(options);
  const isLocal = allowance(problem.fairness) === 1 && instance.agentCount > 1 && findHubs(instance).length === 0;
  for await (const owners of isLocal
    ? enumerateLocalRule(problem.graph, problem.fairness)
    : enumerateBySolving(problem, settings)) {
    if (!(await settings.budget.checkpoint())) throw new StoppedError(settings.budget.reason);
    yield found(problem, owners, "propagation").orientation;
  }
}

/**
 * From one orientation, the others fall into disjoint groups by the first open chore on which they differ from it.
 * Each group is one more question with that prefix fixed, and its answer is divided again in the same way.
 */
async function* enumerateBySolving(problem: Problem, settings: Settings): AsyncGenerator<Int32Array> {
  const { instance, graph, given } = problem;
  const solve = async (question: Problem) => {
    const result = await decide(question, { ...settings, explain: false });
    if (result.status === "unknown") throw new StoppedError(result.reason);
    return result.status === "found" ? result.orientation.owners : undefined;
  };
  let owners = await solve(problem);
  if (!owners) return;
  yield owners.slice();

  const hasFlipped = new Uint8Array(instance.choreCount);
  for (let chore = instance.choreCount - 1; chore >= 0; chore--) {
    if (hasFlipped[chore] || isLoop(graph, chore)) continue;
    if (!(await settings.budget.checkpoint())) throw new StoppedError(settings.budget.reason);
    const flipped: Int32Array = owners.with(chore, instance.ends[endAt(instance, chore, owners[chore]) ^ 1]);
    const prefix = flipped.map((owner, other) => (other <= chore ? owner : (given?.[other] ?? -1)));
    const next: Int32Array | undefined = isFair(problem, flipped)
      ? flipped
      : prefix.includes(-1)
        ? await solve(withGiven(problem, prefix))
        : undefined;
    if (!next) continue;
    owners = next;
    yield owners.slice();
    hasFlipped.fill(0, chore)[chore] = 1;
    chore = instance.choreCount;
  }
}
