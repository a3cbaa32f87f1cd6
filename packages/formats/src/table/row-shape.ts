import type { Diagnostic } from "@efx-orient/model";
import { invalid, warning } from "@efx-orient/model/internal";
import type { Head } from "./header.js";
import type { Rows } from "./rows.js";

/** Watches for rows whose cells have slipped: by a delimiter inside a name or a number, or by a stray quote. */
export class RowShape {
  /** The header's width without the empty headings at its end. */
  readonly width: number;
  private hasExactRow = false;
  private hasPlainRow = false;
  private commentLine = 0;
  private longLine = 0;
  private swallowingLine = 0;
  /** In a bare list of edges, the rows that have one name: how many, and the first. */
  private lone?: { count: number; readonly line: number; readonly position: number };

  constructor(
    private readonly head: Head,
    private readonly rows: Rows,
  ) {
    this.width = head.headings.findLastIndex((heading) => heading !== "") + 1;
  }

  /** Whether another row that is as wide as the header, and no comment, would tell it nothing new. */
  get isUsual(): boolean {
    return this.hasExactRow && this.hasPlainRow;
  }

  /** Looks at the current row. */
  check(): void {
    const { rows } = this;
    const { headings, table } = this.head;
    if (rows.startsWithHash) this.commentLine ||= rows.line;
    else this.hasPlainRow = true;
    if (rows.count > headings.length) this.longLine ||= rows.line;
    else this.hasExactRow = true;
    // Under an empty heading a remark may stand, but a number there is likely the rest of one with a decimal comma.
    for (let column = this.width; column < rows.count; column++) {
      if (
        rows.isBlank(column) ||
        (column < headings.length && (table.delimiter !== "," || rows.plainNumber(column) === undefined))
      )
        continue;
      throw invalid.file(
        this.head.isBare
          ? `this row has ${rows.count} cells, where the others have ${this.width}. Make it like them, or start a remark with " # ".`
          : `the row has more cells than the header's ${this.width}. Put quotes round a name or number that holds the delimiter, or give the column a heading.`,
        { line: rows.line, column: column + 1 },
      );
    }
    for (let column = 0; rows.spansLines && column < rows.count; column++) {
      const lines = rows.text(column).split("\n");
      if (lines.some((line) => line.split(table.delimiter ?? "\n").length >= this.width))
        this.swallowingLine ||= rows.line;
    }
  }

  /** For a row of a list of edges whose second name is blank. After a comma, that is how a self-loop is written. */
  noteLone(position: number): void {
    if (!this.head.isBare || (this.rows.count > 1 && (this.width > 2 || this.head.table.delimiter !== "\t"))) return;
    this.lone ??= { count: 0, line: this.rows.line, position };
    this.lone.count++;
  }

  /** A last row that alone has one name is how a cut file shows. */
  requireWhole(rowCount: number): void {
    const { lone } = this;
    if (lone?.count !== 1 || lone.position !== rowCount || rowCount < 3) return;
    throw invalid.file(
      "this line has one vertex, where all the others have two. Fetch the file again if it was cut off. For a self-loop, write the vertex twice.",
      { line: lone.line },
    );
  }

  notices(): Diagnostic[] {
    const { lone } = this;
    return [
      lone &&
        `Line ${lone.line}${lone.count > 1 ? ` and ${lone.count - 1} more have` : " has"} only one name. Such a row was read as a self-loop.`,
      this.commentLine > 0 &&
        this.hasPlainRow &&
        `Line ${this.commentLine} starts with #, but was read as a row like any other. Remove it if it is a comment.`,
      this.longLine > 0 &&
        this.hasExactRow &&
        `Line ${this.longLine} has more cells than the header, though they are empty. Check it for a delimiter inside a number.`,
      this.swallowingLine > 0 &&
        `A quoted cell on line ${this.swallowingLine} runs over what looks like another row. Check it for a stray quote.`,
    ].flatMap((message) => (message ? warning("odd-row", message) : []));
  }
}
