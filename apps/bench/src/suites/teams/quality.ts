import { generate } from "@efx-orient/generators";
import { checkPlan, type Fairness, hypergraphOf, orientationFromOwners } from "@efx-orient/model";
import { Team } from "@efx-orient/model/internal/team";
import { plan } from "efx-orient";
import { summarise } from "../../cells/statistics.js";
import { milliseconds } from "../../report/columns.js";
import { alignedTable } from "../../report/text.js";
import { minimise } from "../../textbook/highs.js";
import { loadCpSat } from "./cp-sat.js";
import { hasWastefulCycle } from "./cycles.js";
import { lightestPlan, termCount } from "./program.js";

export interface TeamSize {
  readonly agents: number;
  readonly chores: number;
}

const BLANKS = [0, 30, 60];
const MOST_SHARES = [1, 3];
/** A peer gets this many times our time. */
const HEAD_START = 10;
/** A larger program does not fit into a peer's memory. */
const MOST_TERMS = 3_000_000;

type Peer = readonly [name: string, solve: typeof minimise];

/** How good the default plans are, for each size: with each amount of blanks, with and without shares, for each seed. */
export async function measureQuality(
  sizes: readonly TeamSize[],
  seeds: readonly number[],
  progress: (text: string) => void,
) {
  const cpSat = await loadCpSat();
  if (!cpSat) progress("CP-SAT is left out. To add it, run npm install or-tools-wasm in this folder.");
  const peers: Peer[] = cpSat
    ? [
        ["HiGHS", minimise],
        ["CP-SAT", cpSat],
      ]
    : [["HiGHS", minimise]];
  // Everyone is timed warm.
  for (let seed = 0; seed < 3; seed++) await measureSheet({ agents: 4, chores: 24, seed }, peers);

  const headings = ["agents", "chores", "sheets", "EF1", "EFX0", "envy-free", "total ÷ least", "wasteful cycle", "ms"];
  const table = [headings.concat(peers.flatMap(([name]) => [`${name} has a plan`, "a lighter one"]))];
  let agree = true;
  for (const size of sizes) {
    progress(`teams of ${size.agents} with ${size.chores} chores`);
    const sheets: Awaited<ReturnType<typeof measureSheet>>[] = [];
    for (const seed of seeds) {
      for (const blanks of BLANKS) {
        for (const maxShare of MOST_SHARES) sheets.push(await measureSheet({ ...size, seed, blanks, maxShare }, peers));
      }
    }
    const count = (test: (sheet: (typeof sheets)[0]) => boolean) => String(sheets.filter(test).length);
    const reached = (names: string[]) => count(({ fairness }) => names.includes(fairness));
    const ofPeer = (at: number) =>
      sheets.every(({ outcomes }) => outcomes[at] === "too large")
        ? ["too large", ""]
        : [
            count(({ outcomes }) => /no better|lighter/.test(outcomes[at])),
            count(({ outcomes }) => outcomes[at] === "lighter"),
          ];
    agree &&= sheets.every(({ outcomes }) => !outcomes.includes("unfair"));
    table.push(
      [size.agents, size.chores, sheets.length].map(String).concat(
        [reached(["ef", "efx0", "efx-", "ef1"]), reached(["ef", "efx0"]), reached(["ef"])],
        (sheets.reduce((sum, { waste }) => sum + waste, 0) / sheets.length).toFixed(3),
        count(({ hasCycle }) => hasCycle),
        milliseconds(summarise(sheets.map(({ time }) => time))?.median ?? 0),
        peers.flatMap((_, at) => ofPeer(at)),
      ),
    );
  }
  return { agree, text: alignedTable(table, () => true) };
}

async function measureSheet(settings: Parameters<typeof generate>[1], peers: readonly Peer[]) {
  const instance = generate("team", settings);
  const start = performance.now();
  const result = await plan(instance);
  const time = performance.now() - start;
  if (result.status !== "found") throw new Error(`A team without quotas has a plan, but got "${result.status}".`);

  const [team, graph, costs] = [new Team(instance, {}), hypergraphOf(instance), instance.costs.values];
  const fairness: Fairness = result.envyFree ? "ef" : result.fairness;
  const loadsOf = (owners: Int32Array) => {
    const loads = new Float64Array(instance.agentCount);
    for (const [chore, owner] of owners.entries()) loads[owner] += costs[graph.endAt(chore, owner)];
    return loads;
  };
  const totals = team.totals();
  const heaviest = (owners: Int32Array) =>
    loadsOf(owners).reduce(
      (most, load, agent) => Math.max(most, load / totals[agent] / Number(team.shareOf(agent))),
      0,
    );
  const { owners } = result.orientation;
  const least = owners.reduce((sum, _, chore) => sum + costs.slice(graph.start(chore), graph.stop(chore)).sort()[0], 0);

  const program = termCount(team, fairness) <= MOST_TERMS ? lightestPlan(team, fairness) : undefined;
  const outcomes: string[] = [];
  for (const [, solve] of peers) {
    const solution = program && (await solve(program, (HEAD_START * time) / 1000));
    const theirs =
      solution &&
      owners.map(
        (_, chore) =>
          graph.agentAt[
            Array.prototype.findIndex.call(solution, (value, end) => end >= graph.start(chore) && value > 0.5)
          ],
      );
    if (!theirs) outcomes.push(program ? "no plan" : "too large");
    else if (!checkPlan(orientationFromOwners(instance, theirs), { fairness }).fair) outcomes.push("unfair");
    else outcomes.push(heaviest(theirs) < heaviest(owners) * (1 - 1e-9) ? "lighter" : "no better");
  }
  return {
    fairness,
    time,
    outcomes,
    hasCycle: hasWastefulCycle(result.orientation, fairness),
    waste: loadsOf(owners).reduce((sum, load) => sum + load) / least,
  };
}
