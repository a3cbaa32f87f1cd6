import { checkFairness, createInstance, orientationFromOwners } from "@efx-orient/model";
import {
  direct,
  findEfxOrientation,
  findObjectiveOrientation,
  findPdVertexCover,
  paperSteps,
  subdivide,
} from "@efx-orient/reduction";
import { scc } from "@efx-orient/solver-scc";
import { fc, forAll, sketch } from "@efx-orient/testing";
import { expect, test } from "vitest";

const vertex = fc.nat(5);
const coverProblems = fc.tuple(
  fc.array(fc.tuple(vertex, vertex), { maxLength: 7 }),
  fc.array(fc.integer({ min: -1, max: 2 }), { minLength: 6, maxLength: 6 }),
  fc.array(vertex, { maxLength: 2 }),
);

test("Algorithm 1 finds a (P, D)-vertex cover exactly when there is one", () =>
  forAll(coverProblems, 400, async ([edges, setOf, forbidden]) => {
    const isCover = (cover) =>
      edges.every((edge) => edge.some((end) => cover.includes(end))) &&
      !forbidden.some((each) => cover.includes(each)) &&
      [0, 1, 2].every((set) => cover.filter((each) => setOf[each] === set).length <= 1);
    const subsets = Array.from({ length: 64 }, (_, bits) => [0, 1, 2, 3, 4, 5].filter((each) => (bits >> each) & 1));
    const [h, p, d] = [edges.flat(), setOf, forbidden].map((list) => Int32Array.from(list));
    const cover = await findPdVertexCover({ vertexCount: 6, edges: h, setOf: p, forbidden: d }, scc());
    expect(cover ? isCover(cover) : !subsets.some(isCover)).toBe(true);
  }));

test.each([
  { field: "edges", given: [0] },
  { field: "edges", given: [0, 2] },
  { field: "forbidden", given: [2] },
  { field: "forbidden", given: [-1] },
  { field: "setOf", given: [0] },
  { field: "setOf", given: [0, -2] },
  { field: "setOf", given: [0, 2] },
])("Algorithm 1 refuses $given as $field of two vertices", async ({ field, given }) => {
  const sound = {
    vertexCount: 2,
    edges: Int32Array.of(0, 1),
    setOf: Int32Array.of(0, -1),
    forbidden: Int32Array.of(1),
  };
  await expect(findPdVertexCover({ ...sound, [field]: Int32Array.from(given) }, scc())).rejects.toThrow(
    new RegExp(`${field}.*below vertexCount`),
  );
});

test("Algorithm 2 takes objective instances only", async () => {
  const objective = createInstance(sketch(["a A:1 B:2", "b B:0 C:0", "c C:4"]));
  expect([...(await findObjectiveOrientation(objective, scc()))].map(({ agent }) => agent)).toEqual(["A", "B", "C"]);
  await expect(findObjectiveOrientation(createInstance(sketch(["a A:1 B:0"])), scc())).rejects.toThrow(/not objective/);
});

test("Algorithm 3 says none only where that is proven", async () => {
  const triple = ["a A:1 B:1", "b A:1 B:1", "c A:1 B:1"];
  expect(await findEfxOrientation(createInstance(sketch(triple, ["C"])), scc())).toBeUndefined();
  await expect(findEfxOrientation(createInstance(sketch(triple)), scc())).rejects.toThrow(/is a hub/);
});

test("Algorithm 2 takes a subdivision, and the way back is fair", async () => {
  const instance = createInstance(sketch(["a 1:1 3:0", "b 2:1 3:1"]));
  const { graph, lift } = subdivide(instance);
  const { owners } = await findObjectiveOrientation(graph, scc());
  expect([owners.length, checkFairness(orientationFromOwners(instance, lift(owners))).fair]).toEqual([3, true]);
});

test("a false `unsat` is not believed", async () => {
  const liar = { name: "liar", solve: async () => ({ status: "unsat" }) };
  const instance = createInstance(sketch(["a A:1 B:0", "b B:0 C:0"]));
  await expect(findEfxOrientation(instance, liar)).rejects.toMatchObject({ kind: "wrong-answer" });
  await forAll(coverProblems, 400, async ([edges, setOf, forbidden]) => {
    const [h, p, d] = [edges.flat(), setOf, forbidden].map((list) => Int32Array.from(list));
    const problem = { vertexCount: 6, edges: h, setOf: p, forbidden: d };
    const isCaught = await findPdVertexCover(problem, liar).catch(() => true);
    expect(isCaught ?? false).toBe((await findPdVertexCover(problem, scc())) !== undefined);
  });
});

test("an unknown encoding is refused, even where no clause would need it", () => {
  const overloaded = createInstance(sketch(["a A:1", "b A:1", "c B:1"]));
  expect(() => paperSteps(overloaded, "staircase")).toThrow(/no at-most-one encoding "staircase"/);
  expect(() => direct.using({ name: "empty" })).toThrow(/no at-most-one encoding/);
});

test("the steps can be inspected", async () => {
  const { subdivision, components, problem, formula, coverOf } = paperSteps(
    createInstance(sketch(["e i:0 j:5", "loop j:1"])),
  );
  expect([...subdivision.graph.ends]).toEqual([0, 2, 1, 1, 2, 1]);
  expect([...components.componentOf]).toEqual([0, 1, 1]);
  expect([[...problem.edges], [...problem.setOf], [...problem.forbidden]]).toEqual([
    [0, 2],
    [0, -1, -1],
    [1, 2],
  ]);
  expect([...coverOf((await scc().solve(formula)).model)]).toEqual([0]);
});
