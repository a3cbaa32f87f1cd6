import { generate } from "@efx-orient/generators";
import { checkFairness, createInstance, type Instance, orientationFromOwners } from "@efx-orient/model";
import { grouped } from "@efx-orient/model/internal";
import { seeded } from "@efx-orient/sat/internal/random";
import { repair } from "efx-orient";
import { instanceOf } from "../cells/workloads.js";
import { alignedTable } from "../report/text.js";
import { repairByHighs } from "../textbook/program.js";

/** HiGHS gets this many times our time. */
const HANDICAP = 10;
/** Past this, HiGHS runs out of memory. */
const MOST_CHORES_FOR_HIGHS = 200_000;

type Family = (chores: number, seed: number) => Instance | Promise<Instance>;

const random =
  (agentsPerChore: number, free: number): Family =>
  (chores, seed) =>
    generate("random", { chores, seed, free, agents: Math.max(Math.round(agentsPerChore * chores), 3) });

/** A `skew` of 1 draws the ends evenly. With 3, a tenth of them belong to a thousandth of the agents. */
const drawn =
  ({ agentsPerChore, free, owners, skew }: Record<"agentsPerChore" | "free" | "owners" | "skew", number>): Family =>
  (chores, seed) => {
    const { below } = seeded(seed);
    const agentCount = Math.max(Math.round(agentsPerChore * chores), 2 * owners);
    const drawChore = () => {
      const agents = new Set<string>();
      while (agents.size < owners) agents.add(`a${Math.floor(agentCount * (below(2 ** 30) / 2 ** 30) ** skew)}`);
      return { agents: Array.from(agents), costs: Array.from(agents, () => (below(100) < free ? 0 : 1 + below(9))) };
    };
    // An agent without chores keeps the others from being hubs.
    return createInstance({ agents: ["idle"], chores: Array.from({ length: chores }, drawChore) });
  };

const FAMILIES: Record<string, Family> = {
  "random, 0.3 agents a chore, 50% free": random(0.3, 50),
  "random, 0.2 agents a chore, 85% free": random(0.2, 85),
  "random, 0.5 agents a chore, 70% free": random(0.5, 70),
  "random, 1 agent a chore, 30% free": random(1, 30),
  "popular agents, 70% free": drawn({ agentsPerChore: 0.2, free: 70, owners: 2, skew: 3 }),
  "three owners, 30% free": drawn({ agentsPerChore: 0.2, free: 30, owners: 3, skew: 1 }),
  "counties, 60% free": async (chores, seed) =>
    generate("random", { graph: await instanceOf({ family: "counties", chores }), free: 60, seed }),
};

/** The fewest chores to set aside under EFX0, by `repair` and by HiGHS on the textbook program. */
export async function compareRepairs(sizes: readonly number[], seed: number, progress: (text: string) => void) {
  const table = [["family", "chores", "set aside", "lower bound", "gap", "seconds", "HiGHS sets aside", "its seconds"]];
  let agree = true;
  for (const [name, family] of Object.entries(FAMILIES)) {
    const measured = new Set<number>();
    for (const size of sizes) {
      const instance = await family(size, seed);
      // A real graph has a size of its own, which several of ours may pass.
      if (measured.has(instance.choreCount)) continue;
      measured.add(instance.choreCount);
      progress(`${name}: ${grouped(instance.choreCount)} chores`);
      const ours = await byRepair(instance);
      const theirs = size <= MOST_CHORES_FOR_HIGHS ? await byHighs(instance, HANDICAP * ours.seconds) : undefined;
      agree &&= theirs?.count === undefined || (theirs.isFair && theirs.count >= ours.lowerBound);
      table.push([
        name,
        grouped(instance.choreCount),
        grouped(ours.count),
        grouped(ours.lowerBound),
        `${((100 * (ours.count - ours.lowerBound)) / Math.max(ours.count, 1)).toFixed(2)}%`,
        ours.seconds.toFixed(2),
        theirs ? (theirs.count === undefined ? "no answer" : grouped(theirs.count)) : "too large",
        theirs?.seconds.toFixed(2) ?? "",
      ]);
    }
  }
  const verdict = `HiGHS's repairs ${agree ? "pass" : "DO NOT PASS"} our checker and our bounds.`;
  return { agree, text: `${alignedTable(table, (column) => column > 0)}\n\n${verdict}` };
}

const secondsSince = (start: number) => (performance.now() - start) / 1000;

async function byRepair(instance: Instance) {
  const start = performance.now();
  const result = await repair(instance);
  if (result.status !== "found") throw new Error(`Every instance has a repair, but got "${result.status}".`);
  return { count: result.setAside.length, lowerBound: result.lowerBound, seconds: secondsSince(start) };
}

async function byHighs(instance: Instance, limit: number) {
  const start = performance.now();
  const owners = await repairByHighs(instance, limit);
  const seconds = secondsSince(start);
  const isFair = owners !== undefined && checkFairness(orientationFromOwners(instance, owners), "efx0").fair;
  return { count: owners?.filter((owner) => owner < 0).length, isFair, seconds };
}
