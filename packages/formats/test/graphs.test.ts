import { readInstance } from "@efx-orient/formats";
import { expect, test } from "vitest";
import { choresOf, read } from "./plain";

const graphml = (body) => `<graphml><graph>${body}</graph></graphml>`;
const ONE_WAY = '{"links": [{"source": "a", "target": "b", "cost": 3, "reverse_cost": 0}]}';
const YED = `<graphml><key id="n" for="node" attr.name="name"/><graph>
  <node id="box" yfiles.foldertype="group"><graph>
    <node id="n0"><data key="d"><y:ShapeNode><y:NodeLabel>Ada</y:NodeLabel></y:ShapeNode></data></node>
  </graph></node>
  <node id="n1"><data key="n">Bo</data></node>
  <edge id="e0" source="n0" target="n1"><data key="d"><y:EdgeLabel>fence</y:EdgeLabel></data></edge>
</graph></graphml>`;

test.each([
  { given: "graph { a -- b -- c; d }", agents: 4, want: ["1 a:1 b:1", "2 b:1 c:1"], notice: /No edge has a cost/ },
  { given: "digraph { 007 -> {x y} [weight=3] }", agents: 3, want: ["1 007:3 x:3", "2 007:3 y:3"] },
  {
    given: "graph { a -- b [label=fence]; a -- b [label=gate, weight=2] }",
    agents: 2,
    want: ["fence a:1 b:1", "gate a:2 b:2"],
    notice: /1 edge of 2/,
  },
  {
    given: "graph { a -- b }\n// and\ngraph { b -- c }",
    agents: 3,
    want: ["1 a:1 b:1", "2 b:1 c:1"],
    notice: /2 graphs/,
  },
  { given: graphml('<node id="a"/>'), agents: 1, want: [] },
  {
    given: "digraph { a -> b [id=0, label=fence, cost_source=3, cost_target=0, weight=7] }",
    agents: 2,
    want: ["fence a:3 b:0"],
  },
  {
    given: '{"nodes": [{"id": "a"}, {"id": "b"}], "links": [{"source": 1, "target": 0, "weight": 3}]}',
    agents: 2,
    want: ["1 b:3 a:3"],
  },
  {
    given: '{"directed": false, "links": [{"source": "a", "target": "b", "cost_a": 3, "cost_b": 0}]}',
    agents: 2,
    want: ["1 a:3 b:0"],
    notice: /may have swapped/,
  },
  {
    given: '{"chores": [{"chore": "fence", "agents": ["a"], "costs": [1]}]}',
    agents: 1,
    want: ["1 a:1 a:1"],
    notice: /Ignored "chore"/,
  },
  {
    given: graphml(["", 'id="1"', 'id="1"', 'id="1#2"'].map((id) => `<edge ${id} source="a" target="b"/>`).join("")),
    agents: 2,
    want: ["1#3 a:1 b:1", "1 a:1 b:1", "1#4 a:1 b:1", "1#2 a:1 b:1"],
    notice: /not unique/,
  },
  {
    given: '{"nodes": [{"id": [0, 1]}], "links": [{"source": [0, 1], "target": 2, "weight": -3}]}',
    agents: 2,
    want: ["1 (0, 1):3 2:3"],
    notice: /utilities/,
  },
  {
    given: '{"valuations": {"__proto__": {"b": 1}, "2": {"1": 0, "b": 4}}}',
    agents: 2,
    want: ["b __proto__:1 2:4", "1 2:0 2:0"],
  },
  {
    given: '{"chores": [{"agents": ["a"], "costs": [9007199254740993]}]}',
    agents: 1,
    want: ["1 a:9007199254740993 a:9007199254740993"],
  },
  {
    given: 'graph { a [name=Kim, image="syntax.png"]; b [name=Kim]; a -- c [cost=2, head=b, tail=x]; b -- d [cost=3] }',
    agents: 4,
    want: ["1 a:2 c:2", "2 b:3 d:3"],
  },
  { given: Buffer.from('graph { charset=latin1; "Zoë" -- b }', "latin1"), agents: 2, want: ["1 Zoë:1 b:1"] },
  { given: "graph { a -- b [label=3] }", agents: 2, want: ["3 a:1 b:1"], notice: /--columns cost=label/ },
  {
    given: "graph { a -- b [label=3, weight=9, n=2] }",
    options: { columns: { cost: "label", count: "n" }, skip: ["weight"] },
    agents: 2,
    want: ["1#1 a:3 b:3", "1#2 a:3 b:3"],
    notice: /^$/,
  },
  {
    given: '{"links": [{"source": "a", "target": "b", "value": 3}]}',
    agents: 2,
    want: ["1 a:3 b:3"],
    notice: /"value"/,
  },
  { given: ONE_WAY, agents: 2, want: ["1 a:3 b:3"], notice: /--columns cost_b=reverse_cost/ },
  { given: ONE_WAY, options: { columns: { cost_b: "reverse_cost" } }, agents: 2, want: ["1 a:3 b:0"], notice: /^$/ },
  {
    given: '{"links": [{"source": "a", "target": "b", "weight": 1, "costs": [3, 0]}]}',
    agents: 2,
    want: ["1 a:3 b:0"],
  },
  {
    given: JSON.stringify({
      elements: [
        { id: "box" },
        { id: "a", parent: "box" },
        { id: "b" },
        { id: "e", source: "a", target: "b", weight: 3 },
      ].map((data) => ({ data })),
    }),
    agents: 2,
    want: ["e a:3 b:3"],
  },
  { given: YED, agents: 2, want: ["e0 n0:1 n1:1"], notice: /--labels .* "Ada"/ },
  { given: YED, options: { labels: true }, agents: 2, want: ["fence Ada:1 Bo:1"] },
  {
    given:
      '<gexf><graph><node id="0" label="Kim"/><node id="1" label="Kim"/><edge source="0" target="1"/></graph></gexf>',
    options: { labels: true },
    agents: 2,
    want: ["1 Kim:1 Kim (1):1"],
    notice: /"Kim" is not unique/,
  },
  { given: 'graph { 1 [label="Ada\\nL."]; 1 -- 2 }', options: { labels: true }, agents: 2, want: ["1 Ada L.:1 2:1"] },
])("reads $given", async ({ given, options, agents, want, notice = /^$|cost/ }) => {
  const { instance, notices } = await readInstance(given, options);
  expect([instance.agentCount, choresOf(instance)]).toEqual([agents, want]);
  expect(notices.join("\n")).toMatch(notice);
});

const crowd = `{ ${Array.from({ length: 1100 }, (_, at) => `n${at}`).join(" ")} }`;
const list = Array.from({ length: 1100 }, (_, at) => `n${at}:port`).join(",");

test.each([
  {
    given: '{"chores": [\n  {"agents": ["a", "b"], "costs": [1, -1]}]}',
    want: /line 2, column 3 \(chores\[0\]\): the cost -1 is negative/,
  },
  { given: '{"chores": [{"agents": ["a"], "costs": [null]}]}', want: /a cost is missing/ },
  { given: '{"version": 2, "chores": []}', want: /version "2"/ },
  { given: '{"chores": [], "chores": []}', want: /the key "chores" is repeated/ },
  { given: '{"chores": [}', want: /line 1, column 13: the JSON is malformed/ },
  { given: "[".repeat(100_000), want: /nested deeper/ },
  { given: '{"a": {"x": 1}, "b": {"x": -1}}', want: /goods are not chores/ },
  { given: '{"links": [{"source": 1, "target": 2, "weight": null}]}', want: /links\[0\].*not a number/ },
  { given: '{"hello": 1}', want: /not a known layout/ },
  { given: `<!DOCTYPE g [<!ENTITY x SYSTEM "secret.txt">]>${graphml('<node id="&x;"/>')}`, want: /undefined entity/ },
  { given: graphml('<edge source="a"/>'), want: /<edge> has no "target"/ },
  { given: graphml("<hyperedge/>"), want: /hyperedge/ },
  { given: graphml("<a>".repeat(200)), want: /nested deeper/ },
  { given: graphml('<node id="a"/><node id="a "/>'), want: /differ only in spacing/ },
  { given: "graph { a -- b [cost=2, utility=-5] }", want: /both a cost and a utility/ },
  { given: "<html/>", want: /only GraphML and GEXF/ },
  { given: "graph { a -- b [cost_a=1] }", want: /edge 1: .*lacks a cost/ },
  { given: "graph { a -- b [cost=1]; b -- c }", want: /edge 2: .*lacks a cost/ },
  { given: "graph { a }\ngraph {\n a -- -- }", want: /line 3: the DOT is malformed/ },
  { given: 'graph { "%x" }', want: /starts with %/ },
  { given: `graph ${"{".repeat(200)}`, want: /nested deeper/ },
  { given: `graph { ${crowd} -- ${crowd} }`, want: /limit of 1,000,000 edges/ },
  { given: `graph { subgraph s ${crowd} subgraph s {} -- subgraph s {} }`, want: /limit of 1,000,000 edges/ },
  { given: `graph { ${list} -- ${list} }`, want: /limit of 1,000,000 edges/ },
  {
    given: ONE_WAY,
    options: { columns: { cost: "hours" } },
    want: /no edge has the attribute "hours".*"reverse_cost"/,
  },
])("refuses with $want", ({ given, options, want }) => expect(read(given, options)).rejects.toThrow(want));
