import { generate } from "@efx-orient/generators";
import {
  fairOrientations,
  forAll,
  hubsOf,
  hypergraphs,
  multigraphs,
  only,
  questions,
  sketch,
} from "@efx-orient/testing";
import { createInstance, orient } from "efx-orient";
import { expect, test } from "vitest";

const pick = (give, ids) => Object.fromEntries(ids.map((id) => [id, give[id]]));

const graphs = multigraphs({ agents: [2, 6], chores: [4, 10] });
const wide = hypergraphs({ agents: [3, 5], chores: [5, 9], owners: [1, 3], costs: [0, 0, 1] });

test.each([
  ...[undefined, "direct", "paper", "paper-pairwise"].map((reduction) => ({ reduction, inputs: graphs })),
  ...[undefined, "direct"].map((reduction) => ({ reduction, inputs: wide, notions: ["efx0", "efx0", "ef1", "ef"] })),
])("under $reduction a conflict is minimal in its chores and fixed owners", ({ reduction, inputs, notions }) =>
  forAll(questions(inputs, notions), 200, async ({ input, fairness, give }) => {
    const { status, conflict } = await orient(createInstance(input), { fairness, give, reduction });
    if (status === "none" && hubsOf(input, fairness).length === 0) expect(conflict).toMatchObject({ minimal: true });
    if (!conflict) return;
    const { chores, given = [] } = conflict;
    const hasAnswer = (ids, fixed) =>
      fairOrientations(only(input, ids), fairness, { give: pick(give, fixed) }).length > 0;
    const without = (ids, id) => ids.filter((other) => other !== id);
    expect(hasAnswer(chores, given)).toBe(false);
    for (const id of chores) expect(hasAnswer(without(chores, id), given)).toBe(true);
    for (const id of given) expect(hasAnswer(chores, without(given, id))).toBe(true);
  }),
);

const explain = async (lines, options) =>
  (await orient(createInstance(sketch(lines, ["W", "X", "Y", "Z"])), options)).conflict.explanation
    .split("\n")
    .slice(1);

test("explains a chain from a fixed chore", async () =>
  expect(await explain(["fence Ada:1 Bo:2", "gate Bo:0 Cy:0", "attic Cy:3"], { give: { fence: "Bo" } })).toEqual([
    'Only Cy can do "attic". You gave "fence" to Bo. With "fence", Bo can take nothing else, so "gate" goes to Cy. But Cy cannot hold "attic" with "gate", as "attic" costs Cy something.',
  ]));

test("explains an overload by counting", async () =>
  expect(await explain(["a A:1 B:1", "b A:1 B:1", "c A:1 B:1"])).toEqual([
    'The 3 chores "a", "b" and "c" cost something to whoever does them.',
    "Only A and B can do them, and 2 agents can take at most 2.",
  ]));

test("explains both cases of a chore", async () => {
  const lines = await explain(["p A:1 B:1", "q A:1 B:0", "r A:0 B:1"]);
  expect(lines).toEqual([
    expect.stringMatching(/^Suppose A takes "p".*But B/),
    expect.stringMatching(/^Suppose B takes "p".*But A/),
    'So nobody can take "p".',
  ]);
});

test("explains forced choices among many owners", async () =>
  expect(await explain(["attic Ada:2", "shed Bo:1", "oak Ada:0 Bo:0 Cy:3", "gate Cy:0 Ada:0 Bo:0"])).toEqual([
    'Only Ada can do "attic". Only Bo can do "shed". Ada has "attic" and Bo has "shed", so "oak" goes to Cy. But Cy has "oak", Ada has "attic" and Bo has "shed", so nobody is left for "gate".',
  ]));

test("explains the cases of a chore with many owners", async () => {
  const lines = await explain(["p A:1 B:1 C:1", "a A:0 D:0", "b B:0 D:0", "c C:0 D:0", "d D:1 E:1", "e D:1 E:1"]);
  expect(lines.map((line) => line.slice(0, 20))).toEqual([
    ...["A", "B", "C"].map((agent) => `Suppose ${agent} takes "p".`),
    'So nobody can take "',
  ]);
});

test.each(["Mia:1 Nor:1 Ola:1", "Nor:1 Ola:1"])("names a misspelt agent as the cause, beside %s", async (ends) => {
  const lines = Array.from({ length: 9 }, (_, at) => `c${at} Mia:${at + 1} Noor:2 Ola:3`);
  const { conflict, reason } = await orient(createInstance(sketch([...lines, `bins ${ends}`])));
  expect(conflict?.explanation ?? reason).toContain('\nThe cause is Nor. Of the 10 chores, Nor can do only "bins"');
});

test.each([
  { chores: 2000, minimal: true },
  { chores: 2001, minimal: false },
])("a conflict of $chores chores is told briefly", async ({ chores, minimal }) => {
  const { conflict } = await orient(generate("contradiction", { chores }));
  expect([conflict.chores.length, conflict.minimal]).toEqual([chores, minimal]);
  expect(conflict.explanation.length).toBeLessThan(5000);
});
