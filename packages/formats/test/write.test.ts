import { drawSvg, readAssignment, readInstance, writeInstance, writeResult } from "@efx-orient/formats";
import instanceSchema from "@efx-orient/formats/instance.schema.json";
import resultSchema from "@efx-orient/formats/result.schema.json";
import { fc, forAll, HUGE_COSTS, hypergraphs, multigraphs, SMALL_COSTS, sketch } from "@efx-orient/testing";
import Ajv from "ajv";
import { createInstance, orient, repair } from "efx-orient";
import { SaxesParser } from "saxes";
import { expect, test } from "vitest";
import { choresOf, textOf } from "./plain";

const [isInstance, isResult] = [instanceSchema, resultSchema].map((schema) => new Ajv().compile(schema));

const PIECES = [
  "=SUM(A1)",
  "'",
  "-",
  "@",
  '"',
  "\\",
  "%",
  "<b>",
  "&amp;",
  ",",
  ";",
  "a\nb",
  "a\tb",
  "a b",
  "__proto__",
  "é",
  "😀",
  "1",
  "{",
  "#",
  "a\u009bb",
];
const names = fc.uniqueArray(
  fc.array(fc.constantFrom(...PIECES), { minLength: 1, maxLength: 3 }).map((pieces) => pieces.join("")),
  { minLength: 8, maxLength: 8 },
);
const awkward = fc
  .tuple(multigraphs({ costs: [...SMALL_COSTS, ...HUGE_COSTS, 1e21, 1e-7, 1.234] }), names)
  .map(([{ agents, chores }, list]) => {
    const rename = (name) => list[Number(name.slice(1))];
    return createInstance({
      agents: agents.map(rename),
      chores: chores.map((chore) => ({ ...chore, id: rename(chore.id), agents: chore.agents.map(rename) })),
    });
  });

test.each(["csv", "json", "graphml", "dot"])("%s round-trips, or says what it leaves out", (format) =>
  forAll(awkward, format === "dot" ? 60 : 200, async (instance) => {
    const written = writeInstance(instance, format);
    const { instance: again } = await readInstance(textOf(written));
    expect(choresOf(again)).toEqual(choresOf(instance));
    expect(written.notices).toHaveLength(Number(again.agentCount < instance.agentCount));
    if (format !== "csv") expect([...again.agents]).toEqual([...instance.agents]);
  }),
);

test.each(["csv", "json"])("%s holds any number of owners", (format) =>
  forAll(hypergraphs({ costs: [...SMALL_COSTS, ...HUGE_COSTS] }), 200, async ({ withCounts, ...input }) => {
    const instance = createInstance(withCounts);
    const text = textOf(writeInstance(instance, format));
    expect(choresOf((await readInstance(text)).instance)).toEqual(choresOf(createInstance(input)));
    if (format === "json") expect([JSON.parse(text), withCounts].map((each) => isInstance(each))).toEqual([true, true]);
  }),
);

test.each(["graphml", "dot"])("%s says that it cannot hold three owners", (format) =>
  expect(() => writeInstance(createInstance(sketch(["dishes A:1 B:2 C:3"])), format)).toThrow(
    /"dishes" has 3 possible owners. Use CSV or JSON/,
  ),
);

test("a household is drawn as lists, in which copies share a line", async () => {
  const instance = createInstance({
    chores: [{ id: "<dishes>", agents: ["A", "B", "C"], costs: [1, 2, 3], count: 9 }],
  });
  const svg = await drawSvg(instance, await orient(instance));
  expect([svg.match(/>&#60;dishes&#62; ×3<\/text>/g).length, svg.includes("<path")]).toEqual([3, false]);
});

test.each(["csv", "json"])("a repair in %s reads back as the same assignment", (format) =>
  forAll(awkward, 60, async (instance) => {
    const result = await repair(instance, { timeoutSeconds: 0 });
    const { orientation } = await readAssignment(instance, textOf(writeResult(instance, result, format)));
    expect(orientation.owners).toEqual(result.orientation.owners);
  }),
);

test("JSON meets the schemas, and a picture is XML with only our own elements", () => {
  expect([
    isInstance({ chores: [{ agents: ["a", "b"], costs: [1] }] }),
    isResult({ version: 1, status: "found", fairness: "efx0" }),
  ]).toEqual([false, false]);
  const options = fc.constantFrom(
    {},
    { fairness: "best" },
    { timeoutSeconds: 0 },
    { minimize: "cost", timeoutSeconds: 0.01 },
  );
  return forAll(fc.tuple(awkward, options), 40, async ([instance, option]) => {
    const result = await orient(instance, option);
    expect(isInstance(JSON.parse(textOf(writeInstance(instance, "json"))))).toBe(true);
    expect(isResult(JSON.parse(textOf(writeResult(instance, result, "json"))))).toBe(true);
    const svg = await drawSvg(instance, result);
    const parser = new SaxesParser();
    parser.on("opentag", ({ name }) => expect(["svg", "title", "rect", "text", "g", "path"]).toContain(name));
    parser.write(svg).close();
    expect(svg).not.toMatch(/NaN|Infinity/);
  });
});

test.each(["graphml", "dot"])("a result in %s names the owners and is still the instance", async (format) => {
  const instance = createInstance(sketch(["fence Ada:3 Bo:0"]));
  const text = textOf(writeResult(instance, await orient(instance), format));
  expect(text).toMatch(/owner(">|=")Bo/);
  expect(choresOf((await readInstance(text)).instance)).toEqual(choresOf(instance));
});

test("a formula stays text in CSV, and XML refuses what it cannot hold", () => {
  expect(textOf(writeInstance(createInstance(sketch(["=SUM(A1) @a:1 +b:2"])), "csv"))).toContain(
    "\n'=SUM(A1),'@a,'+b,1,2\n",
  );
  expect(() => writeInstance(createInstance(sketch(["\x1b[31m a:1"])), "graphml")).toThrow(
    /cannot hold the control character/,
  );
});

test.each([
  { given: "chore,agent\nfence,\n", want: /line 2, column 2: the agent is missing/ },
  { given: "chore,agent\nfence,Cy\n", want: /line 2: "Cy" cannot do/ },
  { given: '{"status": "none"}', want: /no "assignment"/ },
])("an assignment is refused with $want", ({ given, want }) =>
  expect(readAssignment(createInstance(sketch(["fence Ada:3 Bo:0"])), given)).rejects.toThrow(want),
);

test("a large conflict is written whole", async () => {
  const ring = Array.from({ length: 12_000 }, (_, at) => `c"${at} p${at}:1 p${at + 1}:1`);
  const input = sketch(["first p0:1", ...ring, "last p12000:1"]);
  const instance = createInstance(input);
  const result = await orient(instance);
  expect(JSON.parse(textOf(writeResult(instance, result, "json"))).conflict).toEqual(result.conflict);
  expect(result.conflict.chores).toEqual(input.chores.map(({ id }) => id));
});
