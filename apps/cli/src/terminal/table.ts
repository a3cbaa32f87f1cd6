import { printable } from "@efx-orient/formats";

/** Lines of aligned columns. The columns in `numeric` align to the right. */
export async function tableLines(cells: readonly (readonly string[])[], numeric: readonly number[]): Promise<string[]> {
  const rows = cells.map((row) => row.map(printable));
  const isAscii = rows.every((row) => row.every((cell) => /^[ -~×]*$/.test(cell)));
  const widthOf = isAscii ? (text: string) => text.length : (await import("string-width")).default;
  const widths = rows[0].map((_, column) => rows.reduce((most, row) => Math.max(most, widthOf(row[column])), 0));
  const pad = (cell: string, column: number) => {
    const padding = " ".repeat(widths[column] - widthOf(cell));
    return numeric.includes(column) ? padding + cell : cell + padding;
  };
  return rows.map((row) => row.map(pad).join("  ").trimEnd());
}
