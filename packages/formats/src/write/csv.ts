import { hypergraphOf, type Instance, type Orientation, type Result } from "@efx-orient/model";
import { rowsOf } from "@efx-orient/model/internal";
import { awayIn, isPlan } from "@efx-orient/model/internal/team";
import { guard } from "../table/formula-guard.js";
import { CHORE_TERMS, TERM_HEADINGS, TERMS_OF_AGENTS } from "../table/terms.js";
import { slotsByChore, termsOf, viewChores, viewRows } from "./chore-view.js";
import { type Nouns, nounsFor } from "./nouns.js";

/** Quoted for any delimiter that a spreadsheet might split it at. */
export function csvCell(name: string): string {
  const text = guard(name);
  return /[",;\t\r\n|]|^[\s#]|\s$/.test(text) ? `"${text.replaceAll('"', '""')}"` : text;
}

/** A graph has a row for each chore. Any other instance, and any with a team's terms, has a row for each end. */
export function* instanceCsv(instance: Instance, { item, amount }: Nouns): Generator<string> {
  const { team, agents } = instance;
  const isGraph = hypergraphOf(instance).pairs !== undefined && !team;
  const rows = team ? rowsOf(instance).map(termsOf) : [];
  const choreTerms = CHORE_TERMS.filter((term) => rows.some((terms) => terms[term] !== undefined));
  const agentTerms = TERMS_OF_AGENTS.filter((term) => team?.[term].size);
  const headings = [choreTerms, agentTerms].flat().map((term) => `,${TERM_HEADINGS[term]}`);
  const cell = (value: string | number | boolean = "") => `,${value === true ? "yes" : csvCell(String(value))}`;
  yield isGraph ? `${item},a,b,${amount}_a,${amount}_b\n` : `${item},agent,${amount}${headings.join("")}\n`;
  for (const row of viewRows(instance)) {
    const { id, ends, costs } = row;
    const names = ends.map((agent) => csvCell(agents.at(agent)));
    if (isGraph) {
      yield `${csvCell(id)},${names[0]},${names[1] ?? ""},${costs[0]},${costs[1] ?? ""}\n`;
      continue;
    }
    const ofChore = choreTerms.map((term) => cell(termsOf(row)[term])).join("");
    const ofAgent = (agent: number) => agentTerms.map((term) => cell(team?.[term].get(agents.at(agent)))).join("");
    yield names.map((name, at) => `${csvCell(id)},${name},${costs[at]}${ofChore}${ofAgent(ends[at])}\n`).join("");
  }
}

/**
 * Who does what. Chores that are set aside, left open or in the conflict have no agent, and a note that says so. So that
 * a later plan knows of them, those who are away or idle have a row with no chore.
 */
export function* resultCsv(instance: Instance, result: Result): Generator<string> {
  const weeks = isPlan(result) ? result.weeks : undefined;
  const planned = isPlan(result) && result.status === "found" ? (weeks ?? [result]) : [];
  const others = planned.map(({ orientation }, at) => withoutChores(orientation, at === 0));
  // On the page, a week that is under way has the instance that it was planned with.
  const instances = planned.length > 0 ? planned.map(({ orientation }) => orientation.instance) : [instance];
  const slotsOf = new Map(
    Array.from(new Set(instances), (each) => [each, isPlan(result) ? slotsByChore(each) : undefined]),
  );
  const hasSlots = Array.from(slotsOf.values()).some(Boolean);
  const hasNotes = result.status !== "found" || result.setAside !== undefined || others.some((some) => some.length > 0);
  const { item, amount } = nounsFor(result);
  yield `${item},agent,${amount}${hasSlots ? ",slot" : ""}${weeks ? ",week" : ""}${hasNotes ? ",note" : ""}\n`;
  for (const [at, week] of (weeks ?? [{}]).entries()) {
    const ending = (slot = "", note = "") =>
      `${hasSlots ? `,${csvCell(slot)}` : ""}${weeks ? `,${at + 1}` : ""}${hasNotes ? `,${note}` : ""}\n`;
    let chore = 0;
    for (const { id, ends, costs, heldAt, note } of viewChores(instances[at], { ...result, ...week })) {
      const slot = slotsOf.get(instances[at])?.[chore++];
      if (note) yield `${csvCell(id)},,${ending(slot, planned.length > 0 ? "open" : note)}`;
      else if (heldAt !== undefined)
        yield `${csvCell(id)},${csvCell(instances[at].agents.at(ends[heldAt]))},${costs[heldAt]}${ending(slot)}`;
    }
    for (const [agent, note] of others[at] ?? []) yield `,${csvCell(agent)},${ending("", note)}`;
  }
}

/** One who is idle needs a row in the first week alone, and only if there were enough chores for everyone. */
function withoutChores(orientation: Orientation, isFirst: boolean): (readonly [agent: string, note: string])[] {
  const { instance, owners } = orientation;
  const away = awayIn(orientation);
  const held = owners.filter((owner) => owner >= 0);
  const busy = new Set(held);
  const mayPassAsNew = isFirst && held.length + away.length >= instance.agentCount;
  const idle = mayPassAsNew
    ? Array.from(instance.agents).filter((name, agent) => !busy.has(agent) && !away.includes(name))
    : [];
  return away.map((name) => [name, "away"] as readonly [string, string]).concat(idle.map((name) => [name, "no chore"]));
}
