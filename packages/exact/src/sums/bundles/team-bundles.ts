import type { Question } from "../../question/question.js";
import { Bundles } from "./bundles.js";
import { type Complaint, Rivals } from "./rivals.js";
import { averageChore } from "./weights.js";

/** In average chores: what a complaint counts however small it is, and what a chore beyond a quota does. */
const [PER_COMPLAINT, PER_EXCESS] = [0.1, 1];

/**
 * Envy under the team's comparison. A complaint depends only on the two bundles, so a move leaves all standing but those
 * by and of the giver and the taker. These are worked out only when they are asked for.
 */
export class TeamBundles extends Bundles {
  private readonly rivals?: Rivals;
  private readonly perWeight: number;
  /** As of the last `keep`: the complaints by and of each agent, their number, and their sum. */
  private readonly complaints = new Map<number, Complaint[]>();
  private count = 0;
  private total = 0;
  /** The agents whose bundles have changed since then, and their complaints now, once those are known. */
  private readonly changed: Int32Array;
  private changedCount = 0;
  private readonly isChanged: Uint8Array;
  private fresh?: Complaint[];

  constructor(question: Question) {
    super(question);
    this.rivals = question.allowsAnyEnvy ? undefined : new Rivals(question, this);
    this.perWeight = 1 / averageChore(this.graph, this.weights.at);
    this.changed = new Int32Array(this.graph.agentCount);
    this.isChanged = new Uint8Array(this.graph.agentCount);
  }

  isFair(): boolean {
    if (this.usage && this.usage.excess > 0) return false;
    return this.sumOverChanged(0, 1) === this.count && this.freshComplaints().length === 0;
  }

  violation(): number {
    let sum = this.leastViolation();
    for (const { amount } of this.freshComplaints()) sum += PER_COMPLAINT + this.perWeight * amount;
    return sum;
  }

  leastViolation(): number {
    return this.total - this.sumOverChanged(this.perWeight, PER_COMPLAINT) + PER_EXCESS * (this.usage?.excess ?? 0);
  }

  /** A later chore can take away a rival's room, and with it a complaint. So envy is judged only at the end. */
  isHopeless(): boolean {
    if (this.usage && this.usage.excess > 0) return true;
    if (this.asideCount > 0 || this.rivals?.isRounded) return false;
    this.keep();
    return !this.isFair();
  }

  override keep(): void {
    const { complaints, changed, isChanged } = this;
    const fresh = this.freshComplaints();
    const rivals: number[] = [];
    this.total -= this.sumOverChanged(this.perWeight, PER_COMPLAINT);
    this.count -= this.sumOverChanged(0, 1);
    for (let at = 0; at < this.changedCount && complaints.size > 0; at++) {
      for (const complaint of complaints.get(changed[at]) ?? []) {
        const rival = complaint.envier + complaint.envied - changed[at];
        const theirs = isChanged[rival] ? undefined : complaints.get(rival);
        if (!theirs) continue;
        this.work += 10 + theirs.length / 4;
        theirs.splice(theirs.indexOf(complaint), 1);
        if (theirs.length === 0) complaints.delete(rival);
        rivals.push(rival);
      }
      complaints.delete(changed[at]);
    }
    for (const complaint of fresh) {
      for (const agent of [complaint.envier, complaint.envied]) {
        if (!complaints.get(agent)?.push(complaint)) complaints.set(agent, [complaint]);
      }
      this.setEnvious(complaint.envier, true);
      this.total += PER_COMPLAINT + this.perWeight * complaint.amount;
    }
    this.work += 20 + 40 * fresh.length;
    this.count += fresh.length;
    if (this.count === 0) this.total = 0;
    for (const rival of rivals) this.refresh(rival);
    for (let at = 0; at < this.changedCount; at++) this.refresh(changed[at]);
    this.forgetChanges();
  }

  override undo(): void {
    super.undo();
    this.forgetChanges();
  }

  protected onTransfer(chore: number, _: number, taker: number): void {
    this.rivals?.onTransfer(chore, taker);
    this.fresh = undefined;
    this.work += 10;
  }

  protected reassess(agent: number): void {
    if (this.isChanged[agent]) return;
    this.isChanged[agent] = 1;
    this.changed[this.changedCount++] = agent;
    this.fresh = undefined;
  }

  private freshComplaints(): Complaint[] {
    if (this.fresh) return this.fresh;
    this.fresh = [];
    for (let at = 0; at < this.changedCount; at++) this.rivals?.look(this.changed[at], this.isChanged, this.fresh);
    return this.fresh;
  }

  /** Over the complaints that were kept and concern a changed agent, each taken once. */
  private sumOverChanged(perWeight: number, perComplaint: number): number {
    let sum = 0;
    for (let at = 0; at < this.changedCount && this.count > 0; at++) {
      const agent = this.changed[at];
      for (const { envier, amount } of this.complaints.get(agent) ?? []) {
        if (envier === agent || !this.isChanged[envier]) sum += perComplaint + perWeight * amount;
        this.work++;
      }
    }
    return sum;
  }

  private refresh(agent: number): void {
    const isOver = this.usage !== undefined && this.usage.excessOf[agent] > 0;
    const isEnvious = this.count > 0 && this.complaints.get(agent)?.some(({ envier }) => envier === agent) === true;
    this.setEnvious(agent, isOver || isEnvious);
  }

  private forgetChanges(): void {
    while (this.changedCount > 0) this.isChanged[this.changed[--this.changedCount]] = 0;
    this.fresh = undefined;
  }
}
