import { seededBelow } from "@efx-orient/sat/internal/conformance";
import { type Case, type Chore, costly, free, mixed, sideBySide, upTo, wideChore } from "./case.js";

// Cases with the long lists that small graphs lack: of one agent's chores, of a set of P, or of chores in a row.

/** A centre shares a chore with each leaf, and self-loops at some leaves force theirs to the centre. */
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
        yield sideBySide([{ agentCount: size + 1, chores: loops.concat(spokes) }, wideChore(width)]);
      }
    }
  }
}

type Spokes = (spoke: number) => boolean;
const [ALL, NONE]: Spokes[] = [() => true, () => false];

/**
 * A star in which each far end has a self-loop, so that a reduction which first gives each leaf its chore still meets
 * the centre. A costly loop and a costly spoke force that spoke to the centre. The other far ends find both free.
 */
function hub(degree: number, isForced: Spokes, isCostlyToCentre: Spokes): Case {
  const chores: Chore[] = [];
  for (let spoke = 0; spoke < degree; spoke++) {
    const far = (isForced(spoke) ? costly : free)(spoke);
    chores.push([(isCostlyToCentre(spoke) ? costly : free)(degree), far], [far]);
  }
  return { agentCount: degree + 2, chores };
}

/** Hubs of 2^p and 2^p + 1 spokes, with two of them forced, or one. */
export function* hubsWithoutLeaves(leastPower: number, mostPower: number, width: number): Generator<Case> {
  for (let power = leastPower; power <= mostPower; power++) {
    for (const degree of [2 ** power, 2 ** power + 1]) {
      const last = degree - 1;
      for (const [one, other] of [
        [0, last],
        [last - 1, last],
        [0, degree >> 1],
        [last, 0],
        [last, last],
      ]) {
        const isForced: Spokes = (spoke) => spoke === one || spoke === other;
        const isOne: Spokes = (spoke) => spoke === one;
        const isOfHalf: Spokes = (spoke) => spoke !== other && (spoke === one || spoke % 2 === 0);
        for (const isCostly of one + other === last ? [ALL, isOne, isOfHalf] : [ALL, isOne])
          yield sideBySide([hub(degree, isForced, isCostly), wideChore(width)]);
      }
    }
  }
}

/** Few, since each takes long: the first and the last spoke are both costly, or the last is one of many free ones. */
export function vastHubs(degree: number): Case[] {
  const isFirst: Spokes = (spoke) => spoke === 0;
  const isOuter: Spokes = (spoke) => spoke === 0 || spoke === degree - 1;
  return [hub(degree, isOuter, ALL), hub(degree, isOuter, isFirst)];
}

/** One agent has `count` equal chores, as spokes, self-loops or parallel chores, so that a count of them may wrap. */
export function crowded(count: number): Case[] {
  const times = (ends: Chore, ...others: Chore[]): Case => ({
    agentCount: 3,
    chores: new Array<Chore>(count).fill(ends).concat(others),
  });
  return vastHubs(count).concat(
    hub(count, NONE, ALL),
    hub(count, ALL, ALL),
    hub(count, ALL, NONE),
    hub(count, ALL, (spoke) => spoke === count - 1),
    times([costly(0)]),
    times([free(0)], [costly(0), costly(1)], [costly(1)]),
    times([costly(0), costly(1)]),
    times([costly(0), free(1)], [costly(0)]),
  );
}

/** A path of costly chores hangs from each agent. That changes no verdict, but peeling it goes deep. */
export function withTails({ agentCount, chores }: Case, length: number): Case {
  const tails = upTo(agentCount * length).map((agent) => [costly(agent), costly(agent + agentCount)]);
  return { agentCount: agentCount * (length + 1), chores: chores.concat(tails) };
}

/** Two rings, whose agents are equal modulo `base`, and whose chores have equal keys as first · base + second. */
function lookAlikes(base: number): Case {
  const ring = (agents: number[]) => agents.map((agent, at) => [costly(agent), costly(agents[(at + 1) % 3])]);
  return { agentCount: base + 4, chores: ring([0, base + 2, base + 3]).concat(ring([1, 2, 3])) };
}

/** Past what one or two bytes hold, or a short search or a stack reaches. */
export function* longPaths(): Generator<Case> {
  const below = seededBelow(4);
  const path = (length: number, loops: readonly Chore[]): Case => ({
    agentCount: length + 1,
    chores: loops.concat(upTo(length).map((agent) => [costly(agent), costly(agent + 1)])),
  });
  for (const length of [12, 40, 300, 1100]) {
    for (const loops of [
      [],
      [[costly(0)]],
      [[free(length)]],
      [[costly(0)], [costly(length)]],
      [[costly(0)], [free(length)]],
    ]) {
      yield mixed(path(length, loops), below);
    }
  }
  for (const base of [10, 100, 256, 1000, 1024, 10_000, 2 ** 16]) yield lookAlikes(base);
  const far = 2 ** 16;
  yield { agentCount: far + 3, chores: [[costly(0)], [costly(far), costly(0)], [costly(far), free(far + 2)]] };
  yield path(far + 2, [[costly(far + 2)]]);
}
