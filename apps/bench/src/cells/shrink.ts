import { viewChores } from "@efx-orient/formats/internal";
import { type ChoreInput, createInstance, findHubs, type Instance } from "@efx-orient/model";
import { shrunk } from "@efx-orient/sat/internal/conformance";
import type { Cell } from "./cell.js";
import { attempt, type Runner } from "./contenders.js";
import { sideOf } from "./sides.js";

/** Tells `keep` of ever smaller instances on which a contender is wrong, or differs from `orient`. */
export async function shrink(original: Instance, cell: Cell, runner: Runner, keep: (smaller: Instance) => unknown) {
  const side = await sideOf(cell);
  const mayHaveHubs = cell.workload.goods || findHubs(original).length > 0;
  const fails = async (instance: Instance) => {
    if (!mayHaveHubs && findHubs(instance).length > 0) return false;
    const { status } = await attempt(runner, instance);
    if (status !== "found" && status !== "none") return status === "wrong";
    return status !== (await side.orient(instance)).status;
  };
  // One agent without chores stands for all of them.
  const build = (chores: ChoreInput[]) => {
    const busy = new Set(chores.flatMap(({ agents }) => agents));
    const idle = Array.from(original.agents).find((agent) => !busy.has(agent));
    return createInstance({ agents: idle === undefined ? [] : [idle], chores });
  };

  const chores = Array.from(
    viewChores(original),
    ({ id, ends, costs }): ChoreInput => ({ id, agents: ends.map((agent) => original.agents.at(agent)), costs }),
  );
  const keepIfFailing = async (some: ChoreInput[]) => {
    const smaller = build(some);
    const isFailing = await fails(smaller);
    if (isFailing) await keep(smaller);
    return isFailing;
  };
  await shrunk(chores, keepIfFailing, Number.POSITIVE_INFINITY);
}
