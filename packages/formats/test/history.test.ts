import { readDeeds, writeResult } from "@efx-orient/formats";
import { createInstance, plan } from "efx-orient";
import { expect, test } from "vitest";
import { textOf } from "./plain";

const agents = ["Ada", "Bo", "Cy"];
const sheet = (ids, count = 1) =>
  createInstance({ chores: ids.map((id) => ({ id, count, agents, costs: [1, 1, 1] })) });
const weeksIn = async (text, options?) =>
  (await readDeeds(text, { agents, ...options })).weeks.map((week) =>
    Array.from(week, ({ agent, chore, slot }) => [agent, chore, slot].filter(Boolean).join(" ")).join(", "),
  );

test.each([
  ["Date,Chore,Person\n2027-01-04,bins,Ada", ["Ada bins 2027-01-04"]],
  ["Name,Task\nAda,bins", ["Ada bins"]],
  ["week,chore,agent\n1,x,Cy\n52,x,Bo\n51,x,Ada", ["Ada x", "Bo x", "Cy x"]],
  ["week,chore,agent\n2027-W01,x,Bo\n2026-W53,x,Ada", ["Ada x", "Bo x"]],
  ["week,chore,agent\n11/01/2027,x,Cy\n04/01/2027,x,Bo\n28/12/2026,x,Ada", ["Ada x", "Bo x", "Cy x"]],
  ["Chore,Week 2,Week 1\nbins,Bo,Ada\nloo,-,Cy", ["Ada bins, Cy loo", "Bo bins"]],
  ["Week,bins,loo,Notes\n1,Ada,Bo,wet\n2,Bo,,", ["Ada bins, Bo loo", "Bo bins"]],
  ['Slot,desk\nMon,"Ada ×2, Bo"\nTue,"Cy, (open)"', ["Ada desk Mon, Ada desk Mon, Bo desk Mon, Cy desk Tue"]],
  ['Name,Mon,Tue\nAda,"bins, loo",\nBo,,bins', ["Ada bins Mon, Ada loo Mon, Bo bins Tue"]],
  ["Chore,Mon-Wed,Sunday\nbins,Ada,Bo", ["Ada bins Mon-Wed, Bo bins Sunday"]],
  [
    "Name,Sat 6 Mar,Sun 7 Mar\nAda,late,Off\n\nName,Sat 13 Mar,Sun 14 Mar\nAda,None,late",
    ["Ada late Sat 6 Mar, Ada late Sun 14 Mar"],
  ],
  ["Week,bins\nNov 23–29,Bo\nNov 16–22,Ada", ["Ada bins", "Bo bins"]],
  ["Week,Ada,Bo\n1,bins,loo", ["Ada bins, Bo loo"]],
  ["chore,assigned to,done by\nbins,Ada,Bo\nloo,Ada,", ["Bo bins"]],
  ["chore,agent,status\nbins,Ada,skipped\nloo,Bo,Completed", ["Bo loo"]],
  ["chore,agent,done\nbins,Ada,\nloo,Bo,x", ["Bo loo"]],
  ["chore,agent,count\nbins,Ada,2\nbins,Bo,0", ["Ada bins, Ada bins"]],
])("reads %j", async (text, want) => expect(await weeksIn(text)).toEqual(want));

test.each([
  ["chore,agent,status\nbins,Ada,deferred\nloo,Bo,done", "bad-value"],
  ["chore,agent,remark\nbins,Ada,skipped", "unclear-columns"],
  ["Was,Wer\nbins,Ada", "unknown-layout"],
])("%j stops and asks, and each offer reads it", async (text, code) => {
  const { diagnostic } = await readDeeds(text, { agents }).catch((error) => error);
  expect([diagnostic.code, diagnostic.offers.length > 0]).toEqual([code, true]);
  for (const { options } of diagnostic.offers) expect(await weeksIn(text, options)).toHaveLength(1);
});

test("an empty history is warned of", async () => {
  expect((await readDeeds("chore,agent\n")).diagnostics).toMatchObject([
    { code: "empty-history", severity: "warning" },
  ]);
});

test("two who did a chore together are both credited", async () => {
  const { weeks: after } = await readDeeds("chore,agent\nbins,Ada & Bo\nloo,Ada;Cy");
  expect((await plan(sheet(["bins", "loo"]), { after })).before.map(({ load }) => load)).toEqual([2, 1, 1]);
});

test("rest follows the dates of a log, whatever the order of its rows", async () => {
  const { weeks: after } = await readDeeds("date,chore,agent\n18 Jan 2027,x,Ada\n4 Jan 2027,x,Cy\n11 Jan 2027,x,Bo");
  const { weeks } = await plan(sheet(["x"]), { after, weeks: 3, rest: 2 });
  expect(weeks.map(({ orientation }) => orientation.ownerOf("x"))).toEqual(["Cy", "Bo", "Ada"]);
});

test.each([
  { away: { Cy: [1] } },
  { most: { Cy: 0 } },
  { weeks: 2, away: { Cy: [2] } },
  { give: { x: "Ada" } },
  { most: 1, leaveOpen: true },
])("CSV, JSON and the result itself give the same next week after %j", async (options) => {
  const instance = sheet(["x"], 6);
  const result = await plan(instance, options);
  const pasts = [(result.weeks ?? [result]).map(({ orientation }) => orientation)];
  for (const format of ["csv", "json"])
    pasts.push((await readDeeds(textOf(writeResult(instance, result, format)))).weeks);
  const next = await Promise.all(pasts.map(async (after) => (await plan(instance, { after })).totals));
  expect(next.slice(1)).toEqual([next[0], next[0]]);
});
