import { OPEN, percent, percentages, rotaGrid, rowsBySlot } from "@efx-orient/formats/internal";
import {
  type ChoreRow,
  type Found,
  hypergraphOf,
  type Load,
  type Orientation,
  type Plan,
  type PlanVerdict,
} from "@efx-orient/model";
import { choresIn, rowsOf } from "@efx-orient/model/internal";
import { awayIn } from "@efx-orient/model/internal/team";
import { describeRemark } from "@efx-orient/planner/internal";
import { datesOf, inWords } from "../dates";
import { type Deed, type Done, type Sheet, withUnit } from "../state";
import { cardsOf, gridOf } from "./cards";
import type { Loaded } from "./sheet";
import type { Answer, Rota, WeekView } from "./shown";
import { firstOwners } from "./team-plan";

/** These remarks stand above the plan, or advise what only the command can do. */
const UNSHOWN = ["within", "not-efx0", "fewer-moves"];

/** A plan's weeks as the page shows them. `verdict` is about the user's moves in the first. */
export function weeksOf(
  sheet: Sheet,
  loaded: Loaded,
  plan: Plan & Found,
  verdict?: PlanVerdict,
): Pick<Answer, "weeks" | "totals"> {
  const amount = (text: string) => withUnit(text, sheet.unit ?? "points");
  const { slots, before, totals } = plan;
  const all = plan.weeks ?? [plan];
  const isRunning = all.length > 1 || before !== undefined;
  const weeks = all.map(({ orientation, loads, remarks }, at): WeekView => {
    const isFirst = at === 0;
    const cards = cardsOf({
      sheet,
      orientation,
      slots,
      loads,
      fixed: new Map(loaded.give),
      pinned: isFirst ? firstOwners(sheet, loaded) : undefined,
      envy: (isFirst && verdict?.envy) || [],
      isMovable: isFirst,
      // With shares or a past, the lists of one week are not meant to be equal.
      views: isRunning || plan.instance.team?.shares.size ? undefined : "team",
    });
    const notes = (at === all.length - 1 ? plan.remarks : remarks).filter(({ code }) => !UNSHOWN.includes(code));
    return {
      cards,
      notes: isFirst && verdict ? [] : notes.map((remark) => describeRemark(remark, amount)),
      grid: gridOf(orientation, slots),
      rota: slots.length > 0 ? rotaOf(sheet, orientation, slots, isFirst) : undefined,
      done: asDone(orientation, loaded),
    };
  });
  if (!isRunning) return { weeks };
  const column = (heading: string, loads: readonly Load[]) =>
    [heading].concat(loads.map(({ load }) => amount(String(load))));
  const columns = [[""].concat(totals.map(({ agent }) => agent))].concat(
    before ? [column("Before", before)] : [],
    all.map((week, at) => column(`Week ${(sheet.past?.length ?? 0) + at + 1}`, week.totals)),
    [["Of the work"].concat(percentages(totals.map(({ fraction }) => fraction)).map((each) => `${each}%`))],
    [["Fair share"].concat(totals.map(({ fairFraction }) => percent(fairFraction)))],
  );
  return { weeks, totals: columns[0].map((_, row) => columns.map((cells) => cells[row])) };
}

/** Dates by roles where roles recur, and otherwise a line for each chore. */
function rotaOf(
  sheet: Sheet,
  { instance, owners }: Orientation,
  slots: readonly string[],
  showsChanges: boolean,
): Rota {
  const dates = datesOf(sheet).map(inWords);
  const lineOf = (slot: string) => dates.find((date) => slot.startsWith(date)) ?? slot;
  const kept = new Map(showsChanges ? sheet.kept : []);
  const placesIn = (row: ChoreRow) => {
    const names = choresIn(row).map((chore) => (owners[chore] < 0 ? OPEN : instance.agents.at(owners[chore])));
    const earlier = choresIn(row).flatMap((chore) => kept.get(instance.chores.at(chore)) ?? []);
    const gone = earlier.filter((name) => !names.includes(name));
    const hours = row.slot?.slice(lineOf(row.slot).length).trim();
    return names.map((name, at) => ({
      name,
      isOpen: owners[row.first + at] < 0,
      hours,
      was: earlier.includes(name) ? undefined : gone.shift(),
    }));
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

function asDone(orientation: Orientation, { names }: Loaded): Done {
  const { instance, owners } = orientation;
  const graph = hypergraphOf(instance);
  const deeds = rowsOf(instance).flatMap((row) =>
    choresIn(row)
      .filter((chore) => owners[chore] >= 0)
      .map((chore): Deed => {
        const cost = instance.costs.text(graph.endAt(chore, owners[chore]));
        return [row.id, names.indexOf(instance.agents.at(owners[chore])), cost, row.slot ?? ""];
      }),
  );
  return { people: names.length, deeds, away: awayIn(orientation).map((name) => names.indexOf(name)) };
}
