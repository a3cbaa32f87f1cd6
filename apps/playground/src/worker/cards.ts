import { standingSentence } from "@efx-orient/formats";
import { percentages, rowsBySlot } from "@efx-orient/formats/internal";
import { hypergraphOf, type Load, type Orientation, type Standing } from "@efx-orient/model";
import { choresIn, grouped, plainName } from "@efx-orient/model/internal";
import { viewFrom } from "@efx-orient/planner/internal";
import { byChore, countOf } from "../holdings";
import { type Holding, NOBODY, type Sheet, withUnit } from "../state";
import type { Group, Keyed } from "./sheet/keyed";
import type { Changes } from "./team/changes";

/** Past this many people, nobody wants to see how each of them sees each list. */
const MOST_PEOPLE_FOR_VIEWS = 6;

/** One person's part of the plan. Amounts have their unit. */
export interface Card {
  readonly agent: string;
  readonly total: string;
  /** In a household: its fraction of the work, what that would be by the shares, and both in words. */
  readonly work?: { readonly fraction: number; readonly fairFraction: number; readonly words: string };
  readonly lines: readonly {
    readonly label: string;
    readonly cost: string;
    readonly holding: Holding;
    /** Who else could do it. */
    readonly takers: readonly (readonly [id: string, name: string])[];
    readonly note?: string;
    /** How it differs from what was given out. */
    readonly change?: string;
  }[];
  /** What each list would cost this person, its own first. */
  readonly views: readonly { readonly other: string; readonly cost: string; readonly size: number }[];
  /** Set when it envies someone by more than the notion allows. */
  readonly complaint?: string;
}

/** A row for each chore, in the order of the slots, with how often each person has it. */
export type Grid = readonly { readonly slot: string; readonly chore: string; readonly counts: readonly number[] }[];

interface Subject {
  readonly sheet: Sheet;
  readonly keyed: Keyed;
  readonly orientation: Orientation;
  readonly holdings: readonly Holding[];
  readonly slots: readonly string[];
  readonly loads: readonly Load[];
  readonly envy: readonly Standing[];
  readonly changes: Changes;
  /** Absent in a later week, which the user's moves do not reach. */
  readonly isMovable?: (day?: string) => boolean;
  /** The comparison by which each sees the others' lists, if that is worth showing. */
  readonly views?: "team" | "paper";
}

const inOrder = ({ groups }: Keyed, slots: readonly string[]) => {
  const places = new Map(slots.map((slot, place) => [slot, place]));
  const placeOf = ({ slot, name }: Group) => places.get(slot || name) ?? slots.length;
  return Array.from(groups.values()).sort((x, y) => placeOf(x) - placeOf(y));
};

function labelOf({ repeat }: Sheet, { slot, name, chores, people }: Group, count: number): string {
  const when = slot ? `${repeat ? slot.replace(/ \d{4}\b/, "") : slot}: ` : "";
  return `${when}${name}${chores.length > people || count > 1 ? ` ×${grouped(count)}` : ""}`;
}

const inWords = (changes: readonly string[]) => Array.from(new Set(changes)).join(", ") || undefined;

/** The places that nobody has. */
export function openLines({ sheet, keyed, holdings, slots, changes }: Subject): string[] {
  const open = byChore(holdings.filter(({ person }) => person === NOBODY));
  return inOrder(keyed, slots).flatMap((group) => {
    const change = inWords(changes.of(group.key, NOBODY));
    return open.get(group.key)?.map(({ count }) => labelOf(sheet, group, count) + (change ? ` (${change})` : "")) ?? [];
  });
}

export function cardsOf(subject: Subject): Card[] {
  const { sheet, keyed, orientation, holdings, slots, loads, envy, changes, isMovable, views: comparison } = subject;
  const { agents, costs } = orientation.instance;
  const graph = hypergraphOf(orientation.instance);
  const amount = (text: string) => withUnit(text, sheet.people && (sheet.unit ?? "points"));
  const held = percentages(loads.map(({ fraction }) => fraction));
  const moves = isMovable ? sheet.moves.concat(sheet.pins ?? []) : [];
  const [groups, byKey] = [inOrder(keyed, slots), byChore(holdings)];
  const hasViews = comparison && sheet.people && agents.length <= MOST_PEOPLE_FOR_VIEWS;

  return Array.from(agents, (agent, number) => {
    const seen = viewFrom(orientation, number, comparison === "team");
    const lines = groups.flatMap((group) => {
      const { key, able, chores, day, fixed } = group;
      const holding = byKey.get(key)?.find(({ person }) => able.get(person) === number);
      if (!holding) return [];
      const isFixed = fixed !== undefined && able.get(fixed) === number;
      const hasRoom = (id: string) => countOf(byKey.get(key) ?? [], key, id) < chores.length / group.people;
      const others = Array.from(able).filter(
        ([id, other]) => other !== number && (!sheet.people || (sheet.personIds.includes(id) && hasRoom(id))),
      );
      const isMoved = moves.some(({ chore, person }) => chore === key && person === holding.person);
      return {
        label: labelOf(sheet, group, holding.count),
        cost: amount(costs.format(BigInt(holding.count) * costs.units(graph.endAt(chores[0], number)))),
        holding,
        takers: isMovable?.(day) && !isFixed ? others.map(([id, other]) => [id, agents.at(other)] as const) : [],
        note: isFixed ? "fixed" : isMoved ? "your move" : undefined,
        change: inWords(changes.of(key, holding.person)),
      };
    });
    const views = (hasViews ? seen : []).map((cost, at) => ({
      other: agents.at(at),
      cost: amount(cost),
      size: Number(cost),
    }));
    const standing = envy.find((each) => each.agent === agent);
    return {
      agent,
      total: amount(seen[number]),
      work: sheet.people && workOf(loads[number], held[number], standing !== undefined),
      lines,
      views: views.splice(number, 1).concat(views),
      complaint: standing && (sheet.people ? complaintOf(standing, amount, sheet) : standingSentence(standing)),
    };
  });
}

/** `held` was rounded so that everyone's add up to 100. That alone must not make someone seem over or under. */
function workOf({ fraction, fairFraction }: Load, held: number, isEnvious: boolean): Card["work"] {
  const fair = Math.round(100 * fairFraction);
  const differsByRounding = held !== fair && Math.abs(fraction - fairFraction) < 0.005;
  const beside = isEnvious && held <= fair ? "" : differsByRounding ? ", as is fair" : `, fair is ${fair}%`;
  return { fraction, fairFraction, words: `${held}% of the work${beside}` };
}

/** It compares two lists at one person's numbers, so it may stand beside a fair part of all the work. */
function complaintOf({ agent, other, excess }: Standing, amount: (text: string) => string, { past }: Sheet): string {
  const numbers = `By ${plainName(agent)}'s own numbers${past ? " for all the weeks so far" : ""}`;
  return `${numbers}, this is ${amount(excess)} too much beside ${plainName(other)}'s list.`;
}

export function gridOf({ instance, owners }: Orientation, slots: readonly string[]): Grid {
  return rowsBySlot(instance, slots).map((row) => {
    const counts = new Array<number>(instance.agentCount).fill(0);
    for (const chore of choresIn(row)) if (owners[chore] >= 0) counts[owners[chore]]++;
    return { slot: row.slot ?? "", chore: row.id, counts };
  });
}
