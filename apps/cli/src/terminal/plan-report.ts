import { claims, headline } from "@efx-orient/formats";
import { type Load, loadsOf, percent, remarksOn, roughly, rowsBySlot, whoDoes } from "@efx-orient/formats/internal";
import type { Orientation, PlanResult, TeamRules } from "@efx-orient/model";
import { fixedOwners, notionOf, Team } from "@efx-orient/model/internal";
import { asText, bundleLines, fits, reasonLines, type Summary, wrap } from "./report.js";
import { tableLines } from "./table.js";

/** A plan for people, as paragraphs. `rules` are those that it was made under. */
export async function describePlan(result: PlanResult, rules: TeamRules, all: boolean): Promise<string> {
  const { instance } = result;
  const opening = [headline(instance, result)];
  const insisted = rules.fairness ? ["Without --fairness, you get the fairest plan that can be found quickly."] : [];
  if (result.status === "unknown") return asText([opening, wrap(result.reason), insisted]);
  if (result.status === "none") {
    return asText(
      result.conflict
        ? [opening, result.conflict.explanation.split("\n").flatMap(wrap)]
        : [opening, reasonLines(result), insisted],
    );
  }

  const team = new Team(instance, rules);
  const { orientation, fairness } = result;
  const loads = loadsOf(team, [orientation]);
  const stronger =
    rules.fairness || fairness === "efx0"
      ? []
      : [`A quick search found no ${notionOf("efx0").label} plan. To know whether there is one, add --fairness efx0.`];
  return asText([
    opening,
    await rotaLines(team, orientation, all),
    await bundleLines(result, all, summaryOf(loads)),
    claims(result).concat(stronger).flatMap(wrap),
    fits(instance.agentCount)
      ? remarksOn(team, orientation, loads, fixedOwners(instance, rules.give)).flatMap(wrap)
      : [],
    ["Checked against the definition."],
  ]);
}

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
