import { StoppedError } from "@efx-orient/sat";
import type { Budget } from "@efx-orient/sat/internal";
import { type Board, LOOSE, TIGHT } from "./board.js";
import { eliminationOrder } from "./order.js";

// Counting without branching, for trees and other thin parts. What an agent holds is a digit: the number of its costly
// chores, or under EFX0 one of these three.
const [NOTHING, FREE_ONLY, COSTLY] = [0, 1, 2];

/** The pairs of entries that may be multiplied, before branching is the better way. */
const MOST_WORK = { atLeast: 200_000, forEachChore: 20_000, inOneProduct: 1_000_000 };

/** For some chores, the number of ways to give them out, by what that leaves a few agents holding. */
interface Table {
  readonly agents: readonly number[];
  /** A key has a digit for each of the agents, the first being the lowest. */
  readonly keys: readonly number[];
  readonly counts: readonly bigint[];
  /** Where it came from, if that is kept: a chore with its ends for each entry, or the product of two tables. */
  readonly ends?: readonly (readonly number[])[];
  readonly factors?: readonly [Table, Table];
}

const ONE: Table = { agents: [], keys: [0], counts: [1n] };

/** One part, counted by taking its agents away one by one. Each one's tables are multiplied into one, which leaves it out. */
export class Tables {
  count = 0n;
  /** The agent who went last, which in a long part is near the middle. */
  middle = -1;
  /** About how much memory the tables take, while all of them are kept. */
  bytes = 0;
  private root = ONE;
  private work = 0;
  private readonly base = new Map<number, number>();

  private constructor(
    private readonly board: Board,
    private readonly mostBytes: number,
  ) {}

  /** `undefined` if the part is not thin enough. The tables are kept for `orientationAt` while they fit in `mostBytes`. */
  static of(board: Board, part: readonly number[], budget: Budget, mostBytes: number): Tables | undefined {
    const tables = new Tables(board, mostBytes);
    return tables.eliminate(part, budget) ? tables : undefined;
  }

  get areKept(): boolean {
    return this.bytes < this.mostBytes;
  }

  /** The ends that take their chores in the orientation with this number, which is below `count`. */
  *orientationAt(number: bigint): Generator<number> {
    const pending = [{ table: this.root, entry: 0, rank: number }];
    for (let next = pending.pop(); next; next = pending.pop()) {
      const { agents, keys, ends, factors } = next.table;
      let { rank } = next;
      if (ends) yield ends[next.entry][Number(rank)];
      if (!factors) continue;
      const [[left, right], wanted] = [factors, keys[next.entry]];
      this.forEachPair(left, right, agents, (key, x, y) => {
        if (key !== wanted || rank < 0n) return;
        const ways = left.counts[x] * right.counts[y];
        if (rank < ways) {
          pending.push({ table: left, entry: x, rank: rank % left.counts[x] });
          pending.push({ table: right, entry: y, rank: rank / left.counts[x] });
        }
        rank -= ways;
      });
    }
  }

  private eliminate(part: readonly number[], budget: Budget): boolean {
    const ofChores = part.map((chore) => this.tableOf(chore));
    const order = eliminationOrder(ofChores.map(({ agents }) => agents));
    if (!order) return false;
    // A table waits with the first of its agents to go.
    const placeOf = new Map(order.map((agent, place) => [agent, place]));
    const waiting = order.map((): Table[] => []);
    const file = (table: Table) => {
      const place = table.agents.reduce((least, agent) => Math.min(least, placeOf.get(agent) as number), order.length);
      if (place < order.length) waiting[place].push(table);
      else this.root = table;
    };
    ofChores.forEach(file);

    for (const [place, agent] of order.entries()) {
      if (place % 64 === 0 && budget.spent) throw new StoppedError(budget.reason);
      let tables = waiting[place].sort((x, y) => x.agents.length - y.agents.length);
      waiting[place] = [];
      // In pairs, so that the long numbers of a star are made only at the end.
      for (let isLast = false; !isLast; ) {
        isLast = tables.length <= 2;
        const products: Table[] = [];
        for (let at = 0; at < tables.length; at += 2) {
          const product = this.multiply(tables[at], tables[at + 1] ?? ONE, isLast ? agent : -1);
          if (!product || this.work > MOST_WORK.atLeast + MOST_WORK.forEachChore * part.length) return false;
          products.push(product);
        }
        tables = products;
      }
      file(tables[0]);
    }
    this.count = this.root.counts[0] ?? 0n;
    if (!this.areKept) this.root = ONE;
    this.middle = order[order.length - 1];
    return true;
  }

  private tableOf(chore: number): Table {
    const { board, base } = this;
    const { graph, rule } = board;
    const choices = board.choicesFor(chore);
    const loose = choices.filter((end) => board.stateOf(end) === LOOSE);
    const tight = choices.filter((end) => board.stateOf(end) === TIGHT);
    let unit = 1;
    const keys = tight.map((end) => {
      const agent = graph.agentAt[end];
      base.set(agent, rule.excludesFree ? COSTLY + 1 : board.room[agent] + 1);
      const key = unit * (rule.excludesFree ? FREE_ONLY + graph.costlyAt[end] : 1);
      unit *= base.get(agent) as number;
      return key;
    });
    const ends = tight.map((end) => [end]);
    if (loose.length > 0 && ends.push(loose)) keys.push(NOTHING);
    return {
      agents: tight.map((end) => graph.agentAt[end]),
      keys,
      counts: ends.map(({ length }) => BigInt(length)),
      ends,
    };
  }

  private multiply(left: Table, right: Table, leaving: number): Table | undefined {
    const all = left.agents.concat(right.agents.filter((agent) => !left.agents.includes(agent)));
    const pairs = left.keys.length * right.keys.length;
    const range = all.reduce((product, agent) => product * (this.base.get(agent) as number), 1);
    if (pairs > MOST_WORK.inOneProduct || !Number.isSafeInteger(range)) return undefined;
    this.work += pairs;
    const agents = all.filter((agent) => agent !== leaving);
    const sums = new Map<number, bigint>();
    this.forEachPair(left, right, agents, (key, x, y) => {
      const [ways, before] = [left.counts[x] * right.counts[y], sums.get(key)];
      sums.set(key, before === undefined ? ways : before + ways);
    });
    const [keys, counts] = [Array.from(sums.keys()), Array.from(sums.values())];
    if (this.areKept) this.bytes += 400 + counts.length * (48 + (counts[0] ?? 0n).toString(16).length / 2);
    return { agents, keys, counts, factors: this.areKept ? [left, right] : undefined };
  }

  /** Each pair of entries that breaks no agent's rule, with the key that it has among `agents`. */
  private forEachPair(
    left: Table,
    right: Table,
    agents: readonly number[],
    visit: (key: number, x: number, y: number) => void,
  ): void {
    const shared = left.agents.filter((agent) => right.agents.includes(agent));
    const bases = shared.map((agent) => this.base.get(agent) as number);
    const units = shared.map((agent) => this.unitOf(agent, agents));
    const [first, second] = [this.spread(left, shared, agents), this.spread(right, shared, agents)];
    const { excludesFree } = this.board.rule;
    const width = shared.length + 1;
    for (let x = 0; x < left.keys.length; x++) {
      for (let y = 0; y < right.keys.length; y++) {
        let key = first[x * width] + second[y * width];
        for (let at = 0; at < shared.length && key >= 0; at++) {
          const [one, other] = [first[x * width + at + 1], second[y * width + at + 1]];
          const digit = excludesFree && one === FREE_ONLY && other === FREE_ONLY ? FREE_ONLY : one + other;
          key = digit < bases[at] ? key + digit * units[at] : -1;
        }
        if (key >= 0) visit(key, x, y);
      }
    }
  }

  /** For each entry, what its unshared digits add to a key among `agents`, and then its shared digits. */
  private spread(table: Table, shared: readonly number[], agents: readonly number[]): number[] {
    const width = shared.length + 1;
    const rows = new Array<number>(table.keys.length * width).fill(0);
    let unit = 1;
    for (const agent of table.agents) {
      const [base, column] = [this.base.get(agent) as number, shared.indexOf(agent) + 1];
      const weight = column > 0 ? 1 : this.unitOf(agent, agents);
      for (let entry = 0; entry < table.keys.length; entry++)
        rows[entry * width + column] += weight * (Math.floor(table.keys[entry] / unit) % base);
      unit *= base;
    }
    return rows;
  }

  /** What a digit of 1 for this agent is worth in a key among `agents`, and 0 if it is not one of them. */
  private unitOf(agent: number, agents: readonly number[]): number {
    let unit = 1;
    for (const each of agents) {
      if (each === agent) return unit;
      unit *= this.base.get(each) as number;
    }
    return 0;
  }
}
