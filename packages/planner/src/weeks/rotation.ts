import type { Question } from "@efx-orient/exact/internal";
import { hypergraphOf } from "@efx-orient/model";
import { select } from "@efx-orient/model/internal";
import { type History, type Quota, type Team, turnsOf } from "@efx-orient/model/internal/team";

/**
 * Where all agents are alike, taking turns at everything makes their totals equal after each full round. Planning each
 * week by itself would not. These are the aims for that, if all the weeks so far have kept to them.
 */
export function rotation({ isSmall, given, present }: Question, team: Team, { past }: History): Quota[] | undefined {
  const { instance, shares, most, rest, rows } = team;
  const { agentCount, costs } = instance;
  const graph = hypergraphOf(instance);
  const areEqual = (values: ArrayLike<unknown>) => Array.from(values).every((value) => value === values[0]);
  const isSameForAll = (first: number) => {
    const ofAll = costs.values.subarray(graph.start(first), graph.stop(first));
    return ofAll.length === agentCount && areEqual(ofAll);
  };
  if (
    !isSmall ||
    given ||
    present ||
    ![shares, most, rest].every(areEqual) ||
    !rows.every(({ first }) => isSameForAll(first))
  )
    return undefined;
  const costOf = new Map(rows.map(({ id, first }) => [id, costs.units(graph.start(first))]));
  const aims = turnsOf({ instance, most, rows, turns: new Set(costOf.keys()) }, past);
  const agents = Array.from(select(agentCount));
  const loadByTurns = (agent: number) =>
    Array.from(costOf).reduce((sum, [id, cost]) => sum + cost * BigInt(past?.turnsAt(id, agent) ?? 0), 0n);
  const hasKeptTurns = (id: string) => {
    const turns = agents.map((agent) => past?.turnsAt(id, agent) ?? 0);
    return turns.every((each) => each <= Math.ceil(turns.reduce((x, y) => x + y) / agentCount));
  };
  const isOnTrack =
    Array.from(costOf.keys()).every(hasKeptTurns) &&
    agents.every((agent) => loadByTurns(agent) === (past?.loadOf(agent) ?? 0n));
  return isOnTrack ? aims.map((aim) => ({ ...aim, rule: "aim" })) : undefined;
}
