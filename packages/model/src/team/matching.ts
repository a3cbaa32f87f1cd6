import { choresIn, slotFinder, withoutCopy } from "../instances/rows.js";
import type { ChoreRow } from "../instances/sheet.js";
import { listed, plainName } from "../messages/wording.js";
import { type CheckedWeek, namesIn } from "./deeds.js";
import type { Team } from "./team.js";

// Chores and people come and go. These functions match the names in a deed with today's instance.

/** Returns a function from a deed's chore to its row today: by its id, or else without the number of its copy. */
export function rowFinder({ rows, instance }: Team): (id: string, slot?: string) => ChoreRow | undefined {
  const byChore = rows.flatMap((row) => choresIn(row).map(() => row));
  const byName = new Map(rows.toReversed().map((row) => [row.id, row]));
  const bySlot = new Map(rows.flatMap((row) => (row.slot === undefined ? [] : [[`${row.slot}\0${row.id}`, row]])));
  return (id, slot) =>
    bySlot.get(`${slot}\0${withoutCopy(id)}`) ??
    byChore[instance.chores.indexOf(id)] ??
    byName.get(id) ??
    byName.get(withoutCopy(id));
}

/** A deed for each of those who did a chore together, with today's name of its slot. */
export function oneEach({ instance }: Team, deeds: CheckedWeek["deeds"]): CheckedWeek["deeds"] {
  const slotNamed = slotFinder(instance);
  return deeds.flatMap((deed) => {
    const slot = deed.slot && slotNamed(deed.slot);
    return namesIn(deed.agent, instance.agents).map((agent) => ({ ...deed, agent, slot }));
  });
}

export const isOrAre = (names: Set<string>) =>
  `${listed(Array.from(names), plainName, 6)} ${names.size > 1 ? "are" : "is"}`;
