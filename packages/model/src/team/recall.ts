import { costsOfDecimals, placesOf } from "../costs.js";
import { type Diagnostic, warning } from "../diagnostic.js";
import { quote } from "../errors.js";
import { select } from "../groups.js";
import { hypergraphOf } from "../hypergraph.js";
import { counted, listed, plainName } from "../wording.js";
import { type CheckedWeek, namesIn, type PastWeek, weekDone } from "./deeds.js";
import { type Entry, History, overrunOf } from "./history.js";
import { choresIn, copiesIn, listedCopies, withoutCopy } from "./rows.js";
import type { ChoreRow } from "./sheet.js";
import { inTimeOrder } from "./slots.js";
import type { Team } from "./team.js";
import type { Time } from "./timetable.js";

// Chores and people come and go. These functions match what was done, or who has what now, with today's instance.

/** Returns a function from a deed's chore to its row today: by its id, or else without the number of its copy. */
function rowFinder({ rows, instance }: Team): (id: string, slot?: string) => ChoreRow | undefined {
  const byChore = rows.flatMap((row) => choresIn(row).map(() => row));
  const byName = new Map(rows.toReversed().map((row) => [row.id, row]));
  const bySlot = new Map(rows.flatMap((row) => (row.slot === undefined ? [] : [[`${row.slot}\0${row.id}`, row]])));
  return (id, slot) =>
    bySlot.get(`${slot}\0${withoutCopy(id)}`) ??
    byChore[instance.chores.indexOf(id)] ??
    byName.get(id) ??
    byName.get(withoutCopy(id));
}

const folded = (name: string) => name.toLowerCase().replace(/\s+/g, "");

const isOrAre = (names: Set<string>) => `${listed(Array.from(names), plainName, 6)} ${names.size > 1 ? "are" : "is"}`;

/** The team's `after` as a history, with a warning for all that had to be left out or assumed. */
export function recall(team: Team): { history: History; warnings: Diagnostic[] } {
  let history = new History(team);
  if (team.after.length === 0) return { history, warnings: [] };
  const { agents, agentCount, costs } = team.instance;
  const graph = hypergraphOf(team.instance);
  const [rowOf, places] = [rowFinder(team), placesOf(costs)];
  const [gone, leftOut, fresh, idle, unlike] = [0, 1, 2, 3, 4].map(() => new Set<string>());
  const byFolded = new Map(team.rows.map(({ id }) => [folded(id), id]));
  const known = new Set<string>();

  const weeks = team.after.map((week) => ({ ...week, deeds: oneEach(team, week.deeds) }));
  for (const { deeds, agents: named, away } of weeks) {
    const entries: Entry[] = [];
    const rows = deeds.map(({ chore, slot }) => rowOf(chore, slot));
    const { count, timing } = slotsIn(team, deeds, rows);
    deeds.forEach((deed, at) => {
      const [agent, row] = [agents.indexOf(deed.agent), rows[at]];
      const written = deed.cost === undefined ? undefined : costsOfDecimals([deed.cost], places).units(0);
      // A row in another slot is the same chore for turns, but its cost may be its own.
      const isElsewhere = written !== undefined && (deed.slot ?? row?.slot) !== (row?.slot ?? deed.slot);
      const chore = row && !isElsewhere ? row.first : -1;
      const end = chore >= 0 ? graph.endAt(chore, agent) : -1;
      const cost = end >= 0 ? costs.units(end) : (written ?? (row && leastCost(team, row.first)));
      const name = row?.id ?? withoutCopy(deed.chore);
      known.add(deed.agent);
      if (!row && byFolded.has(folded(name)))
        unlike.add(`${quote(name)} is not ${quote(byFolded.get(folded(name)) ?? "")}`);
      if (agent < 0) gone.add(deed.agent);
      else if (cost === undefined) leftOut.add(name);
      if (agent >= 0) entries.push({ agent, name, chore, cost: cost ?? 0n, ...timing[at] });
    });
    for (const name of away.concat(named ?? [])) known.add(name);
    // With fewer chores than agents, somebody had to go without.
    const mayBeIdle = !named && deeds.length + away.length < agentCount;
    const absent = Array.from(select(agentCount, (agent) => !known.has(agents.at(agent))));
    for (const agent of absent) (mayBeIdle ? idle : fresh).add(agents.at(agent));
    for (const name of idle) known.add(name);
    const doers = new Set(entries.map(({ agent }) => agent));
    const excused = away.map((name) => agents.indexOf(name)).filter((agent) => agent >= 0 && !doers.has(agent));
    history = history.plusEntries(entries, count, Array.from(new Set(excused.concat(mayBeIdle ? [] : absent))));
  }
  for (const { deeds } of weeks) for (const { agent } of deeds) idle.delete(agent);
  const warnings = [
    gone.size > 0 &&
      warning(
        "left-the-sheet",
        `${isOrAre(gone)} not on the sheet, so what they did before is left out. If a name is misspelt, correct it.`,
      ),
    leftOut.size > 0 &&
      warning("no-past-cost", `Left out of the past, for want of a cost: ${listed(Array.from(leftOut), quote, 6)}.`, [
        { words: "A result in CSV keeps the costs of chores that have left the sheet." },
      ]),
    fresh.size > 0 &&
      warning("newcomer", `${isOrAre(fresh)} taken to be new, and will start level with the others.`, [
        { words: "For someone who was there and did nothing, add a row with their name and no chore." },
      ]),
    unlike.size > 0 &&
      warning(
        "doubtful-name",
        `Names of chores must match the sheet in case and spacing too: ${listed(Array.from(unlike), String, 6)}. Correct the file if they are the same.`,
      ),
    idle.size > 0 &&
      warning(
        "was-idle",
        `${isOrAre(idle)} taken to have been there without a chore, as there were too few for everyone.`,
      ),
  ];
  return { history, warnings: warnings.filter((each) => each !== false) };
}

function leastCost({ instance }: Team, chore: number): bigint {
  const graph = hypergraphOf(instance);
  const values = instance.costs.values.subarray(graph.start(chore), graph.stop(chore));
  return instance.costs.units(graph.start(chore) + values.indexOf(values.reduce((x, y) => Math.min(x, y))));
}

/** A deed for each of those who did a chore together. */
function oneEach({ instance }: Team, deeds: CheckedWeek["deeds"]): CheckedWeek["deeds"] {
  return deeds.flatMap((deed) => namesIn(deed.agent, instance.agents).map((agent) => ({ ...deed, agent })));
}

/** How many slots a week had, and when each deed was. The slots are today's, or else in the order of their times or of the deeds. */
function slotsIn(
  { slots, instance, dateRules, rest }: Team,
  deeds: CheckedWeek["deeds"],
  rows: readonly ({ id: string; slot?: string } | undefined)[],
) {
  const rowsAreSlots = !instance.team?.rows.some(({ slot }) => slot !== undefined);
  const names = deeds.map(
    ({ chore, slot }, at) =>
      slot ?? rows[at]?.slot ?? (rowsAreSlots ? (rows[at]?.id ?? withoutCopy(chore)) : undefined),
  );
  const today = new Set(slots.map(({ name }) => name));
  const own = Array.from(new Set(names.filter((name) => name !== undefined)), (name) => ({ name, chores: [] }));
  const areToday = own.every(({ name }) => today.has(name));
  // Today's slots may settle how the others' dates are read.
  const known = areToday ? [] : slots.filter(({ name, time }) => time && !names.includes(name));
  const theirs = areToday
    ? slots
    : inTimeOrder(known.concat(own), dateRules, rest.some(Boolean)).slots.filter(({ name }) => names.includes(name));
  const first = slots[0]?.time;
  const untilOf = (time?: Time) =>
    time?.clock === "calendar" && time.start < Number(first?.start) ? time.end : overrunOf(time, slots);
  const timings = new Map(
    theirs.map(({ name, time }, at) => [name, { slotsAfter: theirs.length - 1 - at, until: untilOf(time) }]),
  );
  return { count: theirs.length, timing: names.map((name) => timings.get(name ?? "")) };
}

/** Who has each chore now, by name. That may be someone who has left, or nobody for a chore that is new. */
export function holdersIn(team: Team, from: PastWeek): { holders: (string | undefined)[]; warnings: Diagnostic[] } {
  const { chores, choreCount } = team.instance;
  const rowOf = rowFinder(team);
  const holders = new Array<string | undefined>(choreCount).fill(undefined);
  const left: string[] = [];
  const deeds = oneEach(team, weekDone(from, "from").deeds).map((deed) => ({
    ...deed,
    row: rowOf(deed.chore, deed.slot),
  }));
  // A day that is added or cancelled renumbers the copies, so the slot decides, unless the chore has none of its old slots.
  const keepsSlots = new Set(
    deeds.flatMap(({ row, slot }) => (slot !== undefined && row?.slot === slot ? row.id : [])),
  );
  for (const deed of deeds) {
    if (deed.row && deed.slot !== undefined && deed.row.slot !== deed.slot && keepsSlots.has(deed.row.id))
      deed.row = undefined;
  }
  const inexact = deeds.filter(({ chore: id, agent, row }) => {
    const chore = chores.indexOf(id);
    if (!row || chore < row.first || chore >= row.first + copiesIn(row) || holders[chore] !== undefined) return true;
    holders[chore] = agent;
    return false;
  });
  const unheld = new Map<object, number[]>();
  for (const { chore: id, agent, slot, row } of inexact) {
    if (row && !unheld.has(row))
      unheld.set(
        row,
        choresIn(row)
          .filter((chore) => holders[chore] === undefined)
          .reverse(),
      );
    const chore = row && unheld.get(row)?.pop();
    if (chore === undefined) left.push(slot === undefined ? id : `${withoutCopy(id)} (${slot})`);
    else holders[chore] = agent;
  }
  const unowned = select(choreCount, (chore) => holders[chore] === undefined);
  const gone = new Set(
    holders.flatMap((name) => (name !== undefined && team.instance.agents.indexOf(name) < 0 ? name : [])),
  );
  const warnings = [
    gone.size > 0 &&
      warning(
        "left-the-sheet",
        `${isOrAre(gone)} not on the sheet, so their chores go to others. If a name is misspelt, correct it.`,
      ),
    left.length > 0 &&
      warning(
        "not-on-the-sheet",
        `The present division has ${counted(left.length, "chore")} that the sheet has not: ${listed(left, quote, 6)}.`,
      ),
    unowned.length > 0 &&
      warning(
        "new-chore",
        `Nobody has ${listedCopies(chores, unowned)} at present. Giving out a new chore is not a move.`,
      ),
  ];
  return { holders, warnings: warnings.filter((each) => each !== false) };
}
