// The team's definitions, written naively on plain inputs. Nothing here is shared with the product.
import fc from "fast-check";
import { exact } from "./brute-force";

const sum = (costs) => costs.reduce((total, cost) => total + cost, 0n);
const costTo = (agent, chore) => exact(chore.costs[chore.agents.indexOf(agent)]);
const termOf = (terms, agent, fallback) => (typeof terms === "object" ? terms[agent] : terms) ?? fallback;

/** Slots as people write them, with their start and end in hours. Some overlap, some only touch, and one passes midnight. */
export const HOURS = {
  "6 March 2027 9am-1pm": [9, 13],
  "2027-03-06 10:00-12:30": [10, 12.5],
  "Sat 6 Mar 2027 12:30-15:00": [12.5, 15],
  "2027-03-06 14:00-23:00": [14, 23],
  "2027-03-06 22:00-06:00": [22, 30],
  "March 7, 2027 05:00-07:00": [29, 31],
};

/** A sheet's chores one by one, each with its row and the time that it belongs to. */
export function copiesOf({ chores }) {
  return chores.flatMap((row, at) => {
    const { count = 1, people = 1 } = row;
    return Array.from({ length: count * people }, (_, copy) => ({
      ...row,
      id: count * people > 1 ? `${row.id}#${copy + 1}` : row.id,
      row: at,
      time: Math.floor(copy / people),
    }));
  });
}

/** Whether an agent may hold these copies. */
function mayHold(sheet, agent, held, past) {
  const slots = [...new Set(sheet.chores.map(({ slot }) => slot).filter(Boolean))];
  if (slots.every((slot) => slot in HOURS)) slots.sort((x, y) => HOURS[x][0] - HOURS[y][0]);
  const placeOf = (chore) => (slots.length > 0 ? slots.indexOf(chore.slot) : chore.row);
  const rest = termOf(sheet.rest, agent, 0);
  const slotCount = slots.length || sheet.chores.length;
  const restsFrom = (earlier, chore) =>
    placeOf(earlier) < 0 ||
    placeOf(chore) < 0 ||
    earlier.weeksAgo * slotCount + placeOf(chore) - placeOf(earlier) > rest;
  const mine = past.filter(({ owner }) => owner === agent);
  const clash = (x, y) =>
    (x.row === y.row && x.time === y.time) ||
    (x.slot !== undefined && x.slot === y.slot) ||
    (x.slot in HOURS &&
      y.slot in HOURS &&
      HOURS[x.slot][0] < HOURS[y.slot][1] &&
      HOURS[y.slot][0] < HOURS[x.slot][1]) ||
    (rest > 0 && placeOf(x) >= 0 && placeOf(y) >= 0 && Math.abs(placeOf(x) - placeOf(y)) <= rest);
  const keepsTurns = ({ turns, agents, count = 1, people = 1 }, at) => {
    const able = agents.filter((each) => termOf(sheet.most, each, 1) > 0).length;
    const inRow = (chores) => chores.filter(({ row }) => row === at).length;
    return (
      !turns ||
      inRow(held) === 0 ||
      inRow([...held, ...mine]) <= Math.ceil((count * people + inRow(past)) / Math.max(able, 1))
    );
  };
  return (
    held.length <= termOf(sheet.most, agent, Number.POSITIVE_INFINITY) &&
    held.every((x, at) => held.slice(0, at).every((y) => !clash(x, y))) &&
    held.every((chore) => mine.every((earlier) => restsFrom(earlier, chore))) &&
    sheet.chores.every(keepsTurns)
  );
}

/** The chores of earlier weeks, from their lists of owners. */
export const pastOf = (sheet, weeks) =>
  weeks.flatMap((owners, week) =>
    copiesOf(sheet).map((chore, at) => ({ ...chore, owner: owners[at], weeksAgo: weeks.length - week })),
  );

export function isFairPlan(sheet, owners, fairness, past = []) {
  const copies = copiesOf(sheet);
  const bundle = (agent) => copies.filter((_, at) => owners[at] === agent);
  const withPast = (agent) => bundle(agent).concat(past.filter(({ owner }) => owner === agent));
  const shareOf = (agent) => exact(termOf(sheet.shares, agent, 1));
  const isContent = (agent, other) => {
    const own = withPast(agent).map((chore) => costTo(agent, chore));
    const view = sum(withPast(other).map((chore) => costTo(chore.agents.includes(agent) ? agent : other, chore)));
    const offered = bundle(agent)
      .filter((chore) => chore.agents.includes(other) && !(chore.id in (sheet.give ?? {})))
      .filter((chore) => mayHold(sheet, other, [...bundle(other), chore], past))
      .map((chore) => costTo(agent, chore))
      .filter((cost) => cost > 0n || fairness === "efx0")
      .sort((x, y) => Number(x - y));
    if (fairness !== "ef" && offered.length === 0) return true;
    const slack = fairness.startsWith("efx")
      ? offered[0]
      : sum(own.toSorted((x, y) => Number(y - x)).slice(0, Number(fairness.slice(2))));
    return (sum(own) - slack) * shareOf(other) <= view * shareOf(agent);
  };
  return sheet.agents.every((agent) => sheet.agents.every((other) => other === agent || isContent(agent, other)));
}

/** Every list of owners that keeps the quotas and the fixed owners. With `ids`, only those chores get one. */
export function allPlans(sheet, ids?, past = []) {
  const copies = copiesOf(sheet);
  let all = [[]];
  for (const chore of copies) {
    const choices = sheet.give?.[chore.id] ? [sheet.give[chore.id]] : chore.agents;
    const fits = (owners, agent) =>
      mayHold(sheet, agent, [...copies.filter((_, at) => owners[at] === agent), chore], past);
    all =
      ids && !ids.includes(chore.id)
        ? all.map((owners) => [...owners, undefined])
        : all.flatMap((owners) => choices.filter((agent) => fits(owners, agent)).map((agent) => [...owners, agent]));
  }
  return all;
}

/** The greatest part over share. */
export function heaviestPart(sheet, owners) {
  const copies = copiesOf(sheet);
  const cost = (agent, chore) => Number(chore.costs[chore.agents.indexOf(agent)] ?? Math.min(...chore.costs));
  const total = (agent, chores) => chores.reduce((all, chore) => all + cost(agent, chore), 0);
  const held = (agent) => copies.filter((_, at) => owners[at] === agent);
  const level = (agent) => total(agent, held(agent)) / (total(agent, copies) || 1) / termOf(sheet.shares, agent, 1);
  return Math.max(...sheet.agents.map(level));
}

/** Small sheets with blanks, and now and then each of the team's terms. */
export function sheets({
  costs = [0, 1, 2, 3, 5, 8, 13, "0.5"],
  mostCopies = 7,
  hasQuotas = true,
  hasHours = false,
} = {}) {
  const rarely = (arbitrary, weight = 3) =>
    fc.oneof({ weight, arbitrary: fc.constant(undefined) }, { weight: hasQuotas ? 1 : 0, arbitrary });
  return fc
    .integer({ min: 2, max: 4 })
    .chain((agentCount) => {
      const agents = Array.from({ length: agentCount }, (_, agent) => `p${agent}`);
      const byAgent = (value) => fc.dictionary(fc.constantFrom(...agents), value, { noNullPrototype: true });
      const row = fc.record({
        ends: fc.oneof(
          fc.constant(agents),
          fc.subarray(agents, { minLength: 1 }),
          fc.subarray(agents, { minLength: 2 }),
        ),
        costs: fc.array(fc.constantFrom(...costs), { minLength: agentCount, maxLength: agentCount }),
        count: fc.constantFrom(1, 1, 1, 2, 3),
        people: rarely(fc.constant(2), 7),
        slot: hasHours
          ? fc.constantFrom(...Object.keys(HOURS))
          : rarely(fc.constantFrom("first", "second", "third"), 1),
        turns: rarely(fc.constant(true)),
        isGiven: rarely(fc.constant(true), 12),
      });
      return fc.record({
        agents: fc.constant(agents),
        rows: fc.array(row, { minLength: 2, maxLength: 7, size: "max" }),
        hasSlots: fc.constantFrom(hasHours, hasHours, true),
        shares: fc.option(byAgent(fc.constantFrom(1, 2, 3, "0.5")), { nil: undefined, freq: 2 }),
        most: rarely(fc.oneof(fc.integer({ min: 1, max: 4 }), byAgent(fc.integer({ min: 0, max: 3 }))), 2),
        rest: rarely(fc.oneof(fc.constant(1), byAgent(fc.integer({ min: 0, max: 2 }))), 5),
      });
    })
    .map(({ rows, hasSlots, ...terms }) => {
      const [chores, give] = [[], {}];
      for (const { ends, costs: amounts, isGiven, slot, ...row } of rows) {
        const id = `c${chores.length}`;
        const chore = {
          ...row,
          id,
          agents: ends,
          costs: amounts.slice(0, ends.length),
          slot: hasSlots ? slot : undefined,
        };
        if (copiesOf({ chores: [...chores, chore] }).length > mostCopies) continue;
        chores.push(chore);
        if (isGiven) give[copiesOf({ chores: [chore] })[0].id] = ends[0];
      }
      return { ...terms, chores, give };
    });
}

/** The fewest chores that must be left without an owner, for the rest to keep the quotas. */
export function fewestOpen(sheet) {
  const ids = copiesOf(sheet).map(({ id }) => id);
  const subsets = ids.reduce(
    (all, id) => all.flatMap((some) => (id in (sheet.give ?? {}) ? [[...some, id]] : [some, [...some, id]])),
    [[]],
  );
  const best = subsets.toSorted((x, y) => y.length - x.length).find((some) => allPlans(sheet, some).length > 0);
  return best && ids.length - best.length;
}
