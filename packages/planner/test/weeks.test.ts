import { generate } from "@efx-orient/generators";
import { checkPlan, createInstance, orientationFromOwners } from "@efx-orient/model";
import { plan } from "@efx-orient/planner";
import { minisat } from "@efx-orient/solver-minisat-wasm";
import { allPlans, fc, forAll, isFairPlan, pastOf, scaled, sheets } from "@efx-orient/testing";
import { expect, test } from "vitest";

const NOTIONS = fc.constantFrom("efx0", "efx-", "ef1", "ef2", "ef");
const namesOf = (sheet, { owners }) => Array.from(owners, (owner) => sheet.agents[owner]);
const orientationOf = (instance, names) =>
  orientationFromOwners(
    instance,
    Int32Array.from(names, (name) => instance.agents.indexOf(name)),
  );
const alike = (agents, costs, more?) =>
  createInstance({
    chores: costs.map((cost, at) => ({ id: `c${at}`, agents, costs: agents.map(() => cost), ...more })),
  });
const did = (text) =>
  text
    .split(", ")
    .map((deed) => deed.split(" "))
    .map(([agent, chore, cost]) => ({ agent, chore, cost }));
const bundleSizes = ({ orientation }) =>
  Array.from(orientation.instance.agents, (agent) => orientation.bundleOf(agent).length);

test("each week keeps the quotas and is fair together with those before it, by the definitions", async () => {
  const seen = { found: 0, unknown: 0, none: 0 };
  await forAll(sheets({ mostCopies: 6 }), 150, async (sheet) => {
    const result = await plan(createInstance(sheet), { weeks: 4, give: sheet.give });
    seen[result.status]++;
    expect(result.status === "none").toBe(allPlans(sheet).length === 0);
    if (result.status !== "found") return;
    const weeks = result.weeks.map(({ orientation }) => namesOf(sheet, orientation));
    weeks.forEach((owners, week) => {
      const past = pastOf(sheet, weeks.slice(0, week));
      expect(allPlans(sheet, undefined, past)).toContainEqual(owners);
      expect(isFairPlan(sheet, owners, result.weeks[week].fairness, past)).toBe(true);
      expect(isFairPlan(sheet, owners, "ef", past)).toBe(result.weeks[week].envyFree);
    });
    expect(checkPlan(result.weeks, { give: sheet.give }).fair).toBe(true);
  });
  expect(seen.found).toBeGreaterThan(scaled(70));
});

test.each([{}, { solver: minisat() }])("after any past, each verdict is that of brute force (%#)", async (options) => {
  const seen = new Set();
  await forAll(
    fc.tuple(sheets({ mostCopies: 6 }), NOTIONS, fc.array(fc.nat(), { minLength: 1, maxLength: 2 })),
    200,
    async ([sheet, fairness, picks]) => {
      const [instance, plans] = [createInstance(sheet), allPlans(sheet)];
      if (plans.length === 0) return;
      const earlier = picks.map((pick) => plans[pick % plans.length]);
      const past = pastOf(sheet, earlier);
      const fair = allPlans(sheet, undefined, past).filter((owners) => isFairPlan(sheet, owners, fairness, past));
      const after = earlier.map((names) => orientationOf(instance, names));
      const result = await plan(instance, { ...options, fairness, after, give: sheet.give });
      expect(result.status).toBe(fair.length > 0 ? "found" : "none");
      if (result.status === "found") expect(fair).toContainEqual(namesOf(sheet, result.orientation));
      seen.add(result.status);
    },
  );
  expect(seen.size).toBe(2);
});

test("two people with one chore alternate, also when each week is planned after the last", async () => {
  const instance = alike(["Ada", "Bo"], [5]);
  const { weeks } = await plan(instance, { weeks: 6 });
  expect(weeks.map(({ orientation }) => orientation.ownerOf("c0")).join()).toMatch(/^(Ada,Bo,?){3}$|^(Bo,Ada,?){3}$/);
  expect((await plan(instance, { after: [did("Ada c0")] })).orientation.ownerOf("c0")).toBe("Bo");
});

test.each([[[1, 2, 4, 8]], [[10, 20, 30, 45]], [[100, 101, 102, 104]], [[1, 1, 2, 50]]])(
  "four with the chores %j are level after each four weeks",
  async (costs) => {
    const { weeks } = await plan(alike(["A", "B", "C", "D"], costs), { weeks: 12 });
    const totals = [0, 0, 0, 0];
    weeks.forEach(({ orientation, fairness }, week) => {
      for (const [chore, owner] of orientation.owners.entries()) totals[owner] += costs[chore];
      expect(["efx0", "ef1"]).toContain(fairness);
      if (week % 4 === 3) expect(new Set(totals).size).toBe(1);
    });
  },
);

test("weeks that are equally good differ, even where that takes a trade of whole bundles", async () => {
  const agents = ["Ada", "Bo"];
  const chores = [10, 5, 5].map((cost) => ({ agents, costs: [cost, cost] }));
  const { weeks } = await plan(createInstance({ chores: [...chores, { agents: ["Cy"], costs: [10] }] }), { weeks: 2 });
  expect(weeks[0].orientation.bundleOf("Ada")).toEqual(weeks[1].orientation.bundleOf("Bo"));
});

test("turns go round even against the costs, and a week is planned again if it blocks the next", async () => {
  const agents = ["A", "B", "C"];
  const chores = [
    [1, 5, 9],
    [5, 1, 9],
  ].map((costs) => ({ agents, costs, slot: "Sat", turns: true }));
  const { weeks } = await plan(createInstance({ chores }), { weeks: 6 });
  for (const id of ["1", "2"])
    expect(new Set(weeks.slice(0, 3).map(({ orientation }) => orientation.ownerOf(id))).size).toBe(3);
});

test("rest carries over the week's end, and a rest that no weeks can keep is not called impossible", async () => {
  const days = [["Ada"], ["Bo", "Cy"], ["Bo", "Cy"], ["Ada", "Bo", "Cy"]].map((agents) => ({
    agents,
    costs: agents.map(() => 1),
  }));
  const { weeks } = await plan(createInstance({ chores: days }), { weeks: 5, rest: 1 });
  const owners = weeks.flatMap(({ orientation }) => [...orientation.owners]);
  expect(owners.filter((owner, day) => owner === owners[day + 1])).toEqual([]);
  const alone = await plan(alike(["Ada"], [1]), { weeks: 2, rest: 1 });
  expect(alone).toMatchObject({
    status: "unknown",
    reason: expect.stringMatching(/^Week 2 .*too soon after their last one/s),
  });
});

test("someone new starts level, and those who have left are named", async () => {
  const after = new Array(5).fill(did("Ada c0, Ada c1, Bo c2, Bo c3, Old c4, Old c5"));
  const result = await plan(alike(["Ada", "Bo", "New"], [5, 5, 5, 5, 5, 5]), { after });
  expect([bundleSizes(result), result.fairness]).toEqual([[2, 2, 2], "efx0"]);
  expect(result.warnings).toEqual([
    expect.stringMatching(/^Old is not on the sheet/),
    expect.stringMatching(/^New is taken to be new/),
  ]);
});

test("a chore that has left counts at its exact cost in the past, or is named as left out", async () => {
  const instance = alike(["Ada", "Bo"], [1, 1, 1]);
  expect(bundleSizes(await plan(instance, { after: [did("Ada attic 0.25, Bo cellar 0.2")] }))).toEqual([1, 2]);
  expect(bundleSizes(await plan(instance, { after: [did("Ada attic 0.2, Bo cellar 0.25")] }))).toEqual([2, 1]);
  expect((await plan(instance, { after: [did("Ada attic, Bo c0")] })).warnings[0]).toContain(
    'for want of a cost: "attic"',
  );
});

test("a large debt is repaid in steps, unless a notion is insisted on", async () => {
  const instance = alike(["Ada", "Bo"], new Array(16).fill(1));
  const after = [Object.assign(did("Ada attic 12"), { agents: ["Ada", "Bo"] })];
  const { weeks } = await plan(instance, { after, weeks: 4 });
  expect(weeks.map((week) => week.loads[1].load)).toEqual([10, 10, 10, 8]);
  expect(weeks[0].remarks.map(({ code }) => code)).toContain("repaying");
  const insisted = await plan(instance, { after, fairness: "efx0" });
  expect([insisted.loads[1].load, insisted.diagnostics.map(({ code }) => code)]).toEqual([14, ["catching-up"]]);
});

test("a family with a slow child has steady weeks", async () => {
  const agents = ["Ma", "Pa", "Tot"];
  const rows = [
    [7, 20, 20],
    [7, 40, 45],
    [3, 30, 30],
    [1, 60, 60],
    [7, 3, 3, 6],
    [7, 5, 5, 9],
    [3, 10, 10, 18],
  ];
  const chores = rows.map(([count, ...costs]) => ({ count, costs, agents: agents.slice(0, costs.length) }));
  const result = await plan(createInstance({ chores, shares: { Ma: 4, Pa: 4, Tot: 1 } }), { weeks: 8 });
  const off = ({ load, fairLoad }) => Math.abs(load / fairLoad - 1);
  expect(result.weeks.flatMap(({ loads }) => loads.slice(0, 2)).filter((load) => off(load) > 0.12)).toEqual([]);
  expect(result.totals.filter((load) => off(load) > 0.03)).toEqual([]);
  expect(result.remarks[0]).toMatchObject({ code: "within", data: { percent: expect.any(Number) } });
});

test("a week away is no debt, however it is said", async () => {
  const instance = alike(["Ada", "Bo", "Cy"], [1, 1, 1, 1, 1, 1]);
  const { weeks } = await plan(instance, { weeks: 3, away: { Cy: [2] } });
  expect(weeks.map(bundleSizes).join(" ")).toBe("2,2,2 3,3,0 2,2,2");
  const { orientation } = await plan(instance, { most: { Cy: 0 } });
  expect(bundleSizes(await plan(instance, { after: [orientation] }))).toEqual([2, 2, 2]);
  await expect(plan(instance, { away: { Cy: [2] } })).rejects.toMatchObject({ code: "bad-option" });
});

test("a night that runs into the next week keeps its owner from that week's first hours", async () => {
  const agents = ["Ada", "Bo"];
  const chores = ["Mon 05:00-07:00", "Sun 22:00-06:00"].map((slot) => ({ agents, costs: [1, 1], slot }));
  const { weeks } = await plan(createInstance({ chores }), { weeks: 4, start: "2027-03-01" });
  const owners = weeks.map(({ orientation }) => orientation.owners);
  expect(owners.slice(1).filter(([monday], at) => monday === owners[at][1])).toEqual([]);
});

test("remarks name a chore that never moves, and counts that follow the bids", async () => {
  const agents = ["Ana", "Ben"];
  const of = (rows) => createInstance({ chores: rows.map((costs) => ({ agents, costs })) });
  const stuck = await plan(
    of([
      [9, 8],
      [7, 8],
    ]),
    { weeks: 4 },
  );
  expect(stuck.remarks).toMatchObject([{ code: "same-chore", offers: [{ options: { turns: ["1"] } }] }]);
  const bids = await plan(of([...new Array(6).fill([1, 3]), ...new Array(2).fill([3, 3])]));
  expect(bids.remarks.map(({ code }) => code)).toContain("uneven-counts");
});

test("the fewest moves are those of brute force", async () => {
  let moves = 0;
  await forAll(
    fc.tuple(sheets(), NOTIONS, fc.array(fc.nat(4), { minLength: 7, maxLength: 7 })),
    250,
    async ([sheet, fairness, picks]) => {
      const instance = createInstance(sheet);
      const from = Array.from(instance.chores, (chore, at) => ({ chore, agent: sheet.agents[picks[at]] ?? "gone" }));
      const movesIn = (owners) => from.filter(({ agent }, at) => agent !== owners[at]).map(({ chore }) => chore);
      const fair = allPlans(sheet).filter((owners) => isFairPlan(sheet, owners, fairness));
      const result = await plan(instance, { fairness, from, give: sheet.give });
      expect(result.status).toBe(fair.length > 0 ? "found" : "none");
      if (result.status !== "found") return;
      expect(result.moved).toEqual(movesIn(namesOf(sheet, result.orientation)));
      expect([result.moved.length, result.optimal]).toEqual([
        Math.min(...fair.map((owners) => movesIn(owners).length)),
        true,
      ]);
      moves += result.moved.length;
    },
  );
  expect(moves).toBeGreaterThan(scaled(200));
});

test.each([1, 2, 3, 4])("when one of 12 drops out, few chores move beside theirs (seed %i)", async (seed) => {
  const instance = generate("team", { agents: 12, chores: 90, seed, maxShare: 1 + 2 * (seed % 2) });
  const { orientation: from } = await plan(instance);
  const { moved } = await plan(instance, { from, most: { a3: 0 }, fairness: "ef1" });
  expect(moved.length).toBeLessThanOrEqual(2 * from.bundleOf("a3").length);
});

test("families that agree on the costs stay EF1 for 12 weeks, whatever their children can do", { tags: "long" }, () => {
  const chore = fc.record({
    cost: fc.integer({ min: 5, max: 50 }),
    count: fc.constantFrom(1, 1, 2, 7),
    agents: fc.constantFrom(["Pa"], ["Pa", "Ma"], ["Pa", "Ma", "Teen"], ["Pa", "Ma", "Teen", "Tot"]),
  });
  return forAll(fc.array(chore, { minLength: 6, maxLength: 12 }), 12, async (rows) => {
    const chores = rows.map(({ cost, ...row }) => ({ ...row, costs: row.agents.map(() => cost) }));
    const shares = { Pa: 3, Ma: 3, Teen: 2, Tot: 1 };
    const { weeks } = await plan(createInstance({ agents: Object.keys(shares), shares, chores }), { weeks: 12 });
    expect(checkPlan(weeks, { fairness: "ef1" }).fair).toBe(true);
  });
});

test("the checker names the first week that fails", () => {
  const instance = alike(["Ada", "Bo"], [1]);
  const weeks = ["Ada", "Bo", "Bo", "Bo", "Bo"].map((name) => ({ orientation: orientationOf(instance, [name]) }));
  expect(checkPlan(weeks)).toMatchObject({ fair: false, week: 4, envy: [{ agent: "Bo", cost: "3", otherCost: "1" }] });
});

test.each([0, 521, 1.5])("%d weeks are refused", async (weeks) => {
  await expect(plan(alike(["Ada"], [1]), { weeks })).rejects.toThrow(
    "weeks: expected a whole number of weeks from 1 to 520",
  );
});

test("a debt is repaid in steps among those who are alike too", async () => {
  const chores = Array.from({ length: 16 }, (_, at) => ({ id: `room ${at}`, agents: ["Ines", "Raj"], costs: [1, 1] }));
  const after = [chores.map(({ id }, at) => ({ chore: id, agent: at > 0 ? "Ines" : "Raj" }))];
  const { orientation } = await plan(createInstance({ chores }), { after });
  expect(orientation.bundleOf("Raj")).toHaveLength(10);
});
