import { invalid } from "@efx-orient/model/internal";
import type { Reading } from "../options.js";
import { chooseSheet, type Table } from "../table/rows.js";
import { Archive, damaged } from "./archive.js";
import type { Sheet } from "./grid.js";
import { odsSheets } from "./ods.js";
import { xlsxSheets } from "./xlsx.js";

/** Zip files that are no workbook of ours, by a file that they hold. */
const OTHERS: readonly (readonly [RegExp, string])[] = [
  [/^xl\/workbook\.bin$/, "a binary workbook (xlsb)"],
  [/\.iwa$/, "an Apple Numbers or Pages file"],
  [/^word\//, "a Word document"],
  [/^ppt\//, "a PowerPoint presentation"],
];

/** The visible sheets of an xlsx or ODS workbook, or the one that the user chose. */
export function workbookTables(bytes: Uint8Array, reading: Reading): Table[] {
  const sheets = sheetsIn(new Archive(bytes));
  if (sheets.length === 0) throw damaged("it has no sheet with cells");
  const visible = sheets.filter(({ isHidden }) => !isHidden);
  const wanted = reading.sheet === undefined && visible.length > 0 ? visible : chooseSheet(sheets, reading);
  return wanted.map(({ sheet, read }) => read().toTable(sheet));
}

function sheetsIn(archive: Archive): Sheet[] {
  const main = archive.relationsOf("").find(({ type }) => type === "officeDocument")?.path ?? "xl/workbook.xml";
  if (archive.has(main) && archive.tagsIn(main, "workbook").length > 0) return xlsxSheets(archive, main);
  if (archive.has("content.xml")) return odsSheets(archive);
  if (archive.names.includes("encrypted-package"))
    throw invalid.file("the workbook has a password. Save it without one.");
  const other = OTHERS.find(([part]) => archive.names.some((name) => part.test(name)))?.[1];
  if (other) throw invalid.file(`this is ${other}, which cannot be read. Save the table as xlsx, ODS or CSV.`);
  throw invalid.file("this is a zip file that holds no workbook. Unpack it first.");
}
