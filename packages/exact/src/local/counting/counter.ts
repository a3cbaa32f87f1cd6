import { StoppedError } from "@efx-orient/sat";
import type { Budget } from "@efx-orient/sat/internal";
import { bigBelow, type Random } from "@efx-orient/sat/internal/random";
import type { Context } from "../../question/answer.js";
import type { Question } from "../../question/question.js";
import { Board, TIGHT } from "./board.js";
import { Tables } from "./tables.js";

/** The sizes are chores. Tables are tried at the start and below a part that was thin, and otherwise only on a large one. */
export const COUNTING = { mostBytes: 200e6, leastForTables: 48, leastForTablesAgain: 2000 };

const decoder = new TextDecoder("utf-16le");

interface Part {
  /** Ascending. */
  readonly chores: readonly number[];
  readonly mayBeThin: boolean;
}

/**
 * Counts the orientations that keep the local rule. It branches on a chore, follows what that forces, splits the rest
 * into parts that no longer constrain each other, and remembers each part's count. A thin part needs no branching.
 */
export class Counter {
  private readonly board: Board;
  /** Absent if nothing keeps the rule. */
  private readonly parts?: readonly Part[];
  private readonly counts = new Map<string, bigint>();
  private readonly tables = new Map<string, Tables | undefined>();
  /** For `keyOf`. They have 15 bits, so that any list of them is valid text. */
  private units?: Uint16Array;
  private bytes = 0;
  private steps = 0;

  constructor(
    { pinned, notion }: Question,
    private readonly budget: Budget,
    private readonly limits = COUNTING,
  ) {
    const isAlone = pinned.agentCount < 2;
    this.board = new Board(pinned, isAlone ? { capacity: pinned.choreCount, excludesFree: false } : notion.rule);
    const chores = Array.from(this.board.owners.keys());
    if (this.board.force(chores.slice())) this.parts = this.split({ chores, mayBeThin: true });
  }

  /** Throws a `StoppedError` when the time is up. */
  async count(): Promise<bigint> {
    let factors = [BigInt(this.parts !== undefined)];
    for (const part of this.parts ?? []) factors.push(await this.countOf(part));
    // In pairs, so that few of the products are long.
    while (factors.length > 1) factors = factors.flatMap((x, at, all) => (at % 2 ? [] : x * (all[at + 1] ?? 1n)));
    return factors[0];
  }

  /** The owners in one orientation, each equally likely. The count must be above 0. */
  async draw(random: Random): Promise<Int32Array> {
    const { board } = this;
    const mark = board.mark;
    const pending = Array.from(this.parts ?? []);
    for (let part = pending.pop(); part; part = pending.pop()) {
      if (!(await this.budget.checkpoint())) throw new StoppedError(this.budget.reason);
      const tables = this.keptTablesOf(part);
      if (tables?.areKept) {
        for (const end of tables.orientationAt(bigBelow(tables.count, random))) board.put(end);
        continue;
      }
      const chore = this.choreToBranchOn(part, tables?.middle);
      const rest = { chores: part.chores, mayBeThin: tables !== undefined };
      const choices = board.choicesFor(chore);
      const weights: bigint[] = [];
      for (const end of choices) weights.push(await this.run(this.countWith(end, rest)));
      const total = weights.reduce((sum, weight) => sum + weight);
      let rank = bigBelow(total, random);
      const chosen = weights.findIndex((weight) => {
        rank -= weight;
        return rank < 0n;
      });
      board.take(choices[chosen]);
      for (const smaller of this.split(rest)) pending.push(smaller);
    }
    const owners = board.owners.slice();
    board.undoTo(mark);
    return owners;
  }

  private countOf(part: Part): bigint | Promise<bigint> {
    return part.chores.length === 1
      ? BigInt(this.board.choicesFor(part.chores[0]).length)
      : this.run(this.search(part));
  }

  /** Runs a search, and those that it asks for, on a stack of its own. */
  private async run(first: Search): Promise<bigint> {
    const stack = [first];
    for (let answer = 0n; ; ) {
      if (++this.steps % 64 === 0 && !(await this.budget.checkpoint())) throw new StoppedError(this.budget.reason);
      const { done, value } = stack[stack.length - 1].next(answer);
      if (!done) stack.push(this.search(value));
      else if (stack.pop() === first) return value;
      else answer = value;
    }
  }

  private *search(part: Part): Search {
    const key = this.keyOf(part);
    const known = this.counts.get(key);
    if (known !== undefined) return known;
    const tables = this.isWorthTables(part) ? Tables.of(this.board, part.chores, this.budget, 0) : undefined;
    let count = tables?.count ?? 0n;
    const rest = { chores: part.chores, mayBeThin: false };
    for (const end of tables ? [] : this.board.choicesFor(this.choreToBranchOn(part)))
      count += yield* this.countWith(end, rest);
    this.makeRoom(100 + 2 * key.length + part.chores.length / 4);
    this.counts.set(key, count);
    return count;
  }

  /** The count of a part in which this end takes its chore. */
  private *countWith(end: number, part: Part): Search {
    const { board } = this;
    const mark = board.mark;
    let product = BigInt(board.take(end));
    for (const smaller of product ? this.split(part) : []) {
      const [first, second] = smaller.chores;
      product *= second === undefined ? BigInt(board.choicesFor(first).length) : yield smaller;
      if (product === 0n) break;
    }
    board.undoTo(mark);
    return product;
  }

  private split({ chores, mayBeThin }: Part): Part[] {
    return this.board.partsOf(chores).map((part) => ({ chores: part, mayBeThin }));
  }

  private isWorthTables({ chores, mayBeThin }: Part): boolean {
    return chores.length >= (mayBeThin ? this.limits.leastForTables : this.limits.leastForTablesAgain);
  }

  private keptTablesOf(part: Part): Tables | undefined {
    if (part.chores.length < 2 || !this.isWorthTables(part)) return undefined;
    const key = this.keyOf(part);
    if (this.tables.has(key)) return this.tables.get(key);
    const tables = Tables.of(this.board, part.chores, this.budget, this.limits.mostBytes);
    this.makeRoom(2 * key.length + (tables?.areKept ? tables.bytes : 0));
    this.tables.set(key, tables);
    return tables;
  }

  /** Past the bound it forgets everything, and works out again what it needs. */
  private makeRoom(bytes: number): void {
    this.bytes += bytes;
    if (this.bytes <= this.limits.mostBytes) return;
    this.counts.clear();
    this.tables.clear();
    this.bytes = bytes;
  }

  /** The one whose choices each close the most other ends. If an agent is named, it is one of that agent's. */
  private choreToBranchOn({ chores }: Part, agent = -1): number {
    const { board } = this;
    const { graph } = board;
    let [best, most] = [chores[0], -1];
    for (const chore of chores) {
      let merit = 1;
      for (let end = graph.start(chore), stop = graph.stop(chore); end < stop; end++) {
        if (board.stateOf(end) !== TIGHT) continue;
        merit *= graph.agentAt[end] === agent ? Number.POSITIVE_INFINITY : 1 + board.rivalsOf(end);
      }
      if (merit > most || (merit === most && chore < best)) [best, most] = [chore, merit];
    }
    return best;
  }

  /** A part is known by its chores, the states of their ends, and the room of its agents. */
  private keyOf({ chores }: Part): string {
    const { board } = this;
    const { graph, room } = board;
    this.units ??= new Uint16Array(2 * graph.choreCount + 2 * graph.agentAt.length);
    const { units } = this;
    let length = 0;
    for (const chore of chores) {
      units[length++] = chore >> 15;
      units[length++] = chore & 0x7fff;
      for (let end = graph.start(chore), stop = graph.stop(chore); end < stop; end++) {
        const state = board.stateOf(end);
        const code = state === TIGHT ? state + room[graph.agentAt[end]] : state;
        if (code >= 0x4000) units[length++] = 0x4000 | (code >> 14);
        units[length++] = code & 0x3fff;
      }
    }
    return decoder.decode(units.subarray(0, length));
  }
}

/** It yields each part whose count it needs. */
type Search = Generator<Part, bigint, bigint>;

export const counter = (question: Question, { budget }: Context) => new Counter(question, budget);
