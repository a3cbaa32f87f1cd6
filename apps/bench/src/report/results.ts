import type { Entrant } from "../options/entrants.js";
import type { Flags } from "../options/flags.js";
import type { Comparison } from "../suites/comparison/compare.js";
import type { Conformance } from "../suites/comparison/conformance.js";

/** All that a run has found out. Every report is made from this alone. */
export interface Results extends Comparison {
  readonly date: string;
  readonly machine: string;
  /** Ours, and each solver's. */
  readonly versions: Readonly<Record<string, string>>;
  readonly entrants: readonly Entrant[];
  readonly settings: Flags;
  readonly complete: boolean;
  /** What the reader said of the user's files. */
  readonly warnings: readonly string[];
  readonly conformance: readonly Conformance[];
}
