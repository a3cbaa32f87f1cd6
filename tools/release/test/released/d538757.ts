// A program written against the release at commit d538757, with every export of every package. It must compile and
// pass under each later release, so it is never edited.
import assert from "node:assert/strict";
import { createRequire } from "node:module";
import { encodeExactly } from "@efx-orient/exact";
import * as formats from "@efx-orient/formats";
import * as generators from "@efx-orient/generators";
import * as linear from "@efx-orient/linear";
import * as model from "@efx-orient/model";
import * as reduction from "@efx-orient/reduction";
import * as sat from "@efx-orient/sat";
import * as adapter from "@efx-orient/sat/adapter";
import { type ConformanceCheck, conformanceChecks } from "@efx-orient/sat/conformance";
import { cadical } from "@efx-orient/solver-cadical";
import { logic } from "@efx-orient/solver-logic";
import { minisat } from "@efx-orient/solver-minisat-wasm";
import { processSolver } from "@efx-orient/solver-process";
import { scc, solve2Sat } from "@efx-orient/solver-scc";
import { loadSolver, SOLVER_NAMES, type SolverName } from "@efx-orient/solvers";
import * as efx from "efx-orient";

// The model: a household, and a graph.
const amount: model.Amount & efx.Amount = "2.5";
const dishes: model.ChoreInput & efx.ChoreInput = {
  id: "dishes",
  agents: ["Ada", "Bo", "Cy"],
  costs: [1, 4, 4],
  count: 2,
};
const input: model.InstanceInput & efx.InstanceInput = {
  chores: [
    dishes,
    { id: "bins", agents: ["Ada", "Bo", "Cy"], costs: [5, 2, 5] },
    { id: "shop", agents: ["Bo", "Cy"], costs: [6, amount] },
  ],
};
const home: model.Instance & efx.Instance = model.createInstance(input);
const [costs, names]: [model.Costs, model.Names] = [home.costs, home.chores];
assert.deepEqual(
  [[...names], costs.text(10), costs.isRounded],
  [["dishes#1", "dishes#2", "bins", "shop"], "2.5", false],
);
assert.throws(() => home.ends, model.InputError);
const wide: model.Hypergraph = model.hypergraphOf(home);
const groups: model.Groups = wide.endsByAgent();
assert.deepEqual(
  [wide.pairs, wide.start(3), wide.stop(3), wide.choreOf(9), wide.endAt(3, 0), wide.freeEnd(0)],
  [undefined, 9, 11, 3, -1, -1],
);
assert.deepEqual(
  [...groups.of(0), ...model.giveToFreeEnds(wide), ...model.findHubs(home, "ef1")],
  [0, 3, 6, 0, 0, 0, 1, 1, 2],
);
const cutting: model.SubgraphOptions = { keepsEnd: () => true, keepsIdleAgent: true };
const piece: model.Subgraph = wide.pin(Int32Array.of(-1, -1, -1, 2)).subgraph(Int32Array.of(3), cutting);
assert.deepEqual([...piece.lift(Int32Array.of(0), new Int32Array(4)), piece.pairs?.agentCount], [0, 0, 0, 2, 2]);
const rule: model.LocalRule = model.localRuleOf("efx0");
assert.deepEqual([rule, model.LIMITS.chores >= 20_000_000], [{ capacity: 1, excludesFree: true }, true]);

const street = efx.createInstance({
  chores: [
    { id: "fence", agents: ["Ada", "Bo"], costs: [3, 0] },
    { id: "attic", agents: ["Ada"], utilities: [-2] },
    { id: "gate", agents: ["Bo", "Cy"], costs: [1, 1] },
  ],
});
const graph: model.ChoreGraph = street;
const gifts: (model.Assignment & efx.Assignment)[] = ["fence", "attic"].map((chore) => ({ chore, agent: "Ada" }));
const unfair: model.Orientation & efx.Orientation = model.createOrientation(street, gifts, ["gate"]);
const verdict: model.Verdict & efx.Verdict = model.checkFairness(unfair);
const standing: model.Standing & efx.Standing = model.standingsIn(unfair, "efx0")(0);
assert.deepEqual(verdict, { fair: false, fairness: "efx0", envy: [standing] });
assert.deepEqual(standing, {
  agent: "Ada",
  cost: "5",
  without: ["attic"],
  remaining: "3",
  other: "Bo",
  otherCost: "0",
  excess: "3",
});
assert.deepEqual(
  [efx.checkFairness(efx.createOrientation(street, gifts, ["gate"]), "ef2").fair, model.isEnvyFree(unfair)],
  [true, false],
);
const place: model.Place & efx.Place = { file: "a.csv", line: 2 };
assert.equal(new efx.InputError("bad.", place).message, "a.csv, line 2: bad.");
assert.ok(
  new model.TooLargeError("Too much.") instanceof efx.TooLargeError && reduction.TooLargeError === efx.TooLargeError,
);
const valuation: model.Valuation & efx.Valuation = (_agent, chores) => Math.min(chores.length, 1);
assert.equal((await efx.orient(model.createInstance({ chores: [{ agents: ["A", "B"] }], valuation }))).status, "found");

// Formulas, solvers and sessions.
const formula: sat.Formula = sat.parseDimacs([...sat.writeDimacs(sat.createFormula([[1, 2], [-1]]))].join(""));
const values: sat.Model | undefined = solve2Sat(sat.clausesOf(formula), 2);
assert.ok(values && sat.satisfies(formula, values) && sat.longestClause(formula) === 2);
assert.throws(() => sat.parseDimacs("1 0"), sat.FormulaError);
for (const encoding of [sat.ladder, sat.pairwise] satisfies sat.AtMostOne[]) {
  const builder = new sat.FormulaBuilder(3);
  encoding.encode(builder, Int32Array.of(1, 2, 3));
  const session: sat.Session = await sat.openSession(cadical(), builder.build());
  session.addClause([1]);
  const options: sat.SessionOptions = { assumptions: [3], maxConflicts: 100 };
  const result: sat.SessionResult = await session.solve(options);
  assert.deepEqual(result.status === "unsat" && result.failed, [3]);
  session.close();
}
const source: adapter.WorkerSource = { code: async () => "" };
const mine: sat.Solver & efx.Solver = adapter.blockingSolver(
  "mine",
  async (request: adapter.SolveRequest): Promise<sat.SatResult> =>
    (await adapter.loadEngine("scc", async () => scc())).solve(request.formula),
  source,
);
const signal: sat.Signal & efx.Signal = AbortSignal.abort();
const stopping: sat.SolveOptions = { signal, statistics: true };
assert.deepEqual(await mine.solve(formula, stopping), adapter.ABORTED);
assert.deepEqual(
  [adapter.outOfMemory("mine").limit, typeof adapter.serve, typeof adapter.onAbort(undefined, () => {})],
  ["memory", "function", "function"],
);
const counted = await sat.solveChecked(cadical(), formula, { statistics: true });
const statistics: sat.Statistics | undefined = counted.status === "sat" ? counted.statistics : undefined;
assert.equal(typeof statistics, "object");
const checks: ConformanceCheck[] = conformanceChecks(scc());
for (const check of checks) await check.run();
await assert.rejects(processSolver(["no-such-solver"]).solve(formula), sat.SolverError);
assert.equal(new efx.SolverError("crashed", "It fell.").kind, "crashed");
for (const name of ["scc", "logic", "minisat", "cadical"] satisfies SolverName[]) {
  assert.ok(SOLVER_NAMES.includes(name) && (await loadSolver(name)).name === name);
}

// Linear programs.
const sums = new linear.ProgramBuilder();
const [x, y]: linear.Literal[] = [sums.newVariable(), sums.newVariable()];
const terms: linear.Term[] = [
  [2n, x],
  [3n, y],
];
sums.atMost(terms, 4n);
sums.implies(true, y);
sums.minimize(terms);
const program: linear.Program = sums;
const solved = await minisat().solve(linear.toFormula(program));
assert.deepEqual(solved.status === "sat" && [solved.model[1], solved.model[2]], [0, 1]);

// The reductions.
const want = [1, 0, 2];
const subdivision: reduction.Subdivision = reduction.subdivide(graph);
const components: reduction.NegativeComponents = reduction.negativeComponents(subdivision.graph);
const problem: reduction.CoverProblem | undefined = reduction.coverProblem(subdivision.graph, components);
assert.ok(problem);
const encoding: reduction.CoverEncoding = "pairwise";
const encoded: reduction.EncodedCover = reduction.encodeCover(problem, sat.ladder);
const cover = await reduction.findPdVertexCover(problem, scc());
assert.ok(cover && encoded.formula.clauseCount > 0);
assert.deepEqual([...subdivision.lift(reduction.orientAroundCover(subdivision.graph, components, cover))], want);
assert.equal((await reduction.findEfxOrientation(street, mine))?.ownerOf("fence"), "Bo");
const objective = model.createInstance({ chores: [{ id: "own", agents: ["Ada"], costs: [1] }] });
assert.deepEqual((await reduction.findObjectiveOrientation(objective, scc()))?.bundleOf("Ada"), ["own"]);
const own: reduction.Reduction & efx.Reduction = {
  name: "own",
  reduce: (given: model.ChoreGraph, fairness: model.Fairness) => reduction.paper.reduce(given, fairness),
  reduceHypergraph(given: model.Hypergraph, fairness: model.Fairness) {
    const builder = new sat.FormulaBuilder();
    const takes = given.agentAt.map(() => builder.newVariable());
    const endsOf = (chore: number) => takes.subarray(given.start(chore), given.stop(chore));
    for (let chore = 0; chore < given.choreCount; chore++) builder.addClause(endsOf(chore));
    reduction.encodeLocalRule(builder, given, model.localRuleOf(fairness), takes, sat.pairwise);
    const decode = (truth: sat.Model) =>
      new Int32Array(given.choreCount).map(
        (_, chore) => given.agentAt[given.start(chore) + endsOf(chore).findIndex((each) => truth[each] === 1)],
      );
    return { formula: builder.build(), decode };
  },
};
const tunable: reduction.TunableReduction = reduction.direct;
const rules: model.Rules & efx.Rules = { fairness: "efx0", give: [["gate", "Cy"]] };
const steps: reduction.PaperSteps = reduction.paperSteps(street, encoding);
const reduced: (reduction.Reduced & efx.Reduced)[] = [
  steps,
  encodeExactly(street, rules),
  await efx.encode(street, rules),
];
for (const each of [tunable.using(encoding), reduction.paperPairwise, own]) reduced.push(each.reduce(graph, "efx0"));
for (const { formula: clauses, decode } of reduced) {
  const result = await logic().solve(clauses);
  assert.deepEqual(
    result.status === "sat" && [...model.orientationFromOwners(street, decode(result.model)).owners],
    want,
  );
}
const threeOwners = generators.generate("planted", { chores: 20, owners: 3 });
const bySolver = await efx.orient(threeOwners, { reduction: own, solver: cadical() });
const method: (model.Method & efx.Method) | false = bySolver.status === "found" && bySolver.method;
assert.equal(method, "sat");

// The front door.
const answer: model.Result & efx.Result = await efx.orient(home, { improve: true });
assert.ok(answer.status === "found");
const found: model.Found & efx.Found = answer;
assert.deepEqual([found.orientation.ownerOf("shop"), found.envyFree, found.efficient], ["Cy", false, true]);
const name: efx.ReductionName = "paper";
const options: efx.Options = { reduction: name, give: { fence: "Ada" }, explain: true, timeoutSeconds: 60 };
const refusal = await efx.orient(street, options);
assert.ok(refusal.status === "none");
const none: model.None & efx.None = refusal;
const conflict: (model.Conflict & efx.Conflict) | undefined = none.conflict;
assert.deepEqual([conflict?.chores, conflict?.given, conflict?.minimal], [["fence", "attic"], ["fence"], true]);
const repaired: efx.Result<model.Repaired & efx.Repaired> = await efx.repair(street, options);
assert.deepEqual(repaired.status === "found" && [repaired.setAside, repaired.lowerBound, repaired.optimal], [
  ["attic"],
  1,
  true,
]);
const cheapest: efx.Result<model.Cheapest & efx.Cheapest> = await efx.orient(home, { minimize: "cost" });
assert.deepEqual(cheapest.status === "found" && [cheapest.totalCost, cheapest.costLowerBound], ["9.5", "9.5"]);
const fixed: efx.OrientOptions = { give: { fence: "Ada" } };
const fairest: efx.Result<model.Fairest & efx.Fairest> = await efx.orient(street, {
  ...fixed,
  fairness: "best",
  minimize: undefined,
});
const notion: efx.Fairness = fairest.fairness;
assert.deepEqual([notion, fairest.status === "found" && fairest.optimal], ["ef2", true]);
const stopped = await efx.orient(home, { signal });
assert.ok(stopped.status === "unknown");
const unknown: model.Unknown & efx.Unknown = stopped;
assert.equal(typeof unknown.reason, "string");
assert.deepEqual([...(await efx.listOrientations(street).next()).value.owners], want);
await assert.rejects(efx.listOrientations(home, { timeoutSeconds: 0 }).next(), efx.StoppedError);

// Files and sentences.
const [role, format, layout]: [formats.ColumnRole, formats.InputFormat, formats.Layout] = ["count", "csv", "matrix"];
assert.ok(
  formats.COLUMN_ROLES.includes(role) && formats.INPUT_FORMATS.includes(format) && formats.LAYOUTS.includes(layout),
);
const reading: formats.ReadOptions = {
  format,
  layout,
  columns: { [role]: "Times" },
  skip: ["Room"],
  keep: ["Day"],
  header: true,
  labels: false,
};
const file: formats.InstanceFile = await formats.readInstance("chore,Times,Room,Day,Bo\nmop,2,hall,1,3\n", reading);
assert.deepEqual(
  [[...file.instance.agents], file.instance.choreCount, file.alternatives],
  [["Day", "Bo"], 2, undefined],
);
const textOf = ({ chunks }: formats.Written) => Buffer.concat([...chunks]).toString();
for (const each of ["csv", "json"] satisfies formats.OutputFormat[]) {
  assert.ok(formats.OUTPUT_FORMATS.includes(each));
  const back = await formats.readInstance(textOf(formats.writeInstance(home, each)));
  assert.deepEqual(back.instance.costs.values, costs.values);
  const assignment: formats.AssignmentFile = await formats.readAssignment(
    home,
    textOf(formats.writeResult(home, found, each)),
  );
  assert.deepEqual(assignment.orientation.owners, found.orientation.owners);
}
assert.match(await formats.drawSvg(home, found), /^<svg/);
assert.match(formats.headline(home, found), /EFX0/);
assert.match(formats.standingSentence(standing), /Ada envies Bo/);
assert.deepEqual([formats.claims(found).length, formats.printable("a\n")], [1, "a\\n"]);
const require = createRequire(import.meta.url);
for (const schema of ["instance", "result"]) assert.ok(require(`@efx-orient/formats/${schema}.schema.json`).title);
assert.ok(require.resolve("@efx-orient/solver-minisat-wasm/minisat.wasm"));

// Generators.
const family: generators.Family = "household";
const size: generators.GenerateOptions = { chores: 2, seed: 7, agents: 3, maxCost: 50 };
assert.ok(generators.FAMILIES.includes(family));
assert.deepEqual([...generators.generate(family, size).costs.values], [39, 32, 33, 22, 39, 49]);
const partition: generators.PartitionReduction<number> = generators.fromPartition([1, 2, 3]);
const split = await efx.orient(partition.instance);
assert.deepEqual(split.status === "found" && partition.halves(split.orientation).sort(), [[1, 2], [3]]);
const asChores: generators.FormulaReduction = generators.fromFormula(formula);
const truth = await efx.orient(asChores.instance);
assert.ok(truth.status === "found" && sat.satisfies(formula, asChores.model(truth.orientation)));

console.log("All promises are kept.");
