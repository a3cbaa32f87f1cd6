import { percent, rowsBySlot, whoDoes } from "@efx-orient/formats/internal";
import type { Found, Plan } from "@efx-orient/model";
import { counted, notionOf, roughly } from "@efx-orient/model/internal";
import { awayIn } from "@efx-orient/model/internal/team";
import { fits } from "./report.js";
import { PAGE_WIDTH, tableLines } from "./table.js";

export type FoundPlan = Plan & Found;

const MOST_BLOCKS = 6;

/** The weeks side by side, as many as fit on a page at a time, with each agent's load in that week below them. */
export async function weekLines({ instance, slots, weeks = [] }: FoundPlan, all: boolean): Promise<string[][]> {
  const { agents, agentCount } = instance;
  const more = (what: string) => [`For ${what}, add --all, --json or --out FILE.csv.`];
  const rows = rowsBySlot(instance, slots);
  if (!fits(rows.length + agentCount, all)) return [more("who does what")];
  const labels = ["Chore"].concat(
    rows.map(({ id, slot }) => (slot === undefined ? id : `${slot}: ${id}`)),
    ["", "Load"],
    Array.from(agents),
    ["", "Fairness"],
  );
  const columns = weeks.map(({ orientation, fairness, envyFree, loads }, at) =>
    [`Week ${at + 1}`].concat(
      rows.map((row) => whoDoes(row, orientation)),
      ["", ""],
      loads.map(({ agent, load }) => (awayIn(orientation).includes(agent) ? "away" : String(load))),
      ["", notionOf(envyFree ? "ef" : fairness).label],
    ),
  );

  const widthOf = (column: string[]) => column.reduce((most, cell) => Math.max(most, cell.length + 2), 0);
  const blocks: string[][] = [];
  let next = 0;
  while (next < columns.length && (all || blocks.length < MOST_BLOCKS)) {
    const shown = [labels, columns[next++]];
    while (
      next < columns.length &&
      shown.concat([columns[next]]).reduce((sum, each) => sum + widthOf(each), 0) <= PAGE_WIDTH
    ) {
      shown.push(columns[next++]);
    }
    blocks.push(
      await tableLines(
        labels.map((_, row) => shown.map((column) => column[row])),
        [],
      ),
    );
  }
  return next < columns.length ? blocks.concat([more(`the other ${counted(columns.length - next, "week")}`)]) : blocks;
}

/** Each agent's load over all the weeks, beside its fair share. */
export function totalLines({ before, totals }: FoundPlan): Promise<string[]> {
  const rows = totals.map(({ agent, load, fairLoad, fraction, fairFraction }, at) =>
    [agent].concat(before ? String(before[at].load) : [], [
      String(load),
      roughly(fairLoad),
      percent(fraction),
      percent(fairFraction),
    ]),
  );
  const headings = ["Agent"].concat(before ? "Before" : [], ["In all", "Fair load", "Share", "Fair share"]);
  return tableLines([headings].concat(rows), Array.from(headings.keys()).slice(1));
}
