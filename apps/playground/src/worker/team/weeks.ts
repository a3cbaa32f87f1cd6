import { OPEN, percent, percentages, rotaGrid, rowsBySlot } from "@efx-orient/formats/internal";
import type { ChoreRow, Diagnostic, Found, Load, Orientation, Plan, Standing } from "@efx-orient/model";
import { listed } from "@efx-orient/model/internal";
import { awayIn } from "@efx-orient/model/internal/team";
import { describeRemark } from "@efx-orient/planner/internal";
import { daysAfter, inWords } from "../../dates";
import { byChore } from "../../holdings";
import { type Asked, standingOf } from "../../plans";
import { type Holding, NOBODY, type Sheet, withUnit } from "../../state";
import { cardsOf, gridOf, openLines } from "../cards";
import { holdingsOf, type Keyed } from "../sheet/keyed";
import type { Loaded } from "../sheet/sheet";
import type { Rota, WeekView } from "../shown";
import { type Changes, changesIn } from "./changes";
import type { Planned } from "./team-plan";

/** These remarks stand above the plan, or advise what only the command can do. */
const UNSHOWN = ["within", "repaying", "not-efx0", "fewer-moves"];

/** One week of a plan, with all that it takes to show and to store it. */
export interface Part {
  readonly keyed: Keyed;
  readonly orientation: Orientation;
  /** Before the user's moves. */
  readonly proposed?: Orientation;
  readonly slots: readonly string[];
  readonly loads: readonly Load[];
  readonly remarks: readonly Diagnostic[];
  readonly people: readonly string[];
  readonly away: readonly string[];
  readonly envy?: readonly Standing[];
  /** Whether the lists are meant to be equal. With shares or a past, they are not. */
  readonly isLevel?: boolean;
  readonly hidesShares?: boolean;
}

export function partsOf({ personIds }: Sheet, loaded: Loaded, { result: plan, proposed, verdict }: Planned): Part[] {
  if (plan.status !== "found") return [];
  const all = plan.weeks ?? [plan];
  return all.map(({ orientation, loads, remarks }, at) => ({
    keyed: loaded,
    orientation,
    slots: plan.slots,
    loads,
    remarks: at === all.length - 1 ? plan.remarks : remarks,
    people: personIds.filter((_, place) => loaded.names[place]),
    away: awayIn(orientation).map((name) => personIds[loaded.names.indexOf(name)]),
    isLevel: all.length === 1 && !plan.before && !plan.instance.team?.shares.size,
    ...(at === 0 && verdict && { proposed, envy: verdict.envy, remarks: [] }),
  }));
}

const amountIn =
  ({ unit = "points" }: Sheet) =>
  (text: string) =>
    withUnit(text, unit);

/** `at` counts the weeks from the first that is on show. */
export function viewOf(sheet: Asked, part: Part, at: number): WeekView {
  const { keyed, orientation, proposed = orientation, slots, remarks, people, away, envy = [] } = part;
  const holdingsIn = ({ owners }: Orientation) =>
    holdingsOf(keyed, owners).map((holding) => ({ ...holding, day: holding.day && daysAfter(holding.day, 7 * at) }));
  const holdings = holdingsIn(orientation);
  const changes = changesIn(sheet, at, holdings);
  const { state, isOver } = standingOf(sheet, sheet.today);
  const isMovable = at === 0 ? (day?: string) => !isOver(day) : undefined;
  const subject = {
    ...part,
    sheet,
    holdings,
    envy,
    changes,
    isMovable,
    views: part.isLevel ? ("team" as const) : undefined,
  };
  // Why a search left someone under or over says nothing of a plan that is only kept.
  const notes = (at === 0 && state === "under way" && !sheet.plan?.isDated ? [] : remarks)
    .filter(({ code }) => !UNSHOWN.includes(code))
    .map((remark) => describeRemark(remark, amountIn(sheet)));
  return {
    cards: cardsOf(subject).map((card) => (part.hidesShares ? { ...card, work: undefined } : card)),
    open: openLines(subject),
    dropped: changes.dropped.length > 0 ? `No longer in the plan: ${listed(changes.dropped, String)}.` : undefined,
    isMarked: changes.dropped.length > 0 || holdings.some(({ chore, person }) => changes.of(chore, person).length > 0),
    notes,
    grid: gridOf(orientation, slots),
    rota: slots.length > 0 ? rotaOf(sheet, part, holdings, changes) : undefined,
    stored: { people, away, holdings, proposed: proposed === orientation ? undefined : holdingsIn(proposed) },
  };
}

/** A row of headings, and then each person's running total after each week. `skipped` weeks on show come before the plan's. */
export function totalsOf(sheet: Sheet, plan: Plan & Found, skipped: number): string[][] | undefined {
  const { before, totals } = plan;
  const all = plan.weeks ?? [plan];
  if (all.length === 1 && !before) return undefined;
  const column = (heading: string, loads: readonly Load[]) =>
    [heading].concat(loads.map(({ load }) => amountIn(sheet)(String(load))));
  const columns = [[""].concat(totals.map(({ agent }) => agent))].concat(
    before ? [column("Before", before)] : [],
    all.map((week, at) => column(`Week ${(sheet.past?.length ?? 0) + skipped + at + 1}`, week.totals)),
    [["Of the work"].concat(percentages(totals.map(({ fraction }) => fraction)).map((each) => `${each}%`))],
    [["Fair share"].concat(totals.map(({ fairFraction }) => percent(fairFraction)))],
  );
  return columns[0].map((_, row) => columns.map((cells) => cells[row]));
}

/** Dates by roles where roles recur, and otherwise a line for each chore. */
function rotaOf(
  sheet: Sheet,
  { keyed, orientation: { instance }, slots }: Part,
  holdings: readonly Holding[],
  changes: Changes,
): Rota {
  const groups = Array.from(keyed.groups.values());
  const dates = new Map(
    groups.flatMap(({ slot, day }) =>
      sheet.repeat && day && slot.startsWith(inWords(day)) ? [[slot, inWords(day)]] : [],
    ),
  );
  const lineOf = (slot: string) => dates.get(slot) ?? slot;
  const [groupAt, held] = [new Map(groups.map((group) => [group.chores[0], group])), byChore(holdings)];
  const placesIn = (row: ChoreRow) => {
    const group = groupAt.get(row.first);
    const hours = row.slot?.slice(lineOf(row.slot).length).trim();
    return (held.get(group?.key ?? "") ?? []).flatMap(({ chore, person, count }) => {
      const name = person === NOBODY ? OPEN : instance.agents.at(Number(group?.able.get(person)));
      return Array.from({ length: count }, (_, copy) => ({
        name,
        isOpen: person === NOBODY,
        hours,
        change: changes.of(chore, person)[copy],
      }));
    });
  };
  const grid = rotaGrid(instance, slots, lineOf);
  if (grid) {
    const cells = grid.lines.map((line) => line.cells.map((rows) => rows.flatMap(placesIn)));
    // Hours that are the same on every date stand in the role's heading.
    const common = grid.chores.map((_, column) => {
      const all = new Set(cells.flatMap((line) => line[column].map(({ hours }) => hours)));
      return all.size === 1 ? Array.from(all)[0] : undefined;
    });
    return {
      headings: ["When"].concat(
        grid.chores.map((chore, column) => (common[column] ? `${chore}, ${common[column]}` : chore)),
      ),
      lines: grid.lines.map(({ slot = "Any time" }, at) => ({
        label: slot,
        cells: cells[at].map((places, column) =>
          places.map((place) => (common[column] ? { ...place, hours: "" } : place)),
        ),
      })),
    };
  }
  const lines = rowsBySlot(instance, slots).map((row) => ({
    label: row.slot ? `${lineOf(row.slot)}: ${row.id}` : row.id,
    cells: [placesIn(row)],
  }));
  return { headings: ["Chore", "Who"], lines };
}
