import { readInstance } from "@efx-orient/formats";
import { expect, test } from "vitest";
import { file, read } from "./plain";

const HEADER = "chore,a,b,cost_a,cost_b\n";

test.each([
  { given: "source,target,weight\nA,B,-2\nB,,0", want: ["1 A:2 B:2", "2 B:0 B:0"] },
  { given: "a,b,cost\nA,B,1.234", want: ["1 A:1.234 B:1.234"] },
  { given: "a;b;cost\nA;B;1.234\nA;B;0,5", want: ["1 A:1234 B:1234", "2 A:0.5 B:0.5"] },
  { given: 'a,b,cost\nA,B,"1,234"\nA,B,2.5', want: ["1 A:1234 B:1234", "2 A:2.5 B:2.5"] },
  { given: "a;b;cost\nA;B;1,234", options: { decimal: "comma" }, want: ["1 A:1.234 B:1.234"] },
  { given: "a;b;cost\nA;B;1'234'567\nA;B;12,34,567.5", want: ["1 A:1234567 B:1234567", "2 A:1234567.5 B:1234567.5"] },
  { given: "a,b,cost\nA,B,12345678901234567891", want: ["1 A:12345678901234567891 B:12345678901234567891"] },
  { given: 'a,b,cost\n"A\r\nA",5" nail,1', want: ['1 A\nA:1 5" nail:1'] },
  {
    given: "Job,Owner,Next door,Hours,a\nx,A,B,3,?",
    options: { columns: { a: "owner", b: "Next door", cost: "Hours" } },
    want: ["x A:3 B:3"],
  },
  { given: ",Ada,Bo\nfence,0,\ngate,-1,-2", want: ["fence Ada:0 Ada:0", "gate Ada:1 Bo:2"] },
  { given: "chore,A,B,C\nfence,,1,2", want: ["fence B:1 C:2"] },
  { given: "chore,a,b\nfence,1,2", options: { layout: "matrix" }, want: ["fence a:1 b:2"] },
  {
    given: Uint8Array.of(...Buffer.from("a,b,cost\n"), 0xe8, 44, 44, 49),
    options: { encoding: "windows-1250" },
    want: ["1 č:1 č:1"],
  },
  { given: HEADER, want: [] },
  {
    given: "Owner,Next,from,to,cost_owner,cost_next,cost\nA,B,1,2,3,0,9",
    options: { columns: { a: "Owner", b: "Next" } },
    want: ["1 A:3 B:0"],
  },
  { given: "a,b,Hours\nA,B,3", options: { columns: { cost_a: "Hours", cost_b: "Hours" } }, want: ["1 A:3 B:3"] },
  { given: "a,b,costs_a,cost to b,weight\nA,B,3,0,1", want: ["1 A:3 B:0"] },
  { given: "from,to,cost (from),cost (to)\nA,B,3,0", want: ["1 A:3 B:0"] },
  { given: "a,b,cost,\nA,B,3,see me", want: ["1 A:3 B:3"] },
  { given: "Name:,Elm street,March\n,Rota,Spring\nid,chore,Ada,Bo\n1,fence,3,", want: ["fence Ada:3 Ada:3"] },
])("reads $given", async ({ given, options, want }) => expect(await read(given, options)).toEqual(want));

test.each([
  { given: `${HEADER}x,A,B,1,-2`, want: /line 2, column 5 \(cost_b\): the cost -2 is negative/ },
  { given: "a,b,utility_a,utility_b\nA,B,1,0", want: /line 2, column 3 \(utility_a\): the utility 1 is positive/ },
  { given: `${HEADER}\n"x\ny",A,B,1,1\nz,A,B,,1`, want: /line 5, column 4 \(cost_a\): the cost is missing. Write 0/ },
  { given: `${HEADER}x,A,B,1`, want: /column 5 \(cost_b\): the cost is missing/ },
  { given: `${HEADER}x,A,B,1,0x10`, want: /"0x10" is not a number/ },
  { given: `${HEADER}x,A,B,1,1\nx,B,C,1,1`, want: /line 3, column 1 \(chore\): the chore id "x" is repeated/ },
  { given: `${HEADER}x,A,,1,2`, want: /one agent but two costs/ },
  { given: `${HEADER}x,,B,1,2`, want: /first agent is missing/ },
  { given: `${HEADER}x,A,B,1,5,2`, want: /line 2, column 6: the row has more cells/ },
  { given: `${HEADER}"x,A,B,1,2`, want: /line 2, column 1: a quote opens here and never closes/ },
  { given: `${HEADER}"x"y,A,B,1,2`, want: /text follows a closing quote/ },
  { given: `${HEADER}${"x".repeat(5000)},A,B,1,2`, want: /column 1 \(chore\): a name is longer/ },
  { given: `${HEADER}x,A,B,1e999999999,2`, want: /outside the limits/ },
  { given: "foo,bar\n1,2", want: /line 1, column 1: the columns "foo" and "bar" are not a known layout/ },
  { given: "chore,a,b\nx,1,2", want: /no column of costs.*--layout matrix.*--layout list/ },
  { given: "Ada,Bo,Cy\n1,2,\n,3,4\n5,,6", want: /not a known layout/ },
  { given: "chore,left,right\nx,A,B\ny,B,C", want: /line 2, column 2.*taken for a matrix.*--columns a=left,b=right/s },
  { given: "a,b,cost_a\nA,B,1", want: /"cost_a" has no partner/ },
  { given: "a,b,cost,Cost\nA,B,1,2", want: /mean the same/ },
  { given: "a,b,cost,utility\nA,B,1,-2", want: /both costs and utilities/ },
  { given: "a,b,from,to,cost\nA,B,C,D,1", want: /could be the agents/ },
  { given: "a;b;cost\nA;B;1.234", want: /line 2, column 3: "1.234" could be 1.234 or 1234/ },
  { given: 'a,b,cost\nA,B,"1,234"', want: /could be 1234 or 1.234/ },
  { given: "a,b,weight\nA,B,1\nA,B,-1", want: /line 3.*goods are not chores/ },
  { given: "chore,Ada,Bo\nfence,,", want: /nobody can do the chore "fence"/ },
  {
    given: Buffer.concat([Buffer.from(`${HEADER}é,A,B,1,1\n`), Uint8Array.of(0xe9)]),
    want: /line 3: this line is not valid UTF-8/,
  },
  { given: "", want: /empty/ },
  { given: "a,b,cost_a,cost_b,\nA,B,2,5,0", want: /line 2, column 5: the row has more cells/ },
  { given: "chore,Ada,Bo\nfence,3,0\n,3,0", want: /line 3.*the chore has no name/ },
])("refuses with $want", ({ given, want }) => expect(read(given)).rejects.toThrow(want));

test.each([
  { given: "a,b,cost\nAda,ada,1", want: /"Ada" and "ada" differ only in case/ },
  { given: "a,b,cost\nÉmile,émile,1", want: /differ only in case/ },
  { given: "chore,Ada,Bo\nTotal,1,2", want: /"Total" was read as a chore/ },
  { given: "a,b,cost,old cost\nA,B,1,2", want: /Did not read "old cost"/ },
  { given: "chore,Ada,Bo,Cy\nfence,2,5,,\ngate,1,,", want: /Line 2 has more cells/ },
  { given: 'a,b,cost,notes\nA,B,3,"\nB,C,1,"', want: /line 2 runs over what looks like another row/ },
  { given: 'a,b,cost\nA,B,1.125\nA,B,"2,5"', want: /point in the number on line 2 was read as marking thousands/ },
  { given: "a,b,cost\nA,N/A,1", want: /"N\/A" was read as an agent/ },
  { given: "a,b,cost\n3,3.0,1\n3,4,1", want: /"3" and "3.0" were read as two agents/ },
  { given: "a,b,cost\nO'Neil,O’Neil,1", want: /differ only/ },
  { given: file("windows-1252.csv"), want: /read as Windows-1252/ },
  { given: file("workbook.xlsx"), want: /Read the sheet "Chores"/ },
])("notes $want", async ({ given, want }) => expect((await readInstance(given)).notices.join("\n")).toMatch(want));

test("rows keep their lines across blocks", async () => {
  const rows = Array.from({ length: 1000 }, (_, at) => `c${at},p${at % 37},q${at % 41},${at},1\n`).join("");
  expect((await read(HEADER + rows))[999]).toBe("c999 p0:999 q15:1");
  await expect(read(`${HEADER}${rows}c5,A,B,1,1`)).rejects.toThrow(/line 1002.*"c5" is repeated/);
});
