import { hypergraphOf, type Instance, type Result } from "@efx-orient/model";
import { guard } from "../table/formula-guard.js";
import { viewChores } from "./chore-view.js";

/** Quoted for any delimiter that a spreadsheet might split it at. */
export function csvCell(name: string): string {
  const text = guard(name);
  return /[",;\t\r\n|]|^[\s#]|\s$/.test(text) ? `"${text.replaceAll('"', '""')}"` : text;
}

/** A graph has a row for each chore. Any other instance has the long layout, with a row for each end. */
export function* instanceCsv(instance: Instance): Generator<string> {
  const isGraph = hypergraphOf(instance).pairs !== undefined;
  yield isGraph ? "chore,a,b,cost_a,cost_b\n" : "chore,agent,cost\n";
  for (const { id, ends, costs } of viewChores(instance)) {
    const names = ends.map((agent) => csvCell(instance.agents.at(agent)));
    if (isGraph) yield `${csvCell(id)},${names[0]},${names[1] ?? ""},${costs[0]},${costs[1] ?? ""}\n`;
    else yield names.map((name, at) => `${csvCell(id)},${name},${costs[at]}\n`).join("");
  }
}

/** Who does what. Chores that are set aside, or that form the conflict, have no agent and a note that says so. */
export function* resultCsv(instance: Instance, result: Result): Generator<string> {
  const hasNotes = result.status !== "found" || result.setAside !== undefined;
  yield `chore,agent,cost${hasNotes ? ",note" : ""}\n`;
  for (const { id, ends, costs, heldAt, note } of viewChores(instance, result)) {
    if (note) yield `${csvCell(id)},,,${note}\n`;
    else if (heldAt !== undefined)
      yield `${csvCell(id)},${csvCell(instance.agents.at(ends[heldAt]))},${costs[heldAt]}${hasNotes ? "," : ""}\n`;
  }
}
