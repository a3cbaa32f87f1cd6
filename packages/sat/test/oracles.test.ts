import { createFormula, satisfies } from "@efx-orient/sat";
import { findRefutation, refutes } from "@efx-orient/sat/internal";
import { ReferenceSolver } from "@efx-orient/sat/internal/conformance";
import { fc, forAll } from "@efx-orient/testing";
import { expect, test } from "vitest";

const VARIABLES = 7;
const literal = fc.integer({ min: -VARIABLES, max: VARIABLES }).filter(Boolean);
const clauses = (width, most) =>
  fc.array(fc.array(fc.noBias(literal), { minLength: width - 1, maxLength: width }), { maxLength: most, size: "max" });
const MODELS = Array.from({ length: 2 ** VARIABLES }, (_, bits) =>
  Uint8Array.from({ length: VARIABLES + 1 }, (_, at) => ((2 * bits) >> at) & 1),
);
const isSatisfiable = (lists) => MODELS.some((model) => satisfies(createFormula(lists, VARIABLES), model));

test("the reference solver agrees with brute force, call after call", () =>
  forAll(
    fc.tuple(clauses(4, 70), fc.array(fc.array(literal, { maxLength: 3 }), { minLength: 3 })),
    300,
    ([lists, calls]) => {
      const solver = new ReferenceSolver(createFormula(lists, VARIABLES));
      for (const assumptions of calls) {
        const all = lists.concat(assumptions.map((each) => [each]));
        const model = solver.solve(assumptions);
        expect(model ? satisfies(createFormula(all), model) : !isSatisfiable(all)).toBe(true);
      }
    },
  ));

test("a refutation is found exactly for unsatisfiable 2SAT, and passes its check", () =>
  forAll(clauses(2, 14), 500, (lists) => {
    const refutation = findRefutation(createFormula(lists));
    expect(refutation !== undefined && refutes(createFormula(lists), refutation)).toBe(!isSatisfiable(lists));
  }));

test.each([
  {
    fault: "a step that no clause makes",
    refutation: [
      [1, 2, -1],
      [-1, 1],
    ],
  },
  {
    fault: "a step from a longer clause",
    refutation: [
      [3, -3],
      [-3, 3],
    ],
  },
  {
    fault: "the same chain twice",
    refutation: [
      [1, 2, -1],
      [1, 2, -1],
    ],
  },
  { fault: "chains that end early", refutation: [[1, 2], [-1]] },
  { fault: "empty chains", refutation: [[], []] },
  { fault: "an empty clause that is not there", refutation: "empty clause" },
])("a refutation with $fault is refused", ({ refutation }) =>
  expect(refutes(createFormula([[-1, 2], [-2, -1], [3], [-3, 4, -3]]), refutation)).toBe(false),
);
