import { warning } from "@efx-orient/model/internal";
import { UNCALCULATED } from "../text/words.js";
import { type Archive, damaged, type XmlAttributes } from "./archive.js";
import { type Area, type Cell, dateText, Grid, pastMidnight, type Sheet } from "./grid.js";
import { type NumberKind, readStyles } from "./xlsx-styles.js";

// Office Open XML (ECMA-376, part 1, section 18), as far as it gives cells their values.

const DAY = 86_400;

interface Workbook {
  readonly strings: readonly string[];
  readonly styles: readonly NumberKind[];
  /** Whether day 0 is the first of 1904. Otherwise day 1 is the first of 1900. */
  readonly from1904: boolean;
  /** Whether the writer asked for the formulas to be calculated on opening. */
  readonly isStale: boolean;
  readonly budget: { cells: number };
}

const isTrue = (flag?: string) => flag === "1" || flag === "true";

/** `main` is the path of the workbook's own part. */
export function xlsxSheets(archive: Archive, main: string): Sheet[] {
  const relations = archive.relationsOf(main);
  const partFor = (wanted: string) =>
    relations
      .flatMap(({ type, path }) => (type === wanted ? path : []))
      .concat(`xl/${wanted}.xml`)
      .find((path) => archive.has(path));
  const flag = (tag: string, name: string) => archive.tagsIn(main, tag).some((each) => isTrue(each[name]));
  const workbook: Workbook = {
    strings: readStrings(archive, partFor("sharedStrings")),
    styles: readStyles(archive, partFor("styles")),
    from1904: flag("workbookPr", "date1904"),
    isStale: flag("calcPr", "fullCalcOnLoad"),
    budget: { cells: 0 },
  };
  const byId = new Map(relations.map((relation) => [relation.id, relation]));
  const seen = new Set<string>();
  return archive.tagsIn(main, "sheet").flatMap((sheet) => {
    const relation = byId.get(Object.entries(sheet).find(([name]) => name.endsWith(":id"))?.[1]);
    if (!relation || /(chart|dialog|macro)sheet$/i.test(relation.type)) return [];
    const { path } = relation;
    if (seen.size === seen.add(path.toLowerCase()).size) throw damaged("two sheets share one part");
    return {
      sheet: sheet.name ?? "",
      isHidden: /hidden/i.test(sheet.state ?? ""),
      read: () => readSheet(archive, path, workbook),
    };
  });
}

/** Gathers the text of a string's runs, or of a value. Phonetic hints are no part of it. */
class TextRuns {
  private isText = false;
  private isHint = false;
  /** A cell may hold its text in both forms, as an inline string and as a value. */
  private gathered: { t?: string; v?: string } = {};
  private form: "t" | "v" = "t";

  open(tag: string): void {
    if (tag === "rPh") this.isHint = true;
    this.isText = (tag === "t" || tag === "v") && !this.isHint;
    if (!this.isText) return;
    this.form = tag === "v" ? "v" : "t";
    this.gathered[this.form] ??= "";
  }

  text(text: string): void {
    if (this.isText) this.gathered[this.form] += text;
  }

  close(tag: string): void {
    this.isText = false;
    if (tag === "rPh") this.isHint = false;
  }

  /** `undefined` when there was no such element. */
  take(isInline = true): string | undefined {
    const { t, v } = this.gathered;
    const gathered = isInline ? (t ?? v) : (v ?? t);
    this.gathered.t = this.gathered.v = undefined;
    if (!gathered?.includes("_x")) return gathered;
    return gathered.replace(/_x([\dA-F]{4})_/gi, (_, code) => String.fromCharCode(Number.parseInt(code, 16)));
  }
}

function readStrings(archive: Archive, path: string | undefined): string[] {
  const strings: string[] = [];
  const runs = new TextRuns();
  if (path === undefined) return strings;
  archive.walk(path, {
    open: (tag) => runs.open(tag),
    text: (text) => runs.text(text),
    close: (tag) => (tag === "si" ? void strings.push(runs.take() ?? "") : runs.close(tag)),
  });
  return strings;
}

function readSheet(archive: Archive, path: string, workbook: Workbook): Grid {
  const grid = new Grid(workbook.budget);
  const runs = new TextRuns();
  /** The formulas with a stored 0, as pairs of a row and a column, and how many have another result. */
  const formulas = { zeros: [] as number[], others: 0 };
  let [row, column, hasFormula] = [-1, -1, false];
  let attributes: XmlAttributes = {};

  const closeCell = () => {
    const { t: type, s: style } = attributes;
    const text = runs.take(type === "inlineStr");
    if (hasFormula && (type === "str" || type === "inlineStr" ? text === undefined : !text)) {
      grid.put(row, column, UNCALCULATED);
    } else if (text) {
      if (hasFormula && text === "0") formulas.zeros.push(row, column);
      else if (hasFormula) formulas.others++;
      grid.put(row, column, cellOf(text, type, workbook.styles[Number(style ?? 0)], workbook, grid));
    }
  };
  archive.walk(path, {
    open(tag, own) {
      if (tag === "c") {
        attributes = own;
        hasFormula = false;
        runs.take();
        column = own.r === undefined ? column + 1 : columnOf(own.r);
        if (own.r !== undefined && rowOf(own.r) >= 0) row = rowOf(own.r);
      } else if (tag === "row") {
        row = own.r === undefined ? row + 1 : Number(own.r) - 1;
        column = -1;
        if (isTrue(own.hidden)) grid.hidden.row.push([row, row]);
      } else if (tag === "f") hasFormula = true;
      else if (tag === "col" && isTrue(own.hidden)) grid.hidden.column.push([Number(own.min) - 1, Number(own.max) - 1]);
      else if (tag === "mergeCell") grid.merged.push(areaOf(own.ref ?? ""));
      runs.open(tag);
    },
    text: (text) => runs.text(text),
    close: (tag) => (tag === "c" ? closeCell() : runs.close(tag)),
  });

  // A program that cannot calculate stores 0 for each formula, unless it is given the results.
  const { zeros, others } = formulas;
  if (workbook.isStale && others === 0) {
    for (let at = 0; at < zeros.length; at += 2) grid.put(zeros[at], zeros[at + 1], UNCALCULATED);
  } else if (workbook.isStale && zeros.length > 0) {
    grid.notices.push(
      warning(
        "stale-formula",
        `The formula on line ${zeros[0] + 1}, column ${zeros[1] + 1} has the stored result 0, and the workbook asks to be recalculated. Open and save it to be sure.`,
      ),
    );
  }
  return grid;
}

function cellOf(text: string, type = "n", kind: NumberKind, { strings, from1904 }: Workbook, grid: Grid): Cell {
  if (type === "s") {
    if (strings[Number(text)] === undefined) throw damaged("a cell refers to a text that is not there");
    return strings[Number(text)];
  }
  if (type === "b") return String(isTrue(text));
  if (type === "d") {
    const [, hours, minutes, seconds = 0] = /^T?(\d+):(\d+)(?::([\d.]+))?Z?$/.exec(text) ?? [];
    if (hours !== undefined) return grid.duration(3600 * Number(hours) + 60 * Number(minutes) + Number(seconds), true);
    return dateText(Date.parse(/T[\d:.]+$/.test(text) ? `${text}Z` : text));
  }
  if (type !== "n") return text;
  if (kind === undefined) return grid.number(text);
  const days = Number(text);
  if (kind.is === "elapsed" || (kind.is === "clock" && days < 1)) return grid.duration(DAY * days, kind.hasSeconds);
  // The days of 1900 count a 29 February that never was.
  const epoch = from1904 ? Date.UTC(1904, 0, 1) : Date.UTC(1899, 11, days < 60 ? 31 : 30);
  const seconds = Math.round(DAY * days);
  const date = !from1904 && days === 60 ? "1900-02-29" : dateText(epoch + 1000 * seconds);
  return kind.is === "clock" ? pastMidnight(seconds, date) : date;
}

function columnOf(reference: string): number {
  let column = 0;
  for (let at = 0; reference.charCodeAt(at) >= 65; at++) column = 26 * column + (reference.charCodeAt(at) & 31);
  return column - 1;
}

function rowOf(reference: string): number {
  let at = 0;
  while (reference.charCodeAt(at) >= 65) at++;
  return Number(reference.slice(at)) - 1;
}

function areaOf(range: string): Area {
  const [from, to = from] = range.split(":");
  return { top: rowOf(from), left: columnOf(from), bottom: rowOf(to), right: columnOf(to) };
}
