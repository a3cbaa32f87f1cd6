import { daysAfter, startOf } from "./dates";
import { type Deed, type Done, NO_MOVES, type Sheet } from "./state";

// Weeks that are over, and their corrections.

/** The `planned` weeks count as done, and the coming week is `weeks` later. */
export function movedOn(sheet: Sheet, planned: readonly Done[], weeks: number): Partial<Sheet> {
  const start = startOf(sheet);
  const over = planned.slice(0, weeks).map((done, at) => ({ ...done, start: daysAfter(start, 7 * at) }));
  return { past: (sheet.past ?? []).concat(over), start: daysAfter(start, 7 * weeks), ...NO_MOVES };
}

/** Some of a week's deeds, by their places, go to another person. */
export function doneBy(week: Done, places: readonly number[], person: number): Done {
  return {
    ...week,
    deeds: week.deeds.map((deed, at) => (places.includes(at) ? (deed.with(1, person) as unknown as Deed) : deed)),
  };
}

export function withAbsence(week: Done, person: number): Done {
  const { away = [] } = week;
  return { ...week, away: away.includes(person) ? away.filter((other) => other !== person) : away.concat(person) };
}

/** One person's deeds, with those of one chore in one slot together. */
export function linesOf({ deeds }: Done, person: number): { label: string; places: number[] }[] {
  const lines = new Map<string, number[]>();
  deeds.forEach(([chore, doer, , slot], at) => {
    const label = slot ? `${slot}: ${chore}` : chore;
    if (doer === person) lines.set(label, (lines.get(label) ?? []).concat(at));
  });
  return Array.from(lines, ([label, places]) => ({ label, places }));
}
