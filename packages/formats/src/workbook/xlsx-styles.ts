import type { Archive } from "./archive.js";

/** A spreadsheet stores a date or a time as a number of days. Only its style tells it from any other number. */
export type NumberKind = { readonly is: "date" | "clock" | "elapsed"; readonly hasSeconds: boolean } | undefined;

/** The formats that have no code in the file (ECMA-376, part 1, 18.8.30), as codes of their kinds. */
const BUILT_IN: readonly (readonly [first: number, last: number, code: string])[] = [
  [19, 19, "h:mm:ss"],
  [21, 21, "h:mm:ss"],
  [18, 20, "h:mm"],
  [32, 35, "h:mm"],
  [46, 46, "[h]:mm:ss"],
  [45, 47, "mm:ss"],
  [14, 22, "d"],
  [27, 36, "d"],
  [50, 58, "d"],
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
  return formats.map((id) =>
    kindOf(codes.get(id) ?? BUILT_IN.find(([first, last]) => first <= id && id <= last)?.[2] ?? ""),
  );
}

/**
 * What is quoted, escaped or in brackets, as in 0.0" days" or [Red], says nothing. [h] is elapsed hours. Of a code's
 * sections, the first is for numbers above zero.
 */
function kindOf(code: string): NumberKind {
  const [letters] = code
    .slice(0, 255)
    .replace(/"[^"]*"|[\\_*].|\[(?![hms]+\])[^\]]*\]|general|standard|[ap]m?\/[ap]m?/gi, "")
    .split(";");
  if (/[#?]|(?<![s.0])0|^0/i.test(letters) || !/[dyhs]|mmm|\[m+\]/i.test(letters)) return undefined;
  const is = /[dy]|mmm/i.test(letters) ? "date" : letters.includes("[") ? "elapsed" : "clock";
  return { is, hasSeconds: /s/i.test(letters) };
}
