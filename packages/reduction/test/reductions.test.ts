import { createInstance, hypergraphOf, localRuleOf } from "@efx-orient/model";
import {
  direct,
  encodeLocalRule,
  findEfxOrientation,
  paper,
  paperPairwise,
  TooLargeError,
} from "@efx-orient/reduction";
import { FormulaBuilder } from "@efx-orient/sat";
import { cadical } from "@efx-orient/solver-cadical";
import { scc } from "@efx-orient/solver-scc";
import {
  allPatterns,
  fairOrientations,
  forAll,
  hubsOf,
  IS_LONG,
  isFair,
  multigraphs,
  NOTIONS,
  sketch,
} from "@efx-orient/testing";
import { expect, test } from "vitest";

const solver = scc();

/** What each reduction gets wrong about an input. */
async function mistakes(input) {
  const instance = createInstance(input);
  const wrong = [];
  for (const fairness of NOTIONS) {
    const exists = fairOrientations(input, fairness).length > 0;
    const judge = (name, owners) => {
      const isRight = owners
        ? isFair(
            input,
            Array.from(owners, (owner) => input.agents[owner]),
            fairness,
          )
        : !exists;
      const atEnds = !owners || input.chores.every(({ agents }, at) => agents.includes(input.agents[owners[at]]));
      if (!isRight || !atEnds) wrong.push({ name, fairness, input });
    };
    for (const reduction of [direct, direct.using("pairwise"), paper, paperPairwise]) {
      const { formula, decode } = reduction.reduce(instance, fairness);
      const { model } = await solver.solve(formula);
      judge(reduction.name, model && decode(model));
    }
    if (fairness === "efx0") judge("Algorithm 3", (await findEfxOrientation(instance, solver))?.owners);
  }
  return wrong;
}

test.each([
  { agents: 0, loops: true, count: 1 },
  { agents: 1, loops: true, count: 3 },
  { agents: 2, loops: true, count: 45 },
  { agents: 3, loops: true, count: 3375 },
  ...(IS_LONG ? [{ agents: 4, loops: false, count: 15_625 }] : []),
])("match brute force on all $count patterns of $agents agents", async ({ agents, loops, count }) => {
  const inputs = allPatterns(agents, loops);
  expect(inputs).toHaveLength(count);
  for (const input of inputs) expect(await mistakes(input)).toEqual([]);
});

test("match brute force on larger graphs and multigraphs without hubs", () =>
  forAll(
    multigraphs({ agents: [1, 9], chores: [0, 9], costs: [0, 0, 1, 2] }).filter(
      (input) => input.agents.length < 2 || hubsOf(input).length === 0,
    ),
    300,
    async (input) => expect(await mistakes(input)).toEqual([]),
  ));

test("a tree is rooted at the agent who took the dummy chore", async () =>
  expect(await mistakes(sketch(["a 1:1 3:0", "b 2:1 3:1"]))).toEqual([]));

test("only the pairwise formula is quadratic, and it refuses to grow too large", () => {
  const path = (length) => createInstance(sketch(Array.from({ length }, (_, at) => `${at} ${at}:1 ${at + 1}:1`)));
  expect(paperPairwise.reduce(path(99), "efx0").formula.clauseCount).toBe(4950);
  expect(paper.reduce(path(99), "efx0").formula.clauseCount).toBe(296);
  expect(() => paperPairwise.reduce(path(10_000), "efx0")).toThrow(TooLargeError);
  const star = createInstance(sketch(Array.from({ length: 8000 }, (_, at) => `${at} hub:1 ${at}:1`)));
  expect(() => direct.using("pairwise").reduce(star, "efx0")).toThrow(TooLargeError);
});

test.each(["ef", "efx0", "efx-", "ef1", "ef2", "ef3"])(
  "encodeLocalRule holds an agent to the rule of %s",
  async (fairness) => {
    const chores = [0, 1, 1, 1, 1].map((cost) => ({ agents: ["A"], costs: [cost] }));
    const graph = hypergraphOf(createInstance({ agents: ["B"], chores }));
    const rule = localRuleOf(fairness);
    for (let pattern = 0; pattern < 32; pattern++) {
      const builder = new FormulaBuilder(5);
      const takes = graph.agentAt.map((_, end) => graph.choreOf(end) + 1);
      for (let chore = 0; chore < 5; chore++) builder.addClause([(pattern >> chore) & 1 ? chore + 1 : -chore - 1]);
      encodeLocalRule(builder, graph, rule, takes);
      const costly = (pattern >> 1).toString(2).replaceAll("0", "").length;
      const isAllowed = costly <= rule.capacity && !(rule.excludesFree && pattern & 1 && costly > 0);
      expect((await cadical().solve(builder.build())).status).toBe(isAllowed ? "sat" : "unsat");
    }
  },
);
