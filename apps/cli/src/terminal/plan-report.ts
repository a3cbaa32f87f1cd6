import { claims, headline } from "@efx-orient/formats";
import { disagreementIn, percent, remarksOn, rowsBySlot, whoDoes } from "@efx-orient/formats/internal";
import { type Found, hypergraphOf, type Orientation, type PlanResult } from "@efx-orient/model";
import {
  choresIn,
  counted,
  fixedOwners,
  holdersIn,
  type Load,
  loadsOf,
  recall,
  roughly,
  Team,
} from "@efx-orient/model/internal";
import type { PlanOptions } from "efx-orient";
import { asText, bundleLines, fits, partsOf, reasonLines, type Summary, wrap } from "./report.js";
import { tableLines } from "./table.js";
import { totalLines, weekLines } from "./weeks-report.js";

/** A plan for people, as paragraphs. `options` are those that it was made under. */
export async function describePlan(result: PlanResult, options: PlanOptions, all: boolean): Promise<string> {
  const { instance } = result;
  const opening = [headline(instance, result)];
  const insisted = options.fairness ? ["Without --fairness, you get the fairest plan that can be found quickly."] : [];
  if (result.status === "unknown") {
    // A reason of several lines names a bottleneck of the quotas, which no weaker notion removes.
    const lines = result.reason.split("\n");
    return asText([opening, lines.flatMap(wrap), lines.length > 2 ? [] : insisted]);
  }
  if (result.status === "none") {
    const bottleneck = result.conflict?.explanation.split("\n").flatMap(wrap);
    return asText(
      bottleneck
        ? [opening, bottleneck]
        : [opening, reasonLines(result), wrap(partsOf(result)).filter(Boolean), insisted],
    );
  }

  const team = new Team(instance, options);
  const { orientation, fairness, weeks = [] } = result;
  const { history } = recall(team);
  const loads = loadsOf(team, [orientation]);
  const isRunning = weeks.length > 1 || history.past !== undefined;
  const division =
    weeks.length > 1
      ? await weekLines(team, history, weeks, all)
      : [
          await rotaLines(team, orientation, all),
          await bundleLines(result, all, isRunning ? ONLY_LOADS : summaryOf(loads)),
        ];
  const orientations = weeks.length > 1 ? weeks.map((week) => week.orientation) : [orientation];
  const promise = claims(result).map((sentence) =>
    isRunning
      ? `${weeks.length > 1 ? "After each week, counting all" : "Counting all"} that came before: ${sentence[0].toLowerCase()}${sentence.slice(1)}`
      : sentence,
  );
  const isSettled = options.fairness || fairness === "efx0";
  const missed =
    weeks.length > 1
      ? "Not every week is EFX0. To insist on that"
      : "A quick search found no EFX0 plan. To search in full";
  const stronger = isSettled ? [] : [`${missed}, add --fairness efx0.`];
  const last = orientations[orientations.length - 1];
  const beforeLast = orientations.slice(0, -1).reduce((sum, week) => sum.plus(week), history);
  const end = isRunning ? beforeLast.plus(last) : undefined;
  const circumstances = { given: fixedOwners(instance, options.give), history: beforeLast, staysPut: !!options.from };
  const remarks = (fits(instance.agentCount) ? remarksOn(team, last, circumstances) : []).concat(
    end ? disagreementIn(team, end, fairness) : [],
  );
  return asText(
    [opening, await moveLines(team, result, options, all)].concat(division, [
      end && fits(instance.agentCount, all) ? await totalLines(team, history, end) : [],
      promise.concat(stronger).flatMap(wrap),
      remarks.flatMap(wrap),
      [`${partsOf(result)} Checked against the definition.`.trim()],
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
      percent(loads[agent].share),
      percent(loads[agent].fairShare),
    ],
  };
}

/** What changes hands, with the copies of a chore that go the same way counted. */
async function moveLines(
  team: Team,
  result: PlanResult & Found,
  { from, fairness }: PlanOptions,
  all: boolean,
): Promise<string[]> {
  const { moved, optimal, orientation, instance } = result;
  if (!from || !moved) return [];
  if (moved.length === 0) return ["No chore changes hands."];
  const { holders } = holdersIn(team, from);
  const moves = new Map<string, { cells: string[]; count: number }>();
  for (const row of team.rows) {
    for (const chore of choresIn(row)) {
      const cells = [
        row.slot ? `${row.id} (${row.slot})` : row.id,
        holders[chore] ?? "",
        instance.agents.at(orientation.owners[chore]),
      ];
      const key = JSON.stringify(cells);
      if (holders[chore] !== undefined && cells[1] !== cells[2])
        moves.set(key, { cells, count: (moves.get(key)?.count ?? 0) + 1 });
    }
  }
  const rows = Array.from(moves.values(), ({ cells: [name, ...rest], count }) =>
    [count > 1 ? `${name} ×${count}` : name].concat(rest),
  );
  const proof = optimal ? "No plan that is as fair moves fewer." : "It is not proven that this is the fewest.";
  const couldStay = (id: string) => {
    const chore = instance.chores.indexOf(id);
    const holder = instance.agents.indexOf(holders[chore] ?? "");
    return team.most[holder] > 0 && hypergraphOf(instance).endAt(chore, holder) >= 0;
  };
  const weaker =
    !fairness && result.fairness.startsWith("efx") && moved.some(couldStay)
      ? " With --fairness ef1, fewer may do."
      : "";
  const lines = wrap(
    `${counted(moved.length, "chore")} ${moved.length > 1 ? "change" : "changes"} hands. ${proof}${weaker}`,
  );
  return fits(rows.length, all)
    ? lines.concat("", await tableLines([["Chore", "From", "To"]].concat(rows), []))
    : lines;
}

/** Who does what in each slot. Where each row is a slot, the chore's name is that of the slot. */
async function rotaLines(team: Team, orientation: Orientation, all: boolean): Promise<string[]> {
  if (team.slots.length === 0 || !fits(team.rows.length, all)) return [];
  const rows = rowsBySlot(team);
  const cells = rows.map((row, at) => [
    at > 0 && row.slot === rows[at - 1].slot ? "" : (row.slot ?? "(any time)"),
    row.id,
    whoDoes(row, orientation),
  ]);
  const table = [["Slot", "Chore", "Who"]].concat(cells);
  return tableLines(rows[0].slot === undefined ? table.map((row) => row.slice(1)) : table, []);
}
