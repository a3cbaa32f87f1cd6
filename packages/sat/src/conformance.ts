import { clausesOf, createFormula, type Formula, satisfies } from "./formula.js";
import { openSession } from "./session.js";
import { type SatResult, type Solver, solveChecked } from "./solver.js";

/** One test of a solver, which rejects on a fault. */
export interface ConformanceCheck {
  readonly name: string;
  /** Rejects when the solver breaks the contract. */
  run(): Promise<void>;
}

type Status = SatResult["status"];

/** What every adapter must pass. It needs no test framework: hand each check to yours. */
export function conformanceChecks(solver: Solver): ConformanceCheck[] {
  const width = Math.min(solver.maxClauseLength ?? 3, 3);
  const expect = async (formula: Formula, want: Status, signal?: AbortSignal) => {
    const before = formula.literals.slice();
    const { status } = await solveChecked(solver, formula, { signal });
    if (status !== want) throw new Error(`Expected ${want} but got ${status} for ${before.subarray(0, 60).join(" ")}`);
    if (before.some((literal, at) => literal !== formula.literals[at])) throw new Error("The formula was changed.");
  };
  const clauses = (want: Status, ...lists: number[][]) => expect(createFormula(lists), want);

  const checks: Record<string, () => Promise<unknown>> = {
    "satisfies the empty formula": () => clauses("sat"),
    "refutes the empty clause": () => clauses("unsat", [1], []),
    "follows unit clauses": () => clauses("sat", [1], [-1, 2], [-3]),
    "refutes opposite units": () => clauses("unsat", [1], [-1]),
    "takes repeated and opposite literals in a clause": () => clauses("sat", [1, 1], [2, -2], [-1, -2]),
    "gives unused variables a value": () => expect(createFormula([[2]], 40), "sat"),
    "follows a long chain": () => expect(chain(20_000), "sat"),
    "agrees with brute force on random formulas": async () => {
      for (const formula of randomFormulas(40, width)) await expect(formula, bruteForce(formula));
    },
    "keeps calls apart that run at once": () => Promise.all([clauses("unsat", [1], [-1]), clauses("sat", [-1])]),
    "answers under a signal that stays quiet": () => expect(chain(10), "sat", new AbortController().signal),
    "answers unknown under a signal that has aborted": () => expect(chain(10), "unknown", AbortSignal.abort()),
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
      if (got !== "unknown,sat,unsat") throw new Error(`Expected unknown,sat,unsat but got ${got}.`);
    },
  };
  if (solver.maxClauseLength === undefined) {
    checks["refutes a small pigeonhole formula"] = () => expect(pigeonhole(4), "unsat");
    checks["stops a long search when its signal aborts"] = () =>
      expect(pigeonhole(16), "unknown", AbortSignal.timeout(200));
  } else {
    const tooLong = createFormula([Array.from({ length: solver.maxClauseLength + 1 }, (_, at) => at + 1)]);
    checks["refuses a clause that is too long"] = async () => {
      const outcome = await solver.solve(tooLong).catch((error: Error) => error.name);
      if (outcome !== "FormulaError") throw new Error("Expected a FormulaError.");
    };
  }
  return Object.entries(checks).map(([name, check]) => ({ name, run: async () => void (await check()) }));
}

/** Starts from half of the clauses, and adds the rest between calls. */
async function checkSession(solver: Solver, formula: Formula): Promise<void> {
  const rest = Array.from(clausesOf(formula), (clause) => Array.from(clause));
  const known = rest.splice(0, rest.length >> 1);
  const statusWith = (units: readonly number[]) => bruteForce(createFormula(known.concat(units.map((unit) => [unit]))));
  const session = await openSession(solver, createFormula(known));
  try {
    for (const assumptions of [[1, -2, 3, 4, -5, 6, 7], [], [-1, 2, -3, 8], [4, -4], [5], []]) {
      const result = await session.solve({ assumptions });
      const want = statusWith(assumptions);
      if (result.status !== want) throw new Error(`Expected ${want} but got ${result.status} under ${assumptions}.`);
      if (result.status === "unsat" && statusWith(result.failed) !== "unsat") {
        throw new Error(`The failed assumptions [${result.failed}] of [${assumptions}] are no core.`);
      }
      for (const clause of rest.splice(0, 3)) if (known.push(clause)) session.addClause(clause);
    }
  } finally {
    session.close();
  }
}

function chain(length: number): Formula {
  return createFormula(Array.from({ length }, (_, at) => (at === 0 ? [1] : [-at, at + 1])));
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

function randomFormulas(count: number, width: number): Formula[] {
  let state = 1;
  const below = (bound: number) => {
    state = (state * 48_271) % 2_147_483_647;
    return state % bound;
  };
  const clause = () => Array.from({ length: width }, () => (1 + below(8)) * (below(2) ? 1 : -1));
  return Array.from({ length: count }, () => createFormula(Array.from({ length: 4 + below(8 << width) }, clause)));
}

function bruteForce(formula: Formula): Status {
  for (let bits = 0; bits < 2 ** formula.variableCount; bits++) {
    const model = Uint8Array.from({ length: formula.variableCount + 1 }, (_, variable) => ((2 * bits) >> variable) & 1);
    if (satisfies(formula, model)) return "sat";
  }
  return "unsat";
}
