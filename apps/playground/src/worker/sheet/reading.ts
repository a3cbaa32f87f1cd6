import { listed, notionOf, quote } from "@efx-orient/model/internal";
import { loadSolver } from "@efx-orient/solvers";
import type { Options } from "efx-orient";
import { isForTeam, missingIn, type Settings, type Sheet } from "../../state";
import type { Remark } from "./rows";
import { type Loaded, load } from "./sheet";

// The one reading of a sheet, and its one question, which every tab of the results shares.

/** What every tab shows. */
export interface Told {
  readonly question: string;
  readonly remarks: readonly Remark[];
  readonly warnings: readonly string[];
}

export interface Reading extends Told {
  readonly loaded: Loaded;
  /** The people whose numbers are guessed, by their places. */
  readonly missing: readonly number[];
  /** The rows that are left out. */
  readonly skipped: readonly string[];
  /** Set when there is nothing to divide yet. */
  readonly isEmpty: boolean;
}

export async function read(sheet: Sheet): Promise<Reading> {
  const missing = isForTeam(sheet) ? missingIn(sheet) : [];
  const loaded = await load(isForTeam(sheet) ? sheet : { ...sheet, repeat: undefined }, missing);
  const { instance, remarks } = loaded;
  const skipped = remarks
    .filter(({ kind, row }) => (kind === "error" || kind === "unfinished") && row >= 0)
    .map(({ row }) => sheet.rows[row][0] || `row ${row + 1}`);
  return {
    loaded,
    missing,
    skipped,
    isEmpty: instance.choreCount === 0 || (!sheet.file && instance.agentCount < 2),
    question: questionOf(sheet),
    remarks,
    warnings: skipped.length > 0 ? [`Not counted yet: ${listed(skipped, quote)}.`] : [],
  };
}

export function questionOf(sheet: Sheet): string {
  const { fairness, goal } = sheet;
  const noun = isForTeam(sheet) ? "plan" : "orientation";
  const fair = `${notionOf(fairness === "best" ? "efx0" : fairness).label} ${noun}`;
  const question =
    goal === "repair"
      ? `which chores must be set aside for an ${fair}`
      : fairness === "best"
        ? `which is the ${goal === "cheapest" ? `cheapest of the fairest ${noun}s` : `fairest ${noun}`}`
        : goal === "cheapest"
          ? `which is the cheapest ${fair}`
          : `is there an ${fair}`;
  return `The question: ${question}, under the ${isForTeam(sheet) ? "team" : "paper"}'s comparison?`;
}

/** `best` is a search over notions, so everything that needs one notion takes EFX0 for it. */
export async function optionsOf(
  { fairness, reduction, solver }: Settings,
  { give }: Pick<Loaded, "give">,
): Promise<Options> {
  return {
    fairness: (fairness === "best" ? "efx0" : fairness) as Options["fairness"],
    give: give.length > 0 ? give : undefined,
    reduction: (reduction || undefined) as Options["reduction"],
    solver: solver ? await loadSolver(solver) : undefined,
  };
}
