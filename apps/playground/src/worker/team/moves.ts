import { type Orientation, orientationFromOwners } from "@efx-orient/model";
import { quote } from "@efx-orient/model/internal";
import { countOf, withMoves } from "../../holdings";
import { type Holding, type Move, nameOf, type Sheet } from "../../state";
import { holdingsOf, type Keyed, ownersOf } from "../sheet/keyed";

// The user's moves, laid over a plan.

/** Whether a chore on this day can no longer change. */
export type IsOver = (day?: string) => boolean;

/** The same holdings if the moves change nothing. What is fixed or over stays, and with `keepsOpen` what is set aside. */
export function afterMoves(
  { groups }: Keyed,
  holdings: readonly Holding[],
  moves: readonly Move[],
  isOver: IsOver,
  keepsOpen = false,
) {
  const possible = moves.filter(({ chore, person }) => groups.get(chore)?.able.has(person));
  const isFixed = ({ chore, person, day }: Holding) =>
    groups.get(chore)?.fixed === person || isOver(day) || (keepsOpen && !person);
  return withMoves(holdings, possible, isFixed);
}

/** As `afterMoves`, for an orientation. */
export function movedIn(
  keyed: Keyed,
  orientation: Orientation,
  moves: readonly Move[],
  isOver: IsOver,
  keepsOpen = false,
): Orientation {
  if (moves.length === 0) return orientation;
  const before = holdingsOf(keyed, orientation.owners);
  // A move from before version 5 gives a person one more for each of its copies that they lack.
  const counted = moves.map((move) => {
    const group = keyed.groups.get(move.chore);
    const lacks = (copy: number) => group && orientation.owners[group.chores[copy]] !== group.able.get(move.person);
    return move.copies
      ? { ...move, count: countOf(before, move.chore, move.person) + move.copies.filter(lacks).length }
      : move;
  });
  const after = afterMoves(keyed, before, counted, isOver, keepsOpen);
  return after === before ? orientation : orientationFromOwners(orientation.instance, ownersOf(keyed, after).owners);
}

/** A sentence for each move that the first week does not have. The sheet keeps it, in case it applies again. */
export function lostMoves(sheet: Sheet, { groups }: Keyed, holdings: readonly Holding[]): string[] {
  return (sheet.pins ?? []).concat(sheet.moves).flatMap(({ chore, person, count, name }) => {
    const group = groups.get(chore);
    if (countOf(holdings, chore, person) >= Math.min(count, group?.chores.length ?? count)) return [];
    const taker = sheet.people ? ` to ${nameOf(sheet, person)}` : "";
    const cause = !group
      ? "that chore is not in this plan"
      : !group.able.has(person)
        ? "they cannot do it"
        : group.fixed
          ? "its owner is fixed"
          : "it does not fit the rules together with your other moves";
    return `Your move of ${quote(group?.name ?? name)}${taker} is left out, because ${cause}.`;
  });
}

/** A plan that was not called fair does not become so by a move. */
export function headlineAfterMoves(holds: boolean, wasFair: boolean): string {
  const state = wasFair ? (holds ? "still fair" : "no longer fair") : holds ? "about as even as before" : "less even";
  return `With your moves, the plan is ${state}.`;
}
