import { createFormula, listModels, satisfies } from "@efx-orient/sat";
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

// 1 implies -1 and 2, and -1 implies only 3. Every step below is a clause, and the formula has a model.
test.each([
  { fault: "a first chain that ends elsewhere", there: [-1, 3], back: [1, -1] },
  { fault: "a second chain that ends elsewhere", there: [1, -1], back: [-1, 3] },
  { fault: "a second chain that starts elsewhere", there: [1, -1], back: [1] },
])("a refutation with $fault is refused", ({ there, back }) =>
  expect(refutes(createFormula([[-1], [-1, 2], [1, 3]]), [there, back])).toBe(false),
);

test("all models are listed once each, or once for each value of some variables", () =>
  forAll(fc.tuple(clauses(3, 12), fc.subarray([5, 1, 7, 2, 3, 6, 4])), 100, async ([lists, variables]) => {
    const formula = createFormula(lists, VARIABLES);
    const solve = async (asked) => {
      const model = new ReferenceSolver(asked).solve();
      return model ? { status: "sat", model } : { status: "unsat" };
    };
    for (const options of [{}, { variables }]) {
      const project = (model) => String(options.variables?.map((variable) => model[variable]) ?? model);
      const listed = [];
      for await (const model of listModels({ name: "plain", solve }, formula, options)) listed.push(project(model));
      const want = new Set(MODELS.filter((model) => satisfies(formula, model)).map(project));
      expect(listed.sort()).toEqual(Array.from(want).sort());
    }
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
