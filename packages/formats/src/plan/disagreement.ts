import type { Fairness } from "@efx-orient/model";
import { type History, plainName, type Team, weakest } from "@efx-orient/model/internal";

/**
 * Why running totals are not even EF1, where people's costs disagree. It names the agent who has most to complain of
 * by its own costs, and nothing by those of the other. O(the size of the history).
 */
export function disagreementIn(
  team: Team,
  history: History,
  fairness: Fairness,
  withUnit: (amount: string) => string = String,
): string[] {
  if (weakest([{ fairness: "ef1" }, { fairness }]).fairness === "ef1") return [];
  const { agents, agentCount, costs } = team.instance;
  const levelOf = (agent: number, load = history.loadOf(agent)) => Number(load) / Number(team.shareOf(agent));
  let [widest, sentences] = [0, [] as string[]];
  for (let agent = 0; agent < agentCount; agent++) {
    for (const [other, more] of history.correctionsOf(agent)) {
      const [own, seen] = [history.loadOf(other), history.loadOf(other) + more];
      const gap = levelOf(agent) - levelOf(other, seen);
      if (gap <= widest || levelOf(agent) > levelOf(other)) continue;
      const [name, otherName] = [plainName(agents.at(agent)), plainName(agents.at(other))];
      widest = gap;
      sentences = [
        `${otherName}'s chores so far come to ${withUnit(costs.format(own))}, but to only ${withUnit(costs.format(seen))} by ${name}'s numbers. Such gaps add up over the weeks. To avoid them, give each chore the same number for everyone, and whoever is slower a smaller share.`,
      ];
    }
  }
  return sentences;
}
