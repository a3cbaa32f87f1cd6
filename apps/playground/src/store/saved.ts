import { MOST_ROWS, type Sheet, sheetOf, widthOf } from "../state";

// Version 1 is a network without a name or moves. Version 2 adds those, and households.

export function serialise({ file, ...rest }: Sheet): string {
  return JSON.stringify({ version: 2, ...rest, hasFile: file && true });
}

/** Throws unless the text is a saved sheet. */
export function deserialise(text: string): Sheet & { readonly hasFile?: boolean } {
  const saved = { ...sheetOf("My chores", { rows: [], idle: [] }), ...JSON.parse(text) };
  const { version, name, people, rows, idle, moves, hasFile, reading, fairness, goal, reduction, solver } = saved;
  const isTexts = (list: unknown) => Array.isArray(list) && list.every((item) => typeof item === "string");
  const isTable = (table: unknown, width: number) =>
    Array.isArray(table) && table.every((row) => isTexts(row) && row.length === width);
  const isSheet =
    [1, 2].includes(version) &&
    [idle, people ?? [], [name, fairness, goal, reduction, solver]].every(isTexts) &&
    isTable(rows, widthOf({ people })) &&
    rows.length <= 2 * MOST_ROWS &&
    isTable(moves, 2);
  if (!isSheet) throw new Error("Not a saved sheet.");
  return { name, people, rows, idle, moves, hasFile, reading, fairness, goal, reduction, solver };
}
