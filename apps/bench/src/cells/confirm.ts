import type { Fairness, Instance } from "@efx-orient/model";
import { direct } from "@efx-orient/reduction";
import { type Formula, longestClause } from "@efx-orient/sat";
import { isRefuted } from "@efx-orient/sat/internal";
import { type Cell, type Contender, type Kind, specOf } from "./cell.js";
import { isCommand } from "./command.js";
import { hasOurFormula, hasOurSolver, type Row } from "./measure.js";

/** What the cells of one instance were asked. */
export type Subject =
  | { readonly kind: Exclude<Kind, "formulas">; readonly instance: Instance; readonly fairness: Cell["fairness"] }
  | { readonly kind: "formulas"; readonly formula: Formula };

export interface Judgement {
  /** Whether a checked orientation or model is known, which outweighs any "none". */
  readonly exists: boolean;
  isConfirmed(none: Row): boolean;
}

/**
 * Every "found" has passed the checker. A "none" is confirmed by a certificate on 2SAT, and otherwise by the same
 * verdict from another solver. `ask` runs a referee, which is not ranked, within the time limit.
 */
export async function judge(
  subject: Subject,
  rows: readonly Row[],
  ask: (referee: Contender) => Promise<Row | undefined>,
): Promise<Judgement> {
  const opinions = Array.from(rows);
  const exists = () => opinions.some(({ status }) => status === "found");
  const nones = rows.filter(({ status }) => status === "none");
  const isProven = nones.length > 0 && !exists() && hasCertificate(subject);
  const isConfirmed = (none: Row) =>
    isProven || opinions.some((other) => isWitness(other) && engineOf(other) !== engineOf(none));
  for (const referee of refereesFor(subject.kind)) {
    if (exists() || nones.every(isConfirmed)) break;
    const opinion = await ask(referee);
    if (opinion) opinions.push(opinion);
  }
  return { exists: exists(), isConfirmed };
}

function hasCertificate(subject: Subject): boolean {
  if (subject.kind !== "formulas" && subject.kind !== "two owners") return false;
  const formula =
    subject.kind === "formulas"
      ? subject.formula
      : direct.reduce(subject.instance, subject.fairness as Fairness).formula;
  return longestClause(formula) <= 2 && isRefuted(formula);
}

function refereesFor(kind: Kind): Contender[] {
  if (kind === "formulas") return ["cadical", "minisat"].map((solver) => ({ kind: "formula", solver }));
  const bySolver = (solver: string): Contender =>
    kind === "hubs" || kind === "goods"
      ? { kind: "sums", sums: "auto", solver }
      : { kind: "pipeline", reduction: "direct", solver };
  return [{ kind: "orient" }, bySolver("cadical"), bySolver("minisat")];
}

/** A user's module is what is being tested, and the textbook program rests on tolerances. Neither confirms anything. */
function isWitness(row: Row): boolean {
  return (
    row.status === "none" &&
    hasOurFormula(row) &&
    (hasOurSolver(row) || isCommand(specOf(row.contender, "solver") ?? ""))
  );
}

/** `logic` and `minisat` are the same code, so they are one opinion. */
function engineOf({ contender, engine }: Row): string {
  const name = (contender.kind === "orient" ? engine : specOf(contender, "solver")) ?? contender.kind;
  return name === "logic" ? "minisat" : name;
}
