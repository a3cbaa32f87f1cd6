import { greater, lesser } from "@efx-orient/linear/internal";
import type { GoodsFairness } from "../fairness.js";
import { endsOf, type ValuedGraph } from "../goods.js";
import { rivalsOf, type Shared, totalOf } from "../rivals.js";

/**
 * The owners that can be fixed without loss, or -1. An agent who already has enough, whatever the others get, no longer
 * cares for any good. A good that at most one agent cares for goes to that agent. Under EFX0 that must also be harmless,
 * since one more good in a bundle can take away its slack. Whoever is content in some orientation still is when these
 * goods are moved. O(the pairs of ends of each good).
 */
export function settle(goods: ValuedGraph, fairness: GoodsFairness, given?: Int32Array): Int32Array {
  const { graph, value } = goods;
  const { agentAt, agentCount, choreCount } = graph;
  const owners = new Int32Array(choreCount).fill(-1);
  const lacks = Array.from({ length: agentCount }, (_, agent) =>
    Array.from(rivalsOf(goods, agent).values(), (shared) => mostEnvied(shared, fairness)).reduce(greater, 0n),
  );
  const cares = graph.costlyAt.map((isValued, end) => isValued & +(lacks[agentAt[end]] > 0n));
  /** For each agent, the ends at which others care for one of its goods. */
  const watchers = new Int32Array(agentCount);
  /** Whether it holds a good that nobody else cares for, which has left its bundle no slack to lose. */
  const hasSettled = new Uint8Array(agentCount);
  const othersAt = (end: number) => endsOf(graph, graph.choreOf(end)).filter((other) => other !== end);
  for (const end of graph.endsByAgent().members) {
    if (cares[end]) for (const other of othersAt(end)) watchers[agentAt[other]]++;
  }

  const queue = Array.from(owners.keys());
  const wake = (agent: number) => {
    for (const end of graph.endsByAgent().of(agent)) queue.push(graph.choreOf(end));
  };
  const stopCaring = (end: number) => {
    if (!cares[end]) return;
    cares[end] = 0;
    queue.push(graph.choreOf(end));
    for (const other of othersAt(end)) if (--watchers[agentAt[other]] === 0) wake(agentAt[other]);
  };
  const isHarmless = (end: number) => fairness !== "efx0" || watchers[agentAt[end]] === 0 || hasSettled[agentAt[end]];

  for (const good of queue) {
    if (owners[good] >= 0) continue;
    const ends = endsOf(graph, good);
    const allowed = ends.filter((end) => !given || given[good] < 0 || given[good] === agentAt[end]);
    const caring = ends.filter((end) => cares[end]);
    const fitting = allowed.filter(
      (end) => caring.every((each) => each === end) && (allowed.length === 1 || isHarmless(end)),
    );
    if (fitting.length === 0) continue;
    const best = fitting.reduce((x, y) => (value(y) > value(x) ? y : x));
    const owner = agentAt[best];
    owners[good] = owner;
    stopCaring(best);
    if (!hasSettled[owner]) wake(owner);
    hasSettled[owner] = 1;
    const lacked = lacks[owner];
    lacks[owner] -= value(best);
    if (lacked > 0n && lacks[owner] <= 0n) graph.endsByAgent().of(owner).forEach(stopCaring);
  }
  return owners;
}

/** At least what any bundle of a rival's can be worth, less its slack. */
function mostEnvied(shared: readonly Shared[], fairness: GoodsFairness): bigint {
  const dropsValue = fairness === "efx+" || fairness === "ef1";
  return totalOf(shared) - (dropsValue ? shared.map(({ value }) => value).reduce(lesser) : 0n);
}
