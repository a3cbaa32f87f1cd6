import { select } from "../graphs/groups.js";
import { hypergraphOf } from "../graphs/hypergraph.js";
import { withoutCopy } from "../instances/rows.js";
import type { ChoreRow } from "../instances/sheet.js";
import { type Diagnostic, warning } from "../messages/diagnostic.js";
import { quote } from "../messages/errors.js";
import { listed } from "../messages/wording.js";
import { costsOfDecimals, placesOf } from "../values/costs.js";
import type { CheckedWeek } from "./deeds.js";
import { type Entry, History } from "./history.js";
import { isOrAre, oneEach, rowFinder } from "./matching.js";
import type { Team } from "./team.js";
import { inTimeOrder, overrunOf } from "./time/slots.js";
import type { Time } from "./time/timetable.js";

type CheckedDeed = CheckedWeek["deeds"][number];

/** The team's `after` as a history, with a warning for all that had to be left out or assumed. */
export function recall(team: Team): { history: History; warnings: Diagnostic[] } {
  let history = new History(team);
  if (team.after.length === 0) return { history, warnings: [] };

  const rowOf = rowFinder(team);
  const reader = new PastReader(team);
  for (const week of team.after) {
    const deeds = oneEach(team, week.deeds);
    const rows = deeds.map(({ chore, slot }) => rowOf(chore, slot));
    const { count, timing } = slotsIn(team, deeds, rows);
    const entries = deeds.flatMap((deed, at) => {
      const entry = reader.entryFor(deed, rows[at]);
      return entry ? { ...entry, ...timing[at] } : [];
    });
    history = history.plusEntries(entries, count, reader.absentIn({ ...week, deeds }, entries));
  }
  return { history, warnings: reader.warnings() };
}

const folded = (name: string) => name.toLowerCase().replace(/\s+/g, "");

/** Reads the weeks in order, and notes its doubts. */
class PastReader {
  /** The people who have been met so far. */
  private readonly known = new Set<string>();
  /** People who are not on today's sheet. */
  private readonly gone = new Set<string>();
  /** People who were not there from the first week. */
  private readonly newcomers = new Set<string>();
  /** People who are taken to have been there, though no week gives them a chore. */
  private readonly idle = new Set<string>();
  /** Chores that have left the sheet, and whose cost is not written. */
  private readonly costless = new Set<string>();
  /** A clause for each chore whose name differs from one of today's only in case or spacing. */
  private readonly nearMisses = new Set<string>();
  private readonly byFolded: Map<string, string>;
  private readonly places: number;

  constructor(private readonly team: Team) {
    this.byFolded = new Map(team.rows.map(({ id }) => [folded(id), id]));
    this.places = placesOf(team.instance.costs);
  }

  /** The deed by today's numbers, unless its agent has left. `row` is its chore's row today. */
  entryFor(deed: CheckedDeed, row?: ChoreRow): Entry | undefined {
    const name = row?.id ?? withoutCopy(deed.chore);
    const alike = row ? undefined : this.byFolded.get(folded(name));
    if (alike !== undefined) this.nearMisses.add(`${quote(name)} is not ${quote(alike)}`);

    this.known.add(deed.agent);
    this.idle.delete(deed.agent);
    const agent = this.team.instance.agents.indexOf(deed.agent);
    if (agent < 0) {
      this.gone.add(deed.agent);
      return undefined;
    }
    const { chore, cost } = this.priced(deed, agent, row);
    if (cost === undefined) this.costless.add(name);
    return { agent, name, chore, cost: cost ?? 0n };
  }

  /** The agents who owe nothing for a week: those who were away and did nothing, and those who had not come yet. */
  absentIn({ deeds, agents: named, away }: CheckedWeek, entries: readonly Entry[]): number[] {
    const { agents, agentCount } = this.team.instance;
    const doers = new Set(entries.map(({ agent }) => agent));
    const excused = away.map((name) => agents.indexOf(name)).filter((agent) => agent >= 0 && !doers.has(agent));

    for (const name of away.concat(named ?? [])) this.known.add(name);
    const unmet = Array.from(select(agentCount, (agent) => !this.known.has(agents.at(agent))));
    const names = unmet.map((agent) => agents.at(agent));
    // With fewer chores than agents, somebody had to go without.
    const wereThere = !named && deeds.length + away.length < agentCount;
    for (const name of names) {
      if (wereThere) this.known.add(name);
      (wereThere ? this.idle : this.newcomers).add(name);
    }
    return Array.from(new Set(wereThere ? excused : excused.concat(unmet)));
  }

  warnings(): Diagnostic[] {
    const { gone, costless, newcomers, nearMisses, idle } = this;
    const warnings = [
      gone.size > 0 &&
        warning(
          "left-the-sheet",
          `${isOrAre(gone)} not on the sheet, so what they did before is left out. If a name is misspelt, correct it.`,
        ),
      costless.size > 0 &&
        warning(
          "no-past-cost",
          `Left out of the past, for want of a cost: ${listed(Array.from(costless), quote, 6)}.`,
          [{ words: "A result in CSV keeps the costs of chores that have left the sheet." }],
        ),
      newcomers.size > 0 &&
        warning("newcomer", `${isOrAre(newcomers)} taken to be new, and will start level with the others.`, [
          { words: "For someone who was there and did nothing, add a row with their name and no chore." },
        ]),
      nearMisses.size > 0 &&
        warning(
          "doubtful-name",
          `Names of chores must match the sheet in case and spacing too: ${listed(Array.from(nearMisses), String, 6)}. Correct the file if they are the same.`,
        ),
      idle.size > 0 &&
        warning(
          "was-idle",
          `${isOrAre(idle)} taken to have been there without a chore, as there were too few for everyone.`,
        ),
    ];
    return warnings.filter((each) => each !== false);
  }

  /** A deed's cost is today's to its agent, or else the one that is written, or else today's least. `chore` is -1 if it has left. */
  private priced(deed: CheckedDeed, agent: number, row?: ChoreRow): { chore: number; cost?: bigint } {
    const { instance } = this.team;
    const written = deed.cost === undefined ? undefined : costsOfDecimals([deed.cost], this.places).units(0);
    // A row in another slot is the same chore for turns, but its cost may be its own.
    const isElsewhere = deed.slot !== undefined && row?.slot !== undefined && deed.slot !== row.slot;
    if (!row || (isElsewhere && written !== undefined)) return { chore: -1, cost: written };

    const chore = row.first;
    const end = hypergraphOf(instance).endAt(chore, agent);
    return { chore, cost: end >= 0 ? instance.costs.units(end) : (written ?? leastCost(this.team, chore)) };
  }
}

function leastCost({ instance }: Team, chore: number): bigint {
  const graph = hypergraphOf(instance);
  const values = instance.costs.values.subarray(graph.start(chore), graph.stop(chore));
  return instance.costs.units(graph.start(chore) + values.indexOf(values.reduce((x, y) => Math.min(x, y))));
}

/** How many slots a week had, and when each deed was. The slots are today's, or else in the order of their times or of the deeds. */
function slotsIn(
  { slots, period, instance, dateRules, rest }: Team,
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
  const untilOf = (time?: Time) =>
    time?.clock === "calendar" && time.start < period.first ? time.end : overrunOf(time, period);
  const timings = new Map(
    theirs.map(({ name, time }, at) => [name, { slotsAfter: theirs.length - 1 - at, until: untilOf(time) }]),
  );
  return { count: theirs.length, timing: names.map((name) => timings.get(name ?? "")) };
}
