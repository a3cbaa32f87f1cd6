import type { Budget } from "@efx-orient/sat/internal";
import { sum } from "../bigints.js";
import { type Arithmetic, Frontier, LARGE, SMALL } from "./frontier.js";
import type { Both } from "./items.js";

/** One way to deal with a chore: it adds `load` to its owner, and may use one of that owner's `drops`. */
export interface Option {
  readonly owner: number;
  readonly load: bigint;
  readonly drops: boolean;
}

/** Pick one option for each chore, within each agent's cap on load and on drops. */
export interface Knapsack {
  readonly options: readonly (readonly Option[])[];
  readonly caps: Both<bigint>;
  readonly drops: number;
}

export type Packing = Int32Array | "impossible" | "too-large" | "stopped";

/** Entries in the lists of one half. Bigints live on the JavaScript heap, which is smaller. */
const MOST_ENTRIES = { small: 2 ** 24, large: 2 ** 21 };
const MOST_DROPS = 24;

/**
 * Meet in the middle on Pareto lists: O(min(2^(chores/2), chores × cap)) for a fixed number of drops. The lists keep no
 * history. Where they meet gives each half its own caps, and the halves are then packed in the same way.
 */
export function pack(knapsack: Knapsack, budget: Budget): Promise<Packing> {
  const total = sum(knapsack.options.flat().map(({ load }) => load));
  const isSmall = [total, knapsack.caps[0], knapsack.caps[1]].every((amount) => amount < 2n ** 52n);
  return isSmall
    ? packWith(SMALL, MOST_ENTRIES.small, knapsack, budget)
    : packWith(LARGE, MOST_ENTRIES.large, knapsack, budget);
}

interface Span<T> {
  readonly from: number;
  readonly to: number;
  readonly caps: Both<T>;
  readonly drops: Both<number>;
}

async function packWith<T extends number | bigint>(
  arithmetic: Arithmetic<T>,
  mostEntries: number,
  { options, caps, drops }: Knapsack,
  budget: Budget,
): Promise<Packing> {
  if (caps[0] < 0n || caps[1] < 0n) return "impossible";
  if (drops > MOST_DROPS) return "too-large";
  const { of } = arithmetic;
  const empty = new Frontier(arithmetic);

  /** For each pair (i, j) of drops that are allowed, at index i × width + j, the loads that these chores can give. */
  const frontiersOf = async (span: Span<T>) => {
    const width = span.drops[1] + 1;
    const fresh = () => Array.from({ length: (span.drops[0] + 1) * width }, () => new Frontier(arithmetic));
    let [current, next] = [fresh(), fresh()];
    let scratch = new Frontier(arithmetic);
    for (const frontier of current) frontier.startAtZero();
    for (let chore = span.from; chore < span.to; chore++) {
      if (!(await budget.checkpoint())) return "stopped";
      if (current.reduce((entries, { length }) => entries + length, 0) > mostEntries / 2) return "too-large";
      for (let state = 0; state < next.length; state++) {
        next[state].length = 0;
        for (const { owner, load, drops } of options[chore]) {
          const canDrop = owner === 0 ? state >= width : state % width > 0;
          const before = !drops ? current[state] : canDrop ? current[state - (owner === 0 ? width : 1)] : empty;
          scratch.merge(next[state], before, owner === 0 ? [of(load), of(0n)] : [of(0n), of(load)], span.caps);
          [next[state], scratch] = [scratch, next[state]];
        }
      }
      [current, next] = [next, current];
    }
    return current;
  };

  const owners = new Int32Array(options.length);
  const spans: Span<T>[] = [{ from: 0, to: options.length, caps: [of(caps[0]), of(caps[1])], drops: [drops, drops] }];
  for (let span = spans.pop(); span; span = spans.pop()) {
    const { from, to } = span;
    if (to - from === 1) {
      const { caps, drops } = span;
      const fits = options[from].find(
        (option) => of(option.load) <= caps[option.owner] && +option.drops <= drops[option.owner],
      );
      if (!fits) return "impossible";
      owners[from] = fits.owner;
    } else if (to > from) {
      const middle = (from + to) >> 1;
      const left = await frontiersOf({ ...span, to: middle });
      if (typeof left === "string") return left;
      const right = await frontiersOf({ ...span, from: middle });
      if (typeof right === "string") return right;
      const halves = meetInTheMiddle(span, middle, left, right);
      if (!halves) return "impossible";
      spans.push(halves[0], halves[1]);
    }
  }
  return owners;
}

function meetInTheMiddle<T extends number | bigint>(
  span: Span<T>,
  middle: number,
  left: Frontier<T>[],
  right: Frontier<T>[],
): Both<Span<T>> | undefined {
  const width = span.drops[1] + 1;
  const part = (frontiers: Frontier<T>[], state: number, at: number) => ({
    caps: [frontiers[state].first[at], frontiers[state].second[at]] as const,
    drops: [Math.floor(state / width), state % width] as const,
  });
  for (let state = 0; state < left.length; state++) {
    const rest = left.length - 1 - state;
    const meeting = left[state].meet(right[rest], span.caps);
    if (!meeting) continue;
    return [
      { from: span.from, to: middle, ...part(left, state, meeting[0]) },
      { from: middle, to: span.to, ...part(right, rest, meeting[1]) },
    ];
  }
  return undefined;
}
