/** Where in the input something is wrong. Lines and columns count from 1. */
export interface Place {
  readonly file?: string;
  readonly sheet?: string;
  readonly line?: number;
  readonly column?: number;
  /** A column's heading, or a path such as `chores[2].costs`. */
  readonly field?: string;
}

/** Input that cannot be used. The message gives the place, the cause and the remedy. */
export class InputError extends Error {
  override readonly name = "InputError";

  constructor(
    /** The message without the place. */
    readonly problem: string,
    readonly place: Place = {},
  ) {
    const where = describePlace(place);
    super(where ? `${where}: ${problem}` : problem);
  }
}

/** Work that is refused before it starts, because it could not be held in memory. */
export class TooLargeError extends Error {
  override readonly name = "TooLargeError";
}

function describePlace({ file, sheet, line, column, field }: Place): string {
  const position = [file, sheet && `sheet ${quote(sheet)}`, line && `line ${line}`, column && `column ${column}`]
    .filter(Boolean)
    .join(", ");
  return position && field ? `${position} (${field})` : position || (field ?? "");
}

/** Adds what an outer layer knows of the place to an input error. Any other error is returned as it is. */
export function locate(error: unknown, place: Place): unknown {
  return error instanceof InputError ? new InputError(error.problem, { ...place, ...error.place }) : error;
}

/** A user's text as it appears in a message: quoted, escaped, and cut when it is long. */
export function quote(text: string): string {
  return JSON.stringify(text.length > 60 ? `${text.slice(0, 60)}…` : text);
}
