import type { Diagnostic, InputError } from "@efx-orient/model";
import { type Decimal, invalid, note, parseDecimal, quote, WORDS, warning } from "@efx-orient/model/internal";
import { offer, tip } from "../advice/flags.js";
import { isErrorValue, isUnit, UNCALCULATED } from "../text/words.js";

export type Mark = "point" | "comma";

/** Thousands may be set off by the other mark, a space or an apostrophe, in threes or in the Indian way. */
function styleFor(decimal: string, grouping: string): RegExp {
  const whole = `[1-9]\\d{0,2}([${grouping} '’])(?:\\d{3}\\2)*\\d{3}|[1-9]\\d?([${grouping}])(?:\\d{2}\\3)+\\d{3}|\\d*`;
  return new RegExp(`^(${whole})(?:[${decimal}](\\d*))?(e[+-]?\\d+)?$`, "i");
}

const STYLES = { point: styleFor(".", ","), comma: styleFor(",", ".") };

function readAs(cell: string, mark: Mark): Decimal | undefined {
  const text = cell.replace(/[\u00a0\u2009\u202f]/g, " ").replace(/[−–]/g, "-");
  const match = STYLES[mark].exec(text.replace(/^[+-]/, ""));
  if (!match || !(match[1] || match[4])) return undefined;
  return parseDecimal(
    `${text.startsWith("-") ? "-" : ""}${match[1].replace(/\D/g, "")}.${match[4] ?? ""}${match[5] ?? ""}`,
  );
}

export function durationNotice(inSeconds: boolean): Diagnostic {
  const unit = inSeconds ? "seconds" : "minutes";
  const message = `Read the times and durations as ${unit}, so that 1:30:00 is ${inSeconds ? 5400 : 90}.`;
  return note("durations", message, [], { unit });
}

export function formulaError(text: string, wanted: "name" | "number"): InputError {
  return invalid.value(
    text === UNCALCULATED
      ? "the cell's formula was never calculated. Open the workbook in a spreadsheet program, and save it."
      : `the cell's formula gives ${text} in place of a ${wanted}. Mend or recalculate it, and save the file.`,
  );
}

/**
 * Reads numbers as people write them. Only one like 1,234 or 1.234 can be read in two ways. It gets the decimal mark
 * that this reader was given, or a provisional value: the caller then settles the mark from the rest of the file, and
 * reads again if that differs.
 */
export class Numbers {
  /** The decimal marks that unambiguous numbers have shown, each with the first of those and how it shows that. */
  private readonly seen = new Map<Mark, string>();
  /** The first number of each kind that could be read in two ways, with its line and column. */
  private readonly doubts = new Map<Mark, InputError>();
  private readonly known = new Map<string, Decimal>();

  /** What was read in a way that the user should know of, by its kind. */
  readonly notices = new Map<string, Diagnostic>();
  /** Set once a duration is no exact decimal of minutes. The caller then reads again, in seconds. */
  needsSeconds = false;

  constructor(
    private readonly mark?: Mark,
    private readonly inSeconds = false,
  ) {}

  read(cell: string, line: number, column: number): Decimal {
    let value = this.known.get(cell);
    if (value !== undefined) return value;
    value = this.parse(cell, line, column);
    if (this.known.size < 100_000) this.known.set(cell, value);
    return value;
  }

  /** Whether one more number of digits, this mark and so many places can be taken as written, and tells nothing new. */
  isSettled(mark: Mark, places: number): boolean {
    const mayBeThousands = places === 3 && this.mark !== mark && !(mark === "point" && this.doubts.has(mark));
    return this.seen.has(mark) && !mayBeThousands;
  }

  /** Whether the file must be read again with decimal commas. Throws when a doubt cannot be settled. */
  needsCommas(delimiter: string | undefined, notices: Diagnostic[]): boolean {
    if (this.doubts.size === 0) return false;
    if (this.seen.size === 1) {
      const isComma = this.seen.has("comma");
      const grouped = this.doubts.get(isComma ? "point" : "comma");
      const message = `The ${isComma ? "point" : "comma"} in the number on line ${grouped?.place.line} was read as marking thousands, since ${this.seen.get(isComma ? "comma" : "point")}.`;
      if (grouped) notices.push(warning("thousands", message, [tip("--decimal overrides that.")]));
      return isComma;
    }
    const [doubt] = this.doubts.values();
    const commaDoubt = this.doubts.get("comma");
    // Those who separate cells with commas write decimal points. With tabs that is only likely.
    if (commaDoubt || this.seen.size > 1 || (delimiter !== "," && delimiter !== "\t" && delimiter !== " "))
      throw commaDoubt ?? doubt;
    const remedy = offer("If they mark thousands, use", { decimal: "comma" });
    if (delimiter !== ",") notices.push(warning("points", "Points in numbers were read as decimal points.", [remedy]));
    return false;
  }

  /** A duration such as 1:30:00, or a point of a scale with its label, such as "5 - hate it". */
  private parseDressed(cell: string): Decimal | undefined {
    const [, hours, minutes, seconds = "0"] = /^(\d{1,9}):([0-5]\d)(?::([0-5]\d))?$/.exec(cell) ?? [];
    if (hours !== undefined) {
      this.needsSeconds ||= !this.inSeconds && Number(seconds) % 15 !== 0;
      this.notices.set("duration", durationNotice(this.inSeconds));
      return (3600 * Number(hours) + 60 * Number(minutes) + Number(seconds)) / (this.inSeconds ? 1 : 60);
    }
    const [, point, label] = /^(\d{1,3})\s*(?:[-–—=:]\s*|\()(\p{L}.*?)\)?$/su.exec(cell) ?? [];
    if (point === undefined || isUnit(label)) return undefined;
    if (!this.notices.has("scale"))
      this.notices.set("scale", note("scale", `Read each answer such as ${quote(cell)} as its leading number.`));
    return Number(point);
  }

  private parse(cell: string, line: number, column: number): Decimal {
    if (cell === "") throw invalid.blank(`the cost is missing. Write 0 if the chore is free to this ${WORDS.agent}.`);
    const point = this.mark === "comma" ? undefined : readAs(cell, "point");
    const comma = this.mark === "point" ? undefined : readAs(cell, "comma");
    const value = point ?? comma;
    if (value === undefined) {
      const dressed = this.parseDressed(cell);
      if (dressed !== undefined) return dressed;
      if (isErrorValue(cell)) throw formulaError(cell, "number");
      if (/^\d{4}-\d\d-\d\d/.test(cell)) {
        throw invalid.value(
          `${quote(cell)} is a date, and not a number. A spreadsheet makes one of entries such as 1.5 or 1/2. Format the cell as a number, and type it again.`,
        );
      }
      throw invalid.number(
        `${quote(cell)} is not a number. Write digits alone, such as 3 or 2${this.mark === "comma" ? "," : "."}5, with no unit.`,
      );
    }
    if (point === undefined || comma === undefined) {
      const [mark, other]: Mark[] = point === undefined ? ["comma", "point"] : ["point", "comma"];
      const [marks, others] = [mark, other].map((each) => cell.split(each === "comma" ? "," : ".").length - 1);
      const evidence = marks > 0 ? `a decimal ${mark}` : `${others === 2 ? "two" : others} ${other}s`;
      if (!this.seen.has(mark)) this.seen.set(mark, `${quote(cell)} on line ${line} has ${evidence}`);
    } else if (point !== comma) {
      const written = cell.includes(",") ? "comma" : "point";
      if (this.doubts.has(written)) return value;
      const doubt = invalid.decimal(`${quote(cell)} could be ${point} or ${comma}.`, { line, column: column + 1 }, [
        offer("Say which mark is the decimal one, with", { decimal: "point" }, ""),
        offer("or", { decimal: "comma" }),
      ]);
      this.doubts.set(written, doubt);
    }
    return value;
  }
}
