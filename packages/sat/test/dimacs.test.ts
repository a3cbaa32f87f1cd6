import { clausesOf, createFormula, FormulaError, parseDimacs, satisfies, writeDimacs } from "@efx-orient/sat";
import { fc, forAll } from "@efx-orient/testing";
import { expect, test } from "vitest";

const clauses = (formula) => Array.from(clausesOf(formula), (clause) => [...clause]);

test.each([
  { given: "p cnf 0 0", want: [] },
  { given: "c hi\np cnf 3 2\n1 -2\nc between\n3 0 -1 0\n", want: [[1, -2, 3], [-1]] },
  { given: "\ufeffp  cnf\t2 1 \r\n +1 2 0 c after\r\n", want: [[1, 2]] },
  { given: "p cnf 1 2\r1 0\r0\r", want: [[1], []] },
  { given: "p cnf 2 1\n1 2 0\n%\n0\n\n", want: [[1, 2]] },
  { given: Buffer.from("\ufeffp cnf 1 1\n-1 0\n", "utf16le"), want: [[-1]] },
])("reads $given", ({ given, want }) => expect(clauses(parseDimacs(given))).toEqual(want));

test.each([
  { given: "", want: /no header/ },
  { given: "1 0", want: /line 1: a clause before the header/ },
  { given: "p cnf 1 1\n2 0", want: /line 2: variable 2 is past/ },
  { given: "p cnf 1 1\n-2 0", want: /line 2: variable 2 is past/ },
  { given: "p cnf 1 1\n1 0\np cnf 1 2\n-1 0", want: /line 3: a second header/ },
  { given: "p cnf 1 1\n1.5 0", want: /line 2: "1.5" is not a literal/ },
  { given: "p cnf 1 2\n1 0", want: /promises 2 clauses but there are 1/ },
  { given: "p cnf 1 1\n1", want: /no closing 0/ },
  { given: "p cnf 9000000000 1\n1 0", want: /past the limits/ },
  { given: "p cnf 1 9000000000\n1 0", want: /past the limits/ },
  { given: "p wcnf 1 1 9\n", want: /is not "p cnf/ },
])("refuses $given", ({ given, want }) => expect(() => parseDimacs(given)).toThrow(want));

const literal = fc.integer({ min: -9, max: 9 }).filter((number) => number !== 0);
const lists = fc.array(fc.array(literal));

test("round-trips", () =>
  forAll(lists, 200, (given) =>
    expect(clauses(parseDimacs([...writeDimacs(createFormula(given))].join("")))).toEqual(given),
  ));

test("a mutated file gives a formula or a FormulaError", () =>
  forAll(fc.tuple(lists, fc.nat(), fc.nat(255)), 500, ([given, at, byte]) => {
    const bytes = Buffer.from([...writeDimacs(createFormula(given))].join(""));
    bytes[at % bytes.length] = byte;
    try {
      const formula = parseDimacs(bytes);
      expect(clauses(formula)).toHaveLength(formula.clauseCount);
    } catch (error) {
      expect(error).toBeInstanceOf(FormulaError);
    }
  }));

test.each([
  { given: [0, 1, 1], want: true },
  { given: [0, 1, 0], want: false },
  { given: [0, 0], want: false },
  { given: [0, 0, 2], want: false },
])("judges the model $given", ({ given, want }) =>
  expect(satisfies(createFormula([[-1, 2]]), Uint8Array.from(given))).toBe(want),
);
