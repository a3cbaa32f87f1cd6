import type { Orientation, PastWeek } from "@efx-orient/model";
import { type HandMadePlan, runPlan } from "@efx-orient/planner/internal";
import type { PlanOptions } from "efx-orient";
import { MOST_WEEKS, type Sheet } from "../state";
import type { Loaded } from "./sheet";
import { possible, withMoves } from "./shown";

export interface Planned extends HandMadePlan {
  /** Why no plan fills every place. */
  readonly shortage?: HandMadePlan["result"];
}

export const weekCount = ({ weeks, repeat }: Sheet) =>
  repeat ? 1 : Math.min(Math.max(Math.floor(Number(weeks)) || 1, 1), MOST_WEEKS);

/** The fixed owners of the first week. In later ones, only the sheet's own are fixed. */
export function firstOwners({ pins, moves }: Sheet, { instance, give }: Loaded): Map<string, string> {
  const isMoved = new Set(moves.map(([chore]) => chore));
  return new Map(
    possible(instance, pins)
      .filter(([chore]) => !isMoved.has(chore))
      .concat(give),
  );
}

function pastOf({ past = [] }: Sheet, { names }: Loaded): PastWeek[] {
  return past.map(({ people, deeds, away = [] }) =>
    Object.assign(
      deeds
        .filter(([, person]) => names[person] && !away.includes(person))
        .map(([chore, person, cost, slot]) => ({ chore, agent: names[person], cost, slot: slot || undefined })),
      { agents: names.slice(0, people), away: away.flatMap((person) => names[person] || []) },
    ),
  );
}

/** A household's plan, with the user's moves in its first week, and with holes where its rules force them. */
export async function planFor(sheet: Sheet, loaded: Loaded, more: PlanOptions): Promise<Planned> {
  const { instance, give } = loaded;
  const from = sheet.kept && possible(instance, sheet.kept).map(([chore, agent]) => ({ chore, agent }));
  const options = {
    ...more,
    give,
    from,
    after: pastOf(sheet, loaded),
    weeks: weekCount(sheet) > 1 ? weekCount(sheet) : undefined,
  };
  const byHand = { give: firstOwners(sheet, loaded), amend: (week: Orientation) => withMoves(week, sheet.moves, give) };
  const planned = await runPlan(instance, options, byHand);
  const { result } = planned;
  if (result.status === "found") return planned;
  // An edit, such as a new limit, may have left no room for a move that was kept.
  if (sheet.pins?.length) return planFor({ ...sheet, pins: [] }, loaded, more);
  const holed =
    result.obstacle === "quotas" ? await runPlan(instance, { ...options, leaveOpen: true }, byHand) : planned;
  return holed.result.status === "found" ? { ...holed, shortage: result } : planned;
}
