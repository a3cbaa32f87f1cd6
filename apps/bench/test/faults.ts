// Sound plug-ins of each kind, and mistakes that a person could make in them. Each mistake is one replacement.

const SOLVER = `import { clausesOf } from "@efx-orient/sat";
import { cadical } from "@efx-orient/solver-cadical";
import { createFormula } from "@efx-orient/sat";
const kept = new Map(), shared = new Uint8Array(1e5);
export default { name: "mine", async solve(formula, options) {
  let clauses = Array.from(clausesOf(formula), (clause) => Array.from(clause));
  const result = await cadical().solve(createFormula(clauses, formula.variableCount), options);
  return result;
} };`;

const REDUCTION = `import { hypergraphOf } from "@efx-orient/model";
import { FormulaBuilder, ladder } from "@efx-orient/sat";
const kept = new WeakMap();
let last;
function reduceHypergraph(graph, fairness) {
  const builder = new FormulaBuilder(graph.agentAt.length);
  const endsOf = (chore) => Array.from({ length: graph.stop(chore) - graph.start(chore) }, (_, at) => graph.start(chore) + at);
  const held = new Map();
  for (let chore = 0; chore < graph.choreCount; chore++) {
    builder.addClause(endsOf(chore).map((end) => end + 1));
    for (const end of endsOf(chore)) {
      const agent = graph.agentAt[end];
      if (!held.has(agent)) held.set(agent, { costly: [], free: [] });
      held.get(agent)[graph.costlyAt[end] ? "costly" : "free"].push(end + 1);
    }
  }
  for (const { costly, free } of graph.agentCount > 1 ? held.values() : []) {
    if (costly.length > 1) ladder.encode(builder, Int32Array.from(costly));
    if (fairness === "efx0") for (const x of costly) for (const y of free) builder.addBinary(-x, -y);
  }
  const decode = (model) => new Int32Array(graph.choreCount).map((_, chore) => graph.agentAt[endsOf(chore).find((end) => model[end + 1])]);
  return { formula: builder.build(), decode };
}
export default { name: "mine", reduceHypergraph, reduce: (graph, fairness) => reduceHypergraph(hypergraphOf(graph), fairness) };`;

/** It first gives each leaf its chore, so the clauses never see a star or a path. */
const PEELING = `import { FormulaBuilder, ladder } from "@efx-orient/sat";
export default { name: "peeling", reduce(graph, fairness) {
  const { agentCount, choreCount, ends } = graph;
  const costs = graph.costs.values;
  const owners = new Int32Array(choreCount).fill(-1);
  const at = Array.from({ length: agentCount }, () => []);
  ends.forEach((agent, end) => (end & 1 && agent === ends[end - 1]) || at[agent].push(end));
  const left = Int32Array.from(at, (own) => own.length);
  const leaves = Array.from(left.keys()).filter((agent) => left[agent] === 1);
  for (const leaf of leaves) {
    const end = at[leaf].find((each) => owners[each >> 1] < 0);
    if (end === undefined) continue;
    owners[end >> 1] = leaf;
    if (--left[ends[end ^ 1]] === 1) leaves.push(ends[end ^ 1]);
  }
  const builder = new FormulaBuilder(choreCount);
  const takes = (end) => (end & 1 ? -1 : 1) * ((end >> 1) + 1);
  for (let agent = 0; agent < agentCount && agentCount > 1; agent++) {
    const open = at[agent].filter((end) => owners[end >> 1] < 0);
    for (const end of open) if (ends[end ^ 1] === agent) builder.addClause([takes(end)]);
    const exclusive = open.filter((end) => costs[end] > 0).map(takes);
    const free = open.filter((end) => !(costs[end] > 0));
    if (fairness === "efx0" && free.length > 0) {
      exclusive.push(builder.newVariable());
      for (const end of free) builder.addBinary(-takes(end), exclusive.at(-1));
    }
    if (exclusive.length > 1) ladder.encode(builder, Int32Array.from(exclusive));
  }
  const decode = (model) => owners.map((owner, chore) => (owner < 0 ? ends[2 * chore + 1 - model[chore + 1]] : owner));
  return { formula: builder.build(), decode };
} };`;

const AT_MOST_ONE = `let spare = [];
export default { name: "mine", encode(builder, literals) {
  for (let place = 1; place < literals.length; place *= 2) {
    const bit = builder.newVariable();
    literals.forEach((literal, position) => builder.addBinary(-literal, position & place ? bit : -bit));
  }
} };`;

const SUMS = `const kept = new Map();
export default { name: "mine", encode(builder, literals, weights, bound) {
  const start = builder.newVariable();
  builder.addClause([start]);
  let reached = new Map([[0n, start]]);
  literals.forEach((literal, at) => {
    const next = new Map();
    const variableFor = (sum) => next.get(sum) ?? next.set(sum, builder.newVariable()).get(sum);
    for (const [sum, variable] of reached) {
      const more = sum + weights[at];
      builder.addBinary(-variable, variableFor(sum));
      builder.addClause(more > bound ? [-variable, -literal] : [-variable, -literal, variableFor(more)]);
    }
    reached = next;
  });
} };`;

export const SOUND = [
  { kind: "solver", flag: "--solvers", source: SOLVER },
  { kind: "reduction", flag: "--reductions", source: REDUCTION },
  { kind: "peeling reduction", flag: "--reductions", source: PEELING },
  { kind: "at most one", flag: "--reductions", source: AT_MOST_ONE },
  { kind: "sums", flag: "--sums", source: SUMS },
];

const MISTAKES = {
  solver: {
    "always says unsatisfiable": ["return result;", 'return { status: "unsat" };'],
    "drops unit clauses": ["const result", "clauses = clauses.filter(({ length }) => length !== 1); const result"],
    "drops the empty clause": ["const result", "clauses = clauses.filter(({ length }) => length > 0); const result"],
    "reads only three literals of a clause": ["Array.from(clause))", "Array.from(clause).slice(0, 3))"],
    "keeps literals in 16 bits": ["Array.from(clause))", "Array.from(Int16Array.from(clause)))"],
    "calls a formula of over 100 variables unsatisfiable": [
      "return result;",
      'return formula.variableCount > 100 ? { status: "unsat" } : result;',
    ],
    "remembers answers by the formula's size": [
      "return result;",
      "const key = formula.literals.length; return kept.get(key) ?? kept.set(key, result).get(key);",
    ],
    "reuses its model's buffer": [
      "return result;",
      "if (result.model) shared.set(result.model); return { ...result, model: shared };",
    ],
    "drops the clauses past the 65,536th": ["const result", "clauses = clauses.slice(0, 65536); const result"],
    "reads only 1,024 literals of a clause": ["Array.from(clause))", "Array.from(clause).slice(0, 1024))"],
    "reads its formula's whole buffer": [
      "clausesOf(formula)",
      "clausesOf({ literals: new Int32Array(formula.literals.buffer) })",
    ],
    "overflows its queue of units": [
      "return result;",
      'return clauses.filter(({ length }) => length === 1).length > 1000 ? { status: "unsat" } : result;',
    ],
    "gives up on everything": ["return result;", 'return { status: "unknown", limit: "gave-up", reason: "No." };'],
    "sorts the formula in place": ["return result;", "formula.literals.sort(); return result;"],
  },
  reduction: {
    "ignores self-loops": [
      "for (const end of endsOf(chore))",
      "for (const end of endsOf(chore).length > 1 ? endsOf(chore) : [])",
    ],
    "counts a self-loop twice": [
      "length: graph.stop(chore) - graph.start(chore)",
      "length: graph.pairs ? 2 : graph.stop(chore) - graph.start(chore)",
      ".push(end + 1)",
      ".push(endsOf(chore).find((first) => graph.agentAt[first] === agent) + 1)",
      "builder.addClause(endsOf(chore).map((end) => end + 1))",
      "builder.addClause(endsOf(chore).slice(0, graph.stop(chore) - graph.start(chore)).map((end) => end + 1))",
    ],
    "treats EFX− as EFX0": ['fairness === "efx0"', 'fairness !== "ef1"'],
    "forgets that free chores count": ['fairness === "efx0"', 'fairness === "EFX0"'],
    "holds a lone agent to the rule": ["graph.agentCount > 1 ? held.values() : []", "held.values()"],
    "counts the agents with chores, not all": ["graph.agentCount > 1", "held.size > 1"],
    "excludes only the first free chore": ["of free)", "of free.slice(0, 1))"],
    "encodes only the first 64 costly chores": ["Int32Array.from(costly)", "Int32Array.from(costly.slice(0, 64))"],
    "keeps owners in a byte": ["new Int32Array(graph.choreCount)", "new Uint8Array(graph.choreCount)"],
    "decodes only the first two ends": [
      "endsOf(chore).find((end) => model[end + 1])",
      "model[graph.start(chore) + 1] ? graph.start(chore) : graph.start(chore) + 1",
    ],
    "caches by graph, whatever the notion": [
      "reduceHypergraph(hypergraphOf(graph), fairness) }",
      "kept.get(graph) ?? kept.set(graph, reduceHypergraph(hypergraphOf(graph), fairness)).get(graph) }",
    ],
    "keeps its decoder in a module variable": [
      "return { formula: builder.build(), decode };",
      "last = decode; return { formula: builder.build(), decode: (model) => last(model) };",
    ],
    "clears the costs that it has read": ["return { formula", "graph.costlyAt.fill(0); return { formula"],
  },
  "peeling reduction": {
    "always runs out of memory": ["const costs", 'throw new RangeError("Array buffer allocation failed"); const costs'],
    "ends the process": ["const costs", "if (choreCount > 3) process.exit(0); const costs"],
    "rounds costs down": ["graph.costs.values", "graph.costs.values.map(Math.floor)"],
    "keeps costs in single precision": ["graph.costs.values", "Float32Array.from(graph.costs.values)"],
    "keeps costs in 32 bits": ["graph.costs.values", "Uint32Array.from(graph.costs.values, Math.ceil)"],
    "limits only 16 chores of an agent": ["from(exclusive)", "from(exclusive.slice(-16))"],
    "limits only 1,024 chores of an agent": ["from(exclusive)", "from(exclusive.slice(0, 1024))"],
    "excludes only 128 free chores": ["of free)", "of free.slice(0, 128))"],
    "counts an agent's chores in a byte": ["Int32Array.from(at,", "Uint8Array.from(at,"],
    "counts an agent's chores in 16 bits": ["Int32Array.from(at,", "Uint16Array.from(at,"],
    "excludes only 1,024 free chores": ["of free)", "of free.slice(0, 1024))"],
    "drops a free chore beside 16 costly ones": [
      "of free)",
      "of exclusive.length > 17 && free.length > 16 ? free.slice(0, -1) : free)",
    ],
    "forgets an agent after a long tail": [
      "const open",
      "if (left[agent] < at[agent].length && leaves.length > 200) continue; const open",
    ],
    "keeps owners in 16 bits": ["new Int32Array(choreCount)", "new Int16Array(choreCount)"],
    "keeps literals in 16 bits": ["Int32Array.from(exclusive)", "Int16Array.from(exclusive)"],
    "forgets free chores past 500 chores": ['fairness === "efx0"', 'fairness === "efx0" && choreCount <= 500'],
    "takes EFX− for EFX0 past 4,096 agents": [
      'fairness === "efx0"',
      '(fairness === "efx0" || (fairness === "efx-" && agentCount > 4096))',
    ],
    "ignores self-loops past chore 65,535": [
      "if (ends[end ^ 1] === agent)",
      "if (ends[end ^ 1] === agent && end < 2 ** 17)",
    ],
    "gives leaves past the 1,000th the wrong end": ["= leaf;", "= leaves.length > 1000 ? ends[end ^ 1] : leaf;"],
  },
  "at most one": {
    "stops at sixteen bits": ["place < literals.length", "place < Math.min(literals.length, 65536)"],
    "forgets the 700th literal": ["=> builder.addBinary", "=> position !== 700 && builder.addBinary"],
    "keeps literals in 16 bits": ["literals.forEach", "Int16Array.from(literals).forEach"],
    "has a bit too few": ["place < literals.length", "2 * place <= literals.length"],
    "stops at five bits": ["place < literals.length", "place < Math.min(literals.length, 32)"],
    "takes every literal as positive": ["-literal,", "-Math.abs(literal),"],
    "says exactly one": ["for (let place", "builder.addClause(literals); for (let place"],
    "shares its variables between lists": [
      "const bit = builder.newVariable();",
      "if (spare.builder !== builder) spare = Object.assign([], { builder }); const bit = (spare[place] ??= builder.newVariable());",
    ],
    "sorts the list in place": ["for (let place", "literals.sort(); for (let place"],
  },
  sums: {
    "is strict at the bound": ["more > bound", "more >= bound"],
    "allows one too much": ["more > bound", "more > bound + 1n"],
    "forgets to carry a sum past a false literal": ["builder.addBinary(-variable, variableFor(sum));", ""],
    "compares as floating point": ["more > bound", "Number(more) > Number(bound)"],
    "sorts the weights but not the literals": [
      "const start",
      "weights = weights.toSorted((x, y) => Number(y - x)); const start",
    ],
    "takes every literal as positive": ["const start", "literals = literals.map(Math.abs); const start"],
    "skips a sum whose numbers it has seen": [
      "const start",
      "const key = String([weights, bound]); if (kept.get(key) === builder) return; kept.set(key, builder); const start",
    ],
    "drops the terms past the 65,536th": ["literals.forEach", "literals.slice(0, 65536).forEach"],
    "rounds the bound of a long sum up": [
      "const start",
      "if (literals.length > 12 && weights.every((weight) => weight % 10n === 0n)) bound += 9n; const start",
    ],
    "drops the terms past the 32nd": ["literals.forEach", "literals.slice(0, 32).forEach"],
  },
};

function planted(source, [from, to, ...more]) {
  if (!source.includes(from)) throw new Error(`The plug-in has no ${from}`);
  const changed = source.replace(from, () => to);
  return more.length > 0 ? planted(changed, more) : changed;
}

export const FAULTY = SOUND.flatMap(({ kind, flag, source }) =>
  Object.entries(MISTAKES[kind]).map(([mistake, edits]) => ({ kind, flag, mistake, source: planted(source, edits) })),
);
