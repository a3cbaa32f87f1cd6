import { claims, headline } from "@efx-orient/formats";
import { partsOf, percent, rotaGrid, rowsBySlot, whoDoes } from "@efx-orient/formats/internal";
import type { Load, Plan } from "@efx-orient/model";
import { choresIn, counted, listed, quote, roughly, rowsOf, wordsOf } from "@efx-orient/model/internal";
import { asText, bundleLines, fits, type Summary, wrap } from "./report.js";
import { PAGE_WIDTH, tableLines } from "./table.js";
import { checkedClaim, timeLines } from "./times.js";
import { type FoundPlan, totalLines, weekLines } from "./weeks-report.js";

/** What the command was asked. */
interface Asked {
  readonly insists: boolean;
  readonly leavesOpen?: boolean;
  readonly all: boolean;
}

const ADVICE = {
  quotas: "For a rota with the fewest places left open, add --leave-open.",
  fairness: "Without --fairness, you get the fairest plan that can be found quickly.",
};

/** A plan for people, as paragraphs. */
export async function describePlan(result: Plan, { insists, leavesOpen, all }: Asked): Promise<string> {
  const { instance } = result;
  const opening = [headline(instance, result)];
  if (result.status !== "found") {
    const advice = result.obstacle === "quotas" ? !leavesOpen && ADVICE.quotas : insists && ADVICE.fairness;
    const reason = result.status === "none" ? (result.conflict?.explanation ?? result.reason ?? "") : result.reason;
    const parts = result.obstacle === "fairness" ? partsOf(result) : "";
    return asText([
      opening,
      reason.split("\n").flatMap(wrap).filter(Boolean),
      await timeLines(result, all),
      wrap(parts).filter(Boolean),
      advice ? [advice] : [],
    ]);
  }

  const { weeks = [], before, remarks } = result;
  const isRunning = weeks.length > 1 || before !== undefined;
  const division =
    weeks.length > 1
      ? await weekLines(result, all)
      : [
          await rotaLines(result, all),
          await bundleLines(result, all, isRunning ? ONLY_LOADS : summaryOf(result.loads)),
          openLines(result),
        ];
  const [guarantee, ...proofs] = claims(result);
  const counting = weeks.length > 1 ? "After each week, counting all" : "Counting all";
  const promise = isRunning
    ? `${counting} that came before: ${guarantee[0].toLowerCase()}${guarantee.slice(1)}`
    : guarantee;
  // Where the notion says little, how even the loads are comes first.
  const lead = remarks.filter(({ code }) => code === "within");
  return asText(
    [opening.concat(lead.map(wordsOf)), await moveLines(result, all)].concat(division, [
      await timeLines(result, all),
      isRunning && fits(instance.agentCount, all) ? await totalLines(result) : [],
      remarks
        .filter((remark) => !lead.includes(remark))
        .map(wordsOf)
        .flatMap(wrap),
      [promise].concat(proofs).flatMap(wrap),
      [`${partsOf(result)} ${checkedClaim(result)}`.trim()],
    ]),
  );
}

const ONLY_LOADS: Summary = { headings: ["Load"], cellsOf: (_, { total }) => [total] };

function summaryOf(loads: readonly Load[]): Summary {
  return {
    headings: ["Load", "Fair load", "Share", "Fair share"],
    cellsOf: (agent, { total }) => [
      total,
      roughly(loads[agent].fairLoad),
      percent(loads[agent].fraction),
      percent(loads[agent].fairFraction),
    ],
  };
}

function openLines({ instance, orientation: { owners } }: FoundPlan): string[] {
  const places = rowsOf(instance).flatMap((row) => {
    const count = choresIn(row).filter((chore) => owners[chore] < 0).length;
    return count > 0 ? `${quote(row.id)}${row.slot ? ` (${row.slot})` : ""}${count > 1 ? ` ×${count}` : ""}` : [];
  });
  return places.length > 0 ? wrap(`Left open: ${listed(places, String, 20)}.`) : [];
}

/** What changes hands, with the copies of a chore that go the same way counted. */
async function moveLines({ moves, optimal, instance }: FoundPlan, all: boolean): Promise<string[]> {
  if (!moves) return [];
  if (moves.length === 0) return ["No chore changes hands."];
  const labels = rowsOf(instance).flatMap((row) =>
    choresIn(row).map(() => (row.slot ? `${row.id} (${row.slot})` : row.id)),
  );
  const groups = new Map<string, { cells: string[]; count: number }>();
  for (const { chore, from, to } of moves) {
    const cells = [labels[instance.chores.indexOf(chore)], from, to];
    groups.set(JSON.stringify(cells), { cells, count: (groups.get(JSON.stringify(cells))?.count ?? 0) + 1 });
  }
  const rows = Array.from(groups.values(), ({ cells, count }) =>
    count > 1 ? cells.with(0, `${cells[0]} ×${count}`) : cells,
  );
  const proof = optimal ? "No plan that is as fair moves fewer." : "It is not proven that this is the fewest.";
  const lines = wrap(`${counted(moves.length, "chore")} ${moves.length > 1 ? "change" : "changes"} hands. ${proof}`);
  return fits(rows.length, all)
    ? lines.concat("", await tableLines([["Chore", "From", "To"]].concat(rows), []))
    : lines;
}

/** Who does what in each slot: as a grid where chores recur and that fits the page, and otherwise as a list. */
async function rotaLines({ instance, slots, orientation }: FoundPlan, all: boolean): Promise<string[]> {
  const rows = rowsBySlot(instance, slots);
  if (slots.length === 0 || !fits(rows.length, all)) return [];
  const grid = rotaGrid(instance, slots);
  const cells = grid?.lines.map(({ slot = ANY_TIME, cells: some }) =>
    [slot].concat(some.map(([row]) => (row ? whoDoes(row, orientation) : "-"))),
  );
  const asGrid = grid && cells && (await tableLines([["Slot"].concat(grid.chores)].concat(cells), []));
  if (asGrid?.every((line) => line.length <= 1.4 * PAGE_WIDTH)) return asGrid;
  const list = rows.map((row, at) => [
    at > 0 && row.slot === rows[at - 1].slot ? "" : (row.slot ?? ANY_TIME),
    row.id,
    whoDoes(row, orientation),
  ]);
  const table = [["Slot", "Chore", "Who"]].concat(list);
  return tableLines(rows[0].slot === undefined ? table.map((row) => row.slice(1)) : table, []);
}

const ANY_TIME = "(any time)";
