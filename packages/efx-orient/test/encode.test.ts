import { cadical } from "@efx-orient/solver-cadical";
import { allPlans, fc, forAll, HUGE_COSTS, isFairPlan, sheets } from "@efx-orient/testing";
import { createInstance, encode } from "efx-orient";
import { expect, test } from "vitest";

const NOTIONS = fc.constantFrom("efx0", "efx0", "efx-", "ef1", "ef2", "ef");
const namesOf = (sheet, owners) => Array.from(owners, (owner) => sheet.agents[owner]);
const anySheets = fc.oneof({ weight: 5, arbitrary: sheets() }, { weight: 1, arbitrary: sheets({ costs: HUGE_COSTS }) });

test("the team's formula is satisfiable exactly when a fair plan exists, and its models are fair", async () => {
  await forAll(fc.tuple(anySheets, NOTIONS), 400, async ([sheet, fairness]) => {
    const { formula, decode } = await encode(createInstance(sheet), { comparison: "team", fairness, give: sheet.give });
    const { status, model } = await cadical().solve(formula);
    const fair = allPlans(sheet).filter((owners) => isFairPlan(sheet, owners, fairness));
    expect(status).toBe(fair.length > 0 ? "sat" : "unsat");
    if (model) expect(fair).toContainEqual(namesOf(sheet, decode(model)));
  });
});

test("the paper's formula refuses a chore that nobody can do", () => {
  const chores = [
    { agents: ["Ada"], costs: [1] },
    { agents: [], costs: [] },
  ];
  return expect(encode(createInstance({ chores, leaveOpen: true }))).rejects.toMatchObject({ code: "nobody-can" });
});

test("no control character of a name reaches the comments", async () => {
  const id = "a\n\u001b\u007f\u009b\u2028\u202eb";
  const { comments } = await encode(createInstance({ chores: [{ id, agents: ["Ada", "Bo"], costs: [1, 1] }] }));
  const line = Array.from(comments).find((each) => each.includes(' chore "'));
  expect(line).toMatch(/^[ -~]+$/);
  expect(JSON.parse(/chore (".*") agent/.exec(line)[1])).toBe(id);
});
