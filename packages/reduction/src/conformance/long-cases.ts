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
        for (const isCostly of [ALL, (spoke: number) => spoke === one])
          yield sideBySide([hub(degree, isForced, isCostly), wideChore(width)]);
      }
    }
  }
}

/** Few, since each takes long: two costly spokes that are too many, and one that excludes all the free ones. */
export function vastHubs(degree: number): Case[] {
  const isLast: Spokes = (spoke) => spoke === degree - 1;
  return [hub(degree, (spoke) => spoke === 0 || isLast(spoke), ALL), hub(degree, ALL, isLast)];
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
    times([costly(0)]),
    times([free(0)], [costly(0), costly(1)], [costly(1)]),
    times([costly(0), costly(1)]),
    times([costly(0), free(1)], [costly(0)]),
  );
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
  const far = 2 ** 16;
  yield { agentCount: far + 3, chores: [[costly(0)], [costly(far), costly(0)], [costly(far), free(far + 2)]] };
  yield path(far + 2, [[costly(far + 2)]]);
}
