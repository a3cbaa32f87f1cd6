import { requireFormula } from "@efx-orient/sat/internal";
import { expect, test } from "vitest";

const SOUND = { variableCount: 2, clauseCount: 1, literals: Int32Array.of(2, -2, 0) };

test("the last variable may have either sign", () => expect(() => requireFormula(SOUND)).not.toThrow());

test.each([
  { change: { literals: Int32Array.of(3, 0) }, want: "has the literal 3 in clause 1" },
  { change: { literals: Int32Array.of(1, 0, -3, 0), clauseCount: 2 }, want: "has the literal -3 in clause 2" },
  { change: { literals: Int32Array.of(1, 0, 2) }, want: "has no closing 0" },
  { change: { literals: [1, 0] }, want: "has no Int32Array" },
  { change: { clauseCount: 0 }, want: "has 1 clauses, but a clauseCount of 0" },
  { change: { clauseCount: 2 }, want: "has 1 clauses, but a clauseCount of 2" },
  { change: { variableCount: -1 }, want: "has a variableCount of -1" },
  { change: { variableCount: 2.5 }, want: "has a variableCount of 2.5" },
  { change: { variableCount: 2 ** 30 }, want: "has a variableCount of 1073741824" },
])("refuses a formula that $want", ({ change, want }) =>
  expect(() => requireFormula({ ...SOUND, ...change })).toThrow(want),
);
