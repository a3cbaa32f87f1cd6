// A program written against the release at commit f9cb918, with plans, weeks and sums. It must compile and pass under
// each later release, so it is never edited.
import assert from "node:assert/strict";
import * as formats from "@efx-orient/formats";
import * as model from "@efx-orient/model";
import { minisat } from "@efx-orient/solver-minisat-wasm";
import * as efx from "efx-orient";

const textOf = ({ chunks }: formats.Written) => Buffer.concat([...chunks]).toString();

const sheet = `chore,count,people,slot,take turns,Ada,Bo,Cy
fair share,,,,,2,2,1
most chores,,,,,,,4
cooking,4,,,yes,40,45,
market,1,2,Sat am,,60,50,60
bins,2,,,,5,5,5
`;
const file: formats.InstanceFile = await formats.readInstance(sheet, { fileName: "home.csv" });
const { instance } = file;
const notices: readonly string[] = file.notices;
assert.equal(notices.length, 3);
const terms: model.TeamSheet | undefined = instance.team;
const row: model.ChoreRow | undefined = terms?.rows[1];
assert.deepEqual([terms?.shares.get("Cy"), terms?.most.get("Cy"), row?.people, row?.slot], ["1", 4, 2, "Sat am"]);

// One week, and the checker.
const rules: model.TeamRules = { most: { Cy: 3 }, give: { "bins#1": "Cy" } };
const options: efx.PlanOptions = { ...rules, timeoutSeconds: 60 };
const one: model.PlanResult = await efx.plan(instance, options);
assert(one.status === "found");
const warnings: readonly string[] = one.warnings;
assert.deepEqual(
  [one.comparison, typeof one.guarantee, warnings, one.orientation.ownerOf("bins#1")],
  ["team", "string", [], "Cy"],
);
const verdict: model.PlanVerdict = efx.checkPlan(one.orientation, { ...rules, fairness: one.fairness });
assert.deepEqual([verdict.fair, verdict.breaches], [true, []]);
assert.equal(efx.checkPlan(one.orientation, { most: 1 }).fair, false);
assert.equal(typeof formats.headline(instance, one), "string");

// A user's own value of the released type is still one.
const made: model.PlanResult = {
  status: "unknown",
  fairness: "efx0",
  reason: "?",
  comparison: "team",
  instance,
  warnings: [],
  guarantee: "",
};
assert.match(textOf(formats.writeResult(instance, made, "json")), /"unknown"/);

// Weeks, in files and back.
const several = await efx.plan(instance, { weeks: 3 });
assert(several.status === "found" && several.weeks);
const weeks: readonly model.Week[] = several.weeks;
assert(efx.checkPlan(weeks).fair);
for (const format of ["csv", "json"] as const) {
  const text = textOf(formats.writeResult(instance, several, format));
  const read: formats.AssignmentFile = await formats.readAssignment(instance, text);
  const done: formats.DeedsFile = await formats.readDeeds(text);
  assert.deepEqual([read.comparison, read.weeks?.length, done.weeks.length, done.notices], ["team", 3, 3, []]);
  assert.equal((await efx.plan(instance, { after: done.weeks })).status, "found");
}
const deed: model.Deed = { chore: "attic", agent: "Ada", cost: "12.5" };
const past: model.PastWeek = Object.assign([deed], { agents: ["Ada", "Bo", "Cy"] });
assert.equal((await efx.plan(instance, { after: [past, one.orientation] })).status, "found");
const again = await efx.plan(instance, { ...rules, from: one.orientation });
assert.deepEqual(again.moved, []);
assert.match(textOf(await formats.writeCalendar(several, { start: "2027-01-04" })), /DTSTART;VALUE=DATE:20270118/);

// No plan, and bad input.
const short = await efx.plan(instance, { most: 1 });
assert(short.status === "none" && short.conflict && short.conflict.chores.length > 0);
await assert.rejects(
  efx.plan(instance, { shares: { Eve: 1 } }),
  (error) => error instanceof efx.InputError && error.problem.length > 0,
);
assert.equal(new model.InputError("it is wrong.", { line: 2 }).message, "line 2: it is wrong.");

// Sums as clauses.
for (const sums of ["adder", "bdd", "totalizer"] as const) {
  const decided = await efx.plan(instance, { fairness: "ef1", sums, solver: minisat() });
  assert.equal(decided.status, "found");
  const { formula, decode } = await efx.encode(instance, { comparison: "team", fairness: "ef1", sums });
  const answer = await minisat().solve(formula);
  assert(answer.status === "sat");
  assert(efx.checkPlan(model.orientationFromOwners(instance, decode(answer.model)), { fairness: "ef1" }).fair);
}

console.log("All promises are kept.");
