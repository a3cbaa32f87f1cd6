import { readInstance } from "@efx-orient/formats";
import { expect, test } from "vitest";
import { LAID_OUT } from "./layouts";
import { choresOf, read } from "./plain";

test.each(LAID_OUT)("reads $given", async ({ given, options, want = expect.anything(), says = /(?:)/ }) => {
  const { instance, notices } = await readInstance(given, options);
  expect([choresOf(instance), notices.join("\n")]).toEqual([want, expect.stringMatching(says)]);
});

test("a guessed layout comes with the others that would fit", async () => {
  const alternativesOf = async (text) => (await readInstance(text)).alternatives;
  expect([await alternativesOf("Name,x,y\nA,1,2"), await alternativesOf("chore,Ada,Bo\nx,1,2")]).toEqual([
    ["agent-rows"],
    undefined,
  ]);
});

test.each([
  { given: "chore,a,b,cost\nx,Ada,#REF!,3", want: /line 2, column 3 \(b\): the cell's formula gives #REF!/ },
  {
    given: "chore,a,b,cost\nv,Ada,Bo,1\nw,Bo,Cy,1\nx,Ada,#REF!,3\ny,Cy,Di,1\n",
    want: /line 4, column 3 \(b\): the cell's formula gives #REF!/,
  },
  { given: "chore,a,b,cots\nx,A,B,3", want: /no column of costs.*--columns cost=cots/ },
  { given: "chore,Ada,Bo,Cy\nx,1,2,3h", want: /column 4 \(Cy\): "3h" is not a number.*--skip Cy/ },
  { given: ",A,B,C\nA,0,about 3,2\nB,3,0,1\nC,2,1,0", want: /line 2, column 3 \(B\): "about 3" is not a number/ },
  { given: "node,u,v\nu,0,inf\nv,3,0", want: /line 2, column 3 \(v\): "inf" is not a number/ },
  { given: "chore,Ada,Bo,Cy\nx,1,2,yes", want: /"yes" is not a number/ },
  { given: "chore,count,Ada,Bo\nx,0.5,1,2", want: /line 2, column 2 \(count\): a count must be a whole number/ },
  { given: "chore,count,Ada,Bo,Cy,Di\nx,16000000,1,2,3,4", want: /limit of 60,000,000 possible owners/ },
  { given: "chore,Ada,Bo\nx,1,2", options: { skip: ["Cy"] }, want: /no column "Cy" to skip/ },
  { given: "chore,agent,cost\nx,Ada,1\ny,Bo,1\nx,Ada,2", want: /line 4: "Ada" has a second cost for the chore "x"/ },
  { given: "chore,agent,cost,note\nx,,,set aside", want: /looks like a result/ },
  { given: "chore,agent\nx,Ada", want: /no column of costs.*looks like a result/ },
  { given: "Ada,Bo,3", options: { header: false, columns: { cost: "Hours" } }, want: /takes positions from 1 to 3/ },
  { given: "chore,Minutes,Points\nx,3,5\ny,1,2", options: { layout: "matrix" }, want: /^line 1, .*names no people/ },
  { given: "Ada,Bo,3", options: { header: true }, want: /not a known layout/ },
  {
    given: '[{"a": "A", "b": "B", "cost": 1}, {"a": "A", "b": "B", "cost": -1}]',
    want: /^record 2, cost: the cost -1/,
  },
  { given: '{"version": 1, "status": "found", "fairness": "efx0", "assignment": []}', want: /this is a result/ },
  { given: "<NUMBER OF ZONES> 2\n", want: /TNTP/ },
  { given: "p cnf 1 1\n1 0\n", want: /DIMACS formula.*efx sat/ },
  { given: "%PDF-1.7", want: /a PDF/ },
])("refuses with $want", ({ given, options, want }) => expect(read(given, options)).rejects.toThrow(want));

test("a sum or a slip does not make the people of an adjacency matrix into chores", async () => {
  const rows = "\nAda,,3,,3\nBo,3,,1,4\nCy,,1,,1\nTotal,3,4,1,8";
  const { instance, notices } = await readInstance(`,Ada,Bo,Cy,Total${rows}`);
  expect([choresOf(instance), notices[1]]).toEqual([
    ["Ada-Bo Ada:3 Bo:3", "Bo-Cy Bo:1 Cy:1"],
    expect.stringMatching(/Left out "Total"/),
  ]);
  await expect(readInstance(`,Ada,Bo,CY,Total${rows}`)).rejects.toThrow(/line 4.*"Cy" has a row but no column/);
});
