// The definitions, written naively on plain inputs. Nothing here is shared with the product.

/** A cost in thousandths. */
export function exact(cost) {
  const [whole, fraction = ""] = String(cost).split(".");
  return BigInt(whole + fraction.padEnd(3, "0"));
}

const sum = (costs) => costs.reduce((total, cost) => total + cost, 0n);
const costTo = (agent, chore) => (chore.agents.includes(agent) ? exact(chore.costs[chore.agents.indexOf(agent)]) : 0n);

/** `owners` has a name for each chore, or undefined for one that is set aside. */
export function enviousAgents(
  { agents, chores },
  owners,
  fairness,
  { shareOf = (_) => 1n, costOfBlank = (_chore, _owner) => 0n } = {},
) {
  const bundle = (holder, judge) =>
    chores
      .filter((_, at) => owners[at] === holder)
      .map((chore) => (chore.agents.includes(judge) ? costTo(judge, chore) : costOfBlank(chore, holder)));
  return agents.filter((agent) => {
    const own = bundle(agent, agent).sort((x, y) => Number(x - y));
    const slack =
      fairness === "efx0"
        ? (own[0] ?? 0n)
        : fairness === "efx-"
          ? (own.find((cost) => cost > 0n) ?? 0n)
          : sum(own.toReversed().slice(0, Number(fairness.slice(2))));
    return agents.some(
      (other) => other !== agent && (sum(own) - slack) * shareOf(other) > sum(bundle(other, agent)) * shareOf(agent),
    );
  });
}

export const isFair = (input, owners, fairness, comparison?) =>
  enviousAgents(input, owners, fairness, comparison).length === 0;

export const totalCost = ({ chores }, owners) => sum(chores.map((chore, at) => costTo(owners[at], chore)));

export const loadsOf = ({ agents, chores }, owners) =>
  agents.map((agent) => sum(chores.filter((_, at) => owners[at] === agent).map((chore) => costTo(agent, chore))));

/** Whether one of `rivals` costs nobody more and somebody less. */
export function isBeaten(input, owners, rivals) {
  const own = loadsOf(input, owners);
  return rivals
    .map((rival) => loadsOf(input, rival))
    .some((loads) => loads.every((load, at) => load <= own[at]) && loads.some((load, at) => load < own[at]));
}

/** Every fair list of owners. With `mayOmit`, chores that are not given may be set aside. */
export function fairOrientations(input, fairness, { give = {}, mayOmit = false } = {}) {
  let all = [[]];
  for (const { id, agents } of input.chores) {
    const choices = id in give ? [give[id]] : [...new Set(agents), ...(mayOmit ? [undefined] : [])];
    all = all.flatMap((owners) => choices.map((owner) => [...owners, owner]));
  }
  return all.filter((owners) => isFair(input, owners, fairness));
}

export const ownersOf = (input, orientation) => input.chores.map(({ id }) => orientation.ownerOf(id));

export const only = (input, ids) => ({ ...input, chores: input.chores.filter(({ id }) => ids.includes(id)) });

export function hubsOf({ agents, chores }, fairness = "efx0") {
  return agents.filter((agent) => {
    const own = chores.filter((chore) => chore.agents.includes(agent));
    const pairs = new Set(own.map((chore) => [...new Set(chore.agents)].sort().join()));
    const sharesCost = (other) => own.some((chore) => chore.agents.includes(other) && costTo(agent, chore) > 0n);
    const hasEnough =
      fairness === "ef"
        ? own.filter((chore) => costTo(agent, chore) > 0n).length >= agents.length
        : chores.some((chore) => chore.agents.length > 2)
          ? own.length > agents.length
          : pairs.size < own.length;
    return hasEnough && agents.every((other) => other === agent || sharesCost(other));
  });
}
