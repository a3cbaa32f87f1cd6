import type { Formula, Model } from "../formula.js";

// A clause lies in `store` as two links, where its last search ended, and its literals with their closing 0. It is
// known by where it starts. Its first two literals are watched, and each link is the next clause with that watch.
const [SEARCHED, LITERALS] = [2, 3];

const indexOf = (literal: number) => 2 * Math.abs(literal) + +(literal < 0);

/**
 * Plain clause learning, for the conformance suites, which must not depend on a solver that they may be testing. It
 * decides the variables in turn and never restarts, so it suits only easy formulas, though of any size.
 */
export class ReferenceSolver {
  private store: Int32Array;
  private storeLength = 1;
  /** For each literal, the first clause that watches it, or 0. */
  private readonly watchers: Int32Array;
  /** By variable: 1, -1, or 0 while it is open. */
  private readonly values: Int8Array;
  /** The value that a variable last had in this call. Taking it again keeps what was solved before a jump back. */
  private readonly lastValues: Int8Array;
  private readonly levels: Int32Array;
  private readonly reasons: Int32Array;
  private readonly trail: number[] = [];
  /** For each decision, its place on the trail. */
  private readonly decisions: number[] = [];
  private head = 0;
  private isRefuted = false;

  constructor({ variableCount, clauseCount, literals }: Formula) {
    this.store = new Int32Array(1 + literals.length + LITERALS * clauseCount);
    this.watchers = new Int32Array(2 * variableCount + 2);
    this.values = new Int8Array(variableCount + 1);
    this.lastValues = new Int8Array(variableCount + 1);
    this.levels = new Int32Array(variableCount + 1);
    this.reasons = new Int32Array(variableCount + 1);
    const lastClauseWith = new Int32Array(this.watchers.length);
    let [clause, number]: [number[], number] = [[], 1];
    for (const literal of literals) {
      if (literal !== 0) {
        if (lastClauseWith[indexOf(literal)] !== number) clause.push(literal);
        lastClauseWith[indexOf(literal)] = number;
        continue;
      }
      if (clause.length > 1) this.add(clause);
      else if (clause.length === 0 || this.valueAt(clause[0]) < 0) this.isRefuted = true;
      else if (this.valueAt(clause[0]) === 0) this.assign(clause[0]);
      clause = [];
      number++;
    }
  }

  /**
   * A model in which the assumptions hold, if there is one and it is found within `mostConflicts`. `phase` says which
   * value a variable gets first.
   */
  solve(
    assumptions: readonly number[] = [],
    phase: (variable: number) => boolean = () => false,
    mostConflicts = Number.POSITIVE_INFINITY,
  ): Model | undefined {
    const { values, lastValues, decisions, trail } = this;
    const variableCount = values.length - 1;
    this.backtrack(0);
    lastValues.fill(0);
    for (let open = 1, conflicts = 0; !this.isRefuted && conflicts <= mostConflicts; ) {
      const conflict = this.propagate();
      if (conflict) {
        if (decisions.length === 0) this.isRefuted = true;
        else this.learn(conflict);
        conflicts++;
        continue;
      }
      let literal = assumptions[decisions.length];
      if (literal === undefined) {
        if (trail.length === variableCount) return this.model();
        while (values[open]) open = (open % variableCount) + 1;
        literal = open * (lastValues[open] || (phase(open) ? 1 : -1));
      }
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

  private assign(literal: number, reason = 0): void {
    const variable = Math.abs(literal);
    this.values[variable] = Math.sign(literal);
    this.levels[variable] = this.decisions.length;
    this.reasons[variable] = reason;
    this.trail.push(literal);
  }

  private add(literals: readonly number[]): number {
    const clause = this.storeLength;
    this.storeLength += LITERALS + literals.length + 1;
    if (this.storeLength > this.store.length) {
      const larger = new Int32Array(2 * this.storeLength);
      larger.set(this.store);
      this.store = larger;
    }
    this.store[clause + SEARCHED] = clause + LITERALS + 2;
    for (let at = 0; at < literals.length; at++) this.store[clause + LITERALS + at] = literals[at];
    this.watch(clause, 0);
    this.watch(clause, 1);
    return clause;
  }

  private watch(clause: number, place: number): void {
    const index = indexOf(this.store[clause + LITERALS + place]);
    this.store[clause + place] = this.watchers[index];
    this.watchers[index] = clause;
  }

  /** Returns a clause that has become false, or 0. */
  private propagate(): number {
    const { store, watchers, trail } = this;
    let conflict = 0;
    while (!conflict && this.head < trail.length) {
      const falsified = -trail[this.head++];
      let next = watchers[indexOf(falsified)];
      watchers[indexOf(falsified)] = 0;
      for (let clause = next; clause !== 0; clause = next) {
        const place = store[clause + LITERALS] === falsified ? 0 : 1;
        const other = store[clause + LITERALS + 1 - place];
        next = store[clause + place];
        if (!conflict && this.valueAt(other) <= 0 && !this.replaceWatch(clause, place)) {
          if (this.valueAt(other) < 0) conflict = clause;
          else this.assign(other, clause);
        }
        this.watch(clause, place);
      }
    }
    return conflict;
  }

  /** Swaps in a literal that is not false. The search goes on from where it last ended, so a long clause stays linear. */
  private replaceWatch(clause: number, place: number): boolean {
    const { store } = this;
    let spare = this.firstNotFalse(store[clause + SEARCHED]);
    if (store[spare] === 0) spare = this.firstNotFalse(clause + LITERALS + 2);
    const literal = store[spare];
    if (literal === 0) return false;
    store[spare] = store[clause + LITERALS + place];
    store[clause + LITERALS + place] = literal;
    store[clause + SEARCHED] = spare;
    return true;
  }

  private firstNotFalse(from: number): number {
    let at = from;
    while (this.valueAt(this.store[at]) < 0) at++;
    return at;
  }

  /** Resolves until one literal of the last decision is left, and jumps back to where that clause forces it. */
  private learn(conflict: number): void {
    const { store, levels, trail } = this;
    const seen = new Set<number>();
    const earlier: number[] = [];
    let [clause, pending, at] = [conflict, 0, trail.length];
    do {
      for (let place = clause + LITERALS; store[place] !== 0; place++) {
        const variable = Math.abs(store[place]);
        if (seen.has(variable) || levels[variable] === 0) continue;
        seen.add(variable);
        if (levels[variable] === this.decisions.length) pending++;
        else earlier.push(store[place]);
      }
      do at--;
      while (!seen.has(Math.abs(trail[at])));
      clause = this.reasons[Math.abs(trail[at])];
    } while (--pending > 0);

    earlier.sort((x, y) => levels[Math.abs(y)] - levels[Math.abs(x)]);
    const forced = -trail[at];
    this.backtrack(earlier.length > 0 ? levels[Math.abs(earlier[0])] : 0);
    this.assign(forced, earlier.length > 0 ? this.add([forced].concat(earlier)) : 0);
  }

  private backtrack(level: number): void {
    if (level >= this.decisions.length) return;
    for (const literal of this.trail.splice(this.decisions[level])) {
      this.lastValues[Math.abs(literal)] = Math.sign(literal);
      this.values[Math.abs(literal)] = 0;
    }
    this.decisions.length = level;
    this.head = this.trail.length;
  }
}
