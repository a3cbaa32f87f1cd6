import { checkPlan, type Found, type PlanResult, type PlanVerdict, type TeamRules, type Week } from "@efx-orient/model";
import { weakest } from "@efx-orient/model/internal";
import { type PlanOptions, plan } from "efx-orient";
import { MOST_WEEKS, type Sheet } from "../state";
import type { Loaded } from "./sheet";
import { possible, withMoves } from "./shown";

/** A household's plan, with the user's moves in its first week. */
export interface Planned {
  readonly result: PlanResult;
  /** The first week before the moves, and how it fares with them, if they change it. */
  readonly proposed?: PlanResult & Found;
  readonly verdict?: PlanVerdict;
}

export const weekCount = ({ weeks }: Sheet) => Math.min(Math.max(Math.floor(Number(weeks)) || 1, 1), MOST_WEEKS);

/** The rules of the first week. In later ones, only the sheet's own owners are fixed. */
export function rulesOf(
  { past = [], pins, moves }: Sheet,
  { instance, give, names }: Loaded,
): Required<Pick<TeamRules, "after">> & { give: Map<string, string> } {
  const after = past.map(({ people, deeds }) =>
    Object.assign(
      deeds
        .filter(([, person]) => names[person])
        .map(([chore, person, cost, slot]) => ({ chore, agent: names[person], cost, slot: slot || undefined })),
      { agents: names.slice(0, people) },
    ),
  );
  const isMoved = new Set(moves.map(([chore]) => chore));
  return {
    after,
    give: new Map(
      possible(instance, pins)
        .filter(([chore]) => !isMoved.has(chore))
        .concat(give),
    ),
  };
}

export async function planFor(sheet: Sheet, loaded: Loaded, options: PlanOptions): Promise<Planned> {
  const { instance } = loaded;
  const [rules, count] = [rulesOf(sheet, loaded), weekCount(sheet)];
  const weeks = count > 1 ? count : undefined;
  if (!sheet.kept) return { result: await plan(instance, { ...options, ...rules, weeks }) };

  const from = possible(instance, sheet.kept).map(([chore, agent]) => ({ chore, agent }));
  // An edit, such as a new limit, may have left no room for a move that was kept.
  let first = await plan(instance, { ...options, ...rules, from });
  if (first.status !== "found" && sheet.pins?.length) return planFor({ ...sheet, pins: [] }, loaded, options);
  if (first.status !== "found") return { result: first };
  const proposed = { ...first, warnings: first.warnings.filter((warning) => !warning.startsWith("Nobody has")) };
  const orientation = withMoves(first.orientation, sheet.moves, loaded.give);
  const verdict =
    orientation === first.orientation ? undefined : checkPlan(orientation, { ...rules, fairness: first.fairness });
  first = {
    ...proposed,
    ...(verdict && { orientation, envyFree: false, efficient: false, moved: undefined, optimal: undefined }),
  };
  if (count === 1) return { result: first, proposed, verdict };

  const later = await plan(instance, {
    ...options,
    give: loaded.give,
    after: rules.after.concat(orientation),
    weeks: count - 1,
  });
  if (later.status !== "found")
    return {
      result: { ...first, warnings: first.warnings.concat("After this week, no plan for the next was found.") },
      proposed,
      verdict,
    };
  const all: Week[] = [{ fairness: first.fairness, envyFree: first.envyFree === true, orientation }].concat(
    later.weeks ?? [],
  );
  const weaker = first.envyFree || weakest([first, later]) === later ? later : first;
  return {
    result: {
      ...first,
      weeks: all,
      fairness: weaker.fairness,
      envyFree: first.envyFree && later.envyFree,
      guarantee: weaker.guarantee,
      efficient: false,
    },
    proposed,
    verdict,
  };
}
