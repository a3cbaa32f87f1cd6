import type { Answer, Question, Solution } from "@efx-orient/exact/internal";
import { dealGreedily, type Limits, limitsOf } from "@efx-orient/exact/internal/search";
import type { Quota } from "@efx-orient/model/internal/team";
import { bottleneck, type Cut } from "./bottleneck.js";

const WORK = { least: 200_000_000, perEnd: 100 };
const MOST_PHASES = 8;

/**
 * Looks for owners that keep the quotas. Where the sets are nested, that is a maximum flow, and a cut proves that there
 * are none. Rest, hours and turns cross the other sets, so each nested family is tried by itself, and may leave it open.
 */
export function quotasByFlow(question: Question): Answer | undefined {
  const limits = limitsOf(question);
  const families = nestedFamilies(limits);
  let owners = dealGreedily(question);
  if (question.accepts(owners)) return { status: "found", method: "construction", owners };
  for (const family of families) {
    const flow = new Flow(question, limits, family, owners);
    const left = flow.fill();
    if (!left) return undefined;
    if (left.length > 0) {
      return {
        status: "none",
        method: "flow",
        conflict: () => bottleneck(question, flow.cut(left), limits.quotas.every(families[0])),
      };
    }
    owners = flow.owners();
    if (question.accepts(owners)) return { status: "found", method: "flow", owners };
  }
  return undefined;
}

function nestedFamilies({ quotas }: Limits): ((quota: Quota) => boolean)[] {
  const isBasic = ({ rule, phase }: Quota) => rule !== "turns" && rule !== "aim" && phase === undefined;
  const phases = new Set(
    quotas.flatMap(({ phase }) => (phase !== undefined && Math.abs(phase) < MOST_PHASES ? phase : [])),
  );
  const inPhases = Array.from(phases, (phase) => (quota: Quota) => isBasic(quota) || quota.phase === phase);
  const withTurns = ({ rule }: Quota) => rule === "most" || rule === "people" || rule === "turns";
  return [isBasic].concat(inPhases, quotas.some(({ rule }) => rule === "turns") ? withTurns : []);
}

/**
 * Owners that keep the quotas and leave few chores open. The flow of each nested family gives a lower bound, which is
 * reached where all the sets are nested. It passes if the fixed owners alone break a quota.
 */
export function fillByFlow(question: Question): Solution | undefined {
  const limits = limitsOf(question);
  let owners = dealGreedily(question);
  let fewest = 0;
  for (const family of nestedFamilies(limits)) {
    const flow = new Flow(question, limits, family, owners);
    fewest = Math.max(fewest, flow.fill()?.length ?? 0);
    owners = flow.owners();
  }
  const whole = new Flow(question, limits, () => true, owners);
  whole.fillGreedily();
  owners = whole.owners();
  return question.accepts(owners) ? { status: "found", method: "flow", owners, lowerBound: BigInt(fewest) } : undefined;
}

/** Chores placed within one nested family of limits, by shortest chains of hand-overs. */
class Flow {
  private readonly heldAt: Int32Array;
  /** For each limit of the family, how many more chores it allows. */
  private readonly room: Float64Array;
  /** For each chore that a search reached, the end that would take its place. */
  private readonly takerOf: Int32Array;
  /** What the last search reached, and all those before it that failed. Nothing there can ever make room. */
  private readonly seen = { chores: new Set<number>(), limits: new Set<number>() };
  private work = 0;

  /** It starts with as much of `owners` as fits, and of the fixed owners first. */
  constructor(
    private readonly question: Question,
    private readonly limits: Limits,
    isInFamily: (quota: Quota) => boolean,
    owners: Int32Array,
  ) {
    const { graph } = question;
    this.heldAt = new Int32Array(graph.choreCount).fill(-1);
    this.takerOf = new Int32Array(graph.choreCount);
    this.room = Float64Array.from(limits.most, (most, at) =>
      isInFamily(limits.quotas[at]) ? most : Number.POSITIVE_INFINITY,
    );
    for (const some of [question.given ?? [], owners]) {
      some.forEach((owner, chore) => {
        if (owner >= 0) this.placeIfRoom(chore, graph.endAt(chore, owner));
      });
    }
  }

  owners(): Int32Array {
    return this.heldAt.map((end) => (end < 0 ? -1 : this.question.graph.agentAt[end]));
  }

  /** Without any hand-over, so it holds for sets that cross too. */
  fillGreedily(): void {
    const { graph } = this.question;
    for (let chore = 0; chore < graph.choreCount; chore++) {
      for (let end = graph.start(chore); end < graph.stop(chore); end++)
        if (this.question.isOpen(end)) this.placeIfRoom(chore, end);
    }
  }

  private placeIfRoom(chore: number, end: number): void {
    if (this.heldAt[chore] < 0 && this.fullLimit(end) < 0) this.place(chore, end);
  }

  /** Returns the chores that find no room, or `undefined` if the work runs out. */
  fill(): number[] | undefined {
    const mostWork = WORK.least + WORK.perEnd * this.question.graph.agentAt.length;
    const left: number[] = [];
    for (let chore = 0; chore < this.heldAt.length; chore++) {
      if (this.work > mostWork) return undefined;
      if (this.heldAt[chore] < 0 && !this.makeRoom(chore)) left.push(chore);
    }
    return left;
  }

  /** The full limits that stop the first chore that is left, with all the chores that have no way past them. */
  cut(left: readonly number[]): Cut {
    const { question, limits, seen } = this;
    const { graph } = question;
    seen.chores.clear();
    seen.limits.clear();
    this.makeRoom(left[0]);
    const widestAt = (end: number) => limits.at.of(end).findLast((limit) => seen.limits.has(limit));
    const endsOf = (chore: number) =>
      Array.from({ length: graph.stop(chore) - graph.start(chore) }, (_, at) => graph.start(chore) + at).filter((end) =>
        question.isOpen(end),
      );
    const stuck = left.slice(1).filter((chore) => endsOf(chore).every((end) => widestAt(end) !== undefined));
    const chores = Int32Array.from(Array.from(seen.chores).concat(stuck)).sort();
    const widest = new Set(Array.from(chores).flatMap((chore) => endsOf(chore).flatMap((end) => widestAt(end) ?? [])));
    return { chores, limits: Array.from(widest), leftInAll: left.length };
  }

  private makeRoom(root: number): boolean {
    const { question, heldAt, takerOf, seen } = this;
    const { graph } = question;
    const [queue, passed] = [[root], [] as number[]];
    seen.chores.add(root);
    for (const chore of queue) {
      for (let end = graph.start(chore); end < graph.stop(chore); end++, this.work += 4) {
        if (end === heldAt[chore] || !question.isOpen(end)) continue;
        const limit = this.fullLimit(end);
        if (limit < 0) {
          this.handOver(end, root);
          for (const each of queue) seen.chores.delete(each);
          for (const each of passed) seen.limits.delete(each);
          return true;
        }
        if (seen.limits.has(limit)) continue;
        seen.limits.add(limit);
        passed.push(limit);
        for (const held of this.limits.ends.of(limit)) {
          const other = graph.choreOf(held);
          this.work++;
          if (heldAt[other] !== held || seen.chores.has(other)) continue;
          seen.chores.add(other);
          takerOf[other] = end;
          queue.push(other);
          this.work += 20;
        }
      }
    }
    return false;
  }

  /** Moves each chore of the chain that leads from `root` to an end with room. */
  private handOver(last: number, root: number): void {
    for (let end = last, chore = -1; chore !== root; end = this.takerOf[chore]) {
      chore = this.question.graph.choreOf(end);
      this.place(chore, end);
    }
  }

  private place(chore: number, end: number): void {
    const { at } = this.limits;
    if (this.heldAt[chore] >= 0) for (const limit of at.of(this.heldAt[chore])) this.room[limit]++;
    for (const limit of at.of(end)) this.room[limit]--;
    this.heldAt[chore] = end;
  }

  /** The narrowest limit that leaves this end no room, or -1. */
  private fullLimit(end: number): number {
    const { starts, members } = this.limits.at;
    for (let at = starts[end]; at < starts[end + 1]; at++) if (this.room[members[at]] <= 0) return members[at];
    return -1;
  }
}
