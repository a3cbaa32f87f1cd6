import { byKey } from "@efx-orient/model/internal";
import { daysAfter, startOf } from "./dates";
import { type Holding, type Move, NOBODY, type Sheet } from "./state";

// Who has how many of each chore.

export const countOf = (holdings: readonly Holding[], chore: string, person: string) =>
  holdings.find((each) => each.chore === chore && each.person === person)?.count ?? 0;

export const byChore = (holdings: readonly Holding[]) => byKey(holdings, ({ chore }) => chore);

/** What the changes in a week are marked against: for each chore, how it was last given out in another way than `now`. */
export function marksAgainst(sheet: Sheet, week: number, now: readonly Holding[]): Holding[] | undefined {
  const start = startOf(sheet);
  const given = sheet.givenOut?.find((each) => (each.start ?? start) === daysAfter(start, 7 * week));
  if (!given) return undefined;
  const [last, shown] = [byChore(given.holdings), byChore(now)];
  const textOf = (own: readonly Holding[] = []) =>
    String(own.map((each) => [each.person, each.count, each.slot]).sort());
  const isAsGiven = ({ chore }: Holding) => textOf(last.get(chore)) === textOf(shown.get(chore));
  return given.holdings.filter((each) => !isAsGiven(each)).concat((given.earlier ?? given.holdings).filter(isAsGiven));
}

/** Some of one holding go to another person. */
export function handedOver(holdings: readonly Holding[], from: Holding, person: string, count: number): Holding[] {
  const has = countOf(holdings, from.chore, person) > 0;
  const changed = holdings.map((each) => {
    if (each.chore !== from.chore) return each;
    if (each.person === from.person) return { ...each, count: each.count - count };
    return each.person === person ? { ...each, count: each.count + count } : each;
  });
  return changed.concat(has ? [] : { ...from, person, count }).filter((each) => each.count > 0);
}

/** The same list if the moves change nothing. `isFixed` says what must stay where it is. */
export function withMoves(
  holdings: readonly Holding[],
  moves: readonly Move[],
  isFixed: (holding: Holding) => boolean,
) {
  let moved = holdings;
  for (const { chore, person, count, from } of moves) {
    const spareOf = (each: Holding) =>
      each.count - (moves.find((other) => other.chore === chore && other.person === each.person)?.count ?? 0);
    const rankOf = (each: Holding) => (each.person === from ? 0 : each.person === NOBODY ? 1 : 2);
    const givers = moved.filter((each) => each.chore === chore && each.person !== person && !isFixed(each));
    for (const giver of givers.sort((x, y) => rankOf(x) - rankOf(y))) {
      const taken = Math.min(count - countOf(moved, chore, person), spareOf(giver));
      if (taken > 0) moved = handedOver(moved, giver, person, taken);
    }
  }
  return moved;
}

/** The moves after one more copy has gone from a holding of `shown` to a person. */
export function withMove(
  moves: readonly Move[],
  shown: readonly Holding[],
  { chore, name, person: from, count }: Holding,
  person: string,
): Move[] {
  const lowered = moves.flatMap((move) => {
    if (move.chore !== chore) return move;
    if (move.person === person) return [];
    if (move.person !== from) return move;
    return count > 1 ? { ...move, count: Math.min(move.count, count - 1), copies: undefined } : [];
  });
  return lowered.concat({ chore, name, person, from, count: countOf(shown, chore, person) + 1 });
}
