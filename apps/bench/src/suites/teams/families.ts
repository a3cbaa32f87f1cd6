import { createInstance, type Instance, type Load } from "@efx-orient/model";
import { seeded } from "@efx-orient/sat/internal/random";
import { plan } from "efx-orient";
import { alignedTable } from "../../report/text.js";

const WEEKS = 12;
const FAMILIES = 14;
const ADULTS = 2;
const MOST_OFF = { inWeek: 0.12, inAll: 0.03 };

/** Two adults, and one to three children who have smaller shares, take longer and cannot do everything. */
export function slowFamily(seed: number): Instance {
  const { below } = seeded(seed);
  const children = Array.from({ length: 1 + below(3) }, () => ({
    share: 1 + below(3),
    pace: 1.2 + below(7) / 10,
    able: 40 + below(50),
  }));
  const people = Array.from({ length: ADULTS }, () => ({ share: 4, pace: 1, able: 100 }))
    .concat(children)
    .map((person, at) => ({ ...person, name: `${at < ADULTS ? "adult" : "child"} ${at + 1}` }));
  const chores = Array.from({ length: 10 + below(6) }, () => {
    const count = [1, 1, 2, 3, 7, 7][below(6)];
    const minutes = 3 + below(count > 3 ? 38 : 58);
    const able = people.filter((person) => below(100) < person.able);
    return {
      count,
      agents: able.map(({ name }) => name),
      costs: able.map(({ pace }) => Math.round((minutes * pace * (85 + below(31))) / 100)),
    };
  });
  return createInstance({
    agents: people.map(({ name }) => name),
    shares: people.map(({ name, share }) => [name, share] as const),
    chores,
  });
}

const farthest = (loads: readonly Load[]) =>
  loads.reduce((most, { load, fairLoad }) => Math.max(most, Math.abs(load / fairLoad - 1)), 0);

/** How steady the weeks of such families are, and how even their totals end. */
export async function measureFamilies(): Promise<string> {
  const weekly: number[] = [];
  const final: (readonly Load[])[] = [];
  for (let seed = 1; seed <= FAMILIES; seed++) {
    const result = await plan(slowFamily(seed), { weeks: WEEKS });
    if (result.status !== "found") throw new Error(`A family without quotas has a plan, but got "${result.status}".`);
    for (const { loads } of result.weeks ?? []) weekly.push(farthest(loads.slice(0, ADULTS)));
    final.push(result.totals);
  }
  const line = (label: string, gaps: readonly number[], most: number) => [
    `${label} within ${100 * most}% of a fair load`,
    `${gaps.filter((gap) => gap <= most).length} of ${gaps.length}`,
    `${(100 * gaps.reduce((x, y) => Math.max(x, y))).toFixed(1)}%`,
  ];
  const table = [
    [`${FAMILIES} families with slower children, over ${WEEKS} weeks`, "", "farthest"],
    line("weeks with every adult", weekly, MOST_OFF.inWeek),
    line(
      "families that end with every adult",
      final.map((totals) => farthest(totals.slice(0, ADULTS))),
      MOST_OFF.inAll,
    ),
    line("families that end with everyone", final.map(farthest), MOST_OFF.inAll),
  ];
  return alignedTable(table, (column) => column > 0);
}
