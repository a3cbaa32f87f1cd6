import { percent, rowsBySlot, whoDoes } from "@efx-orient/formats/internal";
import type { Week } from "@efx-orient/model";
import { counted, type History, loadsOf, notionOf, roughly, select, type Team } from "@efx-orient/model/internal";
import { fits } from "./report.js";
import { tableLines } from "./table.js";

const PAGE_WIDTH = 100;
const MOST_BLOCKS = 6;

/** The weeks side by side, as many as fit on a page at a time, with each agent's running load below them. */
export async function weekLines(team: Team, start: History, weeks: readonly Week[], all: boolean): Promise<string[][]> {
  const { agents, agentCount, costs } = team.instance;
  const more = (what: string) => [`For ${what}, add --all, --json or --out FILE.csv.`];
  if (!fits(team.rows.length + agentCount, all)) return [more("who does what")];
  const rows = rowsBySlot(team);
  const labels = ["Chore"].concat(
    rows.map(({ id, slot }) => (slot === undefined ? id : `${slot}: ${id}`)),
    ["", "Running load"],
    Array.from(agents),
    ["", "Fairness"],
  );
  let history = start;
  const columns = weeks.map(({ orientation, fairness, envyFree }, at) => {
    history = history.plus(orientation);
    return [`Week ${at + 1}`].concat(
      rows.map((row) => whoDoes(row, orientation)),
      ["", ""],
      Array.from(select(agentCount), (agent) => costs.format(history.loadOf(agent))),
      ["", notionOf(envyFree ? "ef" : fairness).label],
    );
  });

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
export function totalLines(team: Team, history: History, after: History): Promise<string[]> {
  const { agents, agentCount, costs } = team.instance;
  const loadsIn = ({ loadOf }: History) => Array.from(select(agentCount), (agent) => costs.format(loadOf(agent)));
  const [before, inAll] = [loadsIn(history), loadsIn(after)];
  const rows = loadsOf(team, [], Float64Array.from(inAll, Number)).map(({ fairLoad, share, fairShare }, agent) =>
    [agents.at(agent)].concat(history.past ? before[agent] : [], [
      inAll[agent],
      roughly(fairLoad),
      percent(share),
      percent(fairShare),
    ]),
  );
  const headings = ["Agent"].concat(history.past ? "Before" : [], ["In all", "Fair load", "Share", "Fair share"]);
  return tableLines([headings].concat(rows), Array.from(headings.keys()).slice(1));
}
