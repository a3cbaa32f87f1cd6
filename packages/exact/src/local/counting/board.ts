import type { Hypergraph, LocalRule } from "@efx-orient/model";

/** Whether an end can take its chore, and if so whether that can matter to the agent's other chores. */
export const [CLOSED, LOOSE, TIGHT] = [0, 1, 2];

/** Some chores with owners, all that the local rule forces from those, and the way back. */
export class Board {
  readonly owners: Int32Array;
  /** How many more costly chores each agent may take. */
  readonly room: Int32Array;
  /** For each agent, its chores that have no owner yet, and the costly ones among them. */
  private readonly open: Int32Array;
  private readonly openCostly: Int32Array;
  /** Under EFX0, whether it holds a costly chore. */
  private readonly isFull: Uint8Array;
  /** Each end that took its chore, and then the room that its agent had. */
  private readonly trail: number[] = [];
  /** For `partsOf`: the number of the last part that each chore and agent was in, of all parts so far. */
  private readonly met: { chores: Float64Array; agents: Float64Array; queue: Int32Array; parts: number };

  constructor(
    readonly graph: Hypergraph,
    readonly rule: LocalRule,
  ) {
    const { agentCount, choreCount } = graph;
    this.owners = new Int32Array(choreCount).fill(-1);
    this.room = new Int32Array(agentCount).fill(rule.capacity);
    [this.open, this.openCostly] = [new Int32Array(agentCount), new Int32Array(agentCount)];
    this.isFull = new Uint8Array(agentCount);
    this.met = {
      chores: new Float64Array(choreCount),
      agents: new Float64Array(agentCount),
      queue: new Int32Array(choreCount),
      parts: 0,
    };
    for (let chore = 0; chore < choreCount; chore++) this.tally(chore, 1);
  }

  stateOf(end: number): number {
    const [agent, isCostly] = [this.graph.agentAt[end], this.graph.costlyAt[end]];
    const room = this.room[agent];
    if (isCostly ? room === 0 : this.isFull[agent]) return CLOSED;
    const matters = this.rule.excludesFree
      ? room > 0 && this.openCostly[agent] > 0 && this.open[agent] > 1
      : isCostly && this.openCostly[agent] > room;
    return matters ? TIGHT : LOOSE;
  }

  /** How many of its agent's other ends compete with this one. */
  rivalsOf(end: number): number {
    const [agent, isCostly] = [this.graph.agentAt[end], this.graph.costlyAt[end]];
    return (this.rule.excludesFree && isCostly ? this.open[agent] : this.openCostly[agent]) - isCostly;
  }

  /** The ends that can take a chore. */
  choicesFor(chore: number): number[] {
    const ends: number[] = [];
    for (let end = this.graph.start(chore), stop = this.graph.stop(chore); end < stop; end++)
      if (this.stateOf(end) !== CLOSED) ends.push(end);
    return ends;
  }

  /** Gives out those of the chores that have one choice, and what follows. Returns false if some chore has none. */
  force(chores: number[]): boolean {
    for (const chore of chores) {
      if (this.owners[chore] >= 0) continue;
      const choices = this.choicesFor(chore);
      if (choices.length === 0) return false;
      if (choices.length === 1) this.record(choices[0], chores);
    }
    return true;
  }

  /** Gives this end its chore, and then does as `force`. */
  take(end: number): boolean {
    const affected: number[] = [];
    this.record(end, affected);
    return this.force(affected);
  }

  /** As `take`, for ends that are known to fit together. Nothing is forced. */
  put(end: number): void {
    this.record(end, []);
  }

  get mark(): number {
    return this.trail.length;
  }

  undoTo(mark: number): void {
    const { graph, trail } = this;
    while (trail.length > mark) {
      const [room, end] = [trail.pop() as number, trail.pop() as number];
      this.room[graph.agentAt[end]] = room;
      this.isFull[graph.agentAt[end]] = 0;
      this.owners[graph.choreOf(end)] = -1;
      this.tally(graph.choreOf(end), 1);
    }
  }

  /** Those of the chores that have no owner, in parts that do not constrain each other. They keep their order. O(their ends). */
  partsOf(chores: readonly number[]): number[][] {
    const { owners, met } = this;
    const first = met.parts + 1;
    const parts: number[][] = [];
    for (const chore of chores) {
      if (owners[chore] >= 0) continue;
      if (met.chores[chore] < first) this.spreadFrom(chore, first + parts.push([]) - 1);
      parts[met.chores[chore] - first].push(chore);
    }
    met.parts += parts.length;
    return parts;
  }

  private spreadFrom(first: number, part: number): void {
    const { graph, owners, met } = this;
    const { starts, members } = graph.endsByAgent();
    met.chores[first] = part;
    met.queue[0] = first;
    for (let next = 0, length = 1; next < length; next++) {
      for (let end = graph.start(met.queue[next]), stop = graph.stop(met.queue[next]); end < stop; end++) {
        const agent = graph.agentAt[end];
        if (met.agents[agent] === part || this.stateOf(end) !== TIGHT) continue;
        met.agents[agent] = part;
        for (let at = starts[agent]; at < starts[agent + 1]; at++) {
          const chore = graph.choreOf(members[at]);
          if (owners[chore] >= 0 || met.chores[chore] === part || this.stateOf(members[at]) !== TIGHT) continue;
          met.chores[chore] = part;
          met.queue[length++] = chore;
        }
      }
    }
  }

  private record(end: number, affected: number[]): void {
    const { graph, room, rule } = this;
    const [agent, isCostly] = [graph.agentAt[end], graph.costlyAt[end]];
    const before = room[agent];
    this.trail.push(end, before);
    this.owners[graph.choreOf(end)] = agent;
    this.tally(graph.choreOf(end), -1);
    room[agent] = rule.excludesFree ? 0 : before - isCostly;
    this.isFull[agent] = +rule.excludesFree & isCostly;
    if (before === 0 || room[agent] > 0) return;
    for (const other of graph.endsByAgent().of(agent)) affected.push(graph.choreOf(other));
  }

  private tally(chore: number, step: number): void {
    const { graph } = this;
    for (let end = graph.start(chore), stop = graph.stop(chore); end < stop; end++) {
      this.open[graph.agentAt[end]] += step;
      this.openCostly[graph.agentAt[end]] += step * graph.costlyAt[end];
    }
  }
}
