import { choresAt } from "../graphs/hypergraph.js";
import { grow } from "../memory/grow.js";
import { LIMITS } from "../memory/limits.js";
import { firstEntries, newInts } from "../memory/small-arrays.js";
import { type InputError, invalid, quote } from "../messages/errors.js";
import { WORDS } from "../messages/vocabulary.js";
import { grouped } from "../messages/wording.js";
import { createCosts, type Decimal, type StoredValues } from "../values/costs.js";
import { NameTable } from "../values/names.js";
import { assemble } from "./assemble.js";
import { asName, type ChoreInput, checkChore } from "./chore-input.js";
import type { Instance, Valuation } from "./instance.js";
import { type ChoreRow, requireWhole } from "./sheet.js";
import { type AgentTerms, SheetBuilder } from "./sheet-builder.js";

const NO_AGENTS: Int32Array = new Int32Array();

export type RowInput = Pick<ChoreRow, "id"> & Partial<ChoreRow>;

/**
 * Collects an instance chore by chore. For each chore, intern its id in `chores` and then call `add` or `addEnds`.
 * The ends are laid out as those of a graph until some chore has more than two.
 */
export class InstanceBuilder {
  readonly agents: NameTable;
  readonly chores: NameTable;
  choreCount = 0;
  private knownSheet?: SheetBuilder;
  private endCount = 0;
  private agentAt: Int32Array;
  private values: StoredValues;
  private long: (string | undefined)[] = [];
  /** The first end of each chore, once the instance is no graph. */
  private starts?: Int32Array;
  /** For each agent, 1 more than the last chore at which `addEnds` saw it. */
  private lastSeen = NO_AGENTS;

  constructor(expectedChores = 16) {
    const room = 2 * Math.min(expectedChores, LIMITS.chores);
    // Most lists have fewer agents than chores, and a smaller table is found in the cache more often.
    this.agents = new NameTable(Math.ceil(room / 4));
    this.chores = new NameTable(room / 2);
    this.agentAt = newInts(room);
    this.values = new Uint16Array(room);
  }

  /** Adds an agent that is listed apart from the chores, and returns its number. */
  declareAgent(name: string): number {
    const known = this.agents.length;
    if (this.agents.intern(asName(name)) === known) return known;
    throw invalid.repeat(`the ${WORDS.agent} ${quote(name)} is listed twice. List each ${WORDS.agent} once.`);
  }

  /** Checks and adds a chore as users write it. Without an id, it is named by its `position`, from 1. */
  addInput(chore: ChoreInput, position: number, valuation?: Valuation, leaveOpen?: boolean): void {
    const row = checkChore(chore, String(position), valuation, leaveOpen);
    const numbers = row.agents.map((name) => this.agents.intern(name));
    this.addRow(row, numbers, row.costs);
  }

  /** Adds `count` times `people` equal chores. More than one are named `id#1`, `id#2` and so on. */
  addRow(row: RowInput, agents: ArrayLike<number>, costs: ArrayLike<Decimal>): void {
    const { id, count = 1, people = 1, slot, turns = false } = row;
    if (!Number.isSafeInteger(count) || count < 1) {
      throw invalid.value("a chore's count must be a whole number, 1 or more. Leave out a chore that never comes up.");
    }
    const copies = count * requireWhole(people, 1, "the people for a chore");
    this.requireRoom(copies, copies * agents.length);
    const isUnstaffed = row.isUnstaffed || agents.length === 0;
    const hasTerms = people > 1 || slot !== undefined || turns || isUnstaffed;
    const first = this.choreCount;
    const before = hasTerms
      ? this.sheet.addRow({ id, first, count, people, slot, turns, ...(isUnstaffed && { isUnstaffed }) })
      : 0;
    for (let copy = before + 1; copy <= before + copies; copy++) {
      this.addEnds(
        this.chores.intern(before + copies > 1 ? `${id}#${copy}` : id),
        isUnstaffed ? [0] : agents,
        isUnstaffed ? [0] : costs,
      );
    }
  }

  /** Checks and adds terms of agents who have been named. */
  addTerms(terms: AgentTerms): void {
    const { shares, most, rest } = terms;
    if (shares !== undefined || most !== undefined || rest !== undefined) this.sheet.addTerms(terms, this.agents);
  }

  /** Adds a chore with any number of ends. `chore` is what interning the id returned. */
  addEnds(chore: number, agents: ArrayLike<number>, costs: ArrayLike<Decimal>): void {
    const last = agents.length - 1;
    if (last < 2) {
      this.add(chore, agents[0], agents[last], costs[0], costs[last]);
      return;
    }
    this.starts ??= this.leaveGraphLayout();
    if (this.lastSeen.length < this.agents.length) this.lastSeen = grow(this.lastSeen, this.agents.length);
    this.open(chore, agents.length);
    for (let at = 0; at <= last; at++) {
      if (this.lastSeen[agents[at]] === chore + 1) {
        const [agent, id] = [this.agents.at(agents[at]), this.chores.at(chore)].map(quote);
        throw invalid.repeat(`${agent} is listed twice for the chore ${id}. Give each ${WORDS.agent} one cost.`);
      }
      this.lastSeen[agents[at]] = chore + 1;
      this.pushEnd(agents[at], costs[at]);
    }
  }

  /** As `addEnds`, for two ends. A self-loop repeats its agent and its cost. */
  add(chore: number, a: number, b: number, costA: Decimal, costB: Decimal): void {
    this.open(chore, 2);
    if (a === b && costA !== costB) {
      throw invalid.clash(
        `this chore has ${quote(this.agents.at(a))} at both ends but two costs, ${costA} and ${costB}. Give it one cost.`,
      );
    }
    this.pushEnd(a, costA);
    if (a !== b || !this.starts) this.pushEnd(b, costB);
  }

  /** As `add`, for the next `count` chores of a graph, whose ids are interned and whose self-loops have one cost. */
  addPairs(agentAt: Int32Array, costs: Float64Array, count: number): void {
    this.reserve(count, 2 * count);
    for (let at = 0; at < 2 * count; at++) this.pushEnd(agentAt[at], costs[at]);
    this.choreCount += count;
  }

  build(): Instance {
    const { agents, choreCount, endCount } = this;
    const team = this.knownSheet?.build();
    if (choreCount > 0 && agents.length === 0)
      throw invalid.chore(`nobody can do any of the chores. Name some ${WORDS.agents}.`);
    const values = firstEntries(this.values, endCount);
    const costlyAt = new Uint8Array(endCount);
    for (let end = 0; end < endCount; end++) costlyAt[end] = +(values[end] > 0);
    const starts = this.starts?.subarray(0, choreCount + 1).fill(endCount, choreCount);
    const agentAt = firstEntries(this.agentAt, endCount);
    return assemble(
      { agentCount: agents.length, choreCount, agentAt, costlyAt, starts, choreAt: starts && choresAt(starts) },
      { agents, chores: this.finalIds(), costs: createCosts(values, this.long), team },
    );
  }

  /** Most instances have none. */
  private get sheet(): SheetBuilder {
    this.knownSheet ??= new SheetBuilder();
    return this.knownSheet;
  }

  private finalIds(): NameTable {
    const renamed = this.knownSheet?.renamed;
    if (!renamed?.size) return this.chores;
    const ids = new NameTable(this.choreCount);
    for (let chore = 0; chore < this.choreCount; chore++) {
      const id = renamed.get(chore) ?? this.chores.at(chore);
      if (ids.intern(id) !== chore) throw repeated(id);
    }
    return ids;
  }

  private open(chore: number, endCount: number): void {
    if (chore !== this.choreCount) throw repeated(this.chores.at(chore));
    this.reserve(1, endCount);
    if (this.starts) {
      if (chore + 2 > this.starts.length) this.starts = grow(this.starts, chore + 2);
      this.starts[chore] = this.endCount;
    }
    this.choreCount++;
  }

  private reserve(chores: number, ends: number): void {
    this.requireRoom(chores, ends);
    if (this.endCount + ends <= this.agentAt.length) return;
    this.agentAt = grow(this.agentAt, this.endCount + ends);
    this.values = grow(this.values, this.endCount + ends);
  }

  private requireRoom(chores: number, ends: number): void {
    if (this.choreCount + chores > LIMITS.chores) {
      throw invalid.size(`there are more than the limit of ${grouped(LIMITS.chores)} chores. Split the instance.`);
    }
    if (this.endCount + ends > LIMITS.ends) {
      throw invalid.size(
        `the chores have more than the limit of ${grouped(LIMITS.ends)} possible owners in all. Split the instance.`,
      );
    }
  }

  private pushEnd(agent: number, cost: Decimal): void {
    const end = this.endCount++;
    this.agentAt[end] = agent;
    if (typeof cost === "number" && (cost & 0xffff) === cost) {
      this.values[end] = cost;
      return;
    }
    if (this.values instanceof Uint16Array) this.values = new Float64Array(this.values);
    this.values[end] = Number(cost);
    if (typeof cost !== "number") this.long[end] = cost;
  }

  /** Drops the second end of each self-loop, and returns where each chore now starts. */
  private leaveGraphLayout(): Int32Array {
    const { agentAt, values, long, choreCount } = this;
    const starts = new Int32Array(choreCount + 2);
    [this.endCount, this.long] = [0, []];
    for (let chore = 0, end = 0; chore < choreCount; chore++, end += 2) {
      const isLoop = agentAt[end] === agentAt[end + 1];
      starts[chore] = this.endCount;
      this.pushEnd(agentAt[end], long[end] ?? values[end]);
      if (!isLoop) this.pushEnd(agentAt[end + 1], long[end + 1] ?? values[end + 1]);
    }
    return starts;
  }
}

function repeated(id: string): InputError {
  return invalid.repeat(`the chore id ${quote(id)} is repeated. Give each chore its own id.`);
}
