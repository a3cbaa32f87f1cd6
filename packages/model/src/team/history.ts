import type { Past } from "../comparisons/comparison.js";
import type { Hypergraph } from "../graph.js";
import { hypergraphOf } from "../hypergraph.js";
import type { Orientation } from "../orientation.js";
import { copiesIn } from "./rows.js";
import type { Team } from "./team.js";

/** A chore that an agent did. `chore` is its number in the instance, or -1 if it has left. */
export interface Entry {
  readonly agent: number;
  readonly name: string;
  readonly chore: number;
  /** To that agent, in the instance's units. */
  readonly cost: bigint;
  /** How many slots of its week came after it. Absent if it had no slot. */
  readonly slotsAfter?: number;
}

/** What one agent has behind it. */
interface Record {
  load: bigint;
  slotsSince: number;
  readonly corrections: Map<number, bigint>;
  /** By the chore's name. A newcomer is credited with fractions. */
  readonly turns: Map<string, number>;
  /** By cost: the name of one such chore, and how many it did. */
  readonly costs: Map<bigint, readonly [name: string, count: number]>;
}

const BLANK: Record = {
  load: 0n,
  slotsSince: Number.POSITIVE_INFINITY,
  corrections: new Map(),
  turns: new Map(),
  costs: new Map(),
};

/** The weeks so far, summed up. Its size does not grow with their number. Adding a week makes a new one. */
export class History implements Past {
  private readonly graph: Hypergraph;

  constructor(
    private readonly team: Team,
    private readonly records: readonly Record[] = [],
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
  plus({ owners }: Orientation): History {
    const { rows, slots, instance } = this.team;
    const slotsAfter: number[] = [];
    slots.forEach(({ chores }, at) => {
      for (const chore of chores) slotsAfter[chore] = slots.length - 1 - at;
    });
    const entries: Entry[] = [];
    for (const row of rows) {
      for (let chore = row.first; chore < row.first + copiesIn(row); chore++) {
        const agent = owners[chore];
        if (agent < 0) continue;
        const cost = instance.costs.units(this.graph.endAt(chore, agent));
        entries.push({ agent, name: row.id, chore, cost, slotsAfter: slotsAfter[chore] });
      }
    }
    return this.plusEntries(entries, slots.length);
  }

  /** `newcomers` were not there yet, and are credited with an average week. O(ends + the size of the history). */
  plusEntries(entries: readonly Entry[], slotCount: number, newcomers: readonly number[] = []): History {
    const { graph, team } = this;
    const { units } = team.instance.costs;
    const records = Array.from({ length: graph.agentCount }, (_, agent): Record => {
      const { load, slotsSince, corrections, turns, costs } = this.records[agent] ?? BLANK;
      const copies = { corrections: new Map(corrections), turns: new Map(turns), costs: new Map(costs) };
      return { load, slotsSince: slotsSince + slotCount, ...copies };
    });
    for (const { agent, name, chore, cost, slotsAfter = Number.POSITIVE_INFINITY } of entries) {
      const record = records[agent];
      record.load += cost;
      record.slotsSince = Math.min(record.slotsSince, slotsAfter);
      record.turns.set(name, (record.turns.get(name) ?? 0) + 1);
      record.costs.set(cost, [name, (record.costs.get(cost)?.[1] ?? 0) + 1]);
      if (chore < 0) continue;
      for (let end = graph.start(chore); end < graph.stop(chore); end++) {
        const more = units(end) - cost;
        if (more !== 0n) correct(records[graph.agentAt[end]], agent, more);
      }
    }
    if (newcomers.length > 0) this.credit(records, entries, newcomers);
    return new History(team, records);
  }

  /** Gives each newcomer the week's mean level and mean turns. Between a newcomer and a rival, the week is a draw. */
  private credit(records: Record[], entries: readonly Entry[], newcomers: readonly number[]): void {
    const { graph, team } = this;
    const isNew = new Set(newcomers);
    const totals = team.totals();
    const share = (agent: number) => Number(team.shareOf(agent));
    const gainOf = (agent: number) => records[agent].load - this.loadOf(agent);
    let [parts, shares] = [0, 0];
    for (let agent = 0; agent < graph.agentCount; agent++) {
      parts += Number(gainOf(agent)) / totals[agent];
      if (!isNew.has(agent)) shares += share(agent);
    }
    for (const agent of newcomers)
      records[agent].load += BigInt(Math.round((parts / (shares || 1)) * share(agent) * totals[agent]));

    const callItADraw = (agent: number, rival: number) => {
      const level = (gainOf(agent) * team.shareOf(rival) + team.shareOf(agent) - 1n) / team.shareOf(agent);
      correct(records[agent], rival, level - gainOf(rival));
    };
    for (const agent of newcomers) {
      const rivals = new Set(
        Array.from(graph.endsByAgent().of(agent)).flatMap((end) => this.ableAt(graph.choreOf(end))),
      );
      for (const rival of rivals) {
        // Costs that differ have told the newcomer something of the rival's week. The draw replaces that.
        records[agent].corrections.set(rival, this.records[agent]?.corrections.get(rival) ?? 0n);
        if (rival !== agent) callItADraw(agent, rival);
        if (!isNew.has(rival)) callItADraw(rival, agent);
      }
    }
    for (const { name, chore } of entries) {
      const able = chore < 0 ? [] : this.ableAt(chore);
      const fraction = 1 / Math.max(able.filter((agent) => !isNew.has(agent)).length, 1);
      for (const agent of able)
        if (isNew.has(agent)) records[agent].turns.set(name, (records[agent].turns.get(name) ?? 0) + fraction);
    }
  }

  private ableAt(chore: number): number[] {
    return Array.from(this.graph.agentAt.subarray(this.graph.start(chore), this.graph.stop(chore)));
  }
}

function correct({ corrections }: Record, other: number, more: bigint): void {
  corrections.set(other, (corrections.get(other) ?? 0n) + more);
}
