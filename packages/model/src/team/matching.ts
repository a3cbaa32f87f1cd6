import { byKey } from "../graphs/groups.js";
import { choresIn, slotFinder, withoutCopy } from "../instances/rows.js";
import type { ChoreRow } from "../instances/sheet.js";
import { listed, plainName } from "../messages/wording.js";
import { type CheckedWeek, namesIn } from "./deeds.js";
import type { Team } from "./team.js";
import type { Slot } from "./time/slots.js";
import { timetablesOf } from "./time/timetable.js";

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
export function oneEach(team: Team, deeds: CheckedWeek["deeds"]): CheckedWeek["deeds"] {
  const { instance } = team;
  const slotNamed = slotFinder(instance);
  const respelt = respellings(team, new Set(deeds.flatMap(({ slot }) => (slot ? slotNamed(slot) : []))));
  return deeds.flatMap((deed) => {
    const slot = deed.slot && (respelt.get(slotNamed(deed.slot)) ?? slotNamed(deed.slot));
    return namesIn(deed.agent, instance.agents).map((agent) => ({ ...deed, agent, slot }));
  });
}

/** Maps a name that has left the sheet to the one that has come, where these two alone stand for some time. */
function respellings({ slots, dateRules }: Team, earlier: ReadonlySet<string>): Map<string, string> {
  const present = new Set(slots.map(({ name }) => name));
  const names = Array.from(earlier);
  if (names.every((name) => present.has(name))) return new Map();
  const [times] = timetablesOf(names, dateRules).timetables;
  const gone = names.flatMap((name, at) => (present.has(name) ? [] : { name, time: times[at] }));
  const keyOf = ({ time }: Pick<Slot, "time">) => time && String([time.clock, time.start, time.end]);
  const newcomers = slots.filter(({ name }) => !earlier.has(name));
  const come = byKey(newcomers, keyOf);
  const pairs = Array.from(byKey(gone, keyOf)).flatMap(([key, [one, another]]) => {
    const [match, rival] = come.get(key) ?? [];
    return key && match && !another && !rival ? [[one.name, match.name] as const] : [];
  });
  return new Map(pairs);
}

export const isOrAre = (names: Set<string>) =>
  `${listed(Array.from(names), plainName, 6)} ${names.size > 1 ? "are" : "is"}`;
