import { grouped, listed } from "@efx-orient/model/internal";
import type { Row } from "../cells/measure.js";
import { type Estimate, fittedExponent, groupsOf } from "../cells/statistics.js";
import { exponentText } from "./columns.js";
import { instanceName, reductionOf } from "./ranking.js";
import type { Table } from "./tables.js";

// The size of a formula is the same in every run and on every machine.

/** How one reduction's formula grows on one family. */
export interface Growth {
  readonly family: string;
  readonly reduction: string;
  /** A row for each instance. */
  readonly rows: readonly Row[];
  readonly largest: Row;
  /** The exponents with which the clauses grow. */
  readonly inChores?: Required<Estimate>;
  readonly inAgents?: Required<Estimate>;
}

/** A fitted exponent counts as passing a bound only by more than this. */
const SLACK = 0.25;
const passes = (bound: number, exponent?: Estimate) => exponent !== undefined && exponent.value > bound + SLACK;

export function growthsOf(rows: readonly Row[]): Growth[] {
  const sized = rows.filter(({ kind, clauses }) => kind === "two owners" && clauses !== undefined);
  return groupsOf(sized, (row) => JSON.stringify([row.family, reductionOf(row)])).map(([, cells]) => {
    const own = groupsOf(cells, instanceName).map(([, [first]]) => first);
    const exponentIn = (size: "chores" | "agents") =>
      fittedExponent(own.map((row) => [row[size] ?? 0, row.clauses ?? 0]));
    const largest = own.reduce((most, row) => (row.chores > most.chores ? row : most));
    return {
      family: largest.family,
      reduction: reductionOf(largest),
      rows: own,
      largest,
      inChores: exponentIn("chores"),
      inAgents: exponentIn("agents"),
    };
  });
}

export function sizeTable(growths: readonly Growth[]): Table {
  const lines = growths.map(({ family, reduction, largest, inChores, inAgents }) =>
    [family, reduction].concat(
      [largest.agents, largest.chores, largest.variables, largest.clauses].map((count = 0) => grouped(count)),
      [inChores, inAgents].map(exponentText),
    ),
  );
  return {
    caption:
      "Each family's largest instance. The clauses grow as chores^k and as agents^k, with k and its 95% interval fitted over all its instances.",
    lines: [["family", "reduction", "agents", "chores", "variables", "clauses", "k in chores", "k in agents"]].concat(
      lines,
    ),
    nameColumns: 2,
  };
}

/** For each reduction, whether it is linear, and whether it keeps the paper's bound of O(agents²) clauses. */
export function sizeFindings(growths: readonly Growth[]): string[] {
  const fitted = growths.filter(({ inChores }) => inChores !== undefined);
  const byReduction = groupsOf(fitted, ({ reduction }) => reduction);
  const isSteep = ({ inChores }: Growth) => passes(1, inChores);
  const linear = byReduction.filter(([, own]) => !own.some(isSteep)).map(([reduction]) => reduction);
  const steep = fitted.filter(isSteep).map(({ reduction, family, inChores, inAgents }) => {
    const growth = `On ${family}, the clauses of ${reduction} grow as chores^${inChores?.value.toFixed(1)}`;
    if (!inAgents) return `${growth}.`;
    const isPast = passes(2, inAgents);
    const cause =
      isPast && reduction.startsWith("paper")
        ? ", since subdivision adds an agent for each chore that is free to one end"
        : "";
    return `${growth} and as agents^${inAgents.value.toFixed(1)}. That is ${isPast ? "past" : "within"} the paper's bound of agents²${cause}.`;
  });
  const ladder =
    linear.includes("paper") &&
    fitted.some(({ reduction, inAgents }) => reduction === "paper-pairwise" && passes(2, inAgents))
      ? " So the ladder, in which paper differs from paper-pairwise, restores the bound."
      : "";
  return steep.concat(
    linear.length > 0
      ? `On every family with an exponent, the clauses of ${listed(linear, String)} grow no faster than chores^${1 + SLACK}.${ladder}`
      : [],
  );
}
