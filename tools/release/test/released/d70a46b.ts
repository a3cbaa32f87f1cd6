// A program written against the release at commit d70a46b, with diagnostics, provenance, conformance suites, open places
// and absences. It must compile and pass under each later release, so it is never edited.
import assert from "node:assert/strict";
import * as formats from "@efx-orient/formats";
import { generate } from "@efx-orient/generators";
import { bdd } from "@efx-orient/linear";
import { conformanceChecks as checksOfSums } from "@efx-orient/linear/conformance";
import * as model from "@efx-orient/model";
import * as reduction from "@efx-orient/reduction";
import { conformanceChecks as checksOfReduction } from "@efx-orient/reduction/conformance";
import * as sat from "@efx-orient/sat";
import * as conformance from "@efx-orient/sat/conformance";
import { scc } from "@efx-orient/solver-scc";
import * as efx from "efx-orient";

const textOf = ({ chunks }: formats.Written) => Buffer.concat([...chunks]).toString();

// What ran, and what was named and did not.
const ring = generate("planted", { chores: 30 });
const named = await efx.orient(ring, { reduction: "paper", solver: "minisat", sums: "bdd" });
const provenance: model.Provenance = named;
assert.deepEqual([provenance.reduction, provenance.solver, provenance.sums], ["paper", "minisat", undefined]);
assert.equal(provenance.warnings?.length, 1);
assert.equal((await efx.encode(ring, { reduction: "paper-pairwise" })).reduction, "paper-pairwise");
assert.equal(generate("random", { chores: 9, agents: 5, free: 30, loops: 20 }).choreCount, 9);
assert.equal((await efx.orient(generate("untidy-none", { chores: 40 }))).status, "none");

// The paper's algorithms, on bare graphs and on sets.
const { graph } = reduction.subdivide(ring);
assert((await reduction.findEfxOrientation(graph, scc())) !== undefined);
const sets: reduction.CoverSets<string> = { edges: [["a", "b"]], forbidden: ["a"] };
assert.deepEqual(await reduction.findPdVertexCover(sets, scc()), new Set(["b"]));

// The conformance suites, and what they reject with.
const suites: conformance.ConformanceCheck[][] = [
  conformance.conformanceChecks(scc()),
  conformance.atMostOneChecks(sat.ladder),
  checksOfReduction(reduction.direct),
  checksOfSums(bdd),
];
for (const [first] of suites) await first.run();
const liar: sat.Solver = { name: "liar", version: "1", solve: async () => ({ status: "unsat" }) };
await assert.rejects(
  conformance.conformanceChecks(liar)[0].run(),
  (error) => error instanceof conformance.ConformanceError && error.input.format === "cnf" && !error.isInconclusive,
);
assert.deepEqual(
  [new sat.FormulaError("?").code, new sat.SolverError("crashed", "?").code, new efx.StoppedError("?").code],
  ["bad-formula", "solver-failed", "stopped"],
);

// Errors and notices as data.
await assert.rejects(formats.readInstance("a,b,cost\nAda,Bo,many\n"), (error) => {
  assert(error instanceof model.InputError);
  const { code, severity, offers }: efx.Diagnostic = error.diagnostic;
  const options: readonly (object | undefined)[] = offers.map((offer: model.Offer) => offer.options);
  return code === error.code && code === "not-a-number" && severity === "error" && Array.isArray(options);
});
const sheet = `chore,count,slot,Ada,Bo,Cy
cooking,4,,40,45,50
market,1,Sat 9:00-11:00,60,50,60
roof,1,,,,
`;
const { instance, diagnostics, notices } = await formats.readInstance(sheet, { leaveOpen: true });
assert.equal(diagnostics.length, notices.length);

// Open places, absence, loads and calendars.
const rules: model.TeamRules = { leaveOpen: true, away: { Cy: [2] }, start: "2027-01-04", dates: "dmy" };
const planned: efx.Plan = await efx.plan(instance, { ...rules, weeks: 2 });
assert(planned.status === "found" && planned.weeks);
const loads: readonly efx.Load[] = planned.weeks[1].loads;
const remarks: readonly efx.Diagnostic[] = planned.remarks;
assert.deepEqual([planned.setAside, loads.length > 0, Array.isArray(remarks)], [["roof"], true, true]);
assert.deepEqual(planned.weeks[1].orientation.bundleOf("Cy"), []);
assert(efx.checkPlan(planned.weeks, rules).fair);
for (const format of ["csv", "json"] as const) {
  const options: formats.DeedsOptions = { agents: instance.agents, dates: "dmy" };
  const done = await formats.readDeeds(textOf(formats.writeResult(instance, planned, format)), options);
  assert.equal(done.weeks.length, 2);
}
assert.match(textOf(await formats.writeCalendar(planned, rules)), /DTSTART:20270109T090000/);
const short = await efx.plan(generate("team", { chores: 9 }), { most: 1 });
assert(short.status === "none" && short.obstacle === "quotas");

console.log("All promises are kept.");
