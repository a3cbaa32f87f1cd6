import { readInstance, writeInstance, writeResult } from "@efx-orient/formats";
import instanceSchema from "@efx-orient/formats/instance.schema.json";
import resultSchema from "@efx-orient/formats/result.schema.json";
import { forAll, sheets } from "@efx-orient/testing";
import Ajv from "ajv";
import { createInstance, plan } from "efx-orient";
import { expect, test } from "vitest";
import { textOf } from "./plain";

const [isInstance, isResult] = [instanceSchema, resultSchema].map((schema) => new Ajv().compile(schema));
const asJson = (instance) => JSON.parse(textOf(writeInstance(instance, "json")));
const read = async (text, options?) => asJson((await readInstance(text, options)).instance);

const TEAM = {
  version: 1,
  agents: ["Ada", "Bo", "Cy"],
  shares: { Ada: 2, Bo: 2, Cy: 0.5 },
  most: { Cy: 4 },
  chores: [
    { id: "cooking", agents: ["Ada", "Bo"], costs: [40, 45], count: 7, turns: true },
    { id: "market", agents: ["Ada", "Bo", "Cy"], costs: [60, 50, 60], people: 2, slot: "Sat am" },
  ],
};

test.each([
  [
    "matrix",
    "chore,count,people,slot,take turns,Ada,Bo,Cy\nfair share,,,,,2,2,0.5\nmost chores,,,,,,,4\ncooking,7,,,yes,40,45,\nmarket,1,2,Sat am,,60,50,60\n",
  ],
  [
    "matrix, with its terms last",
    "Task;Ada;Bo;Cy;People;Slot;Count;Take turns\ncooking;40;45;-;1;;7;x\nmarket;60;50;60;2;Sat am;;no\nFair share;200%;2;0,5\nMost chores;;;4\n",
  ],
  [
    "agent-rows",
    "agent,fair share,most chores,cooking,market\ncount,,,7,\npeople,,,,2\nslot,,,,Sat am\ntake turns,,,yes,\nAda,2,,40,60\nBo,2,,45,50\nCy,0.5,4,,60\n",
  ],
  [
    "long",
    "chore,name,cost,count,people,slot,take turns,fair share,most chores\ncooking,Ada,40,7,,,yes,2,\ncooking,Bo,45,,,,,2,\nmarket,Ada,60,,2,Sat am,,,\nmarket,Bo,50,,,,,2,\nmarket,Cy,60,,2,Sat am,,0.5,4\n",
  ],
  ["JSON", JSON.stringify(TEAM)],
])("a team's terms are read from %s", async (_, text) => {
  expect(await read(text)).toEqual(TEAM);
});

test("a list has people and slots, but the people along a route are no copies", async () => {
  const list = (people) => `chore,a,b,cost_a,cost_b,people,slot\nfence,Ada,Bo,1,2,${people},Sat\n`;
  expect((await read(list(2))).chores[0]).toMatchObject({ people: 2, slot: "Sat" });
  expect((await read(list(5000))).chores[0].people).toBeUndefined();
});

test("other headings are named with columns, and keep makes one an agent", async () => {
  const text = "chore,Day,People,Ada,Bo\nshift,Mon,2,1,1\nshift,Tue,1,1,1\n";
  const { instance } = await readInstance(text, { columns: { slot: "Day" } });
  expect([...instance.chores]).toEqual(["shift#1", "shift#2", "shift#3"]);
  expect(await read(textOf(writeInstance(instance, "csv")))).toEqual(asJson(instance));
  expect((await read(text, { columns: { slot: "Day" }, keep: ["People"] })).agents).toEqual(["People", "Ada", "Bo"]);
});

test.each([
  ["chore,Ada,Bo\nfair share,1,0\nx,1,1\n", "line 2, column 3 (Bo): a share must be a number above 0"],
  ["chore,Ada,Bo\nx,1,1\nmost chores,1.5,\n", "line 3, column 2 (Ada): the most chores must be a whole number"],
  ["chore,people,Ada,Bo\nx,0,1,1\n", "line 2, column 2 (people): the people for a chore must be"],
  ["chore,take turns,Ada,Bo\nx,maybe,1,1\n", 'line 2, column 2 (take turns): "maybe" does not say'],
  ["chore,agent,cost,fair share\nx,Ada,1,2\ny,Ada,1,3\n", 'line 3, column 4 (fair share): "Ada" has both 2 and 3'],
  [
    '{"shares":{"Eve":2},"chores":[{"agents":["Ada"],"costs":[1]}]}',
    'column 11 (shares of "Eve"): there is no agent "Eve"',
  ],
  ['{"most":[1],"chores":[]}', "(most): expected an object"],
  ['{"chores":[{"agents":["Ada"],"costs":[1],"turns":"yes"}]}', '(chores[0]): "turns" must be true or false'],
])("%j is refused at its place", async (text, message) => {
  await expect(readInstance(text)).rejects.toThrow(message);
});

test("the terms survive CSV and JSON, and a graph file says that they are lost", async () => {
  await forAll(sheets(), 200, async (sheet) => {
    const instance = createInstance(sheet);
    const json = asJson(instance);
    expect(isInstance(json)).toBe(true);
    expect(await read(JSON.stringify(json))).toEqual(json);
    const csv = writeInstance(instance, "csv");
    if (csv.notices.length === 0) expect({ ...(await read(textOf(csv))), agents: json.agents }).toEqual(json);
  });
  const pair = createInstance({ shares: { Ada: 2 }, chores: [{ agents: ["Ada", "Bo"], costs: [1, 1], slot: "Mon" }] });
  expect(writeInstance(pair, "dot").notices).toEqual([
    expect.stringContaining("the shares and slots, so they are lost"),
  ]);
});

test("a plan's JSON names the comparison, and its CSV has the slot", async () => {
  const result = await plan(createInstance(TEAM));
  const json = JSON.parse(textOf(writeResult(result.instance, result, "json")));
  expect([isResult(json), json.comparison]).toEqual([true, "team"]);
  expect(textOf(writeResult(result.instance, result, "csv"))).toMatch(
    /^chore,agent,cost,slot\n.*\nmarket#2,\w+,\d+,Sat am\n$/s,
  );
});
