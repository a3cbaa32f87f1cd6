import type { Picture } from "@efx-orient/formats/internal";
import type { Instance, Result } from "@efx-orient/model";
import type { Holding, ShownWeeks, Week } from "../state";
import type { Card, Grid } from "./cards";
import type { Told } from "./sheet/reading";

export type Format = "csv" | "json" | "svg" | "ics";

export interface Progress {
  onProgress(stage: string): void;
  onDraft(draft: Answer): void;
  /** Aborts when the user has seen a draft, and will wait no longer. */
  readonly signal: AbortSignal;
}

/** One place in a rota. `change` says how it differs from what was given out. */
export interface Place {
  readonly name: string;
  readonly isOpen: boolean;
  readonly hours?: string;
  readonly change?: string;
}

export interface Rota {
  readonly headings: readonly string[];
  readonly lines: readonly { readonly label: string; readonly cells: readonly (readonly Place[])[] }[];
}

export interface WeekView {
  readonly rota?: Rota;
  readonly cards: readonly Card[];
  /** Who is under or over, and why. */
  readonly notes: readonly string[];
  readonly grid: Grid;
  /** The places that nobody has, and a sentence on those that were given out and are gone. */
  readonly open: readonly string[];
  readonly dropped?: string;
  readonly isMarked?: boolean;
  readonly stored: Week;
}

/** A result as the page shows it. */
export interface Answer extends Told {
  readonly headline: string;
  /** Whether the headline says that the plan is provisional or only kept, which a copy must say too. */
  readonly isHedged?: boolean;
  readonly guarantees: readonly string[];
  /** Why the fairness that was asked for cannot be had. */
  readonly obstacle?: { readonly title: string; readonly paragraphs: readonly string[] };
  /** The notion that setting chores aside would reach. */
  readonly canRepair?: string;
  /** Whether the team's comparison would suit this household better, or mend its moves. */
  readonly canSwitch?: boolean;
  readonly canMend?: boolean;
  /** For a household: what to store, beside each week's own. */
  readonly plan?: Omit<ShownWeeks, "weeks">;
  /** Says what of the first week is kept, what in the sheet it ignores, and whether the user can have it planned again. */
  readonly settled?: { readonly words: string; readonly ignored: readonly string[]; readonly canReplan: boolean };
  /** The chores that are not counted yet, or set aside. */
  readonly omitted?: readonly string[];
  readonly weeks: readonly WeekView[];
  /** With several weeks or a past: a row of headings, and then each person's running total after each week. */
  readonly totals?: readonly (readonly string[])[];
  readonly picture?: Picture;
  /** For each chore of the picture, the move that a click on it makes. */
  readonly handOvers?: readonly (readonly [from: Holding, person: string] | undefined)[];
  readonly technical: readonly string[];
  readonly formats: readonly Format[];
  /** Why there are no formats. */
  readonly withheld?: string;
  readonly conflictRows?: readonly number[];
}

export const NOTHING = { guarantees: [], warnings: [], weeks: [], technical: [], formats: [] };

/** An answer, with the result that a download writes. */
export interface Shown {
  readonly answer: Omit<Answer, "remarks" | "question">;
  readonly instance: Instance;
  readonly result?: Result;
}
