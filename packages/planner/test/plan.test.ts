import { generate } from "@efx-orient/generators";
import { checkPlan, createInstance } from "@efx-orient/model";
import { plan } from "@efx-orient/planner";
import { minisat } from "@efx-orient/solver-minisat-wasm";
import {
  allPlans,
  copiesOf,
  fc,
  fewestOpen,
  forAll,
  HUGE_COSTS,
  heaviestPart,
  IS_LONG,
  isBeaten,
  isFairPlan,
  scaled,
  sheets,
} from "@efx-orient/testing";
import { expect, test } from "vitest";

const NOTIONS = fc.constantFrom("efx0", "efx0", "efx-", "ef1", "ef2", "ef");
const namesOf = (sheet, owners) => Array.from(owners, (owner) => sheet.agents[owner]);
const anySheets = fc.oneof({ weight: 5, arbitrary: sheets() }, { weight: 1, arbitrary: sheets({ costs: HUGE_COSTS }) });

test.each([
  ["our searches", {}, 500],
  ["a named solver", { solver: minisat() }, 300],
])("with a notion, each verdict of %s is that of brute force", async (_, options, runs) => {
  const seen = { found: 0, unfair: 0, noPlan: 0 };
  await forAll(fc.tuple(anySheets, NOTIONS), runs, async ([sheet, fairness]) => {
    const result = await plan(createInstance(sheet), { ...options, fairness, give: sheet.give });
    const plans = allPlans(sheet);
    const fair = plans.filter((owners) => isFairPlan(sheet, owners, fairness));
    expect(result.status).toBe(fair.length > 0 ? "found" : "none");
    expect(result.conflict !== undefined).toBe(plans.length === 0);
    seen[result.conflict ? "noPlan" : fair.length > 0 ? "found" : "unfair"]++;
    if (result.status !== "found") return;
    const names = namesOf(sheet, result.orientation.owners);
    expect(fair).toContainEqual(names);
    expect(result.envyFree).toBe(isFairPlan(sheet, names, "ef"));
    const rivals = result.envyFree ? plans.filter((owners) => isFairPlan(sheet, owners, "ef")) : fair;
    if (result.efficient) expect(isBeaten({ ...sheet, chores: copiesOf(sheet) }, names, rivals)).toBe(false);
  });
  expect(Math.min(...Object.values(seen))).toBeGreaterThan(scaled(10));
});

test("a conflict has no plan by itself, and a minimal one has without any of its chores", async () => {
  const methods = new Set();
  await forAll(sheets({ mostCopies: 8 }), 1200, async (sheet) => {
    if (allPlans(sheet).length > 0) return;
    const { status, method, conflict } = await plan(createInstance(sheet), { give: sheet.give });
    expect(status).toBe("none");
    methods.add(method);
    expect(allPlans(sheet, conflict.chores)).toEqual([]);
    for (const id of conflict.minimal ? conflict.chores : []) {
      expect(
        allPlans(
          sheet,
          conflict.chores.filter((other) => other !== id),
        ),
      ).not.toEqual([]);
    }
  });
  // A conflict that only a SAT solver finds is too rare for the short run.
  expect([...methods].sort()).toEqual(IS_LONG ? ["flow", "sat"] : ["flow"]);
});

test("by default it reaches EFX0 nearly always, with nearly the lightest heaviest part", {
  tags: ["long"],
}, async () => {
  const seen = { possible: 0, reached: 0, ratios: 0 };
  await forAll(
    sheets({ costs: [1, 2, 3, 5, 8, 13, 20, 30], mostCopies: 8 }),
    400,
    async (sheet) => {
      const plans = allPlans(sheet);
      const result = await plan(createInstance(sheet), { give: sheet.give });
      expect(result.status).toBe(plans.length > 0 ? "found" : "none");
      const fair = plans.filter((owners) => isFairPlan(sheet, owners, "efx0"));
      if (fair.length === 0) return;
      const names = namesOf(sheet, result.orientation.owners);
      expect(isFairPlan(sheet, names, result.fairness)).toBe(true);
      const least = fair.reduce(
        (best, owners) => Math.min(best, heaviestPart(sheet, owners)),
        Number.POSITIVE_INFINITY,
      );
      seen.possible++;
      seen.reached += Number(result.fairness === "efx0");
      seen.ratios += heaviestPart(sheet, names) / least;
    },
    { least: 100 },
  );
  expect(seen.possible).toBeGreaterThan(scaled(150));
  expect(seen.reached / seen.possible).toBeGreaterThanOrEqual(0.98);
  expect(seen.ratios / seen.possible).toBeLessThan(1.02);
});

test("with shares, EFX0 can be impossible. The default then settles for EF1 and claims nothing more", async () => {
  const costs = [
    [1, 1],
    [10, 1],
    [16, 10],
    [16, 10],
  ];
  const instance = createInstance({
    shares: { A: 5, B: 4 },
    chores: costs.map((each) => ({ agents: ["A", "B"], costs: each })),
  });
  expect((await plan(instance, { fairness: "efx0" })).status).toBe("none");
  const result = await plan(instance);
  expect([result.fairness, result.stronger, result.optimal]).toEqual(["ef1", undefined, undefined]);
});

test("a plan comes even when there is no time to search", async () => {
  const result = await plan(generate("team", { agents: 12, chores: 90, blanks: 50 }), { timeoutSeconds: 0, most: 9 });
  expect(checkPlan(result.orientation, { fairness: result.fairness, most: 9 }).fair).toBe(true);
});

test("free chores and the repeats of a chore are spread evenly", async () => {
  const agents = ["Ada", "Bo", "Cy"];
  const chores = [
    ["wave", 0],
    ["cook", 30],
    ["wash", 30],
  ].map(([id, cost]) => ({ id, agents, costs: [cost, cost, cost], count: 6 }));
  const { orientation } = await plan(createInstance({ chores }));
  for (const agent of agents)
    expect(
      orientation
        .bundleOf(agent)
        .map((id) => id.slice(0, 4))
        .join(),
    ).toBe("wave,wave,cook,cook,wash,wash");
});

test("a network gets a checked plan", { tags: "long" }, async () => {
  const result = await plan(generate("threshold", { chores: 5000 }));
  expect(["efx0", "efx-"]).toContain(result.fairness);
  expect(checkPlan(result.orientation, { fairness: result.fairness }).fair).toBe(true);
});

const row = (id, agents, more?) => ({ id, agents, costs: agents.map(() => 1), ...more });
const FOUR = ["Ada", "Bo", "Cy", "Dee"];
test.each([
  [
    {
      chores: [
        row("market", FOUR, { people: 3, slot: "Saturday" }),
        row("stall", FOUR, { people: 2, slot: "Saturday" }),
      ],
    },
    {},
    '"Saturday" needs 5 people, and only Ada, Bo, Cy and Dee can come.\nThe least that would help is to find 1 more person for it or do with 1 fewer.',
  ],
  [
    { chores: [row("lab", ["Ada", "Bo"])] },
    { people: 4 },
    '"lab" needs 4 different people, and only Ada and Bo can do it.',
  ],
  [
    { chores: [row("dishes", ["Ada", "Bo"], { count: 7 }), row("bins", FOUR)] },
    { most: 2 },
    "allow 3 more (such as 4 each)",
  ],
  [
    { chores: [row("Mon", ["Ada"]), row("Tue", ["Ada", "Bo"]), row("Wed", ["Bo"])] },
    { rest: 1 },
    '"Tue" can go only to Ada or Bo.',
  ],
])("no plan names its bottleneck: %#", async (input, options, text) => {
  expect((await plan(createInstance(input), options)).conflict.explanation).toContain(text);
});

test.each([
  [{ shares: { Ada: 0 } }, 'shares of "Ada": a share must be a number above 0'],
  [{ most: { Eve: 1 } }, 'there is no agent "Eve"'],
  [{ most: 1.5 }, "most: the most chores must be a whole number"],
  [{ people: 0 }, "people: the people for a chore must be"],
  [{ turns: ["bins"] }, 'turns: there is no chore "bins"'],
  [{ fairness: "best" }, "is not a fairness notion"],
])("%j is refused at its place", async (options, text) => {
  await expect(plan(createInstance({ chores: [row("dishes", FOUR)] }), options)).rejects.toThrow(text);
});

test("it warns of different units only where there are blanks", async () => {
  const chores = [30, 60, 45].map((minutes) => ({ agents: ["Ada", "Bo"], costs: [minutes, minutes / 60] }));
  expect((await plan(createInstance({ chores }))).warnings).toEqual([]);
  const { warnings } = await plan(createInstance({ chores: [...chores, { agents: ["Ada"], costs: [20] }] }));
  expect(warnings[0]).toContain("Ada's costs are about 60 times Bo's");
});

test("with hours, each verdict is that of brute force", async () => {
  const seen = { found: 0, none: 0 };
  await forAll(fc.tuple(sheets({ hasHours: true, mostCopies: 6 }), NOTIONS), 200, async ([sheet, fairness]) => {
    const result = await plan(createInstance(sheet), { fairness, give: sheet.give, improve: false });
    const fair = allPlans(sheet).filter((owners) => isFairPlan(sheet, owners, fairness));
    expect(result.status).toBe(fair.length > 0 ? "found" : "none");
    if (result.status === "found") expect(fair).toContainEqual(namesOf(sheet, result.orientation.owners));
    seen[result.status]++;
  });
  expect(Math.min(seen.found, seen.none)).toBeGreaterThan(scaled(30));
});

test.each([false, true])("the fewest places are left open, by brute force (hours: %s)", async (hasHours) => {
  let open = 0;
  await forAll(sheets({ hasHours }), hasHours ? 150 : 500, async (sheet) => {
    const fewest = fewestOpen(sheet);
    if (fewest === 0) return;
    const result = await plan(createInstance(sheet), { leaveOpen: true, give: sheet.give });
    expect([result.status, result.setAside?.length]).toEqual(
      fewest === undefined ? ["none", undefined] : ["found", fewest],
    );
    if (result.status !== "found") return;
    expect(result.optimal).toBe(true);
    const filled = Array.from(result.orientation, ({ chore }) => chore);
    expect(allPlans(sheet, filled)).toContainEqual(namesOf(sheet, result.orientation.owners));
    open += fewest;
  });
  expect(open).toBeGreaterThan(scaled(60));
});

test("a chore that nobody can do is left open", async () => {
  const instance = createInstance({ leaveOpen: true, chores: [row("bins", FOUR), row("roof", [])] });
  expect(await plan(instance)).toMatchObject({ status: "none", obstacle: "quotas" });
  expect(await plan(instance, { leaveOpen: true })).toMatchObject({ setAside: ["roof"], optimal: true });
});

test("a plan carries its loads, and why someone is under", async () => {
  const { loads, remarks } = await plan(createInstance({ chores: [row("bins", ["Ada", "Bo"], { count: 4 })] }), {
    most: { Bo: 1 },
  });
  expect(loads).toMatchObject([
    { agent: "Ada", load: 3, fairLoad: 2 },
    { agent: "Bo", load: 1, fairLoad: 2 },
  ]);
  expect(remarks[0]).toMatchObject({ code: "at-most", data: { agent: "Bo", most: 1 } });
});
