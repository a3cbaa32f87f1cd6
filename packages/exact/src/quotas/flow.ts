import type { Quota } from "@efx-orient/model/internal";
import type { Answer } from "../question/answer.js";
import { type Limits, limitsOf } from "../question/limits.js";
import type { Question } from "../question/question.js";
import { dealGreedily } from "../sums/bundles/deal.js";
import { bottleneck, type Cut } from "./bottleneck.js";

const WORK = { least: 200_000_000, perEnd: 100 };
const MOST_PHASES = 8;

/**
 * Looks for owners that keep the quotas. Where the sets are nested, that is a maximum flow, and a cut proves that there
 * are none. Rest and turns cross the other sets, so each nested family is tried by itself, and may leave it open.
 */
export function quotasByFlow(question: Question): Answer | undefined {
  const limits = limitsOf(question);
  const rules = new Set(limits.quotas.map(({ rule }) => rule));
  const phases = new Set(
    limits.quotas.flatMap(({ phase }) => (phase !== undefined && phase < MOST_PHASES ? phase : [])),
  );
  const families: ((quota: Quota) => boolean)[] = [
    ({ rule, phase }) => rule !== "turns" && rule !== "aim" && phase === undefined,
  ];
  for (const each of phases) families.push((quota) => families[0](quota) || quota.phase === each);
  if (rules.has("turns")) families.push(({ rule }) => rule === "most" || rule === "people" || rule === "turns");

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
    owners = flow.heldAt.map((end) => question.graph.agentAt[end]);
    if (question.accepts(owners)) return { status: "found", method: "flow", owners };
  }
  return undefined;
}

/** Chores placed within one nested family of limits, by shortest chains of hand-overs. */
class Flow {
  readonly heldAt: Int32Array;
  /** For each limit of the family, how many more chores it allows. */
  private readonly room: Float64Array;
  /** For each chore that a search reached, the end that would take its place. */
  private readonly takerOf: Int32Array;
  /** What the last search reached, and all those before it that failed. Nothing there can ever make room. */
  private readonly seen = { chores: new Set<number>(), limits: new Set<number>() };
  private work = 0;

  /** It starts with as much of `owners` as fits. */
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
    owners.forEach((owner, chore) => {
      if (this.fullLimit(graph.endAt(chore, owner)) < 0) this.place(chore, graph.endAt(chore, owner));
    });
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
