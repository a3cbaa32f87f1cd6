import { type Fairness, InputError, type Instance, type Orientation } from "@efx-orient/model";
import { locate, notionOf, OwnerTable } from "@efx-orient/model/internal";
import type { Reading, ReadOptions } from "./options.js";
import { openSource } from "./source.js";
import { findHeader, type Head, unknownHeader } from "./table/header.js";
import { CHORE_KEYS, keyOf, preferredColumn } from "./table/headings.js";
import { RowShape } from "./table/row-shape.js";
import type { Table } from "./table/rows.js";
import { cleanName } from "./text/names.js";

export interface AssignmentFile {
  readonly orientation: Orientation;
  /** The notion that a result in JSON claims. */
  readonly fairness?: Fairness;
  /** Set when it is the result of `plan`. */
  readonly comparison?: "team";
  readonly notices: readonly string[];
}

/** Reads who does what: a result in JSON, or a table with the columns `chore` and `agent`. */
export async function readAssignment(
  instance: Instance,
  input: Uint8Array | string,
  options: Pick<ReadOptions, "fileName" | "format" | "encoding" | "delimiter" | "sheet"> = {},
): Promise<AssignmentFile> {
  const reading: Reading = { ...options, notices: [], alternatives: [] };
  try {
    const source = await openSource(input, reading);
    if (source.kind === "xml" || source.kind === "dot")
      throw new InputError(`an assignment cannot be read from a graph file. ${EXPECTATION}`);
    const ours =
      source.kind === "json"
        ? (await import("./json/as-written.js")).resultAsWritten(instance, source.bytes)
        : undefined;
    const owners = ours?.owners ?? new OwnerTable(instance);
    const claim =
      ours ??
      (source.kind === "table" ? fromTable(source.tables, owners, reading) : await fromJson(source.text(), owners));
    return {
      orientation: owners.complete(),
      fairness: claim?.fairness === undefined ? undefined : notionOf(claim.fairness).name,
      ...(claim?.comparison === "team" && { comparison: "team" }),
      notices: reading.notices,
    };
  } catch (error) {
    throw locate(error, { file: options.fileName });
  }
}

const EXPECTATION = "An assignment is the JSON of solve, or a table with the header chore,agent.";

function fromTable(tables: Table[], owners: OwnerTable, reading: Reading): undefined {
  const recognise = ({ headings }: Head) => {
    const columns = [CHORE_KEYS, ["agent", "owner", "assignee", "assignedto", "who"], ["note"]].map((keys) =>
      preferredColumn(headings, keys),
    );
    return columns[0] >= 0 && columns[1] >= 0 ? columns : undefined;
  };
  const headed = findHeader(tables, [recognise], reading);
  if (!headed) throw unknownHeader(tables[0], EXPECTATION);
  const { head, rows, layout } = headed;
  const shape = new RowShape(head, rows);
  const [chore, agent, note] = layout;
  try {
    while (rows.next()) {
      shape.check();
      if (rows.isBlank(agent) && (note < 0 || keyOf(rows.text(note)) !== "setaside")) {
        throw new InputError('the agent is missing. Name one, or write "set aside" in a column "note".', {
          column: agent + 1,
        });
      }
      owners.assign(rows.text(chore), rows.text(agent) || undefined);
    }
  } catch (error) {
    throw locate(error, { sheet: head.table.sheet, line: rows.line });
  }
  for (const notice of shape.notices()) reading.notices.push(notice);
}

async function fromJson(text: string, owners: OwnerTable) {
  const { eachObject, JsonObject, listOf, parseJson, requireVersionOne, textOf } = await import("./json/tree.js");
  const root = parseJson(text);
  if (!(root instanceof JsonObject) || !root.has("assignment"))
    throw new InputError(`there is no "assignment" to check. ${EXPECTATION}`);
  requireVersionOne(root);
  eachObject(root, "assignment", (entry) =>
    owners.assign(cleanName(textOf(entry.get("chore"), '"chore"')), cleanName(textOf(entry.get("agent"), '"agent"'))),
  );
  for (const chore of listOf(root.get("setAside") ?? [], '"setAside"'))
    owners.assign(cleanName(textOf(chore, "a chore")), undefined);
  const fairness = root.has("fairness") ? textOf(root.get("fairness"), '"fairness"') : undefined;
  return { fairness, comparison: root.get("comparison") };
}
