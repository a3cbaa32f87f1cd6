import type { Instance } from "@efx-orient/model";
import { choresIn } from "@efx-orient/model/internal";
import type { Gift, Sheet } from "../state";

// The copies of a chore are numbered across its slots, so a day that is added or removed changes their ids. A sheet
// therefore remembers such a copy by a key: its name, its slot and its place there.

function idsAndKeys({ chores, team }: Instance): [id: string, key: string][] {
  return (team?.rows ?? []).flatMap((row) =>
    row.slot === undefined
      ? []
      : choresIn(row).map((chore, place): [string, string] => [chores.at(chore), `${row.id}\0${row.slot}\0${place}`]),
  );
}

/** Returns a function from a chore's id to its key. */
export function keysIn(instance: Instance): (id: string) => string {
  const keys = new Map(idsAndKeys(instance));
  return (id) => keys.get(id) ?? id;
}

/** The sheet with today's ids in place of the keys. */
export function withIds(sheet: Sheet, instance: Instance): Sheet {
  const ids = new Map(idsAndKeys(instance).map(([id, key]) => [key, id]));
  const today = ([key, agent]: Gift): Gift => [ids.get(key) ?? key, agent];
  return { ...sheet, moves: sheet.moves.map(today), kept: sheet.kept?.map(today), pins: sheet.pins?.map(today) };
}
