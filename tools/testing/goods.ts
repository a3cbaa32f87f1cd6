// The definitions for goods, written naively on plain inputs, in which the list is still called `chores`.
import { exact } from "./brute-force";

export const GOODS_NOTIONS = ["efx0", "efx+", "ef1", "ef"];

export const asGoods = ({ agents, chores }) => ({
  agents,
  goods: chores.map(({ costs, ...rest }) => ({ ...rest, values: costs })),
});

export function enviousOfGoods({ agents, chores }, owners, fairness) {
  const worthTo = (agent, good) => (good.agents.includes(agent) ? exact(good.costs[good.agents.indexOf(agent)]) : 0n);
  const bundle = (holder, judge) => chores.filter((_, at) => owners[at] === holder).map((good) => worthTo(judge, good));
  const sum = (values) => values.reduce((total, value) => total + value, 0n);
  const envies = (agent, other) => {
    const theirs = bundle(other, agent);
    const stillEnvies = (dropped) => sum(bundle(agent, agent)) < sum(theirs) - dropped;
    if (fairness === "ef") return stillEnvies(0n);
    if (fairness === "ef1") return theirs.length > 0 && theirs.every(stillEnvies);
    return theirs.filter((value) => fairness === "efx0" || value > 0n).some(stillEnvies);
  };
  return agents.filter((agent) => agents.some((other) => other !== agent && envies(agent, other)));
}

export function allOrientations({ chores }, give = {}) {
  return chores.reduce(
    (all, { id, agents }) =>
      all.flatMap((owners) => (id in give ? [give[id]] : agents).map((owner) => [...owners, owner])),
    [[]],
  );
}
