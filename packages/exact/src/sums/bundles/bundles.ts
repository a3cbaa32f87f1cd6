import type { Hypergraph } from "@efx-orient/model";
import { Usage } from "../../question/limits.js";
import type { Question } from "../../question/question.js";
import { HeldChores } from "./held-chores.js";
import { type Weights, weightsOf } from "./weights.js";

/** The state of a search: who holds what, and who is not content. Each comparison has its own way to count envy. */
export abstract class Bundles {
  readonly graph: Hypergraph;
  readonly weights: Weights;
  /** The end that holds each chore, or -1. */
  readonly heldAt: Int32Array;
  readonly held: HeldChores;
  /** With the past. */
  readonly load: Float64Array;
  /** Absent when there are no quotas. */
  readonly usage?: Usage;
  /** The first `enviousCount` are the agents who envy someone or break a quota. A team's are as of the last `keep`. */
  readonly envious: Int32Array;
  enviousCount = 0;
  /** How many chores nobody holds. */
  asideCount: number;
  /** How many chores are with another than their present owner. */
  moveCount = 0;
  /** Roughly, the operations so far. */
  work = 0;
  /** Each agent's place in `envious`, plus 1. */
  private readonly placeInEnvious: Int32Array;
  private readonly present?: Int32Array;
  private readonly lastExchange = { chore: -1, from: -1, other: -1, otherFrom: -1 };

  constructor(question: Question) {
    const { graph, notion, comparison } = question;
    this.graph = graph;
    this.present = question.present;
    this.weights = weightsOf(question);
    this.heldAt = new Int32Array(graph.choreCount).fill(-1);
    this.asideCount = graph.choreCount;
    this.held = new HeldChores(graph, this.weights.at, notion.slack);
    this.load = this.weights.pastLoads.slice();
    this.usage = comparison.quotas.length > 0 ? new Usage(question) : undefined;
    this.envious = new Int32Array(graph.agentCount);
    this.placeInEnvious = new Int32Array(graph.agentCount);
  }

  /** Whether nobody envies and all quotas are kept. */
  abstract isFair(): boolean;
  /** How far it is from that, in average chores. */
  abstract violation(): number;
  /** A lower bound on `violation` that takes next to no work. */
  abstract leastViolation(): number;
  /** Whether no way to deal the rest can be fair. `undealt` is what the rest weighs to each agent. */
  abstract isHopeless(undealt: Float64Array): boolean;
  /** Told that a chore has changed hands. -1 is nobody. */
  protected abstract onTransfer(chore: number, giver: number, taker: number): void;
  /** Told that this agent's own bundle is another. */
  protected abstract reassess(agent: number): void;

  owners(): Int32Array {
    return this.heldAt.map((end) => (end < 0 ? -1 : this.graph.agentAt[end]));
  }

  /** An agent's **level** is its part over its share. A plan evens these out. */
  levelOf(agent: number, load = this.load[agent]): number {
    return load / this.weights.totals[agent] / this.weights.shares[agent];
  }

  /** Takes on these owners, of which some may be -1. */
  moveAll(owners: Int32Array): void {
    for (let chore = 0; chore < owners.length; chore++) this.transfer(chore, this.graph.endAt(chore, owners[chore]));
    for (let agent = 0; agent < this.load.length; agent++) this.reassess(agent);
    this.keep();
  }

  /** Gives a chore to an end, or with -1 to nobody. */
  move(chore: number, to: number): void {
    const from = this.heldAt[chore];
    this.transfer(chore, to);
    if (from >= 0) this.reassess(this.graph.agentAt[from]);
    if (to >= 0) this.reassess(this.graph.agentAt[to]);
  }

  /** Moves a chore, and `other` too unless that is -1. Call `keep` or `undo` next. */
  exchange(chore: number, to: number, other: number, otherTo: number): void {
    const last = this.lastExchange;
    last.chore = chore;
    last.from = this.heldAt[chore];
    last.other = other;
    last.otherFrom = other < 0 ? -1 : this.heldAt[other];
    this.move(chore, to);
    if (other >= 0) this.move(other, otherTo);
  }

  keep(): void {}

  undo(): void {
    const last = this.lastExchange;
    if (last.other >= 0) this.move(last.other, last.otherFrom);
    this.move(last.chore, last.from);
  }

  protected setEnvious(agent: number, isEnvious: boolean): void {
    const { envious, placeInEnvious } = this;
    const place = placeInEnvious[agent];
    if (place === 0 && isEnvious) {
      envious[this.enviousCount++] = agent;
      placeInEnvious[agent] = this.enviousCount;
    } else if (place > 0 && !isEnvious) {
      const last = envious[--this.enviousCount];
      envious[place - 1] = last;
      placeInEnvious[last] = place;
      placeInEnvious[agent] = 0;
    }
  }

  private transfer(chore: number, to: number): void {
    const from = this.heldAt[chore];
    if (from === to) return;
    const giver = from < 0 ? -1 : this.graph.agentAt[from];
    const taker = to < 0 ? -1 : this.graph.agentAt[to];
    this.heldAt[chore] = to;
    this.asideCount += +(to < 0) - +(from < 0);
    const home = this.present ? this.present[chore] : -1;
    if (home >= 0) this.moveCount += +(to >= 0 && taker !== home) - +(from >= 0 && giver !== home);
    if (from >= 0) {
      this.held.toggle(from);
      this.usage?.add(from, -1);
      this.load[giver] -= this.weights.at[from];
    }
    if (to >= 0) {
      this.held.toggle(to);
      this.usage?.add(to, 1);
      this.load[taker] += this.weights.at[to];
    }
    this.work += 8;
    this.onTransfer(chore, giver, taker);
  }
}
