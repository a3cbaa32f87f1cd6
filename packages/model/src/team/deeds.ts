import { hypergraphOf } from "../graphs/hypergraph.js";
import { withCosts } from "../instances/assemble.js";
import { type Amount, asName } from "../instances/chore-input.js";
import type { Instance } from "../instances/instance.js";
import { choresIn } from "../instances/rows.js";
import { invalid, locate } from "../messages/errors.js";
import type { Assignment, Orientation } from "../orientations/orientation.js";
import { costsOfDecimals, createCosts, type Decimal, parseDecimal, placesOf, toCost } from "../values/costs.js";
import type { Names } from "../values/names.js";

/** A chore that somebody did. Its cost and slot count only where the instance no longer says them. */
export interface Deed extends Assignment {
  readonly cost?: Amount;
  readonly slot?: string;
}

/** One week's deeds. `agents` are all who were there, so that one without a chore is not taken for a newcomer.
 * Those who were `away` owe nothing for the week. */
export type PastWeek = Iterable<Deed> & { readonly agents?: Iterable<string>; readonly away?: Iterable<string> };

/** A `PastWeek` that has been checked. */
export interface CheckedWeek {
  readonly deeds: readonly (Deed & { readonly cost?: Decimal })[];
  readonly agents?: readonly string[];
  readonly away: readonly string[];
}

export function weeksDone(weeks: readonly PastWeek[] = []): CheckedWeek[] {
  if (!Array.isArray(weeks)) throw invalid.option("expected a list of weeks.", { field: "after" });
  return weeks.map((week, at) => weekDone(week, `after[${at}]`));
}

export function weekDone(week: PastWeek | Orientation, field: string): CheckedWeek {
  try {
    if (typeof week !== "object" || !week?.[Symbol.iterator]) {
      throw invalid.option("expected an orientation, or a list of { chore, agent }.");
    }
    const agents = "instance" in week ? week.instance.agents : week.agents;
    const deeds = Array.from("instance" in week ? deedsOf(week) : week, (deed) => ({
      chore: asName(deed?.chore),
      agent: asName(deed.agent),
      cost: deed.cost === undefined ? undefined : toCost(parseDecimal(deed.cost), "cost"),
      slot: deed.slot,
    }));
    return { deeds, agents: agents && Array.from(agents), away: awayIn(week) };
  } catch (error) {
    throw locate(error, { field });
  }
}

function* deedsOf({ instance, owners }: Orientation): Generator<Deed> {
  const graph = hypergraphOf(instance);
  const slotOf = new Map(instance.team?.rows.flatMap((row) => choresIn(row).map((chore) => [chore, row.slot])));
  for (const [chore, owner] of owners.entries()) {
    if (owner < 0) continue;
    const cost = instance.costs.text(graph.endAt(chore, owner));
    yield { chore: instance.chores.at(chore), agent: instance.agents.at(owner), cost, slot: slotOf.get(chore) };
  }
}

/** The instance, with units so fine that the deeds' costs are whole in them too. It is the same object if they are. */
export function withPlacesFor(instance: Instance, weeks: readonly CheckedWeek[]): Instance {
  const places = placesOf(costsOfDecimals(weeks.flatMap(({ deeds }) => deeds.flatMap(({ cost }) => cost ?? []))));
  if (places === 0 || places <= placesOf(instance.costs)) return instance;
  const { values, isRounded, text } = instance.costs;
  const costs = createCosts(values, isRounded ? Array.from(values, (_, end) => text(end)) : [], places);
  return withCosts(instance, costs);
}

/** A plan's orientation knows who was away, so that it can serve as a past week as it is. */
export const awayIn = (week: PastWeek): string[] => Array.from(week.away ?? []);

export function withAway(orientation: Orientation, away: readonly string[]): Orientation {
  return away.length > 0 ? Object.assign(orientation, { away }) : orientation;
}

/** The agents that a cell names: one, or several as in "Ines & Kofi" if some of those are known and the whole is not. */
export function namesIn(text: string, agents: Names): string[] {
  const parts = text.split(/\s*(?:[&+/;,\n]| and | und )\s*/).filter(Boolean);
  return agents.indexOf(text) < 0 && parts.some((part) => agents.indexOf(part) >= 0) ? parts : [text];
}
