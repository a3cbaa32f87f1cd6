// A program written against the release at commit 4b597f6, with every export of every package. It must compile and
// pass under each later release, so it is never edited.
import assert from "node:assert/strict";
import { createRequire } from "node:module";
import { encodeExactly } from "@efx-orient/exact";
import * as formats from "@efx-orient/formats";
import * as generators from "@efx-orient/generators";
import * as model from "@efx-orient/model";
import * as reduction from "@efx-orient/reduction";
import * as sat from "@efx-orient/sat";
import { type ConformanceCheck, conformanceChecks } from "@efx-orient/sat/conformance";
import { cadical } from "@efx-orient/solver-cadical";
import { logic } from "@efx-orient/solver-logic";
import { minisat } from "@efx-orient/solver-minisat-wasm";
import { processSolver } from "@efx-orient/solver-process";
import { scc, solve2Sat } from "@efx-orient/solver-scc";
import * as efx from "efx-orient";

// The model.
const amount: model.Amount = "0.5";
const fence: model.ChoreInput & efx.ChoreInput = { id: "fence", agents: ["Ada", "Bo"], costs: [3, 0] };
const input: model.InstanceInput & efx.InstanceInput = {
  agents: ["Ada", "Bo", "Cy"],
  chores: [fence, { id: "attic", agents: ["Ada"], utilities: [-2n] }, { agents: ["Bo", "Cy"], costs: [amount, 1] }],
};
const instance: model.Instance & efx.Instance = model.createInstance(input);
const [costs, names]: [model.Costs, model.Names] = [instance.costs, instance.chores];
assert.deepEqual([...instance.ends, ...instance.costly], [0, 1, 0, 0, 1, 2, 1, 0, 1, 1, 1, 1]);
assert.deepEqual([costs.values[4], costs.text(4), costs.format(costs.units(4))], [0.5, "0.5", "0.5"]);
assert.deepEqual([[...names], names.at(1), names.indexOf("3"), names.length], [["fence", "attic", "3"], "attic", 2, 3]);
const graph: model.ChoreGraph = { agentCount: 3, choreCount: 3, ends: instance.ends, costly: instance.costly };
assert.equal(model.findHubs(graph).length, 0);

const gifts: (model.Assignment & efx.Assignment)[] = [
  { chore: "fence", agent: "Ada" },
  { chore: "attic", agent: "Ada" },
];
const unfair: model.Orientation & efx.Orientation = model.createOrientation(instance, gifts, ["3"]);
const verdict: model.Verdict & efx.Verdict = model.checkFairness(unfair);
const standing: model.Standing & efx.Standing = verdict.envy[0];
assert.deepEqual([verdict.fair, standing.agent, standing.excess, standing.without], [false, "Ada", "3", ["attic"]]);
assert.equal(efx.checkFairness(efx.createOrientation(instance, gifts, ["3"]), "ef2").fair, true);
const place: model.Place = { file: "a.csv", line: 2 };
assert.equal(new model.InputError("bad.", place).message, "a.csv, line 2: bad.");
assert.throws(() => efx.createInstance({ chores: [{ agents: ["Ada"], costs: [-1] }] }), efx.InputError);
const valuation: model.Valuation = (_agent, chores) => Math.min(chores.length, 1);
assert.equal((await efx.orient(model.createInstance({ chores: [{ agents: ["A", "B"] }], valuation }))).status, "found");

// Formulas and solvers.
const formula: sat.Formula = sat.parseDimacs([...sat.writeDimacs(sat.createFormula([[1, 2], [-1]]))].join(""));
const values: sat.Model | undefined = solve2Sat(sat.clausesOf(formula), 2);
assert.ok(values && sat.satisfies(formula, values));
assert.throws(() => sat.parseDimacs("1 0"), sat.FormulaError);
const mine: sat.Solver & efx.Solver = {
  name: "mine",
  maxClauseLength: 2,
  async solve(given: sat.Formula, { signal }: sat.SolveOptions = {}): Promise<sat.SatResult> {
    const typed: AbortSignal | undefined = signal;
    if (typed?.aborted) return { status: "unknown", limit: "aborted", reason: "It was stopped." };
    const found = solve2Sat(sat.clausesOf(given), given.variableCount);
    return found ? { status: "sat", model: found } : { status: "unsat" };
  },
};
const checks: ConformanceCheck[] = conformanceChecks(mine);
for (const check of checks) await check.run();
await assert.rejects(processSolver(["no-such-solver"]).solve(formula), sat.SolverError);
assert.equal(new efx.SolverError("crashed", "It fell.").kind, "crashed");

// The reductions, step by step.
const want = [1, 0, 2];
const subdivision: reduction.Subdivision = reduction.subdivide(graph);
const components: reduction.NegativeComponents = reduction.negativeComponents(subdivision.graph);
const problem: reduction.CoverProblem | undefined = reduction.coverProblem(subdivision.graph, components);
assert.ok(problem);
const encoding: reduction.CoverEncoding = "pairwise";
const encoded: reduction.EncodedCover = reduction.encodeCover(problem, encoding);
const cover = await reduction.findPdVertexCover(problem, scc());
assert.ok(cover && encoded.formula.clauseCount > 0);
assert.deepEqual([...subdivision.lift(reduction.orientAroundCover(subdivision.graph, components, cover))], want);
const steps: reduction.PaperSteps = reduction.paperSteps(instance, "ladder");
assert.deepEqual(steps.problem, problem);
assert.equal((await reduction.findEfxOrientation(instance, mine))?.ownerOf("fence"), "Bo");
const objective = model.createInstance({ chores: [{ id: "own", agents: ["Ada"], costs: [1] }] });
assert.deepEqual((await reduction.findObjectiveOrientation(objective, scc()))?.bundleOf("Ada"), ["own"]);
const long = generators.generate("path", { chores: 10_000 });
assert.throws(() => reduction.paperPairwise.reduce(long, "efx0"), reduction.TooLargeError);

const own: reduction.Reduction = {
  name: "own",
  reduce: (given: model.ChoreGraph, fairness: model.Fairness) => reduction.paper.reduce(given, fairness),
};
const rules: model.Rules = { fairness: "efx0", give: new Map([["3", "Cy"]]) };
const reduced: reduction.Reduced[] = [steps, encodeExactly(instance, rules), await efx.encode(instance, rules)];
for (const each of [reduction.direct, reduction.paper, reduction.paperPairwise, own]) {
  reduced.push(each.reduce(graph, "efx0"));
}
for (const { formula: clauses, decode } of reduced) {
  const result = await cadical().solve(clauses);
  assert.ok(result.status === "sat");
  assert.deepEqual([...model.orientationFromOwners(instance, decode(result.model)).owners], want);
}

// The front door.
for (const solver of [undefined, mine, scc(), logic(), minisat(), cadical()]) {
  const options: efx.Options = {
    solver,
    reduction: solver && own,
    simplify: false,
    explain: true,
    timeoutSeconds: 60,
    signal: new AbortController().signal,
    onProgress: (stage: string) => void stage,
  };
  const result: efx.Result = await efx.orient(instance, options);
  assert.ok(result.status === "found");
  const method: model.Method = result.method;
  assert.deepEqual([method, ...result.orientation.owners], ["2sat", ...want]);
}
const give = { fence: "Ada" };
let answer = await efx.orient(instance, { give });
assert.ok(answer.status === "none");
const none: model.None & efx.None = answer;
const conflict: (model.Conflict & efx.Conflict) | undefined = none.conflict;
assert.deepEqual([conflict?.chores, conflict?.given, conflict?.minimal], [["fence", "attic"], ["fence"], true]);
answer = await efx.repair(instance, { give });
assert.ok(answer.status === "found");
assert.deepEqual([answer.setAside, answer.lowerBound, answer.optimal], [["attic"], 1, true]);
const fairest: efx.OrientOptions = { fairness: "best", minimize: "cost", give };
const best: model.Result = await efx.orient(instance, fairest);
assert.ok(best.status === "found");
const notion: efx.Fairness = best.fairness;
assert.deepEqual([notion, best.totalCost, best.optimal, best.stronger?.status], ["ef2", "5.5", true, "none"]);
const stopped = await efx.orient(instance, { signal: AbortSignal.abort() });
assert.ok(stopped.status === "unknown");
const unknown: model.Unknown & efx.Unknown = stopped;
assert.equal(typeof unknown.reason, "string");
assert.deepEqual([...(await efx.listOrientations(instance).next()).value.owners], want);
await assert.rejects(efx.listOrientations(instance, { timeoutSeconds: 0 }).next(), efx.StoppedError);

// Files.
const role: formats.ColumnRole = "cost";
const format: formats.InputFormat = "csv";
const reading: formats.ReadOptions = { format, layout: "list", columns: { [role]: "Hours" }, decimal: "comma" };
const file: formats.InstanceFile = await formats.readInstance("a;b;Hours\nAda;Bo;2,5\n", reading);
assert.deepEqual([file.instance.costs.text(1), file.notices], ["2.5", []]);
const textOf = ({ chunks }: formats.Written) => Buffer.concat([...chunks]).toString();
for (const each of ["csv", "json", "graphml", "dot"] satisfies formats.OutputFormat[]) {
  const back = await formats.readInstance(textOf(formats.writeInstance(instance, each)));
  assert.deepEqual(back.instance.ends, instance.ends);
}
const orientation = model.orientationFromOwners(instance, Int32Array.from(want));
const found: model.Found & efx.Found = { status: "found", fairness: "efx0", method: "2sat", orientation };
const plan: formats.AssignmentFile = await formats.readAssignment(
  instance,
  textOf(formats.writeResult(instance, found, "json")),
);
assert.deepEqual([plan.fairness, ...plan.orientation.owners], ["efx0", ...want]);
assert.match(await formats.drawSvg(instance, found), /^<svg/);
const require = createRequire(import.meta.url);
for (const name of ["instance", "result"]) assert.ok(require(`@efx-orient/formats/${name}.schema.json`).title);
assert.ok(require.resolve("@efx-orient/solver-minisat-wasm/minisat.wasm"));

// Generators.
const family: generators.Family = "skewed";
const size: generators.GenerateOptions = { chores: 4, seed: 7, agents: 3, maxCost: 50 };
assert.ok(generators.FAMILIES.includes(family));
assert.equal(
  textOf(formats.writeInstance(generators.generate(family, size), "csv")),
  "chore,a,b,cost_a,cost_b\nc1,a2,a0,3,6\nc2,a0,a1,1,2\nc3,a2,a1,13,1\nc4,a0,a1,4,22\n",
);
const partition: generators.PartitionReduction<number> = generators.fromPartition([1, 2, 3]);
const split = await efx.orient(partition.instance);
assert.ok(split.status === "found");
assert.deepEqual(partition.halves(split.orientation).sort(), [[1, 2], [3]]);

console.log("All promises are kept.");
