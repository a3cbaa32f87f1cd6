/** What an instance may hold. */
export const LIMITS = {
  chores: 20_000_000,
  agents: 40_000_000,
  /** The possible owners of all chores together. */
  ends: 60_000_000,
  /** Bytes of UTF-8 in an agent's name or a chore's id. */
  nameBytes: 4096,
  /** Significant digits in a cost. */
  digits: 100,
  /** A cost other than zero lies between 10^-exponent and 10^exponent. */
  exponent: 300,
} as const;
