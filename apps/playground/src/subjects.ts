import type { Family, GenerateOptions } from "@efx-orient/generators";

/** Instances that are large or hard enough to tell the solvers apart. */
export const SUBJECTS = new Map<string, readonly [Family, GenerateOptions]>([
  ["Large: 20,000 chores with two owners", ["planted", { chores: 20_000 }]],
  ["Large and impossible: 20,000 chores", ["contradiction", { chores: 20_000 }]],
  ["Hard: 3SAT as 700 chores with three owners", ["3sat", { chores: 700 }]],
  ["A household of four with 16 chores", ["similar-household", { chores: 16, agents: 4 }]],
]);

/** What each solver gets for a run. */
export const TIMEOUT_SECONDS = 3;

export const NOT_LOADED = "A part of this page could not be loaded. Reload it while you are online.";
