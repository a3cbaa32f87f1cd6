import { writeDimacs } from "../dimacs.js";
import { createFormula, type Formula, satisfies } from "../formula.js";
import { openSession } from "../session.js";
import { type SatResult, type Solver, solveChecked } from "../solver.js";
import { type ConformanceCheck, ConformanceError, checksOf, type Fault, isRefusal, shrunk, tryEach } from "./check.js";
import {
  allSigns,
  chain,
  contradictoryCycles,
  hubs,
  listsOf,
  longClauseFormulas,
  lookAlikes,
  pigeonhole,
  randomFormulas,
  rings,
  smallFormulas,
  thresholdFormulas,
  trees,
  units,
} from "./formulas.js";
import { ReferenceSolver } from "./reference-solver.js";

type Status = SatResult["status"];

/** What every adapter must pass. It needs no test framework: hand each check to yours. */
export function conformanceChecks(solver: Solver): ConformanceCheck[] {
  const { maxClauseLength } = solver;
  const width = Math.min(maxClauseLength ?? 3, 3);
  const ifGeneral = (checks: Record<string, () => unknown>) => (maxClauseLength === undefined ? checks : {});
  const expect = (formula: Formula, want: Status, signal?: AbortSignal) => requireAnswer(solver, formula, want, signal);
  const clauses = (want: Status, ...lists: number[][]) => expect(createFormula(lists), want);
  const decidesAll = (formulas: Iterable<Formula>) => tryEach(formulas, (each) => expect(each, statusOf(each)));
  const refutesAll = (formulas: Iterable<Formula>) => tryEach(formulas, (each) => expect(each, "unsat"));

  const ofShort = {
    "satisfies the empty formula": () => clauses("sat"),
    "refutes the empty clause": () => clauses("unsat", [1], []),
    "follows unit clauses": () => clauses("sat", [1], [-1, 2], [-3]),
    "refutes opposite units": () => clauses("unsat", [1], [-1]),
    "takes repeated and opposite literals in a clause": () => clauses("sat", [1, 1], [2, -2], [-1, -2]),
    "gives unused variables a value": () => expect(createFormula([[2]], 40), "sat"),
    "decides small formulas without unit clauses": () => decidesAll(rings(6).concat(randomFormulas(4, width))),
    "keeps clauses that look alike": () => refutesAll([lookAlikes()]),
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
    ...ifGeneral({ "refutes a small pigeonhole formula": () => expect(pigeonhole(4), "unsat") }),
    ...(maxClauseLength !== undefined && {
      "refuses a clause that is too long": () => requireRefusal(solver, longClauseFormulas(maxClauseLength + 1)[0]),
    }),
  };
  const ofMany = {
    "decides the small formulas of two variables": () => decidesAll(smallFormulas()),
    "agrees with brute force on random formulas": () => decidesAll(randomFormulas(40, width)),
    "decides larger formulas at the threshold": () => decidesAll(thresholdFormulas(width)),
    ...ifGeneral({ "reads a long clause to its end": () => decidesAll([4, 9, 70].flatMap(longClauseFormulas)) }),
    "loses no clause of a small formula in which each is needed": () =>
      refutesAll(contradictoryCycles(Array.from({ length: 40 }, (_, at) => 4 + 3 * at))),
    ...ifGeneral({ "loses no long clause": () => refutesAll([3, 5, 8].map(allSigns)) }),
    "loses no clause that is added in a session": () =>
      tryEach([lookAlikes()].concat(Array.from(contradictoryCycles([64, 1024]))), (formula) =>
        checkAdding(solver, formula),
      ),
    "gives statistics as counts, if it has any": async () => {
      const result = await solveChecked(solver, chain(10), { statistics: true });
      const counts = Object.values(("statistics" in result && result.statistics) || {});
      if (result.status !== "sat") throw failure(chain(10), `With statistics, expected sat but got ${result.status}`);
      if (!counts.every((count) => Number.isFinite(count) && count >= 0))
        throw failure(chain(10), `Expected counts as its statistics, but got ${counts}`);
    },
    "forgets assumptions, keeps added clauses, and blames a real core": () =>
      tryEach(randomFormulas(6, width), (formula) => checkSession(solver, formula)),
    "takes new variables and an abort in a session": async () => {
      const session = await openSession(solver, chain(3));
      session.addClause([-3, 9]);
      const stopped = await session.solve({ signal: AbortSignal.abort() });
      const [met, unmet] = [await session.solve({ assumptions: [-12] }), await session.solve({ assumptions: [-9] })];
      session.close();
      const got = [stopped, met, unmet].map(({ status }) => status).join();
      if (got !== "unknown,sat,unsat") throw failure(chain(3), `Expected unknown,sat,unsat but got ${got}`);
    },
  };
  const ofShortAndLarge = {
    "follows a long chain": () => expect(chain(20_000), "sat"),
    "refutes a long chain": () => expect(chain(2000, [-2000]), "unsat"),
    "tells variables with high numbers apart": () => clauses("sat", [1], [-257], [-65_537, -1], [65_537, 70_000]),
    "is right on every value of up to 70,000 variables": () => decidesAll([600, 70_000].flatMap(trees)),
    "loses no clause of 1,024 or 65,536": () => refutesAll(contradictoryCycles([1024, 65_536])),
    "takes 70,000 unit clauses": () => decidesAll(units(70_000)),
    "follows a literal into up to 65,537 clauses": () => decidesAll([257, 65_537].flatMap(hubs)),
  };
  const ofLarge = {
    "loses no clause at the end of a block": () =>
      refutesAll(contradictoryCycles([256, 512, 1000, 2048, 4096, 10_000].flatMap((size) => [size, size + 1]))),
    // Among so many, any key of 32 bits is all but sure to take two clauses for one.
    "loses no clause of 250,000": () => refutesAll(contradictoryCycles([250_000])),
    "follows a ring of up to 70,000 implications": () => decidesAll([300, 5000, 70_000].flatMap(rings)),
    ...ifGeneral({
      "reads a clause of up to 65,537 literals": () => decidesAll([257, 1025, 65_537].flatMap(longClauseFormulas)),
      "stops a long search when its signal aborts": () => expect(pigeonhole(16), "unknown", AbortSignal.timeout(200)),
    }),
  };
  return [
    checksOf(ofShort, { isShort: true }),
    checksOf(ofMany),
    checksOf(ofShortAndLarge, { isShort: true, isLarge: true }),
    checksOf(ofLarge, { isLarge: true }),
  ].flat();
}

async function requireRefusal(solver: Solver, tooLong: Formula): Promise<void> {
  try {
    await solver.solve(tooLong);
  } catch (error) {
    if (Object(error).name === "FormulaError") return;
  }
  throw failure(tooLong, "Expected a FormulaError, since a clause is longer than its maxClauseLength");
}

const hasGivenUp = (result: { status: string; limit?: string }) =>
  result.status === "unknown" && result.limit !== "aborted";
const statusOf = (formula: Formula): Status => (new ReferenceSolver(formula).solve() ? "sat" : "unsat");

/** Rejects with the smallest part of the formula that is found on which the solver is wrong. */
async function requireAnswer(solver: Solver, formula: Formula, want: Status, signal?: AbortSignal): Promise<void> {
  const fault = await faultOn(solver, formula, want, signal);
  if (!fault) return;
  if (signal || fault.isRefusal) throw failure(formula, fault.text, fault.isRefusal);
  let [smallest, { text }] = [formula, fault];
  await shrunk(listsOf(formula), async (some) => {
    const smaller = createFormula(some);
    const persisting = await faultOn(solver, smaller, statusOf(smaller));
    if (!persisting || persisting.isRefusal) return false;
    [smallest, text] = [smaller, persisting.text];
    return true;
  });
  throw failure(smallest, text);
}

async function faultOn(
  solver: Solver,
  formula: Formula,
  want: Status,
  signal?: AbortSignal,
): Promise<Fault | undefined> {
  // As from a `FormulaBuilder`, the literals are the start of a longer buffer.
  const { length } = formula.literals;
  const lent = { ...formula, literals: new Int32Array(length + 8).subarray(0, length) };
  lent.literals.set(formula.literals);
  try {
    const lending = { name: solver.name, solve: () => solver.solve(lent, { signal }) };
    const result = await solveChecked(lending, formula);
    const isChanged =
      lent.variableCount !== formula.variableCount ||
      lent.clauseCount !== formula.clauseCount ||
      formula.literals.some((literal, at) => literal !== lent.literals[at]);
    if (isChanged) return { text: "The formula was changed" };
    if (result.status === want) return undefined;
    const text = `Expected ${want}${signal?.aborted ? ", since options.signal has aborted," : ""} but got ${result.status}`;
    return { text, isRefusal: hasGivenUp(result) };
  } catch (error) {
    const text =
      Object(error).name === "SolverError" ? (error as Error).message.replace(/\.$/, "") : `It threw ${error}`;
    return { text: `${text}. Expected ${want === "sat" ? "a model" : want}`, isRefusal: isRefusal(error) };
  }
}

function failure(formula: Formula, fault: string, isInconclusive = false): ConformanceError {
  const lists = listsOf(formula);
  const shown = lists
    .slice(0, 20)
    .map((clause) => `(${clause.slice(0, 20).join(" ")}${clause.length > 20 ? " …" : ""})`)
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
        throw failure(createFormula(known), `Expected ${want} but got ${result.status} under [${assumptions}]`);
      }
      if (result.status === "unsat" && statusWith(result.failed) !== "unsat") {
        throw failure(
          createFormula(known),
          `The failed assumptions [${result.failed}] of [${assumptions}] are no core`,
        );
      }
      for (const clause of rest.splice(0, 3)) if (known.push(clause)) session.addClause(clause);
    }
  } finally {
    session.close();
  }
}

async function checkAdding(solver: Solver, unsatisfiable: Formula): Promise<void> {
  const session = await openSession(solver, createFormula([]));
  try {
    for (const clause of listsOf(unsatisfiable)) session.addClause(clause);
    const { status } = await session.solve();
    if (status !== "unsat") throw failure(unsatisfiable, `In a session, expected unsat but got ${status}`);
  } finally {
    session.close();
  }
}
