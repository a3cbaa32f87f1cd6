import { clausesOf, createFormula, type Formula } from "../formula.js";
import { seededBelow, shuffled } from "./check.js";

// The formulas on which solvers are tried.

type Below = ReturnType<typeof seededBelow>;

export const listsOf = (formula: Formula) => Array.from(clausesOf(formula), (clause) => Array.from(clause));
export const counting = (count: number) => Array.from({ length: count }, (_, at) => at + 1);

/** 1 is true, and each variable implies the next. */
export function chain(length: number, last?: number[]): Formula {
  const links = counting(length).map((variable) => (variable === 1 ? [1] : [1 - variable, variable]));
  return createFormula(last ? links.concat([last]) : links);
}

/** The four clauses of two variables. Each three have one model, and all four have none. */
const allPairs = (x: number, y: number) => [
  [x, y],
  [-y, x],
  [-x, y],
  [-y, -x],
];

/** Every set of the four clauses of two literals, alone and with a unit clause. */
export function* smallFormulas(): Generator<Formula> {
  for (let bits = 1; bits < 16; bits++) {
    const some = allPairs(1, 2).filter((_, at) => (bits >> at) & 1);
    for (const units of [[], [[bits % 2 ? 2 : -1]]]) yield createFormula(some.concat(units));
  }
}

/** One clause, in which unit clauses leave only the last literal, or none. */
export function longClauseFormulas(length: number): Formula[] {
  const clause = counting(length);
  const denials = clause.map((each) => [-each]);
  // MiniSat takes quadratic time if a long clause comes before its units.
  const place = length > 2000 ? length : 0;
  return [denials.slice(0, -1), denials].map((some) => createFormula(some.toSpliced(place, 0, clause)));
}

/** A unit clause for each variable. In the second formula, the last two of them contradict a clause. */
export function units(count: number): Formula[] {
  const literals = counting(count).map((variable) => (variable % 3 === 0 ? -variable : variable));
  const clauses = literals.map((literal) => [literal]);
  return [createFormula(clauses), createFormula(clauses.concat([literals.slice(-2).map((literal) => -literal)]))];
}

/** One pigeon more than holes: unsatisfiable, and exponentially hard for clause learning. */
export function pigeonhole(holes: number): Formula {
  const sits = (pigeon: number, hole: number) => pigeon * holes + hole + 1;
  const clauses: number[][] = [];
  for (let pigeon = 0; pigeon <= holes; pigeon++) {
    clauses.push(Array.from({ length: holes }, (_, hole) => sits(pigeon, hole)));
    for (let other = 0; other < pigeon; other++) {
      for (let hole = 0; hole < holes; hole++) clauses.push([-sits(pigeon, hole), -sits(other, hole)]);
    }
  }
  return createFormula(clauses);
}

function randomFormula(variables: number, clauses: number, width: number, below: Below): Formula {
  const clause = () => Array.from({ length: width }, () => (1 + below(variables)) * (below(2) ? 1 : -1));
  return createFormula(Array.from({ length: clauses }, clause));
}

export function randomFormulas(count: number, width: number): Formula[] {
  const below = seededBelow(1);
  return Array.from({ length: count }, () => randomFormula(8, 4 + below(8 << width), width, below));
}

/** About half are satisfiable. */
export function* thresholdFormulas(width: number): Generator<Formula> {
  const below = seededBelow(2);
  for (let round = 0; round < 6; round++) {
    for (const variables of [40, 150]) yield randomFormula(variables, 1.4 * variables, Math.min(width, 2), below);
    if (width > 2) yield randomFormula(24, 105, width, below);
  }
}

/** The variables are all equal, by a ring of implications. Two more clauses leave one model, or none. No clause is a unit. */
export function rings(length: number): Formula[] {
  const links = counting(length).map((variable) => [-variable, (variable % length) + 1]);
  const [someTrue, someFalse] = [
    [1, length >> 1],
    [-length, -2],
  ];
  return [createFormula(links.concat([someTrue])), createFormula([someTrue].concat(links, [someFalse]))];
}

/** Variable 1 is forced, and implies each of `degree` others. The last of those has one way to be true, or none. */
export function hubs(degree: number): Formula[] {
  const [last, helper] = [degree + 1, degree + 2];
  const spokes = counting(degree).map((spoke) => [-1, spoke + 1]);
  const forced = spokes.concat([
    [1, helper],
    [1, -helper],
    [-last, helper],
  ]);
  return [createFormula(forced), createFormula(forced.concat([[-last, -helper]]))];
}

/** Each variable is equal or opposite to an earlier one, so every value of the only model counts. The second has none. */
export function trees(variableCount: number): Formula[] {
  const below = seededBelow(variableCount);
  const holds = counting(variableCount).map((variable) => (below(2) ? variable : -variable));
  const links = holds.slice(1).flatMap((literal, earlier) => {
    const parent = holds[below(earlier + 1)];
    return [
      [-parent, literal],
      [parent, -literal],
    ];
  });
  const clauses = links.concat([holds.slice(0, 2)]);
  return [createFormula(clauses), createFormula(clauses.concat([holds.slice(-2).map((literal) => -literal)]))];
}

// A solver that loses a clause shows it only where that clause is needed. The formulas below are minimally
// unsatisfiable: each has a model as soon as any one clause is lost.

/** The implications from `pivot` through `literals` to its negation, and on through the rest back to `pivot`. */
function cycleThrough(pivot: number, literals: readonly number[], turn: number): number[][] {
  const cycle = [pivot].concat(literals.slice(0, turn), -pivot, literals.slice(turn));
  return cycle.map((literal, at) => [-literal, cycle[(at + 1) % cycle.length]]);
}

/** The same clauses in another order, with the variables numbered and negated at random. */
function renumbered(clauses: readonly number[][], variableCount: number, below: Below): Formula {
  const names = shuffled(counting(variableCount), below).map((variable) => (below(2) ? variable : -variable));
  const rename = (literal: number) => Math.sign(literal) * names[Math.abs(literal) - 1];
  return createFormula(shuffled(clauses, below).map((clause) => shuffled(clause.map(rename), below)));
}

/** One cycle of implications through some x and ¬x, for each of these numbers of clauses. */
export function* contradictoryCycles(clauseCounts: readonly number[]): Generator<Formula> {
  const below = seededBelow(3);
  for (const count of clauseCounts) {
    const others = counting(count - 2);
    yield renumbered(cycleThrough(count - 1, others, 1 + below(count - 3)), count - 1, below);
  }
}

/** Each of the 2^width clauses that have all of `width` variables. */
export function allSigns(width: number): Formula {
  const clauseOf = (signs: number) => counting(width).map((at) => ((signs >> (at - 1)) & 1 ? at : -at));
  return renumbered(counting(2 ** width).map(clauseOf), width, seededBelow(width));
}

/**
 * A cycle with pairs of clauses that a careless key takes for one, and that renumbering at random seldom makes. They
 * have the same digits, in either order and with either sign, or the same value of 31a + b.
 */
export function lookAlikes(): Formula {
  const clauses = [
    [1, 234],
    [12, 34],
    [-5, 678],
    [-56, 78],
    [987, 6],
    [98, 76],
    [200, 331],
    [201, 300],
  ];
  const path = clauses.flatMap(([first, second]) => [-first, second]);
  return createFormula(cycleThrough(2, path, path.length / 2));
}
