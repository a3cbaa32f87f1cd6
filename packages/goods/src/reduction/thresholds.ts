import type { Literal, SumEncoding, Term } from "@efx-orient/linear";
import { greater, lesser } from "@efx-orient/linear/internal";
import { byKey } from "@efx-orient/model/internal";
import { type AtMostOne, ladder, pairwise } from "@efx-orient/sat";
import { fairnessOf, type GoodsFairness } from "../fairness.js";
import type { ValuedGraph } from "../goods.js";
import { rivalsOf, type Shared, totalOf } from "../rivals.js";
import { Bundles } from "./bundles.js";
import { coversWhereFew } from "./covers.js";
import { type GoodsReduction, not } from "./reduction.js";

/** Past this many ends and rivals, an agent's bundle is added up once, and not for each rival. */
const MOST_TO_REPEAT = 40;

const pairsWhereFew: AtMostOne = {
  name: "auto",
  encode: (builder, literals) => (literals.length <= 12 ? pairwise : ladder).encode(builder, literals),
};

function reductionWith(atMostOne: AtMostOne, name: string): GoodsReduction {
  return {
    name,
    reduce(goods, fairness, sums) {
      const bundles = emptyFormula(goods, atMostOne, sums);
      const notion = fairnessOf(fairness);
      for (let agent = 0; agent < goods.graph.agentCount; agent++) demandContent(bundles, goods, notion, agent, true);
      return { formula: bundles.builder.build(), takes: bundles.takes };
    },
  };
}

/**
 * Our reduction. Where i and j share only the good e, EFX0 is one clause: j does not hold e, or j holds nothing else,
 * or i's bundle reaches the threshold v_i(e). Where they share more, it is one weighted sum.
 */
export const thresholds: GoodsReduction & {
  /** The same reduction, with this encoding of "at most one". */
  using(atMostOne: AtMostOne): GoodsReduction;
} = {
  ...reductionWith(pairsWhereFew, "thresholds"),
  using: (atMostOne) => ({ ...reductionWith(atMostOne, `thresholds-${atMostOne.name}`), atMostOne }),
};

/** Each good has one owner, and nobody has asked for anything yet. */
export function emptyFormula({ graph }: ValuedGraph, atMostOne = pairsWhereFew, sums: SumEncoding = coversWhereFew) {
  return new Bundles(graph, atMostOne, sums);
}

/** Adds that the agent is content if `condition` holds. */
export function demandContent(
  bundles: Bundles,
  goods: ValuedGraph,
  fairness: GoodsFairness,
  agent: number,
  condition: Literal,
): void {
  // Under EFX+ and EF1, one good alone is always the one that is taken away.
  const fewest = fairness === "efx+" || fairness === "ef1" ? 2 : 1;
  const rivals = Array.from(rivalsOf(goods, agent)).filter(([, shared]) => shared.length >= fewest);
  const own = ownValue(bundles, goods, agent, rivals);
  const has = new Map<bigint, Literal>();
  for (const [rival, shared] of rivals) {
    const total = totalOf(shared);
    if (shared.length === 1) {
      if (!has.has(total)) has.set(total, bundles.reaches(own(total), total));
      if (has.get(total) === true) continue;
      const isExcused = fairness === "efx0" && bundles.isSingle(rival);
      bundles.clause([not(condition), not(bundles.takes[shared[0].end]), isExcused, has.get(total) ?? false]);
    } else {
      const envied = shared.map(({ value, end }): Term => [-value, bundles.takes[end]]);
      const terms = own(total).concat(envied, slackOf(bundles, fairness, rival, shared));
      bundles.clause([not(condition), bundles.reaches(terms, 0n)]);
    }
  }
}

/** Gives terms that add up to no more than the agent's bundle is worth, and can reach that, or else `most`. */
function ownValue(bundles: Bundles, { graph, value }: ValuedGraph, agent: number, rivals: [number, Shared[]][]) {
  const ends = rivals.length > 0 ? graph.endsByAgent().of(agent) : [];
  const terms = Array.from(ends, (end): Term => [value(end), bundles.takes[end]]).filter(([weight]) => weight > 0n);
  const capped = (most: bigint) => terms.map(([weight, literal]): Term => [lesser(weight, most), literal]);
  const totals = new Set(rivals.map(([, shared]) => totalOf(shared)));
  if (Math.min(terms.length, totals.size) <= MOST_TO_REPEAT) return capped;

  // A number in binary, which the bundle must reach.
  const most = Array.from(totals).reduce(greater);
  const bits = Array.from(most.toString(2), (_, place): Term => [1n << BigInt(place), bundles.builder.newVariable()]);
  const owed = bits.map(([weight, bit]): Term => [-weight, bit]);
  bundles.clause([bundles.reaches(capped(most).concat(owed), 0n)]);
  return () => bits;
}

/** The slack as a staircase: a step for each distinct value, whose variable says that the slack is at least that value. */
function slackOf(bundles: Bundles, fairness: GoodsFairness, rival: number, shared: readonly Shared[]): Term[] {
  if (fairness === "ef") return [];
  const byValue = Array.from(byKey(shared, ({ value }) => value)).sort(([x], [y]) => (x < y ? -1 : 1));
  const steps = byValue.map(() => bundles.builder.newVariable());
  byValue.forEach(([, equal], at) => {
    const held = equal.map(({ end }) => bundles.takes[end]);
    const higher: Literal = steps[at + 1] ?? false;
    // EF1 takes a step if the rival holds a good of that value or more. EFX takes it if the rival holds none of less.
    if (fairness === "ef1") bundles.clause(held.concat(-steps[at], higher));
    else for (const literal of held) bundles.clause([not(higher), not(literal)]);
    bundles.clause([not(higher), steps[at]]);
  });
  const ends = shared.map(({ end }) => end);
  if (fairness === "efx0") for (const literal of bundles.holdsOnly(rival, ends)) bundles.clause([-steps[0], literal]);
  return byValue.map(([value], at) => [value - (byValue[at - 1]?.[0] ?? 0n), steps[at]]);
}
