import { printable } from "@efx-orient/formats";

export const PAGE_WIDTH = 100;

/** Lines of aligned columns. The columns in `numeric` align to the right. */
export async function tableLines(cells: readonly (readonly string[])[], numeric: readonly number[]): Promise<string[]> {
  const rows = cells.map((row) => row.map(printable));
  // Loading the table of widths takes as long as all the rest of a small run.
  const isLatin = rows.every((row) => row.every((cell) => /^[ -~À-ɏ]*$/.test(cell)));
  const widthOf = isLatin ? (text: string) => text.length : (await import("string-width")).default;
  const widths = rows[0].map((_, column) => rows.reduce((most, row) => Math.max(most, widthOf(row[column])), 0));
  const pad = (cell: string, column: number) => {
    const padding = " ".repeat(widths[column] - widthOf(cell));
    return numeric.includes(column) ? padding + cell : cell + padding;
  };
  return rows.map((row) => row.map(pad).join("  ").trimEnd());
}
