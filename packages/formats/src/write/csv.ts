import type { Instance, Result } from "@efx-orient/model";
import { guard } from "../table/formula-guard.js";
import { viewChores } from "./chore-view.js";

/** Quoted for any delimiter that a spreadsheet might split it at. */
export function csvCell(name: string): string {
  const text = guard(name);
  return /[",;\t\r\n|]|^\s|\s$/.test(text) ? `"${text.replaceAll('"', '""')}"` : text;
}

export function* instanceCsv(instance: Instance): Generator<string> {
  yield "chore,a,b,cost_a,cost_b\n";
  const agent = (number: number) => csvCell(instance.agents.at(number));
  for (const { id, ends, costs } of viewChores(instance)) {
    const isLoop = ends[0] === ends[1];
    yield `${csvCell(id)},${agent(ends[0])},${isLoop ? "" : agent(ends[1])},${costs[0]},${isLoop ? "" : costs[1]}\n`;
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
