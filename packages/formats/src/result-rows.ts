import { type Deed, InputError } from "@efx-orient/model";
import { listed, locate, quote, toCost } from "@efx-orient/model/internal";
import type { Reading } from "./options.js";
import { findHeader, type Head, unknownHeader } from "./table/header.js";
import { CHORE_KEYS, keyOf, preferredColumn } from "./table/headings.js";
import { Numbers } from "./table/numbers.js";
import { RowShape } from "./table/row-shape.js";
import type { Table } from "./table/rows.js";
import { cleanName } from "./text/names.js";

export const EXPECTATION = "An assignment is the JSON of solve or plan, or a table with the header chore,agent.";

/** One line of a result. A chore that is set aside has no agent. `readCost` throws for a cell that is no cost. */
export interface ResultRow extends Pick<Deed, "chore" | "slot"> {
  readonly agent?: string;
  readonly week: string;
  readonly isSetAside?: boolean;
  readCost?(): Deed["cost"];
}

/** What a result in JSON says of itself. */
export interface Claim {
  readonly fairness?: string;
  readonly comparison?: unknown;
  readonly idle?: readonly string[];
  /** The notion of each week, if it has weeks. */
  readonly weeks?: readonly (string | undefined)[];
}

const COLUMNS = [
  CHORE_KEYS,
  ["agent", "owner", "assignee", "assignedto", "who"],
  ["note"],
  ["week"],
  ["slot"],
  ["cost"],
];

export function readResultTable(tables: Table[], reading: Reading, onRow: (row: ResultRow) => void): Claim {
  const recognise = ({ headings }: Head) => {
    const columns = COLUMNS.map((keys) => preferredColumn(headings, keys));
    return columns[0] >= 0 && columns[1] >= 0 ? columns : undefined;
  };
  const headed = findHeader(tables, [recognise], reading);
  if (!headed) throw unknownHeader(tables, () => EXPECTATION);
  const { head, rows, layout } = headed;
  const [shape, numbers] = [new RowShape(head, rows), new Numbers()];
  const [chore, agent, note, week, slot, cost] = layout;
  const textAt = (column: number) => (column < 0 ? undefined : rows.text(column) || undefined);
  const readCost = () => {
    const text = textAt(cost);
    return text && toCost(rows.plainNumber(cost) ?? numbers.read(text, rows.line, cost), "cost");
  };
  try {
    for (let last = ""; rows.next(); ) {
      shape.check();
      // A spreadsheet may name each week only on its first row.
      last = textAt(week) ?? last;
      const isSetAside = rows.isBlank(agent) && keyOf(textAt(note) ?? "") === "setaside";
      try {
        onRow({ chore: rows.text(chore), agent: textAt(agent), week: last, slot: textAt(slot), isSetAside, readCost });
      } catch (error) {
        throw rows.isBlank(agent) && !isSetAside ? locate(error, { column: agent + 1 }) : error;
      }
    }
  } catch (error) {
    throw locate(error, { sheet: head.table.sheet, line: rows.line });
  }
  const unread = head.headings.filter(
    (heading, column) => heading && !layout.includes(column) && head.values(column).length > 0,
  );
  if (unread.length > 0) {
    reading.notices.push(`Did not read ${listed(unread, quote, 6)}. Every row that names a chore and an agent counts.`);
  }
  for (const notice of shape.notices()) reading.notices.push(notice);
  return {};
}

export async function readResultJson(text: string, onRow: (row: ResultRow) => void): Promise<Claim> {
  const { eachObject, JsonObject, listOf, parseJson, requireVersionOne, textOf } = await import("./json/tree.js");
  const root = parseJson(text);
  if (!(root instanceof JsonObject) || !(root.has("assignment") || root.has("weeks"))) {
    throw new InputError(`there is no "assignment" to check. ${EXPECTATION}`);
  }
  requireVersionOne(root);
  const namesAt = (key: string) =>
    listOf(root.get(key) ?? [], `"${key}"`).map((name) => cleanName(textOf(name, "a name")));
  const slots = root.get("slots");
  const slotOf = (chore: string) =>
    slots instanceof JsonObject && slots.has(chore) ? cleanName(textOf(slots.get(chore), "a slot")) : undefined;
  const readWeek = (owner: typeof root, week: string) => {
    eachObject(owner, "assignment", (entry) => {
      const [chore, agent] = ["chore", "agent"].map((key) => textOf(entry.get(key), `"${key}"`));
      onRow({ chore: cleanName(chore), agent: cleanName(agent), week, slot: slotOf(chore) });
    });
    return owner.has("fairness") ? textOf(owner.get("fairness"), '"fairness"') : undefined;
  };
  const claim = { comparison: root.get("comparison"), idle: root.has("idle") ? namesAt("idle") : undefined };
  if (root.has("assignment")) {
    const fairness = readWeek(root, "");
    for (const chore of namesAt("setAside")) onRow({ chore, week: "", isSetAside: true });
    return { ...claim, fairness };
  }
  const weeks: (string | undefined)[] = [];
  eachObject(root, "weeks", (week) => weeks.push(readWeek(week, String(weeks.length + 1))));
  return { ...claim, weeks };
}
