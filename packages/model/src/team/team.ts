import type { Comparison, Past, Quota } from "../fairness/comparison.js";
import type { Hypergraph } from "../graphs/graph.js";
import { select } from "../graphs/groups.js";
import { hypergraphOf } from "../graphs/hypergraph.js";
import type { Instance } from "../instances/instance.js";
import { choresIn, rowsOf } from "../instances/rows.js";
import { type ByName, type ChoreRow, pairsOf, requireWhole } from "../instances/sheet.js";
import { type AgentTerms, readTerms } from "../instances/sheet-builder.js";
import { type Diagnostic, warning } from "../messages/diagnostic.js";
import { invalid, locate, quote } from "../messages/errors.js";
import { WORDS } from "../messages/vocabulary.js";
import type { Rules } from "../results/result.js";
import { costsOfDecimals, parseDecimal } from "../values/costs.js";
import { teamComparison } from "./comparison.js";
import { type CheckedWeek, type PastWeek, weeksDone, withPlacesFor } from "./deeds.js";
import { type QuotaTerms, quotasOf } from "./quotas.js";
import type { Doubt } from "./time/doubts.js";
import { type SlotReading, sentenceOn } from "./time/readings.js";
import { groupRows, inTimeOrder, type Period, periodOf, type Slot, spansWeeks } from "./time/slots.js";
import type { DateRules } from "./time/timetable.js";
import { hasHours } from "./time/when.js";
import { withPeople } from "./with-people.js";

/** What a plan must satisfy. Each rule overrides what the instance says of the same thing. */
export interface TeamRules extends Rules, AgentTerms, DateRules {
  /** Every chore needs this many different people. */
  readonly people?: number;
  /** The chores at which those who can do them take turns. */
  readonly turns?: "all" | Iterable<string>;
  /** What was done before, a week in each entry, the earliest first. An orientation is such a week. */
  readonly after?: readonly PastWeek[];
  /** For each agent, the weeks of this plan in which it is away, from 1. It owes nothing for them. */
  readonly away?: ByName<Iterable<number>>;
  /** Whether places may stay open where no plan fills them all. */
  readonly leaveOpen?: boolean;
}

/** An instance with the terms that are in force for it, by the numbers of agents and chores. */
export class Team implements QuotaTerms {
  /** With `people`, this has more chores than the one that was given. */
  readonly instance: Instance;
  /** As they were written. */
  readonly shares: (number | string)[];
  readonly most: Float64Array;
  readonly rest: Float64Array;
  readonly turns: ReadonlySet<string>;
  readonly after: readonly CheckedWeek[];
  readonly dateRules: DateRules;
  /** In the order of time where all have one, and otherwise of first appearance. */
  readonly slots: readonly Slot[];
  readonly readings: readonly SlotReading[];
  readonly period: Period;
  /** What had to be assumed about their times. */
  private readonly warnings: readonly Diagnostic[];
  private readonly doubts: readonly Doubt[];
  /** By week, from 0: the agents who are away. */
  private readonly absences = new Map<number, number[]>();
  /** The shares as whole numbers in the same ratio. Absent when all are equal. */
  private readonly wholeShares?: bigint[];
  private knownTotals?: Float64Array;
  private knownRows?: ChoreRow[];

  /** Checks what a user passed, or throws an `InputError`. */
  constructor(given: Instance, rules: TeamRules) {
    if (!ArrayBuffer.isView(given?.costs?.values))
      throw invalid.value("expected an instance. Make one with createInstance.");
    if (given.valuation) throw invalid.use("a plan needs costs that add up, not a valuation function.");
    const { people, turns } = rules;
    this.after = weeksDone(rules.after);
    try {
      this.instance = withPlacesFor(
        people === undefined ? given : withPeople(given, requireWhole(people, 1, "the people for a chore")),
        this.after,
      );
    } catch (error) {
      throw locate(error, { field: "people" });
    }
    const { agents, agentCount, team: sheet } = this.instance;
    this.shares = new Array(agentCount).fill(1);
    this.most = new Float64Array(agentCount).fill(Number.POSITIVE_INFINITY);
    this.rest = new Float64Array(agentCount);
    for (const terms of [sheet ?? {}, rules]) {
      readTerms(terms, agents, (term, agent, value) => {
        if (agent === undefined) this[term].fill(Number(value));
        else this[term][agents.indexOf(agent)] = parseDecimal(value) as number;
      });
    }
    this.wholeShares = this.shares.some((share) => share !== this.shares[0]) ? inWholeNumbers(this.shares) : undefined;
    this.turns =
      turns === undefined ? new Set(sheet?.rows.flatMap((row) => (row.turns ? [row.id] : []))) : this.named(turns);

    this.dateRules = { start: rules.start, dates: rules.dates };
    const hasRest = this.rest.some((length) => length > 0);
    const named = groupRows(sheet?.rows ?? [], ({ slot }) => slot);
    // If no chore names a slot, each row is one: for rest, or where all are named by their hours.
    const areShifts = () => this.rows.every(({ id }) => hasHours(id));
    const slots =
      named.length > 0 || !(hasRest || areShifts())
        ? named
        : this.rows.map((row) => ({ name: row.id, chores: choresIn(row) }));
    const timed = inTimeOrder(slots, rules, hasRest);
    ({ slots: this.slots, readings: this.readings, doubts: this.doubts, warnings: this.warnings } = timed);
    this.period = periodOf(this.slots);
    for (const [name, weeks] of pairsOf(rules.away ?? [], "away")) this.noteAbsence(name, weeks);
  }

  /** What was assumed about the slots, or not checked, in a plan of so many weeks. */
  warningsFor(weekCount: number): readonly Diagnostic[] {
    if (weekCount < 2 || !spansWeeks(this.period)) return this.warnings;
    const message =
      "The slots span more than a week, and each further week is seven days later, so the weeks overlap. Overlaps between them were not checked. Give each date its own row and plan once, or keep the slots of one week.";
    return this.warnings.concat(warning("weeks-overlap", message));
  }

  /** A sentence on the guesses that made some of these chores overlap, or any chores, if there were such guesses. */
  caveatOn(ids?: readonly string[]): string | undefined {
    const { chores } = this.instance;
    const concerned = new Set(ids?.map((id) => chores.indexOf(id)));
    const names = new Set(
      this.slots.flatMap((slot) => (!ids || slot.chores.some((chore) => concerned.has(chore)) ? slot.name : [])),
    );
    const doubts = this.doubts.filter(
      ({ slot, other, overlap }) => overlap && names.has(slot.name) && names.has(other.name),
    );
    if (doubts.length === 0) return undefined;
    return `This ${ids ? "rests" : "may rest"} on a guess. ${doubts.slice(0, 3).map(sentenceOn).join(" ")}`;
  }

  /** The terms of one week of the plan, from 0. Whoever is away in it, by the rules or by `also`, may have no chore. */
  inWeek(week: number, also: Iterable<string> = []): Team {
    const { agents } = this.instance;
    const away = Array.from(also, (name) => agents.indexOf(name)).concat(this.absences.get(week) ?? []);
    if (away.length === 0) return this;
    const most = this.most.slice();
    for (const agent of away) most[agent] = 0;
    return Object.create(this, { most: { value: most } });
  }

  /** Being allowed no chore is being away. */
  get away(): number[] {
    return Array.from(select(this.most.length, (agent) => this.most[agent] === 0));
  }

  /** The last week in which anyone is away, from 1. */
  get lastAbsence(): number {
    return Array.from(this.absences.keys()).reduce((last, week) => Math.max(last, week + 1), 0);
  }

  get rows(): readonly ChoreRow[] {
    this.knownRows ??= rowsOf(this.instance);
    return this.knownRows;
  }

  shareOf(agent: number): bigint {
    return this.wholeShares?.[agent] ?? 1n;
  }

  /** For each agent, what all the chores would cost it, with a blank at the least cost of the others. */
  totals(): Float64Array {
    this.knownTotals ??= totalsOf(hypergraphOf(this.instance), this.instance.costs.values);
    return this.knownTotals;
  }

  comparison(past?: Past, aims: readonly Quota[] = []): Comparison {
    return teamComparison({ shares: this.wholeShares, quotas: quotasOf(this, past).concat(aims), past });
  }

  private noteAbsence(name: string, weeks: Iterable<number>): void {
    const agent = this.instance.agents.indexOf(name);
    try {
      if (agent < 0)
        throw invalid.name(`there is no ${WORDS.agent} ${quote(String(name))} in the instance. Check its spelling.`);
      if (typeof weeks !== "object" || !weeks?.[Symbol.iterator]) throw invalid.option("expected a list of weeks.");
      for (const week of weeks) {
        const before = this.absences.get(requireWhole(week, 1, "a week") - 1) ?? [];
        this.absences.set(week - 1, before.concat(agent));
      }
    } catch (error) {
      throw locate(error, { field: "away" });
    }
  }

  private named(turns: NonNullable<TeamRules["turns"]>): Set<string> {
    const ids = new Set(this.rows.map(({ id }) => id));
    if (turns === "all") return ids;
    if (typeof turns !== "object" || !turns?.[Symbol.iterator]) {
      throw invalid.option('expected "all" or a list of chores.', { field: "turns" });
    }
    const named = new Set(turns);
    for (const id of named) {
      if (ids.has(id)) continue;
      throw invalid.name(`there is no chore ${quote(String(id))} in the instance. Check its spelling.`, {
        field: "turns",
      });
    }
    return named;
  }
}

function inWholeNumbers(shares: readonly (number | string)[]): bigint[] {
  const { units } = costsOfDecimals(shares);
  return shares.map((_, agent) => units(agent));
}

/** For each agent, the sum of `costs` over all the chores, with a blank at the least cost of the others. O(ends). */
export function totalsOf(graph: Hypergraph, costs: Float64Array): Float64Array {
  const above = new Float64Array(graph.agentCount);
  let common = 0;
  for (let chore = 0; chore < graph.choreCount; chore++) {
    const [start, stop] = [graph.start(chore), graph.stop(chore)];
    let least = costs[start];
    for (let end = start + 1; end < stop; end++) least = Math.min(least, costs[end]);
    for (let end = start; end < stop; end++) above[graph.agentAt[end]] += costs[end] - least;
    common += least;
  }
  return above.map((sum) => sum + common || 1);
}
