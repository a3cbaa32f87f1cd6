import { invalid } from "@efx-orient/model/internal";
import { UNCALCULATED } from "../text/words.js";
import type { Archive, XmlAttributes } from "./archive.js";
import { type Cell, dateText, Grid, pastMidnight, type Sheet } from "./grid.js";

// OpenDocument spreadsheets (ODF 1.3, part 3, section 9), as far as they give cells their values.

const DAY = 86_400;
const CELLS = ["table-cell", "covered-table-cell"];
const PARAGRAPHS = ["p", "h"];
/** Comments, drawings, footnotes and reading aids lie inside a cell, and have text and tables of their own. */
const NOT_CONTENT = /^(draw|dr3d):|(^|:)(annotation|shapes|note|ruby-text|tracked-changes|dde-links)$/;

const times = (count?: string) => Math.max(Math.floor(Number(count)) || 1, 1);
const isHidden = (attributes: XmlAttributes) => (attributes["table:visibility"] ?? "visible") !== "visible";

export function odsSheets(archive: Archive): Sheet[] {
  const manifest = "META-INF/manifest.xml";
  if (archive.has(manifest) && archive.tagsIn(manifest, "encryption-data").length > 0) {
    throw invalid.file("the workbook has a password. Save it without one.");
  }
  const sheets: Sheet[] = [];
  const budget = { cells: 0 };
  const hiddenStyles = new Set<string | undefined>();
  let [grid, style, isSpreadsheet, ignoredDepth] = [new Grid(budget), "", false, 0];
  let [row, rowCount, column, declaredColumns] = [0, 1, 0, 0];
  let cell: { attributes: XmlAttributes; paragraphs: string[]; isInParagraph: boolean } | undefined;

  const addText = (text: string) => {
    if (cell?.isInParagraph && ignoredDepth === 0) cell.paragraphs[cell.paragraphs.length - 1] += text;
  };
  const closeCell = (attributes: XmlAttributes, paragraphs: readonly string[]) => {
    const stop = column + times(attributes["table:number-columns-repeated"]);
    grid.fill(
      { top: row, left: column, bottom: row + rowCount - 1, right: stop - 1 },
      cellOf(attributes, paragraphs, grid),
    );
    const [rows, columns] = ["rows", "columns"].map((what) => times(attributes[`table:number-${what}-spanned`]));
    // A row that repeats has its merges in each copy.
    const bottom = row + Math.max(rows, rowCount) - 1;
    if (rows * columns > 1) grid.merged.push({ top: row, left: column, bottom, right: column + columns - 1 });
    column = stop;
  };
  archive.walk("content.xml", {
    open(tag, attributes, fullName) {
      if (ignoredDepth > 0 || NOT_CONTENT.test(fullName)) ignoredDepth++;
      else if (CELLS.includes(tag)) cell = { attributes, paragraphs: [], isInParagraph: false };
      else if (PARAGRAPHS.includes(tag) && cell) cell.isInParagraph = cell.paragraphs.push("") > 0;
      else if (tag === "s" || tag === "tab" || tag === "line-break") addText(" ");
      else if (tag === "spreadsheet") isSpreadsheet = true;
      else if (tag === "style") style = attributes["style:name"] ?? "";
      else if (tag === "table-properties" && attributes["table:display"] === "false") hiddenStyles.add(style);
      else if (tag === "table") {
        const own = new Grid(budget);
        [grid, row, declaredColumns] = [own, 0, 0];
        const sheet = attributes["table:name"] ?? "";
        sheets.push({ sheet, isHidden: hiddenStyles.has(attributes["table:style-name"]), read: () => own });
      } else if (tag === "table-column") {
        const first = declaredColumns;
        declaredColumns += times(attributes["table:number-columns-repeated"]);
        if (isHidden(attributes)) grid.hidden.column.push([first, declaredColumns - 1]);
      } else if (tag === "table-row") {
        [column, rowCount] = [0, times(attributes["table:number-rows-repeated"])];
        if (isHidden(attributes)) grid.hidden.row.push([row, row + rowCount - 1]);
      }
    },
    text: addText,
    close(tag) {
      if (ignoredDepth > 0) ignoredDepth--;
      else if (tag === "table-row") row += rowCount;
      else if (PARAGRAPHS.includes(tag) && cell) cell.isInParagraph = false;
      else if (CELLS.includes(tag) && cell) closeCell(cell.attributes, cell.paragraphs);
    },
  });
  if (isSpreadsheet) return sheets;
  throw invalid.file("this is an OpenDocument text or drawing, which cannot be read. Save the table as ODS or CSV.");
}

function cellOf(attributes: XmlAttributes, paragraphs: readonly string[], grid: Grid): Cell {
  const text = paragraphs.join("\n");
  if (attributes["calcext:value-type"] === "error") return text.startsWith("#") ? text : "#VALUE!";
  switch (attributes["office:value-type"]) {
    case "float":
    case "percentage":
    case "currency":
      return grid.number(attributes["office:value"] ?? text);
    case "date":
      return attributes["office:date-value"]?.replace(/T00:00:00$|(?<=T\d\d:\d\d):00$/, "").replace("T", " ") ?? text;
    case "boolean":
      return attributes["office:boolean-value"] ?? text;
    case "time": {
      const [whole, sign, days = 0, hours = 0, minutes = 0, seconds = 0] =
        /^(-?)P(?:(\d+)D)?(?:T(?:(\d+)H)?(?:(\d+)M)?(?:([\d.]+)S)?)?$/.exec(attributes["office:time-value"] ?? "") ??
        [];
      const total = 60 * (60 * (24 * Number(days) + Number(hours)) + Number(minutes)) + Number(seconds);
      // A clock that shows fewer hours than the cell holds has dropped the days of a date.
      const isDate = total >= DAY && Number(/^\d+(?=:)/.exec(text)?.[0]) < 24;
      if (isDate) return pastMidnight(total, dateText(Date.UTC(1899, 11, 30) + 1000 * total));
      return whole === undefined ? text : grid.duration(sign ? -total : total, text);
    }
    case undefined:
      return attributes["table:formula"] !== undefined && paragraphs.length === 0 ? UNCALCULATED : text;
    default:
      return attributes["office:string-value"] || text;
  }
}
