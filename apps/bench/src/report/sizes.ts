import { grouped, listed } from "@efx-orient/model/internal";
import type { Row } from "../measure.js";
import { fittedExponent, groupsOf } from "../statistics.js";

// The size of a formula is the same in every run and on every machine.

/** How one reduction's formula grows on one family. */
export interface Growth {
  readonly family: string;
  readonly reduction: string;
  /** A row for each instance. */
  readonly rows: readonly Row[];
  readonly largest: Row;
  /** The exponents with which the clauses grow. */
  readonly inChores?: number;
  readonly inAgents?: number;
}

/** A fitted exponent counts as passing a bound only by more than this. */
const SLACK = 0.25;

export function growthsOf(rows: readonly Row[]): Growth[] {
  const sized = rows.filter(({ kind, clauses }) => kind === "two owners" && clauses !== undefined);
  return groupsOf(sized, (row) => JSON.stringify([row.family, row.reduction])).map(([, cells]) => {
    const own = groupsOf(cells, ({ chores, seed }) => `${chores} ${seed}`).map(([, [first]]) => first);
    const exponentIn = (size: "chores" | "agents") =>
      fittedExponent(own.map((row) => [row[size] ?? 0, row.clauses ?? 0]));
    const largest = own.reduce((most, row) => (row.chores > most.chores ? row : most));
    return {
      family: largest.family,
      reduction: largest.reduction,
      rows: own,
      largest,
      inChores: exponentIn("chores"),
      inAgents: exponentIn("agents"),
    };
  });
}

export function sizeTable(growths: readonly Growth[]): string[][] {
  const lines = growths.map(({ family, reduction, largest, inChores, inAgents }) =>
    [family, reduction].concat(
      [largest.agents, largest.chores, largest.variables, largest.clauses].map((count = 0) => grouped(count)),
      [inChores, inAgents].map((exponent) => exponent?.toFixed(1) ?? ""),
    ),
  );
  return [["family", "reduction", "agents", "chores", "variables", "clauses", "k in chores", "k in agents"]].concat(
    lines,
  );
}

/** For each reduction, whether it is linear, and whether it keeps the paper's bound of O(agents²) clauses. */
export function sizeFindings(growths: readonly Growth[]): string[] {
  const fitted = growths.filter(({ inChores }) => inChores !== undefined);
  const byReduction = groupsOf(fitted, ({ reduction }) => reduction);
  const isSteep = ({ inChores = 0 }: Growth) => inChores > 1 + SLACK;
  const linear = byReduction.filter(([, own]) => !own.some(isSteep)).map(([reduction]) => reduction);
  const steep = fitted.filter(isSteep).map(({ reduction, family, inChores = 0, inAgents = 0 }) => {
    const isPast = inAgents > 2 + SLACK;
    const cause =
      isPast && reduction.startsWith("paper")
        ? ", since subdivision adds an agent for each chore that is free to one end"
        : "";
    return `On ${family}, the clauses of ${reduction} grow as chores^${inChores.toFixed(1)} and as agents^${inAgents.toFixed(1)}. That is ${isPast ? "past" : "within"} the paper's bound of agents²${cause}.`;
  });
  const ladder =
    linear.includes("paper") &&
    fitted.some(({ reduction, inAgents = 0 }) => reduction === "paper-pairwise" && inAgents > 2 + SLACK)
      ? " So the ladder, in which paper differs from paper-pairwise, restores the bound."
      : "";
  return steep.concat(
    linear.length > 0
      ? `On every family, the clauses of ${listed(linear, String)} grow no faster than the chores.${ladder}`
      : [],
  );
}
