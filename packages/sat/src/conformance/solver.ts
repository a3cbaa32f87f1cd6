import { writeDimacs } from "../dimacs.js";
import { clausesOf, createFormula, type Formula, satisfies } from "../formula.js";
import { openSession } from "../session.js";
import { type SatResult, type Solver, solveChecked } from "../solver.js";
import { type ConformanceCheck, ConformanceError, checksOf, seededBelow, shrunk } from "./check.js";
import { ReferenceSolver } from "./reference-solver.js";

type Status = SatResult["status"];

/** What every adapter must pass. It needs no test framework: hand each check to yours. */
export function conformanceChecks(solver: Solver): ConformanceCheck[] {
  const width = Math.min(solver.maxClauseLength ?? 3, 3);
  const expect = (formula: Formula, want: Status, signal?: AbortSignal) => requireAnswer(solver, formula, want, signal);
  const clauses = (want: Status, ...lists: number[][]) => expect(createFormula(lists), want);
  const decidesAll = async (formulas: Iterable<Formula>) => {
    for (const formula of formulas) await expect(formula, statusOf(formula));
  };

  const checks: Record<string, () => Promise<unknown>> = {
    "satisfies the empty formula": () => clauses("sat"),
    "refutes the empty clause": () => clauses("unsat", [1], []),
    "follows unit clauses": () => clauses("sat", [1], [-1, 2], [-3]),
    "refutes opposite units": () => clauses("unsat", [1], [-1]),
    "takes repeated and opposite literals in a clause": () => clauses("sat", [1, 1], [2, -2], [-1, -2]),
    "gives unused variables a value": () => expect(createFormula([[2]], 40), "sat"),
    "decides the small formulas of two variables": () => decidesAll(smallFormulas()),
    "agrees with brute force on random formulas": () => decidesAll(randomFormulas(40, width)),
    "leaves an earlier model as it was": async () => {
      const formula = createFormula([[1], [-2]]);
      const first = await solveChecked(solver, formula);
      await clauses("sat", [-1], [2]);
      if (first.status === "sat" && !satisfies(formula, first.model))
        throw failure(formula, "A later call overwrote the model");
    },
    "keeps calls apart that run at once": () => Promise.all([clauses("unsat", [1], [-1]), clauses("sat", [-1])]),
    "answers under a signal that stays quiet": () => expect(chain(10), "sat", new AbortController().signal),
    "answers unknown under a signal that has aborted": () => expect(chain(10), "unknown", AbortSignal.abort()),
    "decides larger formulas at the threshold": () => decidesAll(thresholdFormulas(width)),
    "follows a long chain": () => expect(chain(20_000), "sat"),
    "refutes a long chain": () => expect(chain(2000, [-2000]), "unsat"),
    "tells variables with high numbers apart": () => clauses("sat", [1], [-257], [-65_537, -1], [65_537, 70_000]),
    "gives statistics as counts, if it has any": async () => {
      const result = await solver.solve(chain(10), { statistics: true });
      const counts = Object.values(("statistics" in result && result.statistics) || {});
      if (!counts.every((count) => Number.isFinite(count) && count >= 0)) throw new Error(`Got the counts ${counts}.`);
    },
    "forgets assumptions, keeps added clauses, and blames a real core": async () => {
      for (const formula of randomFormulas(6, width)) await checkSession(solver, formula);
    },
    "takes new variables and an abort in a session": async () => {
      const session = await openSession(solver, chain(3));
      session.addClause([-3, 9]);
      const stopped = await session.solve({ signal: AbortSignal.abort() });
      const [met, unmet] = [await session.solve({ assumptions: [-12] }), await session.solve({ assumptions: [-9] })];
      session.close();
      const got = [stopped, met, unmet].map(({ status }) => status).join();
      if (got === "unknown,sat,unsat") return;
      throw failure(chain(3), `Expected unknown,sat,unsat but got ${got}.`, [met, unmet].some(hasGivenUp));
    },
  };
  if (solver.maxClauseLength === undefined) {
    checks["refutes a small pigeonhole formula"] = () => expect(pigeonhole(4), "unsat");
    checks["reads a long clause to its end"] = () => decidesAll([4, 9, 70].flatMap(longClauseFormulas));
    checks["stops a long search when its signal aborts"] = () =>
      expect(pigeonhole(16), "unknown", AbortSignal.timeout(200));
  } else {
    const tooLong = createFormula([Array.from({ length: solver.maxClauseLength + 1 }, (_, at) => at + 1)]);
    checks["refuses a clause that is too long"] = async () => {
      const outcome = await solver.solve(tooLong).catch((error: Error) => error.name);
      if (outcome !== "FormulaError") throw new Error("Expected a FormulaError.");
    };
  }
  return checksOf(checks);
}

const listsOf = (formula: Formula) => Array.from(clausesOf(formula), (clause) => Array.from(clause));
const hasGivenUp = (result: { status: string; limit?: string }) =>
  result.status === "unknown" && result.limit !== "aborted";
const statusOf = (formula: Formula): Status => (new ReferenceSolver(formula).solve() ? "sat" : "unsat");

/** Rejects with the smallest part of the formula that is found on which the solver is wrong. */
async function requireAnswer(solver: Solver, formula: Formula, want: Status, signal?: AbortSignal): Promise<void> {
  const fault = await faultOn(solver, formula, want, signal);
  if (!fault) return;
  if (signal || fault.isInconclusive) throw failure(formula, fault.text, fault.isInconclusive);
  let [smallest, { text }] = [formula, fault];
  await shrunk(listsOf(formula), async (some) => {
    const smaller = createFormula(some);
    const persisting = await faultOn(solver, smaller, statusOf(smaller));
    if (!persisting || persisting.isInconclusive) return false;
    [smallest, text] = [smaller, persisting.text];
    return true;
  });
  throw failure(smallest, text);
}

async function faultOn(solver: Solver, formula: Formula, want: Status, signal?: AbortSignal) {
  const lent = { ...formula, literals: formula.literals.slice() };
  try {
    const result = await solveChecked(solver, lent, { signal });
    const isChanged =
      lent.variableCount !== formula.variableCount ||
      lent.clauseCount !== formula.clauseCount ||
      formula.literals.some((literal, at) => literal !== lent.literals[at]);
    if (isChanged) return { text: "The formula was changed" };
    if (result.status === want) return undefined;
    const text = `Expected ${want}${signal?.aborted ? ", since options.signal has aborted," : ""} but got ${result.status}`;
    return { text, isInconclusive: hasGivenUp(result) };
  } catch (error) {
    const text =
      Object(error).name === "SolverError" ? (error as Error).message.replace(/\.$/, "") : `It threw ${error}`;
    return { text: `${text}. Expected ${want === "sat" ? "a model" : want}` };
  }
}

function failure(formula: Formula, fault: string, isInconclusive = false): ConformanceError {
  const lists = listsOf(formula);
  const shown = lists
    .slice(0, 20)
    .map((clause) => `(${clause.join(" ")})`)
    .join(" ");
  const clauses =
    lists.length === 0
      ? "no clauses"
      : `the clauses ${shown}${lists.length > 20 ? ` and ${lists.length - 20} more` : ""}`;
  const text = Array.from(writeDimacs(formula)).join("");
  return new ConformanceError(
    `For ${formula.variableCount} variables and ${clauses}: ${fault}.`,
    { format: "cnf", text },
    isInconclusive,
  );
}

/** Starts from half of the clauses, and adds the rest between calls. */
async function checkSession(solver: Solver, formula: Formula): Promise<void> {
  const rest = listsOf(formula);
  const known = rest.splice(0, rest.length >> 1);
  const statusWith = (units: readonly number[]) => statusOf(createFormula(known.concat(units.map((unit) => [unit]))));
  const session = await openSession(solver, createFormula(known));
  try {
    for (const assumptions of [[1, -2, 3, 4, -5, 6, 7], [], [-1, 2, -3, 8], [4, -4], [5], []]) {
      const result = await session.solve({ assumptions });
      const want = statusWith(assumptions);
      if (result.status !== want) {
        const fault = `Expected ${want} but got ${result.status} under ${assumptions}.`;
        throw failure(createFormula(known), fault, hasGivenUp(result));
      }
      if (result.status === "unsat" && statusWith(result.failed) !== "unsat") {
        throw new Error(`The failed assumptions [${result.failed}] of [${assumptions}] are no core.`);
      }
      for (const clause of rest.splice(0, 3)) if (known.push(clause)) session.addClause(clause);
    }
  } finally {
    session.close();
  }
}

/** 1 is true, and each variable implies the next. */
function chain(length: number, last?: number[]): Formula {
  const links = Array.from({ length }, (_, at) => (at === 0 ? [1] : [-at, at + 1]));
  return createFormula(last ? links.concat([last]) : links);
}

/** Every set of the four clauses of two literals, alone and with a unit clause. */
function* smallFormulas(): Generator<Formula> {
  const pairs = [
    [1, 2],
    [-2, 1],
    [-1, 2],
    [-2, -1],
  ];
  for (let bits = 1; bits < 16; bits++) {
    const some = pairs.filter((_, at) => (bits >> at) & 1);
    for (const units of [[], [[bits % 2 ? 2 : -1]]]) yield createFormula(some.concat(units));
  }
}

/** One clause, in which unit clauses leave only the last literal, or none. */
function longClauseFormulas(length: number): Formula[] {
  const clause = Array.from({ length }, (_, at) => at + 1);
  return [length - 1, length].map((count) =>
    createFormula([clause].concat(clause.slice(0, count).map((each) => [-each]))),
  );
}

/** One pigeon more than holes: unsatisfiable, and exponentially hard for clause learning. */
function pigeonhole(holes: number): Formula {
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

function randomFormula(variables: number, clauses: number, width: number, below: (bound: number) => number): Formula {
  const clause = () => Array.from({ length: width }, () => (1 + below(variables)) * (below(2) ? 1 : -1));
  return createFormula(Array.from({ length: clauses }, clause));
}

function randomFormulas(count: number, width: number): Formula[] {
  const below = seededBelow(1);
  return Array.from({ length: count }, () => randomFormula(8, 4 + below(8 << width), width, below));
}

/** About half are satisfiable. */
function* thresholdFormulas(width: number): Generator<Formula> {
  const below = seededBelow(2);
  for (let round = 0; round < 6; round++) {
    for (const variables of [40, 150]) yield randomFormula(variables, 1.4 * variables, Math.min(width, 2), below);
    if (width > 2) yield randomFormula(24, 105, width, below);
  }
}
