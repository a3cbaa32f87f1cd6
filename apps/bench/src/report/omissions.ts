import { isVerdict, KINDS, type Kind, specOf } from "../cells/cell.js";
import type { Row } from "../cells/measure.js";
import { type Part, partsOf } from "../cells/plug-ins.js";
import type { Results } from "./results.js";
import { isForSeparation } from "./separation.js";

/** A part that the user named, and that did no work on one kind of instance. */
export interface Omission {
  readonly part: Part;
  readonly spec: string;
  /** Absent when no cell ran at all. */
  readonly kind?: Kind;
  readonly reason: string;
  /** Whether it ran on no other kind either. */
  readonly isEverywhere: boolean;
}

const INSTANCES: Record<Kind, string> = {
  "two owners": "graphs without hubs",
  "more owners": "instances with three or more possible owners",
  hubs: "instances with hubs",
  formulas: "formulas",
  goods: "goods",
};

/** A plug-in that failed its suite is not among them, since that is reported as a fault. */
export function omissionsIn({ rows, settings, conformance, complete }: Results): Omission[] {
  const kinds =
    rows.length > 0
      ? KINDS.filter((kind) => rows.some((row) => row.kind === kind && !isForSeparation(row, settings)))
      : [undefined];
  return partsOf(settings).flatMap(({ part, spec }) => {
    if (conformance.some((each) => each.part === part && each.plugIn === spec && each.failure)) return [];
    const own = rows.filter((row) => specOf(row.contender, part) === spec);
    const working = own.filter(hasUsedItsParts);
    return kinds
      .filter((kind) => !working.some((row) => row.kind === kind))
      .map((kind) => {
        const cell = own.find((row) => row.kind === kind);
        const reason = cell ? whyIdle(cell) : whyWithoutCells(part, kind, complete);
        return { part, spec, kind, reason, isEverywhere: working.length === 0 };
      });
  });
}

function hasUsedItsParts({ status, contender, engine }: Row): boolean {
  const isSettledWithoutSolver = contender.kind === "orient" && !engine && isVerdict(status);
  return status !== "not applicable" && !isSettledWithoutSolver;
}

function whyIdle({ status, note }: Row): string {
  return status === "not applicable" ? String(note).replace(/\.$/, "") : "orient settled them without a formula";
}

function whyWithoutCells(part: Part, kind: Kind | undefined, isComplete: boolean): string {
  if (kind === "formulas" && part !== "solver") return "a formula goes straight to the solver";
  if (kind === "hubs" && part === "reduction")
    return "with a hub, fairness depends on sums of costs, which no reduction covers";
  if (kind && kind !== "hubs" && part === "sums") return "without a hub, no sums are compared";
  return isComplete ? "no instance or no sound partner was left for it" : "the run was interrupted first";
}

export function describeOmission({ spec, kind, reason, isEverywhere }: Omission): string {
  const fact = `${spec} did not run${kind ? ` on the ${INSTANCES[kind]}` : ""}: ${reason}.`;
  return isEverywhere ? `NOT MEASURED: ${fact}` : fact;
}
