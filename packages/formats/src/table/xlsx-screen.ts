import { InputError } from "@efx-orient/model";
import { requireHeap } from "@efx-orient/model/internal";
import { strFromU8, strToU8, unzipSync, zipSync } from "fflate";
import { SaxesParser } from "saxes";
import { FILE_LIMITS, MOST_SHEET_CELLS, requireSize } from "../limits.js";

// The spreadsheet library trusts its input's size, reads broken cells as blanks, and says nothing of merged cells or
// hidden sheets. This step stands before it and makes up for that.

const HEAP_PER_UNPACKED_BYTE = 3;

/** Rows and columns count from 1. */
export interface Area {
  readonly top: number;
  readonly left: number;
  readonly bottom: number;
  readonly right: number;
}

export interface Screened {
  readonly archive: ArrayBuffer;
  readonly sheets: ReadonlyMap<string, { readonly isHidden: boolean; readonly merged: readonly Area[] }>;
}

export function screen(bytes: Uint8Array): Screened {
  const parts = unpack(bytes);
  const mergedIn = new Map<string, Area[]>();
  let cells = 0;
  for (const [path, part] of Object.entries(parts)) {
    const original = strFromU8(part);
    if (!/<(\w+:)?sheetData/.test(original)) continue;
    const xml = revealBrokenCells(withoutEmptyCells(original));
    const merged = Array.from(xml.matchAll(/<(?:\w+:)?mergeCell\s+ref=["'](\w+):(\w+)/g), ([, from, to]) =>
      areaOf(from, to),
    );
    // The library fills the whole rectangle up to the last row and column.
    const { bottom, right } = extentOf(xml);
    cells +=
      bottom * right +
      merged.reduce(
        (sum, area) => sum + overlap(area.top, area.bottom, bottom) * overlap(area.left, area.right, right),
        0,
      );
    if (!(cells <= MOST_SHEET_CELLS)) {
      throw new InputError(
        `the sheets span more than the limit of ${MOST_SHEET_CELLS} cells. Clear any stray cell far from the table.`,
      );
    }
    parts[path] = strToU8(xml);
    mergedIn.set(path, merged);
  }

  const paths = new Map(
    tagsIn(parts["xl/_rels/workbook.xml.rels"], "Relationship").map(({ Id, Target = "" }) => [
      Id,
      Target.startsWith("/") ? Target.slice(1) : `xl/${Target}`,
    ]),
  );
  const sheets = tagsIn(parts["xl/workbook.xml"], "sheet").map((sheet) => {
    const id = Object.entries(sheet).find(([name]) => name.endsWith(":id"))?.[1];
    return [
      sheet.name ?? "",
      { isHidden: /hidden/i.test(sheet.state ?? ""), merged: mergedIn.get(paths.get(id) ?? "") ?? [] },
    ] as const;
  });
  return { archive: zipSync(parts, { level: 0 }).buffer as ArrayBuffer, sheets: new Map(sheets) };
}

/** The XML parts of the archive. None unpacks to more than the size that it declares. */
function unpack(bytes: Uint8Array): Record<string, Uint8Array> {
  let unpacked = 0;
  return unzipSync(bytes, {
    filter({ name, size, originalSize }) {
      if (!/\.(xml|rels)$/.test(name)) return false;
      unpacked += Math.max(size, originalSize);
      requireSize(unpacked, FILE_LIMITS.xlsx, "the unpacked workbook");
      requireHeap(HEAP_PER_UNPACKED_BYTE * unpacked, "Reading this workbook");
      return true;
    },
  });
}

function tagsIn(part: Uint8Array | undefined, wanted: string): Record<string, string | undefined>[] {
  if (!part) throw new Error("it has no list of sheets");
  const tags: Record<string, string>[] = [];
  const parser = new SaxesParser();
  parser.on("opentag", ({ name, attributes }) => name.replace(/^.*:/, "") === wanted && tags.push(attributes));
  parser.write(strFromU8(part)).close();
  return tags;
}

const overlap = (from: number, to: number, most: number) => Math.max(Math.min(to, most) - from + 1, 0);

function positionOf(reference: string): [row: number, column: number] {
  const [, letters = "", row = ""] = /^([A-Za-z]*)(.*)$/s.exec(reference) ?? [];
  return [Number(row) || 0, Array.from(letters).reduce((number, letter) => 26 * number + letter.charCodeAt(0) - 64, 0)];
}

function areaOf(from: string, to: string): Area {
  const [[top, left], [bottom, right]] = [positionOf(from), positionOf(to)];
  return { top, left, bottom, right };
}

function extentOf(xml: string): Pick<Area, "bottom" | "right"> {
  let [bottom, right] = [0, 1];
  for (const [, reference] of xml.matchAll(/\sr\s*=\s*["']([^"']*)/g)) {
    const [row, column] = positionOf(reference);
    [bottom, right] = [Math.max(bottom, row), Math.max(right, column)];
  }
  return { bottom, right };
}

/** Cells and rows that hold only formatting can lie far from the table. Those with an address can go. */
function withoutEmptyCells(xml: string): string {
  const empty = (tag: string) => new RegExp(`<((?:\\w+:)?${tag})\\s+r=[^<>]*(?:/>|></\\1>)`, "g");
  return xml.replace(empty("c"), "").replace(empty("row"), "");
}

/** Errors such as #DIV/0!, and formulas without a stored result, become text. */
function revealBrokenCells(xml: string): string {
  const uncalculated =
    /<((?:\w+:)?)c(\s[^<>]*)><\1f(?:\s[^<>]*)?(?:\/>|>[^<]*<\/\1f>)(?:<\1v\s*\/>|<\1v><\/\1v>)?<\/\1c>/g;
  return xml
    .replace(/(<(?:\w+:)?c\s[^<>]*\bt=["'])e(?=["'])/g, "$1str")
    .replace(uncalculated, (cell, prefix, attributes) => {
      if (/\bt=["']str/.test(attributes)) return cell;
      return `<${prefix}c${attributes.replace(/\st=["']\w*["']/, "")} t="str"><${prefix}v>#UNCALCULATED</${prefix}v></${prefix}c>`;
    });
}
