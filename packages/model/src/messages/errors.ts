import type { AnyCode, Codes } from "./codes.js";
import { type Diagnostic, type Offers, ofSeverity, type Place, wordsOf } from "./diagnostic.js";

/** Input that cannot be used. The message gives the place, the cause and the remedy. */
export class InputError extends Error {
  override readonly name = "InputError";
  /** The message without the place. */
  readonly problem: string;
  /** The kind of fault. It is stable, where the words are not. */
  readonly code: AnyCode;
  /** The same error as data. */
  readonly diagnostic: Diagnostic;

  constructor(
    cause: string | Diagnostic,
    readonly place: Place = {},
  ) {
    const diagnostic = typeof cause === "string" ? ofSeverity("error")("bad-input", cause) : cause;
    const where = describePlace(place);
    super(where ? `${where}: ${wordsOf(diagnostic)}` : wordsOf(diagnostic));
    this.problem = wordsOf(diagnostic);
    this.code = diagnostic.code;
    this.diagnostic = { ...diagnostic, place };
  }
}

const refusing = (code: keyof Codes) => (message: string, place?: Place, offers?: Offers, data?: Diagnostic["data"]) =>
  new InputError(ofSeverity("error")(code, message, offers, data), place);

/** Makes an `InputError` of each kind. */
export const invalid = {
  option: refusing("bad-option"),
  file: refusing("bad-file"),
  encoding: refusing("bad-encoding"),
  layout: refusing("unknown-layout"),
  columns: refusing("unclear-columns"),
  costs: refusing("no-costs"),
  number: refusing("not-a-number"),
  decimal: refusing("unclear-decimal"),
  date: refusing("unclear-date"),
  sign: refusing("wrong-sign"),
  value: refusing("bad-value"),
  blank: refusing("missing-value"),
  name: refusing("unknown-name"),
  repeat: refusing("repeated-name"),
  clash: refusing("contradiction"),
  chore: refusing("nobody-can"),
  size: refusing("over-limit"),
  use: refusing("unsupported"),
};

/** Work that is refused before it starts, because it could not be held in memory. */
export class TooLargeError extends Error {
  override readonly name = "TooLargeError";
  readonly code = "too-large";
}

function describePlace({ file, sheet, line, column, field }: Place): string {
  const position = [file, sheet && `sheet ${quote(sheet)}`, line && `line ${line}`, column && `column ${column}`]
    .filter(Boolean)
    .join(", ");
  return position && field ? `${position} (${field})` : position || (field ?? "");
}

/** Adds what an outer layer knows of the place to an input error. Any other error is returned as it is. */
export function locate(error: unknown, place: Place): unknown {
  return error instanceof InputError ? new InputError(error.diagnostic, { ...place, ...error.place }) : error;
}

/** A user's text as it appears in a message: quoted, escaped, and cut when it is long. */
export function quote(text: string): string {
  return JSON.stringify(text.length > 60 ? `${text.slice(0, 60)}…` : text);
}
