import { seededBelow } from "@efx-orient/sat/internal/conformance";

/** A possible owner of a chore. Only whether it is costly matters to the local rule. */
export interface End {
  readonly agent: number;
  readonly isCostly: boolean;
}

export type Chore = readonly End[];

export interface Case {
  readonly agentCount: number;
  readonly chores: readonly Chore[];
  /** Whether it goes to `reduceHypergraph`. */
  readonly isWide: boolean;
}

type Below = ReturnType<typeof seededBelow>;

const costly = (agent: number): End => ({ agent, isCostly: true });
const free = (agent: number): End => ({ agent, isCostly: false });
const upTo = (count: number) => Array.from({ length: count }, (_, at) => at);

function shuffled<T>(items: readonly T[], below: Below): T[] {
  const result: T[] = [];
  for (const item of items) result.splice(below(result.length + 1), 0, item);
  return result;
}

/** Chores and their ends in a seeded order, since the enumeration has only one. */
const mixed = (chores: readonly Chore[], below: Below) =>
  shuffled(
    chores.map((ends) => shuffled(ends, below)),
    below,
  );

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
      for (const some of picks)
        yield {
          agentCount,
          chores: mixed(
            some.map((kind) => kinds[kind]),
            below,
          ),
          isWide: width > 2,
        };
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
      return agents.map((agent) => ({ agent, isCostly: below(10) < costlyInTen }));
    };
    yield { agentCount, chores: Array.from({ length: agentCount - 1 + below(4) }, chore), isWide: width > 2 };
  }
}

/**
 * A centre shares a chore with each leaf, and self-loops at some leaves force theirs to the centre. That makes the long
 * lists of "at most one" that small cases lack, in a set of P as well as among one agent's chores.
 */
export function* stars(width: number): Generator<Case> {
  const below = seededBelow(3);
  for (const size of [4, 5, 6, 7, 8, 9, 12, 17, 33, 70]) {
    const last = size - 1;
    const forcings = [
      [],
      [0],
      [last],
      [0, last],
      [0, 1],
      [last - 1, last],
      [last >> 1, last],
      [below(last), last],
      [0, 1 + below(last)],
    ];
    for (const forced of forcings) {
      for (const [atCentre, loop] of [
        [costly, costly],
        [costly, free],
        [free, costly],
      ]) {
        // With free spokes, one stays costly, to be excluded by a free one that is far from it in the list.
        const spokes = upTo(size).map((leaf) => [(leaf === forced[0] ? costly : atCentre)(size), costly(leaf)]);
        const loops = forced.map((leaf) => [loop(leaf)]);
        const wide = width > 2 ? [upTo(3).map((other) => costly(size + 1 + other))] : [];
        yield { agentCount: size + 4, chores: loops.concat(spokes, wide), isWide: width > 2 };
      }
    }
  }
}

/** Past what a byte holds, or a short search reaches. */
export function* largeCases(): Generator<Case> {
  const below = seededBelow(4);
  const path = (length: number) => upTo(length).map((agent) => [costly(agent), costly(agent + 1)]);
  for (const length of [12, 40, 300]) {
    for (const loops of [
      [],
      [[costly(0)]],
      [[free(length)]],
      [[costly(0)], [costly(length)]],
      [[costly(0)], [free(length)]],
    ]) {
      yield { agentCount: length + 1, chores: mixed(path(length).concat(loops), below), isWide: false };
    }
  }
  const far = 2 ** 16;
  yield {
    agentCount: far + 3,
    chores: [[costly(0)], [costly(far), costly(0)], [costly(far), free(far + 2)]],
    isWide: false,
  };
}
