import type { Literal } from "@efx-orient/linear";
import { atMostOneChecks, type ConformanceCheck, ConformanceError } from "@efx-orient/sat/conformance";
import {
  checksOf,
  faultOf,
  faultOfFormula,
  ReferenceSolver,
  seededBelow,
  shrunk,
  shuffled,
} from "@efx-orient/sat/internal/conformance";
import { envyIn } from "./check.js";
import { type GoodsFairness, NOTIONS } from "./fairness.js";
import { createGoods, endsOf, type GoodInput, type Goods } from "./goods.js";
import { type GoodsReduction, not, ownersIn } from "./reduction/reduction.js";

/** Of a case with more orientations than this, so many are tried. */
const MOST_TRIED = 250;

/**
 * What every reduction for goods must pass, under all four notions: an orientation extends to a model exactly when it
 * is fair, and a model gives each good one owner. It needs no test framework and no solver.
 */
export function conformanceChecks(reduction: GoodsReduction): ConformanceCheck[] {
  const tried = (cases: GoodInput[][]) => () => checkCases(reduction, cases);
  const ofShort = { "is right on a few small instances of goods": tried(randomCases(6, 4, 5, 3, [0, 1, 2, 3])) };
  const ofMany = {
    "is right on random graphs, with loops and parallel goods": tried(randomCases(60, 5, 7, 2, [0, 0, 1, 2, 3, 5])),
    "is right on many parallel goods": tried(randomCases(30, 3, 7, 2, [0, 1, 2, 3, 4, 7])),
    "is right on random hypergraphs": tried(randomCases(40, 4, 5, 4, [0, 1, 1, 2, 4])),
    "is right with odd values, such as 0.1 and 2^70": tried(
      randomCases(20, 3, 6, 2, ["0.1", "0.2", "0.3", 2n ** 70n, 2n ** 70n + 1n]),
    ),
    "is right where an agent has many goods": tried([14, 60].map(star)),
  };
  return [
    reduction.atMostOne ? atMostOneChecks(reduction.atMostOne) : [],
    checksOf(ofShort, { isShort: true }),
    checksOf(ofMany),
  ].flat();
}

function randomCases(count: number, agents: number, goods: number, mostEnds: number, values: GoodInput["values"]) {
  const below = seededBelow(count);
  const names = Array.from({ length: agents }, (_, agent) => `a${agent}`);
  const good = () => {
    const ends = shuffled(names, below).slice(0, below(8) === 0 ? 1 : 2 + below(mostEnds - 1));
    return { agents: ends, values: ends.map(() => values[below(values.length)]) };
  };
  return Array.from({ length: count }, () => Array.from({ length: 2 + below(goods - 1) }, good));
}

/** Each ray has another value to the centre. A leaf has a second good, so that its ray can be envied. */
function star(rays: number): GoodInput[] {
  return Array.from({ length: rays }, (_, ray) => [
    { agents: ["centre", `a${ray}`], values: [ray + 1, 0] },
    { agents: [`a${ray}`], values: [0] },
  ]).flat();
}

async function checkCases(reduction: GoodsReduction, cases: readonly GoodInput[][]): Promise<void> {
  for (const given of cases) {
    for (const fairness of NOTIONS) {
      const faultOn = (goods: GoodInput[]) => faultOf(() => mistakeOf(reduction, createGoods({ goods }), fairness));
      if (!faultOn(given)) continue;
      const goods = await shrunk(given, faultOn);
      const text = JSON.stringify(createGoods({ goods }));
      const message = `Under ${fairness}, ${faultOn(goods)?.text}. The instance is ${text}`;
      throw new ConformanceError(message, { format: "json", text, fairness });
    }
  }
}

function mistakeOf(reduction: GoodsReduction, goods: Goods, fairness: GoodsFairness): string | undefined {
  const { graph } = goods;
  const { formula, takes } = reduction.reduce({ graph, value: goods.value }, fairness);
  const flaw = faultOfFormula(formula);
  if (flaw) return flaw;
  if (takes?.length !== graph.agentAt.length)
    return `"takes" needs an entry for each of the ${graph.agentAt.length} ends`;
  const solver = new ReferenceSolver(formula);
  const modelWith = (literals: Literal[]) =>
    !literals.includes(false) && solver.solve(literals.filter((literal) => typeof literal === "number"));

  for (let good = 0; good < graph.choreCount; good++) {
    const held = endsOf(graph, good).map((end) => takes[end]);
    const pairs = held.flatMap((first, at) => held.slice(at + 1).map((second) => [first, second]));
    if (pairs.concat([held.map(not)]).some(modelWith)) return `a model gives the good ${good + 1} no owner, or two`;
  }
  for (const owners of orientationsOf(goods)) {
    const model = modelWith(Array.from(owners, (owner, good) => takes[graph.endAt(good, owner)]));
    const isFair = envyIn(goods, model ? ownersIn(graph, takes, model) : owners, fairness).next().done;
    const names = Array.from(owners, (owner) => goods.agents.at(owner)).join(", ");
    if (isFair && !model) return `the owners ${names} are fair, but no model has them`;
    if (!isFair && model) return `the owners ${names} are unfair, but a model has them`;
  }
  return undefined;
}

/** All of them, or else some in which the first agent holds few goods, so that its envy hangs on each. */
function* orientationsOf(goods: Goods): Generator<Int32Array> {
  const { graph } = goods;
  const able = Array.from({ length: graph.choreCount }, (_, good) =>
    endsOf(graph, good).map((end) => graph.agentAt[end]),
  );
  const count = able.reduce((product, agents) => product * agents.length, 1);
  const below = seededBelow(able.length);
  for (let number = 0; number < Math.min(count, MOST_TRIED); number++) {
    let rest = number;
    yield Int32Array.from(able, (agents) => {
      const last = agents.length - 1;
      const drawn = agents.includes(0) && below(able.length) >= 4 ? last : below(agents.length);
      const place = count <= MOST_TRIED ? rest % agents.length : drawn;
      rest = Math.floor(rest / agents.length);
      return agents[place];
    });
  }
}
