import type { AnyCode, Codes } from "./codes.js";

/** Where in the input something is wrong. Lines and columns count from 1. */
export interface Place {
  readonly file?: string;
  readonly sheet?: string;
  readonly line?: number;
  readonly column?: number;
  /** A column's heading, or a path such as `chores[2].costs`. */
  readonly field?: string;
}

/** Something that the user can do about a diagnostic. */
export interface Offer {
  /** What to add to the options of the call. Absent where the user has to choose the values. */
  readonly options?: object;
  /** For another way to read a whole file: what that gives, such as "2 people (Ada, Bo) and 3 chores (…)". */
  readonly outcome?: string;
  /** The words before and after the options, for an app that spells those in its own way. */
  readonly frame?: readonly [before: string, after: string];
  /** The offer as a sentence that names the flags of `efx`. */
  readonly words: string;
}

/** An error, a warning or a remark, as data. Its `code` is stable, and its words are not. */
export interface Diagnostic<Code extends string = AnyCode, Data = Readonly<Record<string, unknown>>> {
  readonly code: Code;
  readonly severity: "note" | "warning" | "error";
  /** What is the case, without the place and the offers. */
  readonly message: string;
  readonly place?: Place;
  readonly data?: Data;
  readonly offers: readonly Offer[];
}

export type Offers = readonly (Offer | false | undefined)[];

export const ofSeverity =
  (severity: Diagnostic["severity"]) =>
  (code: keyof Codes, message: string, offers: Offers = [], data?: Diagnostic["data"], place?: Place): Diagnostic => ({
    code,
    severity,
    message,
    offers: offers.filter((offer) => !!offer),
    ...(data && { data }),
    ...(place && { place }),
  });

/** Says how the input was understood. */
export const note = ofSeverity("note");
/** Says that something was left out or assumed. */
export const warning = ofSeverity("warning");

/** The message with its offers, as `efx` prints it. */
export function wordsOf({ message, offers }: Pick<Diagnostic, "message" | "offers">): string {
  return message + offers.map(({ outcome, words }) => (outcome ? `\n  ${outcome}:  ${words}` : ` ${words}`)).join("");
}
