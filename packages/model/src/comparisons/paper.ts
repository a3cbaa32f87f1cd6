import type { Comparison } from "./comparison.js";

/** Hsu and King's: a chore costs nothing to an agent at none of its ends, and anyone may complain of anyone. */
export const PAPER: Comparison = {
  features: [],
  takesOwnersWord: false,
  needsRelief: false,
  shareOf: () => 1n,
  quotas: [],
  guarantee: ({ guarantee }) => guarantee,
  breachesIn: () => [],
  within: () => PAPER,
};
