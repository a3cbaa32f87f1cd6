import type { Archive } from "./archive.js";

/** A spreadsheet stores a date or a time as a number of days. Only its style tells it from any other number. */
export type NumberKind = "date" | "time" | undefined;

const BUILT_IN: readonly (readonly [first: number, last: number, NumberKind])[] = [
  [18, 21, "time"],
  [32, 35, "time"],
  [45, 47, "time"],
  [14, 22, "date"],
  [27, 36, "date"],
  [50, 58, "date"],
];

/** The kind of number for each cell style. */
export function readStyles(archive: Archive, path: string | undefined): NumberKind[] {
  const codes = new Map<number, string>();
  const formats: number[] = [];
  const inside = { numFmts: false, cellXfs: false };
  const enter = (tag: string, isInside: boolean) => {
    if (tag === "numFmts" || tag === "cellXfs") inside[tag] = isInside;
  };
  if (path !== undefined) {
    archive.walk(path, {
      open(tag, { numFmtId, formatCode = "" }) {
        enter(tag, true);
        if (tag === "numFmt" && inside.numFmts) codes.set(Number(numFmtId), formatCode);
        if (tag === "xf" && inside.cellXfs) formats.push(Number(numFmtId));
      },
      close: (tag) => enter(tag, false),
    });
  }
  return formats.map((id) => {
    const code = codes.get(id);
    return code === undefined ? BUILT_IN.find(([first, last]) => first <= id && id <= last)?.[2] : kindOf(code);
  });
}

/** What is quoted, escaped or in brackets, as in 0.0" days" or [Red], says nothing. [h] is elapsed hours. */
function kindOf(code: string): NumberKind {
  const letters = code
    .slice(0, 255)
    .replace(/"[^"]*"|[\\_*].|\[(?![hms]+\])[^\]]*\]|general|standard|[ap]m?\/[ap]m?/gi, "");
  if (/[#?]|(?<![s.0])0|^0/i.test(letters)) return undefined;
  if (/[dy]|mmm/i.test(letters)) return "date";
  return /[hs]|\[m+\]/i.test(letters) ? "time" : undefined;
}
