import { withCosts } from "../assemble.js";
import { type Amount, asName } from "../chore-input.js";
import { costsOfDecimals, createCosts, type Decimal, parseDecimal, placesOf, toCost } from "../costs.js";
import { InputError, locate } from "../errors.js";
import { hypergraphOf } from "../hypergraph.js";
import type { Instance } from "../instance.js";
import type { Assignment, Orientation } from "../orientation.js";
import { choresIn } from "./rows.js";

/** A chore that somebody did. Its cost and slot count only where the instance no longer says them. */
export interface Deed extends Assignment {
  readonly cost?: Amount;
  readonly slot?: string;
}

/** One week's deeds. `agents` are all who were there, so that one without a chore is not taken for a newcomer. */
export type PastWeek = Iterable<Deed> & { readonly agents?: Iterable<string> };

/** A `PastWeek` that has been checked. */
export interface Done {
  readonly deeds: readonly (Deed & { readonly cost?: Decimal })[];
  readonly agents?: readonly string[];
}

export function weeksDone(weeks: readonly PastWeek[] = []): Done[] {
  if (!Array.isArray(weeks)) throw new InputError("expected a list of weeks.", { field: "after" });
  return weeks.map((week, at) => weekDone(week, `after[${at}]`));
}

export function weekDone(week: PastWeek | Orientation, field: string): Done {
  try {
    if (typeof week !== "object" || !week?.[Symbol.iterator]) {
      throw new InputError("expected an orientation, or a list of { chore, agent }.");
    }
    const agents = "instance" in week ? week.instance.agents : week.agents;
    const deeds = Array.from("instance" in week ? deedsOf(week) : week, (deed) => ({
      chore: asName(deed?.chore),
      agent: asName(deed.agent),
      cost: deed.cost === undefined ? undefined : toCost(parseDecimal(deed.cost), "cost"),
      slot: deed.slot,
    }));
    return { deeds, agents: agents && Array.from(agents) };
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
export function withPlacesFor(instance: Instance, weeks: readonly Done[]): Instance {
  const places = placesOf(costsOfDecimals(weeks.flatMap(({ deeds }) => deeds.flatMap(({ cost }) => cost ?? []))));
  if (places === 0 || places <= placesOf(instance.costs)) return instance;
  const { values, isRounded, text } = instance.costs;
  const costs = createCosts(values, isRounded ? Array.from(values, (_, end) => text(end)) : [], places);
  return withCosts(instance, costs);
}
