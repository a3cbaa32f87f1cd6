import type { Past } from "../fairness/comparison.js";
import type { Hypergraph } from "../graphs/graph.js";
import { hypergraphOf } from "../graphs/hypergraph.js";
import { copiesIn } from "../instances/rows.js";
import type { Orientation } from "../orientations/orientation.js";
import type { Team } from "./team.js";
import { overrunOf } from "./time/slots.js";

/** A chore that an agent did. `chore` is its number in the instance, or -1 if it has left. */
export interface Entry {
  readonly agent: number;
  readonly name: string;
  readonly chore: number;
  /** To that agent, in the instance's units. */
  readonly cost: bigint;
  /** How many slots of its week came after it. Absent if it had no slot. */
  readonly slotsAfter?: number;
  /** When it ends, on the clock of the next week's slots. Absent if it had no hours. */
  readonly until?: number;
}

/** What one agent has behind it. */
interface Ledger {
  load: bigint;
  slotsSince: number;
  busyUntil: number;
  readonly corrections: Map<number, bigint>;
  /** By the chore's name. One who was absent is credited with fractions. */
  readonly turns: Map<string, number>;
  /** By cost: the name of one such chore, and how many it did. */
  readonly costs: Map<bigint, readonly [name: string, count: number]>;
}

const BLANK: Ledger = {
  load: 0n,
  slotsSince: Number.POSITIVE_INFINITY,
  busyUntil: Number.NEGATIVE_INFINITY,
  corrections: new Map(),
  turns: new Map(),
  costs: new Map(),
};

/** The weeks so far, summed up. Its size does not grow with their number. Adding a week makes a new one. */
export class History implements Past {
  private readonly graph: Hypergraph;

  constructor(
    private readonly team: Team,
    private readonly records: readonly Ledger[] = [],
  ) {
    this.graph = hypergraphOf(team.instance);
  }

  /** `undefined` before the first week. */
  get past(): Past | undefined {
    return this.records.length > 0 ? this : undefined;
  }

  loadOf = (agent: number) => this.records[agent]?.load ?? 0n;
  correctionsOf = (agent: number) => this.records[agent].corrections;
  slotsSince = (agent: number) => this.records[agent].slotsSince;
  busyUntil = (agent: number) => this.records[agent].busyUntil;
  turnsAt = (name: string, agent: number) => Math.round(this.records[agent].turns.get(name) ?? 0);

  greatestOf = (agent: number, count: number) => {
    const greatest: { id: string; cost: bigint }[] = [];
    const costs = count > 0 ? Array.from(this.records[agent].costs).sort(([x], [y]) => Number(y - x)) : [];
    for (const [cost, [id, times]] of costs) {
      for (let time = 0; time < times && greatest.length < count; time++) greatest.push({ id, cost });
    }
    return greatest;
  };

  /** With one more week of the team's own instance. */
  plus({ owners }: Orientation, away: readonly number[]): History {
    const { rows, slots, period, instance } = this.team;
    const timing: Pick<Entry, "slotsAfter" | "until">[] = [];
    slots.forEach(({ chores, time }, at) => {
      for (const chore of chores) timing[chore] = { slotsAfter: slots.length - 1 - at, until: overrunOf(time, period) };
    });
    const entries: Entry[] = [];
    for (const row of rows) {
      for (let chore = row.first; chore < row.first + copiesIn(row); chore++) {
        const agent = owners[chore];
        if (agent < 0) continue;
        const cost = instance.costs.units(this.graph.endAt(chore, agent));
        entries.push({ agent, name: row.id, chore, cost, ...timing[chore] });
      }
    }
    return this.plusEntries(entries, slots.length, away);
  }

  /** The `absent` were away or not there yet, and are credited with an average week. O(ends + the size of the history). */
  plusEntries(entries: readonly Entry[], slotCount: number, absent: readonly number[] = []): History {
    const { graph, team } = this;
    const { units } = team.instance.costs;
    const records = Array.from({ length: graph.agentCount }, (_, agent): Ledger => {
      const { load, slotsSince, corrections, turns, costs } = this.records[agent] ?? BLANK;
      const copies = { corrections: new Map(corrections), turns: new Map(turns), costs: new Map(costs) };
      return { load, slotsSince: slotsSince + slotCount, busyUntil: BLANK.busyUntil, ...copies };
    });
    for (const {
      agent,
      name,
      chore,
      cost,
      slotsAfter = Number.POSITIVE_INFINITY,
      until = BLANK.busyUntil,
    } of entries) {
      const record = records[agent];
      record.load += cost;
      record.slotsSince = Math.min(record.slotsSince, slotsAfter);
      record.busyUntil = Math.max(record.busyUntil, until);
      record.turns.set(name, (record.turns.get(name) ?? 0) + 1);
      record.costs.set(cost, [name, (record.costs.get(cost)?.[1] ?? 0) + 1]);
      if (chore < 0) continue;
      for (let end = graph.start(chore); end < graph.stop(chore); end++) {
        const more = units(end) - cost;
        if (more !== 0n) correct(records[graph.agentAt[end]], agent, more);
      }
    }
    if (absent.length > 0) this.credit(records, entries, absent);
    return new History(team, records);
  }

  /**
   * Gives each absent agent the week's mean level and mean turns. It and each rival see the other's week as equal to their
   * own, so the week causes no envy between them.
   */
  private credit(records: Ledger[], entries: readonly Entry[], absent: readonly number[]): void {
    const { graph, team } = this;
    const isAbsent = new Set(absent);
    const totals = team.totals();
    const share = (agent: number) => Number(team.shareOf(agent));
    const gainOf = (agent: number) => records[agent].load - this.loadOf(agent);
    let [parts, shares] = [0, 0];
    for (let agent = 0; agent < graph.agentCount; agent++) {
      parts += Number(gainOf(agent)) / totals[agent];
      if (!isAbsent.has(agent)) shares += share(agent);
    }
    for (const agent of absent)
      records[agent].load += BigInt(Math.round((parts / (shares || 1)) * share(agent) * totals[agent]));

    const seeAsEqual = (agent: number, rival: number) => {
      const level = (gainOf(agent) * team.shareOf(rival) + team.shareOf(agent) - 1n) / team.shareOf(agent);
      correct(records[agent], rival, level - gainOf(rival));
    };
    for (const agent of absent) {
      const rivals = new Set(
        Array.from(graph.endsByAgent().of(agent)).flatMap((end) => this.ableAt(graph.choreOf(end))),
      );
      for (const rival of rivals) {
        // Costs that differ have corrected its view of the rival's week. That is undone first.
        records[agent].corrections.set(rival, this.records[agent]?.corrections.get(rival) ?? 0n);
        if (rival !== agent) seeAsEqual(agent, rival);
        if (!isAbsent.has(rival)) seeAsEqual(rival, agent);
      }
    }
    for (const { name, chore } of entries) {
      const able = chore < 0 ? [] : this.ableAt(chore);
      const fraction = 1 / Math.max(able.filter((agent) => !isAbsent.has(agent)).length, 1);
      for (const agent of able)
        if (isAbsent.has(agent)) records[agent].turns.set(name, (records[agent].turns.get(name) ?? 0) + fraction);
    }
  }

  private ableAt(chore: number): number[] {
    return Array.from(this.graph.agentAt.subarray(this.graph.start(chore), this.graph.stop(chore)));
  }
}

function correct({ corrections }: Ledger, other: number, more: bigint): void {
  corrections.set(other, (corrections.get(other) ?? 0n) + more);
}
