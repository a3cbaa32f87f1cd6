import type { Decimal } from "@efx-orient/model/internal";
import { seededBelow, shuffled } from "@efx-orient/sat/internal/conformance";
import { type Case, type Chore, costly, free, mixed, priced, upTo } from "./case.js";

/** Chores such as "0c-1f", which is costly to agent 0 and free to agent 1, or "2c", a costly self-loop. */
function sketch(agentCount: number, text: string): Case {
  const endOf = (word: string) => (word[1] === "c" ? costly : free)(Number(word[0]));
  return { agentCount, chores: text.split(" ").map((chore) => chore.split("-").map(endOf)) };
}

/** Each verdict hangs on one part of the rule. The first seven have no EFX0 orientation. */
export const TELLING: readonly Case[] = [
  sketch(4, "0c-1c 1c-2c 2c-0c 0f-3f 3c"),
  sketch(4, "0c-1c 1c-2c 2c-3c 3c-0c 0c-2c"),
  sketch(2, "0c 0c"),
  sketch(2, "0c 0f"),
  sketch(3, "0c-1c 0c-1c 1c-0c"),
  sketch(3, "0c 0c-1c 1c-2c 2c"),
  sketch(3, "0c 0c-1f 1c-2c 2c"),
  sketch(3, "0c-1c 1c-2c 2c-0c"),
  sketch(3, "0c 0c-1c 2c-1c"),
  sketch(3, "0c 0c-1f 1f-2c 2c 1f"),
  sketch(3, "0c-2f 1c-2c"),
  sketch(1, "0c 0c 0f"),
];

/** Costs that become 0, -1 or negative in a narrower type than they need. */
export const ODD_COSTS: readonly Decimal[] = [
  0.25,
  0.5,
  1e-9,
  1e-300,
  128,
  255,
  256,
  2 ** 16 - 1,
  2 ** 31 - 1,
  2 ** 32 - 1,
  2 ** 15,
  2 ** 16,
  2 ** 31,
  2 ** 32,
  2 ** 53,
  1e300,
  "0.10000000000000000000001",
];

/** Each case with each odd cost at all of its costly ends, and then with a mixture of them. */
export function* oddlyPriced(cases: readonly Case[]): Generator<Case> {
  const below = seededBelow(5);
  for (const given of cases) {
    for (const cost of ODD_COSTS) yield priced(given, () => cost);
    for (let round = 0; round < 4; round++) yield priced(given, () => ODD_COSTS[below(ODD_COSTS.length)]);
  }
}

/** Every multiset of chores with up to `width` ends, from the fewest chores up. With 3, 2, 0 and 4 there are 7,825. */
export function* smallCases(
  mostAgents: number,
  width: number,
  leastChores: number,
  mostChores: number,
): Generator<Case> {
  const below = seededBelow(1);
  for (let choreCount = leastChores; choreCount <= mostChores; choreCount++) {
    for (let agentCount = 1; agentCount <= mostAgents; agentCount++) {
      const kinds = kindsOfChore(agentCount).filter((ends) => ends.length <= width);
      let picks: number[][] = [[]];
      for (let chore = 0; chore < choreCount; chore++) {
        picks = picks.flatMap((some) =>
          upTo(kinds.length)
            .slice(some.at(-1))
            .map((kind) => some.concat(kind)),
        );
      }
      for (const some of picks) yield mixed({ agentCount, chores: some.map((kind) => kinds[kind]) }, below);
    }
  }
}

/** Each agent is no end, a free one or a costly one. */
function kindsOfChore(agentCount: number): Chore[] {
  const extend = (kinds: Chore[], agent: number) =>
    kinds.flatMap((ends) => [ends, ends.concat(free(agent)), ends.concat(costly(agent))]);
  return upTo(agentCount).reduce(extend, [[]]).slice(1);
}

/** About as many chores as agents, so that both verdicts are common. They have self-loops, parallel chores and idle agents. */
export function* randomCases(count: number, width: number): Generator<Case> {
  const below = seededBelow(2);
  for (let round = 0; round < count; round++) {
    const agentCount = 3 + Math.floor((7 * round) / count);
    const costlyInTen = 3 + below(8);
    const chore = () => {
      const agents = shuffled(upTo(agentCount), below).slice(0, below(6) === 0 ? 1 : 2 + below(width - 1));
      return agents.map((agent) => ({ agent, cost: below(10) < costlyInTen ? 1 + below(9) : 0 }));
    };
    yield { agentCount, chores: Array.from({ length: agentCount - 1 + below(4) }, chore) };
  }
}
