import type { Context, Question, Solution } from "@efx-orient/exact/internal";
import { dealGreedily } from "@efx-orient/exact/internal/search";
import { LevelSearch } from "./level-search.js";

const ROUNDS = 8;
/** These go from their first value to their second, over the rounds. So does the temperature. */
const SHARPNESS = [0.5, 16];
const ENVY_WEIGHT = [0.05, 1];
const COLDEST = 0.01;
const INSISTING = {
  envyWeight: 6,
  focus: 0.98,
  hottest: 3,
  coldest: 0.6,
  stepsPerEnvious: 50,
  leastSteps: 3000,
  mostIdleRuns: 4,
};
const STAYING = { runs: 4, envyWeight: [1, 16], temperature: [0.35, 0.1], perLevel: 0.15 };
const PRESSING = {
  envyWeight: 0.3,
  perPart: 0.15,
  perAgentAbove: 0.2,
  perPartAbove: 2,
  mostRuns: 16,
  mostWork: 20_000_000,
};

const at = ([first, last]: number[], round: number) => first * (last / first) ** (round / ROUNDS);

/**
 * Anneals a team towards even and low levels, with ever less patience for envy, and returns the best fair state.
 *
 * Each step is judged by a soft maximum of only the two levels that it changes. So those who are not the heaviest are
 * evened out too, as are the far corners of a network. The maximum starts blunt, where it is nearly the sum of the parts
 * and drives out waste.
 */
export async function evenOut(question: Question, { budget, start }: Context): Promise<Solution | undefined> {
  const search = new LevelSearch(question, start ?? dealGreedily(question), budget);
  const temperature = [search.heat, COLDEST];
  for (let round = 1; round <= ROUNDS; round++) {
    search.allow(search.work / ROUNDS);
    await search.run(
      { envyWeight: at(ENVY_WEIGHT, round), between: softMaximum(search, at(SHARPNESS, round)) },
      { steps: search.steps / ROUNDS, hottest: at(temperature, round - 1), coldest: at(temperature, round) },
    );
  }
  await insist(search);
  return search.solution();
}

/** Anneals towards a fair state that moves few chores from their present owners. Even levels count for a little. */
export async function moveLittle(question: Question, { budget, start }: Context, first?: Solution) {
  const search = new LevelSearch(question, first?.owners ?? start ?? dealGreedily(question), budget);
  const { runs, envyWeight, temperature, perLevel } = STAYING;
  const soft = softMaximum(search, 1);
  const objective = {
    energy: () => search.bundles.moveCount,
    between: (giver: number, taker: number) => perLevel * soft(giver, taker),
  };
  for (let run = 0; run < runs * ROUNDS; run++) {
    const round = run % ROUNDS;
    search.allow(search.work / ROUNDS / runs);
    await search.run(
      { ...objective, envyWeight: at(envyWeight, round) },
      { steps: search.steps / ROUNDS / 2, hottest: at(temperature, round), coldest: at(temperature, round + 1) },
    );
  }
  return search.solution();
}

/** While nothing fair has come up, hotter runs stay with the envious, for as long as their number keeps falling. */
async function insist(search: LevelSearch): Promise<void> {
  const { bundles, best } = search;
  const { envyWeight, focus, hottest, coldest, stepsPerEnvious, leastSteps, mostIdleRuns } = INSISTING;
  const objective = { envyWeight, focus, between: softMaximum(search, 1), visit: () => bundles.isFair() };
  search.allow(2 * search.work);
  for (let idle = 0, fewest = Number.POSITIVE_INFINITY; !best.hasAny && idle < mostIdleRuns; idle++) {
    const steps = Math.max(stepsPerEnvious * bundles.enviousCount, Math.min(leastSteps, search.steps));
    await search.run(objective, { steps, hottest, coldest });
    if (bundles.enviousCount < 0.9 * fewest) [idle, fewest] = [-1, bundles.enviousCount];
  }
}

/** Of two agents' levels, weighted by their shares. */
function softMaximum(search: LevelSearch, sharpness: number) {
  const { bundles } = search;
  const { shares } = bundles.weights;
  return (giver: number, taker: number) => {
    const first = search.inChores(bundles.levelOf(giver));
    const second = search.inChores(bundles.levelOf(taker));
    const both = shares[giver] + shares[taker];
    const lower = shares[first < second ? giver : taker] / both;
    const softening = Math.log(1 - lower + lower * Math.exp(-sharpness * Math.abs(first - second))) / sharpness;
    bundles.work += 10;
    return both * (Math.max(first, second) + softening);
  };
}

/**
 * Where agents have few chores each, a lower highest level may need many others to rise. So these runs hardly mind any
 * level that is below the highest of the best state so far.
 */
export async function pressHighest(question: Question, { budget }: Context, first: Solution): Promise<Solution> {
  const search = new LevelSearch(question, first.owners, budget);
  const { bundles, best, heat } = search;
  const { envyWeight, perPart, perAgentAbove, perPartAbove, mostRuns, mostWork } = PRESSING;
  const energyOf = (agent: number) => {
    const [level, share] = [bundles.levelOf(agent), bundles.weights.shares[agent]];
    const above = search.inChores(level - best.highest * (1 - 1e-9));
    return perPart * share * search.inChores(level) + (above > 0 ? perAgentAbove + perPartAbove * share * above : 0);
  };
  const objective = { envyWeight, between: (giver: number, taker: number) => energyOf(giver) + energyOf(taker) };
  search.allow(mostWork);
  for (let run = 0; run < Math.min(4 * heat * bundles.load.length, mostRuns) && best.hasAny; run++) {
    await search.run(objective, { steps: search.steps / 3, hottest: 1.3 * heat, coldest: 0.35 * heat });
  }
  return { ...first, owners: best.owners() ?? first.owners };
}
