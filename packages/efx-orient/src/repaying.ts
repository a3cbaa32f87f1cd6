import type { Orientation } from "@efx-orient/model";
import { listed, loadsOf, plainName, roughly, select, type Team } from "@efx-orient/model/internal";

const TOO_MUCH = 1.5;

/**
 * A warning if making up for the past gives someone far more than a normal week. That is the greatest of their fair
 * load, their biggest chore, and their load in `usual`, a plan without any past.
 */
export async function repayingWarnings(
  team: Team,
  weeks: readonly Orientation[],
  usual: () => Promise<Orientation | undefined>,
): Promise<string[]> {
  const { agents, agentCount } = team.instance;
  let normal: readonly { readonly load: number }[] | undefined;
  for (const [at, week] of weeks.entries()) {
    const loads = loadsOf(team, [week]);
    const timesNormal = (agent: number) =>
      loads[agent].load / Math.max(loads[agent].fairLoad, loads[agent].biggest, normal?.[agent].load ?? 0);
    const burdened = () => select(agentCount, (agent) => timesNormal(agent) > TOO_MUCH);
    if (!normal && burdened().length > 0) normal = loadsOf(team, [(await usual()) ?? week]);
    if (burdened().length === 0) continue;
    const amounts = listed(
      burdened(),
      (agent) => `${plainName(agents.at(agent))} ${roughly(timesNormal(agent))} times`,
      6,
    );
    return [
      `Making up for the past gives ${amounts} a normal week${weeks.length > 1 ? ` in week ${at + 1}` : ""}. To spread that over more weeks, limit their most chores.`,
    ];
  }
  return [];
}
