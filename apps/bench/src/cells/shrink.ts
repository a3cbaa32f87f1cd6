import { viewChores } from "@efx-orient/formats/internal";
import { type ChoreInput, createInstance, type Fairness, findHubs, type Instance } from "@efx-orient/model";
import { orient } from "efx-orient";
import { attempt, type Runner } from "./contenders.js";

/** Ever smaller instances on which a contender is wrong, or differs from `orient`. It drops ever smaller blocks of chores. */
export async function* shrink(original: Instance, fairness: Fairness, runner: Runner): AsyncGenerator<Instance> {
  const mayHaveHubs = findHubs(original).length > 0;
  const fails = async (instance: Instance) => {
    if (!mayHaveHubs && findHubs(instance).length > 0) return false;
    const { status } = await attempt(runner, instance);
    if (status !== "found" && status !== "none") return status === "wrong";
    return status !== (await orient(instance, { fairness, explain: false })).status;
  };
  // One agent without chores stands for all of them.
  const build = (chores: ChoreInput[]) => {
    const busy = new Set(chores.flatMap(({ agents }) => agents));
    const idle = Array.from(original.agents).find((agent) => !busy.has(agent));
    return createInstance({ agents: idle === undefined ? [] : [idle], chores });
  };

  let chores = Array.from(
    viewChores(original),
    ({ id, ends, costs }): ChoreInput => ({ id, agents: ends.map((agent) => original.agents.at(agent)), costs }),
  );
  for (let block = Math.ceil(chores.length / 2); block > 0; block >>= 1) {
    for (let start = 0; start < chores.length; ) {
      const rest = chores.toSpliced(start, block);
      const smaller = build(rest);
      if (await fails(smaller)) {
        chores = rest;
        yield smaller;
      } else {
        start += block;
      }
    }
  }
}
