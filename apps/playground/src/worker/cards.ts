import { standingSentence } from "@efx-orient/formats";
import { percentages, rowsBySlot } from "@efx-orient/formats/internal";
import { hypergraphOf, type Load, type Orientation, type Standing } from "@efx-orient/model";
import { choresIn, grouped, plainName } from "@efx-orient/model/internal";
import { viewFrom } from "@efx-orient/planner/internal";
import { type Sheet, withUnit } from "../state";
import { keysIn } from "./gift-keys";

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
    /** The key of the chore, or of one of its copies, and who else could do it. */
    readonly chore: string;
    readonly takers: readonly string[];
    readonly note?: string;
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
  readonly orientation: Orientation;
  readonly slots: readonly string[];
  readonly loads: readonly Load[];
  /** The chores that the sheet gives to someone, and those that the user's moves do. */
  readonly fixed: ReadonlyMap<string, string>;
  readonly pinned?: ReadonlyMap<string, string>;
  readonly envy: readonly Standing[];
  readonly isMovable: boolean;
  /** The comparison by which each sees the others' lists, if that is worth showing. */
  readonly views?: "team" | "paper";
}

export function cardsOf({
  sheet,
  orientation,
  slots,
  loads,
  fixed,
  pinned,
  envy,
  isMovable,
  views: comparison,
}: Subject): Card[] {
  const { instance, owners } = orientation;
  const { agents, chores, costs } = instance;
  const graph = hypergraphOf(instance);
  const amount = (text: string) => withUnit(text, sheet.people && (sheet.unit ?? "points"));
  const held = percentages(loads.map(({ fraction }) => fraction));
  const isMoved = new Set(isMovable ? sheet.moves.map(([chore, agent]) => `${agent}\0${chore}`) : []);
  const rows = rowsBySlot(instance, slots);
  const keyOf = keysIn(instance);
  const hasViews = comparison && sheet.people && agents.length <= MOST_PEOPLE_FOR_VIEWS;

  return Array.from(agents, (agent, number) => {
    const seen = viewFrom(orientation, number, comparison === "team");
    const lines = rows.flatMap((row) => {
      const own = choresIn(row).filter((chore) => owners[chore] === number);
      if (own.length === 0) return [];
      const ids = own.map((chore) => chores.at(chore));
      const chosen = ids.find((id) => isMoved.has(`${agent}\0${id}`) || pinned?.get(id) === agent);
      const isFixed = fixed.has(ids[0]);
      const able = Array.from(graph.agentAt.subarray(graph.start(own[0]), graph.stop(own[0])), (taker) =>
        agents.at(taker),
      );
      return {
        label: `${row.slot ? `${sheet.repeat ? row.slot.replace(/ \d{4}\b/, "") : row.slot}: ` : ""}${row.id}${row.count > 1 ? ` ×${grouped(own.length)}` : ""}`,
        cost: amount(costs.format(BigInt(own.length) * costs.units(graph.endAt(own[0], number)))),
        chore: keyOf(chosen ?? ids[0]),
        takers: isMovable && !isFixed ? able.filter((taker) => taker !== agent) : [],
        note: isFixed ? "fixed" : chosen && "your move",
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
      work: sheet.people && workOf(loads[number], held[number]),
      lines,
      views: views.splice(number, 1).concat(views),
      complaint: standing && (sheet.people ? complaintOf(standing, amount) : standingSentence(standing)),
    };
  });
}

/** `held` was rounded so that everyone's add up to 100. That alone must not make someone seem over or under. */
function workOf({ fraction, fairFraction }: Load, held: number): Card["work"] {
  const fair = Math.round(100 * fairFraction);
  const differsByRounding = held !== fair && Math.abs(fraction - fairFraction) < 0.005;
  return {
    fraction,
    fairFraction,
    words: `${held}% of the work, ${differsByRounding ? "as is fair" : `fair is ${fair}%`}`,
  };
}

function complaintOf({ agent, other, excess }: Standing, amount: (text: string) => string): string {
  return `Beside ${plainName(other)}, ${plainName(agent)} has ${amount(excess)} more than is fair.`;
}

export function gridOf({ instance, owners }: Orientation, slots: readonly string[]): Grid {
  return rowsBySlot(instance, slots).map((row) => {
    const counts = new Array<number>(instance.agentCount).fill(0);
    for (const chore of choresIn(row)) if (owners[chore] >= 0) counts[owners[chore]]++;
    return { slot: row.slot ?? "", chore: row.id, counts };
  });
}
