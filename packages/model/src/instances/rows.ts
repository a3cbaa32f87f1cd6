import { hypergraphOf } from "../graphs/hypergraph.js";
import { quote } from "../messages/errors.js";
import { grouped, listed } from "../messages/wording.js";
import type { Names } from "../values/names.js";
import type { Instance } from "./instance.js";
import type { ChoreRow } from "./sheet.js";

/** An id without the number of its copy, whether or not the instance has it. */
export function withoutCopy(id: string): string {
  return id.replace(/(?<=.)#[1-9]\d*$/s, "");
}

/** The name that a chore shares with its copies: "dishes" for `dishes#2`, and otherwise its id. */
export function nameOfCopy(chores: Names, id: string): string {
  const name = withoutCopy(id);
  return name !== id && chores.indexOf(`${name}#1`) >= 0 && chores.indexOf(name) < 0 ? name : id;
}

/** All the rows of an instance. Where its sheet has none, a row is a run of equal chores `id#1`, `id#2` and so on. */
export function rowsOf(instance: Instance): ChoreRow[] {
  const { chores, choreCount, costs } = instance;
  const graph = hypergraphOf(instance);
  const written = new Map(instance.team?.rows.map((row) => [row.first, row]));
  const areEqual = (first: number, other: number) => {
    const offset = graph.start(other) - graph.start(first);
    let end = graph.start(first);
    const isSame = () =>
      graph.agentAt[end] === graph.agentAt[end + offset] && costs.text(end) === costs.text(end + offset);
    while (end < graph.stop(first) && isSame()) end++;
    return end === graph.stop(first) && end + offset === graph.stop(other);
  };
  const rows: ChoreRow[] = [];
  for (let first = 0; first < choreCount; first += copiesIn(rows[rows.length - 1])) {
    const id = chores.at(first);
    const name = id.endsWith("#1") ? nameOfCopy(chores, id) : id;
    const isCopy = (chore: number) =>
      chore < choreCount &&
      !written.has(chore) &&
      chores.at(chore) === `${name}#${chore - first + 1}` &&
      areEqual(first, chore);
    let count = 1;
    while (name !== id && isCopy(first + count)) count++;
    rows.push(written.get(first) ?? { id: count > 1 ? name : id, first, count, people: 1, turns: false });
  }
  return rows;
}

export const copiesIn = ({ count, people }: ChoreRow) => count * people;

export function choresIn(row: ChoreRow): number[] {
  return Array.from({ length: copiesIn(row) }, (_, copy) => row.first + copy);
}

/** Some chores inside a sentence, with their copies counted: `"dishes" ×7 and "bins"`. */
export function listedCopies(names: Names, chores: Iterable<number>): string {
  const counts = new Map<string, number>();
  for (const chore of chores) {
    const name = nameOfCopy(names, names.at(chore));
    counts.set(name, (counts.get(name) ?? 0) + 1);
  }
  return listed(Array.from(counts), ([name, count]) => `${quote(name)}${count > 1 ? ` ×${grouped(count)}` : ""}`, 6);
}

/** A workbook's times have been written with and without their zeros, as in "8:00" and "2027-03-07" for its midnight. */
const withoutZeros = (slot: string) =>
  slot.replace(/(?<=-\d\d) 00:00(?= to |$)/g, "").replace(/(?<![\d:])0(?=\d:\d\d)/g, "");

/** Returns a function from a slot in a saved file to the name that it has in the instance. Any other stays as it is. */
export function slotFinder({ team }: Instance): (slot: string) => string {
  const slots = new Set(team?.rows.flatMap(({ slot }) => slot ?? []));
  const byKey = new Map(Array.from(slots, (slot) => [withoutZeros(slot), slot]));
  return (slot) => (slots.has(slot) ? slot : (byKey.get(withoutZeros(slot)) ?? slot));
}
