import { type Goods, type GoodsFairness, goodsFrom, orientGoods } from "@efx-orient/goods";
import type { Fairness, Instance } from "@efx-orient/model";
import { costsOfDecimals, decimalsOf, grouped, invalid, quote } from "@efx-orient/model/internal";
import { StoppedError } from "@efx-orient/sat";
import type { Call } from "@efx-orient/sat/internal";
import { orient } from "efx-orient";
import { statementOf, waysToFail } from "./notions/inequalities.js";
import { isFairUnder } from "./notions/interpret.js";
import type { Notion } from "./notions/notion.js";
import { ourNotion } from "./notions/ours.js";
import type { RefuteOptions } from "./options.js";
import { Shape } from "./shape.js";

const MOST_ORIENTATIONS = 100_000;

/** That a graph has a fair orientation for all numbers in a range. Numbers are whole units here, one for each variable. */
export class Claim {
  readonly shape: Shape;
  readonly notion: Notion;
  /** What people call the notion. */
  readonly label: string;
  /** Ascending. */
  readonly values?: readonly { readonly text: string; readonly units: bigint }[];
  private readonly isOurs: boolean;
  private readonly ways = new Map<string, number>();

  constructor(
    graph: Instance | Goods,
    { fairness, values, symmetric }: RefuteOptions,
    readonly call: Call,
  ) {
    const shape = new Shape(graph, symmetric);
    this.shape = shape;
    const ours =
      typeof fairness === "object" || typeof fairness === "function" ? undefined : ourNotion(fairness, shape.of);
    this.isOurs = ours !== undefined;
    this.notion = ours ?? requireNotion(fairness as Notion, shape);
    this.label = ours?.label ?? this.notion.name;
    if (values === undefined) return;
    const costs = costsOfDecimals(decimalsOf(values, "values"));
    const units = new Set(values.map((_, at) => costs.units(at)));
    this.values = Array.from(units, (each) => ({ text: costs.format(each), units: each })).sort((x, y) =>
      x.units < y.units ? -1 : 1,
    );
  }

  isFair(owners: Int32Array, numbers: readonly bigint[]): boolean {
    return isFairUnder(this.notion, this.shape, owners, numbers);
  }

  /** A fair orientation for these numbers, or `undefined` if it is proven that there is none. */
  async solve(numbers: readonly bigint[]): Promise<Int32Array | undefined> {
    if (this.isOurs) return this.solveInstance(this.shape.withNumbers(numbers));
    for await (const owners of this.fairOrientations(numbers)) return owners;
    return undefined;
  }

  /** Whether the instance as the user will get it has none. */
  async isRefutedBy(instance: Instance): Promise<boolean> {
    return !(await (this.isOurs ? this.solveInstance(instance) : this.solve(this.numbersOf(instance))));
  }

  numbersOf({ costs }: Instance): bigint[] {
    const { variables, ends, graph } = this.shape;
    return variables.map(({ item, agent = ends[item][0] }) => costs.units(graph.endAt(item, agent)));
  }

  /** By trying them all. */
  async *fairOrientations(numbers: readonly bigint[]): AsyncGenerator<Int32Array> {
    const { budget } = this.call;
    let tried = 0;
    for (const owners of this.shape.orientations()) {
      if (tried++ % 64 === 0 && !(await budget.checkpoint())) throw new StoppedError(budget.reason);
      if (this.isFair(owners, numbers)) yield owners.slice();
    }
  }

  /** Moves one item at a time while the orientation stays fair, and gets fewer ways to be unfair. It then covers more numbers. */
  widest(first: Int32Array, numbers: readonly bigint[]): Int32Array {
    let best = first;
    for (let before: Int32Array | undefined; before !== best && !this.call.budget.spent; ) {
      before = best;
      for (const { item, agent } of this.shape.moves) {
        const moved = best.with(item, agent);
        if (agent !== best[item] && this.isFair(moved, numbers) && this.waysOf(moved) < this.waysOf(best)) best = moved;
      }
    }
    return best;
  }

  private waysOf(owners: Int32Array): number {
    const ways = this.ways.get(String(owners)) ?? waysToFail(statementOf(this.notion, this.shape, owners));
    this.ways.set(String(owners), ways);
    return ways;
  }

  private async solveInstance(instance: Instance): Promise<Int32Array | undefined> {
    const { budget } = this.call;
    const limits = { explain: false, signal: budget.callerSignal, timeoutSeconds: budget.remaining / 1000 };
    const result =
      this.shape.of === "goods"
        ? await orientGoods(goodsFrom(instance), { ...limits, fairness: this.notion.name as GoodsFairness })
        : await orient(instance, { ...limits, fairness: this.notion.name as Fairness, improve: false });
    if (result.status === "unknown") throw new StoppedError(result.reason);
    return result.status === "found" ? result.orientation.owners : undefined;
  }
}

function requireNotion(notion: Notion, shape: Shape): Notion {
  if (typeof notion?.fair !== "function" || typeof notion.name !== "string")
    throw invalid.option("a notion of your own needs a name, and a method fair(terms).", { field: "fairness" });
  if (notion.of !== undefined && notion.of !== shape.of) {
    const offer = notion.of === "goods" && { words: "Add --goods, or in the library use goodsFrom." };
    throw invalid.use(`the notion ${quote(notion.name)} is for ${notion.of}, and these are ${shape.of}.`, {}, [offer]);
  }
  // JavaScript never runs what follows a condition and ||, so only the source can show that slip.
  const [slip] = /(\|\||&&|!)\s*(\w+\.)?(atMost|below|allOf|anyOf)\(/.exec(String(notion.fair)) ?? [];
  if (slip) {
    throw invalid.value(
      `the notion ${quote(notion.name)} has ${quote(slip.replace(/\s+/g, " "))}, but a condition is no boolean. Combine conditions with allOf and anyOf, and negate one by turning it round.`,
    );
  }
  if (shape.orientationCount <= MOST_ORIENTATIONS) return notion;
  throw invalid.size(
    `a notion of your own is decided by trying every orientation, and this graph has more than the limit of ${grouped(MOST_ORIENTATIONS)}.`,
  );
}
