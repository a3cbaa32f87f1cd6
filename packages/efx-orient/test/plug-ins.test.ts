import { generate } from "@efx-orient/generators";
import { direct } from "@efx-orient/reduction";
import { scc } from "@efx-orient/solver-scc";
import { loadSolver } from "@efx-orient/solvers";
import {
  fairOrientations,
  forAll,
  HUGE_COSTS,
  hypergraphs,
  multigraphs,
  ownersOf,
  questions,
  sketch,
} from "@efx-orient/testing";
import * as front from "efx-orient";
import { createInstance, encode, listOrientations, orient, plan, repair } from "efx-orient";
import { describe, expect, test, vi } from "vitest";

const of = (lines) => createInstance(sketch(lines));
const equal = (count, agents) =>
  createInstance({ chores: [{ id: "c", count, agents: Array.from(agents), costs: Array.from(agents, () => 1) }] });
const naysayer = { name: "naysayer", solve: async () => ({ status: "unsat" }) };
const wrongAnswer = (text) =>
  expect.objectContaining({ name: "SolverError", kind: "wrong-answer", message: expect.stringContaining(text) });
const listOf = async (instance, options) => {
  const all = [];
  for await (const { owners } of listOrientations(instance, options)) all.push(owners.join());
  return all.sort();
};

describe.each(["auto", "adder", "bdd", "totalizer"])("sums as %s", (sums) => {
  const crowded = hypergraphs({
    agents: [2, 5],
    chores: [4, 7],
    owners: [3, 5],
    costs: [0, 1, 2, 5, 40, 77, "0.5"],
    most: 800,
  });
  const huge = multigraphs({ agents: [2, 3], chores: [3, 6], costs: HUGE_COSTS });
  test.each([
    { solver: "cadical", runs: 40, inputs: crowded },
    { solver: "cadical", runs: 20, inputs: huge },
    { solver: "minisat", runs: 40, inputs: crowded },
    { solver: "logic", runs: 10, inputs: crowded },
  ])("match brute force under $solver", ({ solver, runs, inputs }) =>
    forAll(questions(inputs), runs, async ({ input, fairness, give }) => {
      const { formula, decode } = await encode(createInstance(input), { fairness, give, sums });
      const { model } = await (await loadSolver(solver)).solve(formula);
      const fair = fairOrientations(input, fairness, { give });
      if (model) expect(fair).toContainEqual(Array.from(decode(model), (owner) => input.agents[owner]));
      else expect(fair).toEqual([]);
    }),
  );
});

describe("a plug-in is asked", () => {
  const counting = (plugIn, method) => ({ ...plugIn, [method]: vi.fn(plugIn[method]) });

  test("for the list of a graph", async () => {
    const instance = of(["a A:1 B:1", "b B:1 C:0", "c C:1 D:1", "d D:0 E:1"]);
    const [solver, reduction] = [counting(scc(), "solve"), counting(direct, "reduce")];
    const all = await listOf(instance);
    expect(all.length).toBeGreaterThan(2);
    expect([await listOf(instance, { solver }), await listOf(instance, { reduction })]).toEqual([all, all]);
    expect(solver.solve.mock.calls.length).toBeGreaterThan(1);
    expect(reduction.reduce.mock.calls.length).toBeGreaterThan(1);
  });

  test("for lists that match brute force", () =>
    forAll(questions(multigraphs({ agents: [4, 6], chores: [1, 5] })), 60, async ({ input, fairness, give }) => {
      const all = [];
      for await (const each of listOrientations(createInstance(input), { fairness, give, solver: "minisat" }))
        all.push(ownersOf(input, each));
      expect(all.sort()).toEqual(fairOrientations(input, fairness, { give }).sort());
    }));

  test("and a list that a 2SAT solver has begun is finished", async () => {
    expect(await listOf(equal(3, "ABCD"), { solver: "scc", simplify: true })).toHaveLength(24);
  });

  test("for its sums, by solve and by plan", async () => {
    const { adder } = await import("@efx-orient/linear");
    for (const ask of [orient, plan]) {
      const sums = counting(adder, "encode");
      expect(await ask(equal(6, "ABC"), { sums, fairness: "efx0", improve: false })).toMatchObject({
        status: "found",
        method: "sat",
      });
      expect(sums.encode).toHaveBeenCalled();
    }
  });

  test("by name", async () => {
    expect(await orient(generate("planted"), { solver: "minisat" })).toMatchObject({ status: "found", method: "2sat" });
    await expect(orient(equal(1, "AB"), { solver: "kissat" })).rejects.toThrow(
      "one of the names scc, logic, minisat, cadical",
    );
    await expect(orient(equal(1, "AB"), { sums: "bbd" })).rejects.toThrow('sums: there is no encoding "bbd"');
  });
});

describe("a plug-in is doubted", () => {
  test("when a brief search finds what it denies", async () => {
    for (const ask of [orient, plan, repair]) {
      await expect(ask(equal(6, "ABC"), { solver: naysayer, fairness: "efx0" })).rejects.toEqual(
        wrongAnswer('The solver "naysayer" calls the formula unsatisfiable, but a fair orientation exists.'),
      );
    }
  });

  test("when it would cut a list short", async () => {
    let calls = 0;
    const solver = { name: "tired", solve: (formula) => (calls++ ? naysayer : scc()).solve(formula) };
    await expect(listOf(of(["a A:1 B:1", "b B:1 C:1", "c C:1 A:1"]), { solver })).rejects.toEqual(
      wrongAnswer('"tired"'),
    );
  });

  test('and a "none" says when it rests on its word', async () => {
    const hard = generate("equal-household", { agents: 5, chores: 70, maxCost: 1e12 });
    const onItsWord = await orient(hard, { solver: naysayer, fairness: "ef", simplify: false });
    expect(onItsWord.reason).toContain(
      'The solver "naysayer" calls the formula unsatisfiable, and this rests on its word',
    );
    const confirmed = await orient(equal(4, "ABC"), { solver: "cadical", fairness: "ef", simplify: false });
    expect(confirmed).toMatchObject({ status: "none", method: "sat", reason: expect.not.stringContaining("its word") });
  });

  test("when its sums allow too much or too little", async () => {
    const ask = (encode) => orient(equal(9, "ABC"), { sums: { name: "mine", encode } });
    await expect(ask(() => {})).rejects.toEqual(
      wrongAnswer('The encoding "mine" allows a sum that is past its bound.'),
    );
    await expect(ask((builder) => builder.addClause([]))).rejects.toEqual(
      wrongAnswer('the encoding "mine" unsatisfiable'),
    );
  });

  test.each([
    [() => Int32Array.of(1, 1), "owners that break the local rule of EFX0"],
    [() => Int32Array.of(2, 1), "the owner 2 for chore 0, which is none of its ends"],
    [() => undefined, "something else than an owner for each of 2 chores"],
  ])("when its decode is wrong (%#)", async (decode, fault) => {
    const reduction = { name: "mine", reduce: (graph, fairness) => ({ ...direct.reduce(graph, fairness), decode }) };
    await expect(orient(of(["a A:1 B:1", "b B:1 C:1"]), { reduction })).rejects.toEqual(
      wrongAnswer(`The reduction "mine" decodes a model of its formula to ${fault}.`),
    );
  });
});

test("the comments of a formula lead from a model to a fair orientation", () =>
  forAll(questions(hypergraphs({ most: 600 })), 60, async ({ input, fairness, give }) => {
    const { formula, comments } = await encode(createInstance(input), { fairness, give });
    const { model } = await (await loadSolver("cadical")).solve(formula);
    const owners = {};
    for (const line of model ? comments : []) {
      const [, literal, chore, agent] = /^(\S+) chore (".*") agent (".*")$/.exec(line) ?? [];
      if (literal === "true" || model[Math.abs(+literal)] === +(+literal > 0))
        owners[JSON.parse(chore)] ??= JSON.parse(agent);
    }
    const fair = fairOrientations(input, fairness, { give });
    if (model) expect(fair).toContainEqual(input.chores.map(({ id }) => owners[id]));
    else expect(fair).toEqual([]);
  }));

test("the comments name the vertices of the paper's cover, and each name stays on its line", async () => {
  const instance = createInstance({
    chores: [
      { id: "p cnf 1 1\n", agents: ["A", "B"], costs: [1, 0] },
      { agents: ["B", "C"], costs: [1, 1] },
    ],
  });
  const linesOf = async (fairness) =>
    Array.from((await encode(instance, { fairness, reduction: "paper" })).comments).slice(2);
  expect(await linesOf("efx0")).toEqual(['1 agent "A"', '2 agent "B"', '3 agent "C"', '4 chore "p cnf 1 1\\n"']);
  expect(await linesOf("ef1")).toEqual(['1 agent "B"', '2 agent "C"']);
});

test("a misspelt option gets one warning", async () => {
  const warn = vi.spyOn(console, "warn").mockImplementation(() => {});
  for (const ask of [orient, repair]) await ask(equal(1, "AB"), { minimise: "cost", weeks: undefined });
  expect(warn.mock.calls).toEqual([
    ['efx-orient: there is no option "minimise", so it was ignored. Did you mean minimize?'],
  ]);
  warn.mockRestore();
});

test("every error that a call throws is exported", async () => {
  const narrow = {
    name: "narrow",
    reduce: (graph) => ({
      ...direct.reduce(graph, "efx0"),
      formula: { variableCount: 3, clauseCount: 1, literals: Int32Array.of(1, 2, 3, 0) },
    }),
  };
  await expect(orient(of(["a A:1 B:1"]), { reduction: narrow, solver: "scc" })).rejects.toBeInstanceOf(
    front.FormulaError,
  );
  expect(
    Object.keys(front)
      .filter((name) => name.endsWith("Error"))
      .sort(),
  ).toEqual(["FormulaError", "InputError", "SolverError", "StoppedError", "TooLargeError"]);
});

test("the method is milp only where HiGHS ran", async () => {
  const crowd = of(["a A:1 B:1", "b A:1 B:1", "c A:1 B:1", "d C:1"]);
  expect(await repair(crowd)).toMatchObject({ setAside: [expect.any(String)], optimal: true, method: "flow" });
  const hurried = await repair(generate("contradiction", { chores: 500 }), { timeoutSeconds: 0 });
  expect(hurried).toMatchObject({ status: "found", method: "flow" });
  expect((await orient(of(["a A:0 B:1", "b B:2 C:3"]), { minimize: "cost" })).method).not.toBe("milp");
});

test("a repair with hubs, fixed owners and no time is the best so far", async () => {
  const give = { "c#1": "A", "c#2": "A", "c#3": "A" };
  const result = await repair(equal(9, "ABC"), { give, timeoutSeconds: 0 });
  expect(result).toMatchObject({ status: "found", setAside: [] });
  expect(result.orientation.bundleOf("A")).toEqual(Object.keys(give));
});

test("a none that nothing could confirm says whose word it is", { tags: "long" }, async () => {
  const liar = { name: "liar", solve: async () => ({ status: "unsat" }) };
  const { conflict } = await orient(generate("3sat", { chores: 2000, seed: 5 }), { solver: liar });
  expect(conflict.explanation).toMatch(/"liar" calls .* rests on its word/);
});
