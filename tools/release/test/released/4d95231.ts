// A program written against the release at commit 4d95231, with the planner's package, more encodings, models, graph
// files and times. It must compile and pass under each later release, so it is never edited.
import assert from "node:assert/strict";
import * as exact from "@efx-orient/exact";
import * as formats from "@efx-orient/formats";
import { generate } from "@efx-orient/generators";
import * as model from "@efx-orient/model";
import * as planner from "@efx-orient/planner";
import { type CoverEncoding, direct, paper } from "@efx-orient/reduction";
import * as sat from "@efx-orient/sat";
import { type ConformanceCheck, conformanceChecks } from "@efx-orient/sat/conformance";
import { cadical } from "@efx-orient/solver-cadical";
import { scc } from "@efx-orient/solver-scc";
import * as efx from "efx-orient";

const textOf = ({ chunks }: formats.Written) => Buffer.concat([...chunks]).toString();

// Encodings of "at most one", by name and as objects.
const star = generate("star", { chores: 12 });
const encodings: [CoverEncoding, sat.AtMostOne][] = [
  ["binary", sat.binary],
  ["product", sat.product],
  ["commander", sat.commander],
  ["bimander", sat.bimander],
];
for (const [name, encoding] of encodings) {
  const reduction: exact.ReductionName = `paper-${name}`;
  const options: exact.Options = { reduction, solver: "scc" };
  assert.equal((await efx.orient(star, options)).reduction, paper.using(encoding).name);
  assert.equal(direct.using(name).atMostOne?.name, encoding.name);
}

// All models, and the exact formula by itself.
const projection: sat.ModelOptions = { variables: [1] };
const values: number[] = [];
for await (const each of sat.listModels(scc(), sat.createFormula([[1, 2]]), projection)) values.push(each[1]);
assert.deepEqual(values.sort(), [0, 1]);
assert.equal(sat.StoppedError, efx.StoppedError);
const household = generate("household", { chores: 6 });
const { formula, decode } = exact.encodeExactly(household, { fairness: "ef1" });
const answer = await cadical().solve(formula);
assert(answer.status === "sat");
assert(model.checkFairness(model.orientationFromOwners(household, decode(answer.model)), "ef1").fair);
const short: ConformanceCheck[] = conformanceChecks(scc()).filter(({ isShort, isLarge }) => isShort && !isLarge);
assert(short.length > 0);

// Graphs in researchers' formats.
const triangles: [formats.InputFormat, string][] = [
  ["mtx", "%%MatrixMarket matrix coordinate pattern symmetric\n3 3 3\n2 1\n3 1\n3 2\n"],
  ["dimacs", "p edge 3 3\ne 1 2\ne 2 3\ne 1 3\n"],
  ["metis", "3 3\n2 3\n1 3\n1 2\n"],
  ["pajek", "*Vertices 3\n*Edges\n1 2\n2 3\n1 3\n"],
  ["graph6", "Bw\n"],
  ["adjlist", "a b c\nb c\nc\n"],
  ["networkx", "a b {}\nb c {}\na c {}\n"],
];
for (const [format, text] of triangles) {
  const { instance } = await formats.readInstance(text, { format });
  assert.deepEqual([format, instance.agentCount, instance.choreCount], [format, 3, 3]);
}
const mirrored = await formats.readInstance("a,b,cost\nAda,Bo,1\nBo,Ada,2\n", { mergeMirrors: true });
assert.deepEqual(Array.from(mirrored.instance.costs.values), [1, 2]);
const priced = generate("random", { graph: mirrored.instance, free: 100 });
assert.deepEqual([priced.agents.at(1), Array.from(priced.costs.values)], ["Bo", [0, 0]]);

// The planner alone, with named solvers, times and a zone.
const sheet = "chore,slot,Ada,Bo\nmarket,Sat 9:00-11:00,60,50\nmatch,Sat 10:00-12:00,30,30\n";
const { instance } = await formats.readInstance(sheet);
const options: planner.PlanOptions = { fairness: "ef1", solver: "minisat", sums: "bdd" };
const planned = await planner.plan(instance, options);
assert(planned.status === "found" && planner.plan === efx.plan);
assert.notEqual(planned.orientation.ownerOf("market"), planned.orientation.ownerOf("match"));
const times: readonly efx.SlotReading[] | undefined = planned.times;
assert.deepEqual(
  times?.map(({ slot, isUnchecked }) => [slot, isUnchecked]),
  [
    ["Sat 9:00-11:00", false],
    ["Sat 10:00-12:00", false],
  ],
);
const calendar: formats.CalendarOptions = { start: "2027-07-05", zone: "Europe/London" };
assert.match(textOf(await formats.writeCalendar(planned, calendar)), /DTSTART:20270710T080000Z/);

// Codes are listed, and one object of options serves several calls without a warning.
const code: keyof efx.Codes = "bad-option";
await assert.rejects(efx.orient(star, { solver: "kissat" as efx.SolverName }), { code });
console.warn = assert.fail;
const shared = { timeoutSeconds: 60, weeks: 1, zone: "UTC", minimize: undefined, simplify: true };
for (const call of [efx.orient, efx.repair, efx.plan]) assert.equal((await call(household, shared)).status, "found");

console.log("All promises are kept.");
