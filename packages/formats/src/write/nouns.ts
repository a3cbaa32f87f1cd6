import type { Result } from "@efx-orient/model";

/** What a file calls its items and their numbers. */
export interface Nouns {
  readonly item: string;
  readonly amount: string;
}

export const CHORES: Nouns = { item: "chore", amount: "cost" };
export const GOODS: Nouns = { item: "good", amount: "value" };

export const comparisonOf = (result: object) => ("comparison" in result ? result.comparison : undefined);

export const nounsFor = (result?: Result) => (result && comparisonOf(result) === "goods" ? GOODS : CHORES);
