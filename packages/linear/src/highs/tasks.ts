import type { Program } from "../program.js";
import { propose } from "./propose.js";
import { relax } from "./relax.js";

export interface Task {
  readonly program: Program;
  /** As `Date.now()` counts, since the task may wait in a queue. */
  readonly deadline: number;
  /** Present to ask `relax`; absent to ask `propose`. */
  readonly mostCases?: number;
}

const MOST_SECONDS = 1e7;

export async function perform({ program, deadline, mostCases }: Task, onInterim?: (value: unknown) => void) {
  const seconds = Math.min((deadline - Date.now()) / 1000, MOST_SECONDS);
  if (seconds <= 0) return undefined;
  return mostCases === undefined ? propose(program, seconds, onInterim) : relax(program, seconds, mostCases);
}
