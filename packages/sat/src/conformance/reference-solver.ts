import type { Formula, Model } from "../formula.js";

/**
 * Plain clause learning, for the conformance suites, which must not depend on a solver that they may be testing. It
 * decides variables in order and never restarts, so it suits only small or easy formulas.
 */
export class ReferenceSolver {
  /** For each literal, the clauses that have it in one of their first two places. */
  private readonly watchers: number[][][] = [];
  /** By variable: 1, -1, or 0 while it is open. */
  private readonly values: number[];
  private readonly levels: number[];
  private readonly reasons: (number[] | undefined)[] = [];
  private readonly trail: number[] = [];
  /** For each decision, its place on the trail. */
  private readonly decisions: number[] = [];
  private head = 0;
  private firstOpen = 1;
  private isRefuted = false;

  constructor({ variableCount, literals }: Formula) {
    this.values = new Array(variableCount + 1).fill(0);
    this.levels = this.values.slice();
    let clause: number[] = [];
    for (const literal of literals) {
      if (literal !== 0) {
        if (!clause.includes(literal)) clause.push(literal);
        continue;
      }
      if (clause.length > 1) this.watch(clause);
      else if (clause.length === 0 || this.valueAt(clause[0]) < 0) this.isRefuted = true;
      else if (this.valueAt(clause[0]) === 0) this.assign(clause[0]);
      clause = [];
    }
  }

  /** A model in which the assumptions hold, if there is one. `phase` says which value a variable gets first. */
  solve(assumptions: readonly number[] = [], phase: (variable: number) => boolean = () => false): Model | undefined {
    const { values, decisions, trail } = this;
    this.backtrack(0);
    while (!this.isRefuted) {
      const conflict = this.propagate();
      if (conflict) {
        if (decisions.length === 0) this.isRefuted = true;
        else this.learn(conflict);
        continue;
      }
      while (values[this.firstOpen]) this.firstOpen++;
      const open = this.firstOpen;
      const isAssuming = decisions.length < assumptions.length;
      if (!isAssuming && open >= values.length) return this.model();
      const literal = isAssuming ? assumptions[decisions.length] : phase(open) ? open : -open;
      if (this.valueAt(literal) < 0) return undefined;
      decisions.push(trail.length);
      if (this.valueAt(literal) === 0) this.assign(literal);
    }
    return undefined;
  }

  private model(): Model {
    const model = new Uint8Array(this.values.length);
    for (const literal of this.trail) if (literal > 0) model[literal] = 1;
    return model;
  }

  private valueAt(literal: number): number {
    return literal > 0 ? this.values[literal] : -this.values[-literal];
  }

  private assign(literal: number, reason?: number[]): void {
    const variable = Math.abs(literal);
    this.values[variable] = Math.sign(literal);
    this.levels[variable] = this.decisions.length;
    this.reasons[variable] = reason;
    this.trail.push(literal);
  }

  private watchersOf(literal: number): number[][] {
    const index = 2 * Math.abs(literal) + +(literal < 0);
    this.watchers[index] ??= [];
    return this.watchers[index];
  }

  private watch(clause: number[]): void {
    this.watchersOf(clause[0]).push(clause);
    this.watchersOf(clause[1]).push(clause);
  }

  /** Returns a clause that has become false, if any. */
  private propagate(): number[] | undefined {
    while (this.head < this.trail.length) {
      const falsified = -this.trail[this.head++];
      const watchers = this.watchersOf(falsified);
      for (let at = watchers.length - 1; at >= 0; at--) {
        const clause = watchers[at];
        if (clause[0] === falsified) [clause[0], clause[1]] = [clause[1], falsified];
        if (this.valueAt(clause[0]) > 0) continue;
        let spare = 2;
        while (spare < clause.length && this.valueAt(clause[spare]) < 0) spare++;
        if (spare < clause.length) {
          [clause[1], clause[spare]] = [clause[spare], falsified];
          watchers[at] = watchers[watchers.length - 1];
          watchers.pop();
          this.watchersOf(clause[1]).push(clause);
        } else if (this.valueAt(clause[0]) < 0) return clause;
        else this.assign(clause[0], clause);
      }
    }
    return undefined;
  }

  /** Resolves until one literal of the last decision is left, and jumps back to where that clause forces it. */
  private learn(conflict: readonly number[]): void {
    const { levels, trail } = this;
    const seen = new Set<number>();
    const earlier: number[] = [];
    let [clause, pending, at] = [conflict, 0, trail.length];
    do {
      for (const literal of clause) {
        const variable = Math.abs(literal);
        if (seen.has(variable) || levels[variable] === 0) continue;
        seen.add(variable);
        if (levels[variable] === this.decisions.length) pending++;
        else earlier.push(literal);
      }
      do at--;
      while (!seen.has(Math.abs(trail[at])));
      clause = this.reasons[Math.abs(trail[at])] ?? [];
    } while (--pending > 0);

    earlier.sort((x, y) => levels[Math.abs(y)] - levels[Math.abs(x)]);
    const learnt = [-trail[at]].concat(earlier);
    this.backtrack(earlier.length > 0 ? levels[Math.abs(earlier[0])] : 0);
    if (earlier.length > 0) this.watch(learnt);
    this.assign(learnt[0], learnt);
  }

  private backtrack(level: number): void {
    if (level >= this.decisions.length) return;
    for (const literal of this.trail.splice(this.decisions[level])) {
      this.values[Math.abs(literal)] = 0;
      this.firstOpen = Math.min(this.firstOpen, Math.abs(literal));
    }
    this.decisions.length = level;
    this.head = this.trail.length;
  }
}
