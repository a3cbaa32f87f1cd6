import type { Program } from "../program/program.js";
import { propose } from "./propose.js";
import { relax } from "./relax.js";

export interface Task {
  readonly program: Program;
  readonly seconds: number;
  /** Present to ask `relax`; absent to ask `propose`. */
  readonly mostCases?: number;
}

export function perform({ program, seconds, mostCases }: Task, onInterim?: (value: unknown) => void): Promise<unknown> {
  return mostCases === undefined ? propose(program, seconds, onInterim) : relax(program, seconds, mostCases);
}
