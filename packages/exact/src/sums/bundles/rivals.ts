import { TooLargeError } from "@efx-orient/model";
import { select } from "@efx-orient/model/internal";
import type { Question } from "../../question/question.js";
import type { Bundles } from "./bundles.js";

/** Without a need for relief, every agent is every other's rival. */
const MOST_AGENTS_WITHOUT_RELIEF = 2000;
const NO_OFFER = Number.POSITIVE_INFINITY;

/** One agent's complaint of another: by how much its remainder exceeds the other's bundle, each over its share. */
export interface Complaint {
  readonly envier: number;
  readonly envied: number;
  readonly amount: number;
}

/**
 * Compares one agent with all its rivals, both ways round, under the team's comparison. It keeps no table, so memory
 * grows with the ends. A look takes O(the agent's ends + the ends of the chores that it holds).
 */
export class Rivals {
  /** Set when rounding may show envy that is not there. */
  readonly isRounded: boolean;
  /** The rivals met in this look are the first `count`. The next four arrays are by agent, and valid only for them. */
  private readonly met: Int32Array;
  private count = 0;
  private readonly isMet: Uint8Array;
  /** How much more the rival's bundle weighs in the agent's eyes than in its own, and the other way round. */
  private readonly theirsToMe: Float64Array;
  private readonly mineToThem: Float64Array;
  /** The least chore of the agent that the rival could take, and the other way round. */
  private readonly myOffer: Float64Array;
  private readonly theirOffer: Float64Array;
  /** As whole numbers, so that equal ratios stay equal after a division. */
  private readonly shares: Float64Array;
  /** For each agent, the same two amounts for the past, as rival, `theirsToMe`, `mineToThem`, rival, and so on. */
  private readonly corrections: number[][] = [];
  private readonly pastGreatest: number[][] = [];
  /** A chore must weigh more than this to be a relief. */
  private readonly reliefAbove: number;
  /** Copies in the order in which a look reads them: by agent as in `endsByAgent`, and by chore. */
  private readonly choreByAgent: Int32Array;
  private readonly weightByAgent: Float64Array;
  private readonly ownerOf: Int32Array;
  private readonly heldWeight: Float64Array;

  constructor(
    private readonly question: Question,
    private readonly bundles: Bundles,
  ) {
    const { graph, notion, comparison } = question;
    const { agentCount } = graph;
    const { errors, ofPast } = bundles.weights;
    if (!notion.isRelief && agentCount > MOST_AGENTS_WITHOUT_RELIEF) {
      throw new TooLargeError("There are too many agents to compare each with every other.");
    }
    const byAgent = () => new Float64Array(agentCount);
    [this.met, this.isMet] = [new Int32Array(agentCount), new Uint8Array(agentCount)];
    [this.theirsToMe, this.mineToThem, this.myOffer, this.theirOffer] = [byAgent(), byAgent(), byAgent(), byAgent()];
    this.shares = byAgent().map((_, agent) => Number(comparison.shareOf(agent)));
    this.isRounded = errors.some((error) => error > 0) || !this.shares.every(Number.isSafeInteger);
    this.reliefAbove = notion.isRelief ? -notion.isRelief(0) : NO_OFFER;
    const { members } = graph.endsByAgent();
    this.choreByAgent = members.map((end) => graph.choreOf(end));
    this.weightByAgent = new Float64Array(members.length).map((_, at) => bundles.weights.at[members[at]]);
    [this.ownerOf, this.heldWeight] = [new Int32Array(graph.choreCount).fill(-1), new Float64Array(graph.choreCount)];
    const { past } = comparison;
    if (!past) return;
    const slackCount = notion.slack.kind === "greatest" ? notion.slack.count : 0;
    this.corrections = Array.from(select(agentCount), () => []);
    for (let agent = 0; agent < agentCount; agent++) {
      this.pastGreatest.push(past.greatestOf(agent, slackCount).map(({ cost }) => ofPast(cost)));
      for (const [other, more] of past.correctionsOf(agent)) {
        this.corrections[agent].push(other, ofPast(more), 0);
        this.corrections[other].push(agent, 0, ofPast(more));
      }
    }
  }

  onTransfer(chore: number, taker: number): void {
    this.ownerOf[chore] = taker;
    if (taker >= 0) this.heldWeight[chore] = this.bundles.weights.at[this.bundles.heldAt[chore]];
  }

  /** Adds to `found` the agent's complaints, and the complaints of it by those who are not marked in `isSkipped`. */
  look(agent: number, isSkipped: Uint8Array, found: Complaint[]): void {
    const { met, isMet, myOffer, theirOffer, shares } = this;
    const { load, weights } = this.bundles;
    const needsRelief = this.question.notion.isRelief !== undefined;
    this.count = 0;
    if (!needsRelief) for (let other = 0; other < load.length; other++) if (other !== agent) this.meet(other);
    this.lookAtTheirs(agent);
    this.lookAtMine(agent);
    this.addPast(agent);
    const scale = shares[agent] / weights.shares[agent];
    for (let at = 0; at < this.count; at++) {
      const other = met[at];
      isMet[other] = 0;
      if (myOffer[other] < NO_OFFER || !needsRelief) {
        const excess = this.excess(agent, myOffer[other], (load[other] + this.theirsToMe[other]) / shares[other]);
        if (excess > 0) found.push({ envier: agent, envied: other, amount: scale * excess });
      }
      if (!isSkipped[other] && (theirOffer[other] < NO_OFFER || !needsRelief)) {
        const excess = this.excess(other, theirOffer[other], (load[agent] + this.mineToThem[other]) / shares[agent]);
        if (excess > 0) found.push({ envier: other, envied: agent, amount: scale * excess });
      }
    }
    this.bundles.work += 30 + 4 * this.count;
  }

  private excess(agent: number, offer: number, view: number): number {
    const load = this.bundles.load[agent];
    if (load / this.shares[agent] <= view) return 0;
    const isLeast = this.question.notion.slack.kind === "least";
    const slack = isLeast ? offer : this.bundles.held.slackOf(agent, this.pastGreatest.at(agent));
    return (load - slack) / this.shares[agent] - view;
  }

  /** Goes through the agent's chores that others hold. */
  private lookAtTheirs(agent: number): void {
    const { theirsToMe, theirOffer, isMet, reliefAbove, choreByAgent, weightByAgent, ownerOf, heldWeight } = this;
    const { graph, usage } = this.bundles;
    const { given } = this.question;
    const { starts, members } = graph.endsByAgent();
    const isFull = usage?.isFull(agent) === true;
    for (let at = starts[agent], stop = starts[agent + 1]; at < stop; at++) {
      const chore = choreByAgent[at];
      const other = ownerOf[chore];
      if (other < 0 || other === agent) continue;
      const weight = heldWeight[chore];
      if (!isMet[other]) this.meet(other);
      theirsToMe[other] += weightByAgent[at] - weight;
      if (isFull || weight <= reliefAbove || weight >= theirOffer[other] || (given && given[chore] >= 0)) continue;
      if (!usage || usage.couldTake(members[at])) theirOffer[other] = weight;
    }
    this.bundles.work += starts[agent + 1] - starts[agent];
  }

  /** Goes through the others who can do a chore that the agent holds. */
  private lookAtMine(agent: number): void {
    const { mineToThem, myOffer, isMet } = this;
    const { graph, usage, held: chores } = this.bundles;
    const { at: weights } = this.bundles.weights;
    for (let held = chores.first(agent); held >= 0; held = chores.next(agent, held)) {
      const chore = graph.choreOf(held);
      const weight = weights[held];
      const isOffered = weight > this.reliefAbove && !this.question.isGiven(chore);
      const stop = graph.stop(chore);
      for (let end = graph.start(chore); end < stop; end++) {
        if (end === held) continue;
        const other = graph.agentAt[end];
        if (!isMet[other]) this.meet(other);
        mineToThem[other] += weights[end] - weight;
        if (isOffered && weight < myOffer[other] && (!usage || usage.couldTake(end))) myOffer[other] = weight;
      }
      this.bundles.work += 4 + stop - graph.start(chore);
    }
  }

  private addPast(agent: number): void {
    if (this.corrections.length === 0) return;
    const entries = this.corrections[agent];
    for (let at = 0; at < entries.length; at += 3) {
      this.theirsToMe[entries[at]] += entries[at + 1];
      this.mineToThem[entries[at]] += entries[at + 2];
    }
    this.bundles.work += entries.length / 3;
  }

  private meet(other: number): void {
    this.isMet[other] = 1;
    this.met[this.count++] = other;
    this.theirsToMe[other] = 0;
    this.mineToThem[other] = 0;
    this.myOffer[other] = NO_OFFER;
    this.theirOffer[other] = NO_OFFER;
  }
}
