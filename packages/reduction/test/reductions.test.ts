import { createInstance } from "@efx-orient/model";
import { direct, findEfxOrientation, paper, paperPairwise, TooLargeError } from "@efx-orient/reduction";
import { scc } from "@efx-orient/solver-scc";
import {
  allPatterns,
  fairOrientations,
  forAll,
  hubsOf,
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
  { agents: 4, loops: false, count: 15_625 },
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
