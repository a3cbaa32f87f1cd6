import type { Picture } from "@efx-orient/formats/internal";
import { hypergraphOf, type Instance, type Orientation, orientationFromOwners, type Result } from "@efx-orient/model";
import type { Done, Gift } from "../state";
import type { Card, Grid } from "./cards";
import type { Remark } from "./sheet";

export type Format = "csv" | "json" | "svg" | "ics";

export interface Progress {
  onProgress(stage: string): void;
  onDraft(draft: Answer): void;
  /** Aborts when the user has seen a draft, and will wait no longer. */
  readonly signal: AbortSignal;
}

/** One place in a rota. `was` had it in the plan that was kept. */
export interface Place {
  readonly name: string;
  readonly isOpen: boolean;
  readonly hours?: string;
  readonly was?: string;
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
  readonly done?: Done;
}

/** A result as the page shows it. */
export interface Answer {
  readonly headline: string;
  readonly guarantees: readonly string[];
  readonly warnings: readonly string[];
  /** Why the fairness that was asked for cannot be had. */
  readonly obstacle?: { readonly title: string; readonly paragraphs: readonly string[] };
  /** The notion that setting chores aside would reach. */
  readonly canRepair?: string;
  /** Whether the team's comparison would suit this household better, or mend its moves. */
  readonly canSwitch?: boolean;
  readonly canMend?: boolean;
  /** Set when its slots have dates of their own, so that it is no week. */
  readonly isDated?: boolean;
  /** The chores that are not counted yet, or set aside. */
  readonly omitted?: readonly string[];
  readonly weeks: readonly WeekView[];
  /** With several weeks or a past: a row of headings, and then each person's running total after each week. */
  readonly totals?: readonly (readonly string[])[];
  /** The first week, before and after the user's moves. */
  readonly proposed?: readonly Gift[];
  readonly moved?: readonly Gift[];
  readonly picture?: Picture;
  readonly technical: readonly string[];
  readonly formats: readonly Format[];
  readonly remarks: readonly Remark[];
  readonly conflictRows?: readonly number[];
}

export const NOTHING = { guarantees: [], warnings: [], weeks: [], technical: [], formats: [] };

/** An answer, with the result that a download writes. */
export interface Shown {
  readonly answer: Omit<Answer, "remarks">;
  readonly instance: Instance;
  readonly result?: Result;
}

/** The gifts that name a chore of the instance and someone who can do it. */
export function possible(instance: Instance, gifts: readonly Gift[] = []): Gift[] {
  const graph = hypergraphOf(instance);
  return gifts.filter(
    ([id, name]) =>
      instance.chores.indexOf(id) >= 0 && graph.endAt(instance.chores.indexOf(id), instance.agents.indexOf(name)) >= 0,
  );
}

/** The same orientation if the moves change nothing. A chore that is fixed or set aside stays so. */
export function withMoves(before: Orientation, moves: readonly Gift[], fixed: readonly Gift[]): Orientation {
  const { instance } = before;
  const owners = before.owners.slice();
  const isFixed = new Set(fixed.map(([id]) => id));
  for (const [id, name] of possible(instance, moves)) {
    const chore = instance.chores.indexOf(id);
    if (owners[chore] >= 0 && !isFixed.has(id)) owners[chore] = instance.agents.indexOf(name);
  }
  return owners.every((owner, chore) => owner === before.owners[chore])
    ? before
    : orientationFromOwners(instance, owners);
}

/** A plan that was not called fair does not become so by a move. */
export function afterMoves(holds: boolean, wasFair: boolean): string {
  const state = wasFair ? (holds ? "still fair" : "no longer fair") : holds ? "about as even as before" : "less even";
  return `With your moves, the plan is ${state}.`;
}
