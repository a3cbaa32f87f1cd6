import { readAssignment, readInstance } from "@efx-orient/formats";
import { InputError } from "@efx-orient/model";
import { fc, forAll } from "@efx-orient/testing";
import { expect, test } from "vitest";
import { choresOf } from "./plain";

// Each is the path 1 - 2 - 3 with the weights 5 and 7, and a vertex 4 without an edge.
const WEIGHTED = {
  "a.mtx": "%%MatrixMarket matrix coordinate integer symmetric\n% note\n4 4 2\n2 1 5\n3 2 7\n",
  "dense.mtx": "%%MatrixMarket matrix array real symmetric\n4 4\n0\n5.0\n0\n0\n0\n7e0\n0\n0\n0\n0\n",
  "a.col": "c note\np edge 4 2\ne 1 2 5\ne 2 3 7\n",
  "twice.gr": "p sp 4 2\na 1 2 5\na 2 1 5\na 2 3 7\na 3 2 7\n",
  "a.graph": "% note\n4 2 1\n2 5\n1 5 3 7\n2 7\n\n",
  "a.gml": `graph [\n${[1, 2, 3, 4].map((id) => `node [ id ${id} ]\n`).join("")}edge [ source 1 target 2 value 5 ]\nedge [ source 2 target 3 value 7 ]\n]\n`,
  "a.net": '*Vertices 4\n1 "1"\n2 "2"\n*Edges\n1 2 5\n2 3 7 c Blue\n',
  "matrix.net": "*Vertices 4\n*Matrix\n0 5 0 0\n0 0 7 0\n0 0 0 0\n0 0 0 0\n",
  "lines.adjlist": "1 1\n2 {'weight': 5}\n2 1\n3 {'weight': 7}\n3 0\n4 0\n",
  "snap.txt": "# Nodes: 4 Edges: 2\n1\t2\t5\n2\t3\t7\n",
  "out.konect": "% sym posweighted\n% 2 4 4\n1 2 5 1262304000\n2 3 7 1262390400\n",
};
const UNWEIGHTED = {
  "a.gr": "p tw 4 2\n1 2\n2 3\n",
  "a.adjlist": "1 2\n2 1 3\n3 2\n4\n",
  "arrows.txt": "1 -> 2\n2 -> 3\n4 ->\n",
  "colons.txt": "1: 2\n2: 1 3\n3: 2\n4:\n",
  "out.timed": "% sym unweighted\n% 2 4 4\n1 2 1262304000\n2 3 1262390400\n",
  "a.json": '{"1": [2], "2": [1, 3], "3": [2], "4": []}',
};
const FROM_ZERO = { "a.g6": "Cg\n", "a.s6": ":Cd\n", "a.edgelist": "0 1 {}\n1 2 {}\n" };

const edgesOf = (instance) => choresOf(instance).map((chore) => chore.split(" ").slice(1).sort().join(" "));

test.each([
  ...Object.entries(WEIGHTED).map((entry) => [...entry, ["1:5 2:5", "2:7 3:7"]]),
  ...Object.entries(UNWEIGHTED).map((entry) => [...entry, ["1:1 2:1", "2:1 3:1"]]),
  ...Object.entries(FROM_ZERO).map((entry) => [...entry, ["0:1 1:1", "1:1 2:1"]]),
])("%s is a path, with any line ending", async (fileName, text, want) => {
  for (const saved of [text, `\ufeff${text.replaceAll("\n", "\r\n")}`]) {
    const { instance } = await readInstance(Buffer.from(saved), { fileName });
    expect(edgesOf(instance)).toEqual(want);
    expect(instance.agentCount).toBe(fileName === "a.edgelist" ? 3 : 4);
  }
});

test.each([
  ["a.mtx", "%%MatrixMarket matrix coordinate pattern general\n3 3 2\n1 2\n", /line 2: .*2 .*entries.* has 1/],
  ["a.mtx", "%%MatrixMarket matrix coordinate complex general\n1 1 0\n", /line 1: the banner/],
  ["a.col", "p edge 3 1\ne 1 4\n", /line 2: there is no vertex 4/],
  ["a.col", "p edge 3 1\ne 1 2\ne 2 3\n", /line 1: .*the file has 2/],
  ["a.col", "p edge 900000000000 1\ne 1 2\n", /line 1: the header promises/],
  ["a.graph", "3 2\n2\n1 3\n1\n", /line 3: vertex 2 lists 3/],
  ["a.graph", "3 3\n2\n1 3\n2\n", /gives 3 as the number of edges, but the file has 2/],
  ["a.txt", "# Nodes: 2 Edges: 2\n1\t2\n2\t3\n", /gives 2 as the number of vertices, but the file has 3/],
  ["a.txt", "# Nodes: 3 Edges: 3\n1\t2\n2\t3\n", /gives 3 as the number of edges, but the file has 2/],
  ["a.gml", "graph [\nnode [ id 1 ]\n", /no closing \]/],
  ["a.net", "*Vertices 2\n*Edges\n1 3\n", /line 3: there is no vertex 3/],
  ["a.g6", "Dh\n", /line 1: with 5 vertices/],
  ["a.g6", "Cg\nCg\n", /line 2: a second graph.*--batch/s],
  ["a.lgl", "# 0\n1 2\n# 1\n2 4\n", /LGL's format/],
  ["a.tar", `${"a.mtx".padEnd(257, "\0")}ustar\0`, /tar archive/],
  ["a.adjlist", "#a.py\n# GMT today\n# \nAda Lovelace Bo\nBo\n", /"Lovelace" has none/],
  ["a.graph", "4 3\n1 2\n2 3\n3 4\n", /--format csv --header/],
  ["a.txt", "0 1 0 1\n1 0 1 0\n0 1 0 1\n1 0 1 0\n", /--layout adjacency/],
  ["a.txt", "# Nodes: 3 Edges: 3\n1 2\n2 3\n", /line 1: .*cut off/],
])("%s with %j is refused", async (fileName, text, want) => {
  await expect(readInstance(text, { fileName })).rejects.toThrow(want);
});

test("a dictionary of dictionaries keeps a free edge and a self-loop", async () => {
  const [free, loop] = [{ weight: 0 }, { weight: 2 }];
  const { instance } = await readInstance(JSON.stringify({ 0: { 0: loop, 1: free }, 1: { 0: free } }));
  expect(choresOf(instance)).toEqual(["0 0:2 0:2", "0-1 0:0 1:0"]);
});

const RING = [1, 2, 3, 4, 5].map((from) => [from, (from % 5) + 1]);
const BOTH_WAYS = RING.map(([from, to]) => `${from} ${to}\n${to} ${from}\n`).join("");

test("mirrors are two chores with an offer, unless a comment or the user says that they are one", async () => {
  const { instance, diagnostics } = await readInstance(BOTH_WAYS);
  expect(instance.choreCount).toBe(10);
  const { options } = diagnostics.find(({ code }) => code === "mirrors").offers[0];
  expect((await readInstance(BOTH_WAYS, options)).instance.choreCount).toBe(5);
  expect((await readInstance(`# Each pair is saved twice\n${BOTH_WAYS}`)).instance.choreCount).toBe(5);
});

test("mutual ratings become one chore with two costs", async () => {
  const { instance } = await readInstance("source,target,weight\nA,B,3\nB,C,1\nB,A,0\n", { mergeMirrors: true });
  expect(choresOf(instance)).toEqual(["1 A:3 B:0", "2 B:1 C:1"]);
});

test("the sides of a bipartite graph are numbered apart", async () => {
  const { instance } = await readInstance("% bip unweighted\n1 1\n1 2\n2 2\n");
  expect(Array.from(instance.agents).sort()).toEqual(["left 1", "left 2", "right 1", "right 2"]);
});

test("a line that counts the rest is no chore", async () => {
  const { instance } = await readInstance(`5 5 5\n${RING.map((edge) => edge.join(" ")).join("\n")}\n`);
  expect(instance.choreCount).toBe(5);
});

test("Unix times are no costs", async () => {
  const { instance } = await readInstance("Source,Target,Rating,Time\nA,B,2,1407470400\nB,C,4,1376539200\n");
  expect(edgesOf(instance)).toEqual(["A:2 B:2", "B:4 C:4"]);
});

test("fairpy's lists of lists have a row for each agent, and its bundles count from 0", async () => {
  const { instance } = await readInstance("[[-1, -2, -3], [-4, -5, -6]]");
  expect(choresOf(instance)).toEqual(["1 1:1 2:4", "2 1:2 2:5", "3 1:3 2:6"]);
  const { orientation } = await readAssignment(instance, "[[0, 2], [1]]");
  expect(["1", "2", "3"].map((chore) => orientation.ownerOf(chore))).toEqual(["1", "2", "1"]);
});

const PIECES = [
  "",
  " ",
  "\n",
  "\r",
  "0",
  "-1",
  "1e999",
  "99999999999",
  '"',
  "[",
  "]",
  "{",
  "*",
  "%",
  "#",
  "é",
  "\0",
  "p",
];

test.each(Object.entries({ ...WEIGHTED, ...UNWEIGHTED, ...FROM_ZERO }))(
  "%s, cut or garbled, gives an instance or an InputError",
  (fileName, text) => {
    const edit = fc.tuple(fc.nat(text.length), fc.constantFrom(0, 1, 2, 1000), fc.constantFrom(...PIECES));
    return forAll(fc.array(edit, { minLength: 1, maxLength: 3 }), 120, async (edits) => {
      const garbled = edits.reduce((now, [at, cut, piece]) => now.slice(0, at) + piece + now.slice(at + cut), text);
      const outcome = await readInstance(garbled, { fileName }).catch((error) => error);
      if (outcome instanceof Error) expect(outcome).toBeInstanceOf(InputError);
      else expect(choresOf(outcome.instance)).toHaveLength(outcome.instance.choreCount);
    });
  },
);

const BY_NETWORKX = "#make.py\n# GMT Fri Dec 25 08:00:07 2026\n# \n";
const nodeLink = (ids, links) =>
  `{"nodes": [${ids.map((id) => `{"id": ${id}}`)}], "links": [${links.map(([a, b]) => `{"source": ${a}, "target": ${b}}`)}]}`;

test.each([
  [
    "floats.json",
    nodeLink(
      ["1.0", "2.0", "3.0"],
      [
        ["1.0", "2.0"],
        ["3", "1.0"],
      ],
    ),
    ["1.0:1 2.0:1", "1.0:1 3.0:1"],
  ],
  [
    "adjacency.json",
    '{"directed": false, "nodes": [{"id": 0}, {"id": 1}], "adjacency": [[{"id": 1}], [{"id": 0}]]}',
    ["0:1 1:1"],
  ],
  [
    "multi.json",
    '{"a": {"b": {"0": {"weight": 2}, "1": {"weight": 3}}}, "b": {"a": {"0": {"weight": 2}, "1": {"weight": 3}}}}',
    ["a:2 b:2", "a:3 b:3"],
  ],
  ["colours.json", '{"a": {"b": {"colour": "red"}}, "b": {"a": {"colour": "red"}}}', ["a:1 b:1"]],
  ["commas.adjlist", `${BY_NETWORKX}0,0 1,0\n1,0\n`, ["0,0:1 1,0:1"]],
  ["arcs.adjlist", `${BY_NETWORKX}0 1\n1 0\n`, ["0:1 1:1", "0:1 1:1"]],
  ["none.adjlist", `${BY_NETWORKX}0 0\n1 0\n`, []],
  ["commas.txt", "0,0 0,1 2\n0,1 1,1 3\n", ["0,0:2 0,1:2", "0,1:3 1,1:3"]],
  ["commas.tsv", "0,0\t0,1\t2\n0,1\t1,1\t3\n", ["0,0:2 0,1:2", "0,1:3 1,1:3"]],
  ["out.counted", "% sym positive\n% 2 3 3\n1 2 2\n2 3 1\n", ["1:1 2:1", "1:1 2:1", "2:1 3:1"]],
  ["time.csv", "# source, target, timestamp\n0,1,134\n1,2,1111\n", ["0:1 1:1", "1:1 2:1"]],
  ["time.txt", "# from a survey\n# i j year\n0 1 1999\n1 2 2001\n", ["0:1 1:1", "1:1 2:1"]],
  ["contacts.txt", "# t i j\n20 1 2\n40 2 3\n", ["1:1 2:1", "2:1 3:1"]],
  ["columns.txt", "# columns: w source target\n5 1 2\n7 2 3\n", ["1:5 2:5", "2:7 3:7"]],
  ["from-to.txt", "# edges from to\n1 2 5\n2 3 7\n", ["1:5 2:5", "2:7 3:7"]],
  ["dashes.txt", "a -- b\nb -- c\n", ["a:1 b:1", "b:1 c:1"]],
  ["percent.txt", "1 2 5\n2 3 1 % heavy\n", ["1:5 2:5", "2:1 3:1"]],
  ["prose.txt", "# my test graph\n0 1 4\n1 2 5\n", ["0:4 1:4", "1:5 2:5"]],
  ["remarks.txt", "0 1 4 # first, and best\n1 2 5 #second\n2 3 6\n", ["0:4 1:4", "1:5 2:5", "2:6 3:6"]],
  ["remarks.tsv", "0\t1 # first\n1\t2\n", ["0:1 1:1", "1:1 2:1"]],
  ["cutwidth.gr", "p ocr 1 1 1 0\n1\n2\n1 2\n", ["1:1 2:1"]],
  ["ncon.graph", "2 1 10 0\n5 2\n1 1\n", ["1:1 2:1"]],
  ["signed.net", '*Description "Lane"\n*Vertices 2\n*Edgeslist\n1 -2\n', ["1:1 2:1"]],
])("%s is read as its writer meant", async (fileName, text, want) =>
  expect(edgesOf((await readInstance(text, { fileName })).instance)).toEqual(want),
);

test.each([
  ["cut.txt", "# Nodes: 4 Edges: 4\n1\t2\n2\t3\n3\t14\n14", /line 5: this line has one vertex/],
  ["wide.txt", "1 2\n2 3\n3 4 5\n4 1\n", /line 3.*has 3 cells, where the others have 2/],
  ["gset.txt", "4 4\n1 2 1\n2 3 1\n3 4 1\n", /gives 4 as the number of edges, but the file has 3/],
  ["short.txt", "a b 2\nb c 3\nc a", /line 3.*has 2 cells, where others have 3/],
  ["square.txt", "0 1 2 3\n1 0 4 5\n2 4 0 6\n3 5 6 0\n", /costs or names.*--no-header --layout adjacency/],
  ["letters.txt", "p q\ne f\na b\n", /not a known layout/],
  ["out.dynamic", "% sym dynamic\n1 2 +1 1000000000\n", /a log of edges/],
  ["a.dl", "DL N = 2\nData:\n0 1\n1 0\n", /UCINET/],
  ["a.ds6", ".CgXo?N\n", /disparse6/],
  ["a.txt", "0 1  0 2  0 3\n0 1  1 2  2 3\n", /several graphs/],
  ["a.s6", ";kJ\n", /incremental sparse6/],
  ["a.net", "*Vertices 39000000\n*Matrix\n0 1\n", /line 3: .*cut short/],
])("%s is refused with what it is", (fileName, text, want) =>
  expect(readInstance(text, { fileName })).rejects.toThrow(want),
);

test.each([
  { what: "a signed list under its sizes", text: "4 4\n1 2 1\n1 3 -1\n2 4 -1\n3 4 1\n", offered: false },
  { what: "a household without its chores", text: "Ada,Bo,Cy\n3,4,5\n2,,1\n4,3\n", offered: false },
  { what: "an adjacency list", text: "p q r s t\nq r\nr s\ns\nt\n", offered: true },
])("--format adjlist is offered for $what: $offered", async ({ text, offered }) => {
  const said = await readInstance(text).then(({ notices }) => notices.join(), String);
  expect(said.includes("adjlist")).toBe(offered);
});

test("GML has HTML's entities", async () => {
  const { instance } = await readInstance('graph [ node [ id 1 label "Zo&euml; &amp; &#8364;" ] ]', { labels: true });
  expect(instance.agents.at(0)).toBe("Zoë & €");
});

test("a matrix says what it makes of entries in one place", async () => {
  const { instance, notices } = await readInstance(
    "%%MatrixMarket matrix coordinate integer general\n2 2 2\n1 2 2\n1 2 3\n",
  );
  expect([instance.choreCount, notices]).toEqual([2, [expect.stringContaining("SciPy would add them up")]]);
});
