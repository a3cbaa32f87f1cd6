import { createFormula, satisfies } from "@efx-orient/sat";
import { scc, solve2Sat } from "@efx-orient/solver-scc";
import { checksOfOurSolver } from "@efx-orient/testing/our-solvers";
import { expect, test } from "vitest";

test.each(checksOfOurSolver(scc()))("$name", ({ run }) => run());

test("names the solvers that take a longer clause", () =>
  expect(scc().solve(createFormula([[1], [1, 2, 3]]))).rejects.toThrow(
    /clause 2 has 3 literals.*minisat.*cadical.*logic/,
  ));

test("solves plain 2SAT", () => {
  expect([...solve2Sat([[1, 2], [-1]], 3)].slice(1, 3)).toEqual([0, 1]);
  expect(
    solve2Sat([
      [1, 2],
      [1, -2],
      [-1, 2],
      [-1, -2],
    ]),
  ).toBeUndefined();
});

const cycle = (length) => createFormula(Array.from({ length }, (_, at) => [-at - 1, ((at + 1) % length) + 1]));

test("follows a cycle deeper than the call stack", async () => {
  const { model } = await scc().solve(cycle(200_000));
  expect(new Set(model.slice(1)).size).toBe(1);
});

test("agrees with the transitive closure on formulas near the threshold", () => {
  let state = 7;
  const below = (bound) => {
    state = (state * 48_271) % 2_147_483_647;
    return state % bound;
  };
  const verdicts = new Set();
  for (let run = 0; run < 300; run++) {
    const count = 10 + below(60);
    const literal = () => (1 + below(count)) * (below(2) ? 1 : -1);
    const clauses = Array.from({ length: count + below(count) }, () =>
      below(40) ? [literal(), literal()] : [literal()],
    );
    const refutesItself = (start) => {
      const implied = new Set([start]);
      for (const known of implied)
        for (const [x, y = x] of clauses) if (x === -known || y === -known) implied.add(x === -known ? y : x);
      return implied.has(-start);
    };
    const isUnsatisfiable = clauses.some(([x]) => refutesItself(x) && refutesItself(-x));
    const model = solve2Sat(clauses, count);
    expect(model === undefined).toBe(isUnsatisfiable);
    if (model) expect(satisfies(createFormula(clauses, count), model)).toBe(true);
    verdicts.add(isUnsatisfiable);
  }
  expect(verdicts.size).toBe(2);
});

/** The clauses by which each literal implies the next. */
const chain = (literals) => literals.slice(1).map((literal, at) => [-literals[at], literal]);
const mixed = (from, count) => Array.from({ length: count }, (_, at) => (from + at) * (at % 3 ? 1 : -1));

test.each([1, 2, 5, 63, 64, 300])("sets the variables of chains and cycles of %i links", (length) => {
  const [first, second] = [mixed(2, length), mixed(2 + length, length)];
  const toTrue = chain([-1, ...first, 1]);
  for (const clauses of [toTrue, chain([...first, first[0]]), [...toTrue, ...chain([...second, second[0]])]]) {
    expect(satisfies(createFormula(clauses), solve2Sat(clauses))).toBe(true);
  }
  expect(solve2Sat([...toTrue, ...chain([1, ...second, -1])])).toBeUndefined();
});
