import type { Orientation } from "@efx-orient/model";
import { select } from "@efx-orient/model/internal";
import type { History, Past, Team } from "@efx-orient/model/internal/team";
import { loadsOf, weekLoads } from "../loads.js";

/** A week gives nobody more than this many times their fair load, plus their biggest chore of that week. */
const MOST_REPAID = 1.25;
/** A debt that would take up to `MOST_GENTLE` times a fair load to repay at once is repaid at this factor. */
const GENTLE = 1.08;
const MOST_GENTLE = 1.6;
/** The factor for each try at keeping to the most. Blanks may leave the first too steep. */
export const STEPS = [MOST_REPAID, GENTLE, 1];

/** Each agent's running part over its share, and its share. One who is away has the share 0. */
function levelsOf(team: Team, history: History) {
  const totals = team.totals();
  const shares = totals.map((_, agent) => (team.most[agent] > 0 ? Number(team.shareOf(agent)) : 0));
  const loadAt = (agent: number) => Number(team.instance.costs.format(history.loadOf(agent)));
  return {
    totals,
    shares,
    levels: totals.map((total, agent) => shares[agent] && loadAt(agent) / total / shares[agent]),
  };
}

/** The agents who are behind, and whom this week gives more than `factor` times a fair load and so many of their biggest chore. */
export function overburdened(
  team: Team,
  history: History,
  orientation: Orientation,
  factor = MOST_REPAID,
  chores = 1,
): Int32Array {
  const { levels } = levelsOf(team, history);
  const highest = levels.reduce((most, level) => Math.max(most, level), 0);
  const { loads, biggest } = weekLoads(orientation);
  const fair = loadsOf(team, loads);
  return select(
    loads.length,
    (agent) => levels[agent] < highest && loads[agent] > factor * fair[agent].fairLoad + chores * biggest[agent],
  );
}

/** Weeks that keep EF1 may leave small debts. The past in which those are repaid gently, if this week would not do that. */
export function withGentleDebts(team: Team, history: History, week: Orientation): Past | undefined {
  const isAbove = (factor: number) => overburdened(team, history, week, factor, 0).length > 0;
  return isAbove(GENTLE) && !isAbove(MOST_GENTLE) ? withSmallerDebts(team, history, week, GENTLE) : undefined;
}

/**
 * The past as if those who are behind had done more. Whoever is below some level, the floor, is put at that level.
 * Bisection finds the lowest floor at which evening out gives nobody more than `step` times a fair load. `week` is any
 * plan, and tells how much work there is.
 */
export function withSmallerDebts(team: Team, history: History, week: Orientation, step: number): Past {
  const { totals, shares, levels } = levelsOf(team, history);
  const work = weekLoads(week).loads.reduce((sum, load, agent) => sum + load / totals[agent], 0);
  const rise = (step * work) / shares.reduce((sum, share) => sum + share);
  const roomAbove = (floor: number) =>
    shares.reduce((sum, share, agent) => sum + share * Math.max(floor + rise - Math.max(levels[agent], floor), 0), 0);
  let low = 0;
  let floor = levels.reduce((most, level) => Math.max(most, level), 0);
  for (let round = 0; round < 50; round++) {
    const middle = (low + floor) / 2;
    if (roomAbove(middle) >= work) floor = middle;
    else low = middle;
  }
  const unit = Number(team.instance.costs.format(1n));
  const loadOf = (agent: number) =>
    levels[agent] >= floor ? history.loadOf(agent) : BigInt(Math.round((floor * shares[agent] * totals[agent]) / unit));
  return { ...history, loadOf };
}
