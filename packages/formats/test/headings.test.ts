import { readInstance } from "@efx-orient/formats";
import { rowsOf } from "@efx-orient/model/internal";
import { expect, test } from "vitest";

// A heading proposes a role, and the cells decide.

const outline = ({ instance }) =>
  `${[...instance.agents]}: ${rowsOf(instance).map(({ id, people, slot }) => [id, people > 1 && `for ${people}`, slot && `at ${slot}`].filter(Boolean).join(" "))}`;

test.each([
  ["chore,Li,Bo,Suma\nx,10,12,7\ny,25,20,30", "Li,Bo,Suma: x,y"],
  ["chore,Li,Bo,Suma\nx,10,12,22\ny,25,20,45", "Li,Bo: x,y"],
  [
    "Timestamp,Email Address,Your full name,Effort [x],Effort [y]\n3/1/2026 9:00,a@b.org,Li,4,7\n3/1/2026 9:05,c@b.org,Bo,6,2",
    "Li,Bo: x,y",
  ],
  [
    "Timestamp,Name,How many minutes for x?,How many minutes for y?\n1/3/2027 9:00,Li,15,5\n1/3/2027 9:05,Bo,20,4",
    "Li,Bo: How many minutes for x?,How many minutes for y?",
  ],
  ["person,chair,minutes,email,tea\nLi,1,3,2,2\nBo,2,1,4,3", "Li,Bo: chair,minutes,email,tea"],
  ["chore,count,Li,Bo\nx,7,4,4\ny,2,5,\nTotal,,38,28", "Li,Bo: x,y"],
  ["shift,volunteers needed,Li,Bo\nx,2,4,4\ny,1,3,3", "Li,Bo: x for 2,y"],
  ["shift,date,start,end,Li,Bo\nx,2027-03-06,10:00,12:00,2,2", "Li,Bo: x at 2027-03-06 10:00-12:00"],
  ["shift,day,time,Li,Bo\nx,Sat,9am-1pm,2,2", "Li,Bo: x at Sat 9am-1pm"],
  ["Chore,When,Li,Bo\nx,3 Jan,1,1\nx,10 Jan,1,1", "Li,Bo: x at 3 Jan,x at 10 Jan"],
  ["Date,Role,Li,Bo\n7 Mar,x,1,1\n7 Mar,y,1,\n14 Mar,x,1,1", "Li,Bo: x at 7 Mar,y at 7 Mar,x at 14 Mar"],
  ["Chore,When,Li,Bo\nx,as needed,1,1", "Li,Bo: x"],
  ["Chore,Day,Time,Li,Bo\nx,Mon,0:30,1,1\ny,Mon,1:00,1,1", "Li,Bo: x,y"],
  ["a,b,cost,date\nLi,Bo,1,2027-03-06", "Li,Bo: 1"],
])("reads %j", async (text, want) => expect(outline(await readInstance(text))).toBe(want));

test("a guess between people and chores that rests on nothing is a warning", async () => {
  const { diagnostics } = await readInstance("Name,x,y\nLi,15,5\nBo,20,4");
  expect(diagnostics).toMatchObject([
    { code: "read-as-matrix", severity: "warning", offers: [{ options: { layout: "agent-rows" } }] },
  ]);
});

test("a row that nobody can do offers the other layout, and leaving it open", async () => {
  const { code, diagnostic } = await readInstance(",x,y\nLi,1,\nBo,1,1\nCy,,").catch((error) => error);
  expect([code, diagnostic.offers.map(({ options }) => options)]).toEqual([
    "nobody-can",
    [{ layout: "agent-rows" }, { leaveOpen: true }],
  ]);
});

test("numbers among words are no chore, and can be the most chores", async () => {
  const text = "ta_id,name,max_assigned,0,1,2\n0,Li,1,P,W,U\n1,Bo,2,W,P,P";
  const [{ options }] = (await readInstance(text).catch(({ diagnostic }) => diagnostic.offers)).filter(
    ({ outcome }) => outcome,
  );
  const file = await readInstance(text, options);
  expect(outline(file)).toBe("Li,Bo: 0,1,2");
  const capped = await readInstance(text, { ...options, columns: { ...options.columns, most: "max_assigned" } });
  expect([...capped.instance.team.most.values()]).toEqual([1, 2]);
});
