import type { GoodsFairness } from "@efx-orient/goods";
import type { Amount, Fairness } from "@efx-orient/model";
import type { Signal } from "@efx-orient/sat";
import type { Notion } from "./notions/notion.js";

/** The options of `refute`. */
export interface RefuteOptions {
  /** The name of one of ours, by default `efx0`, or a notion of your own. */
  readonly fairness?: Fairness | GoodsFairness | Notion;
  /** Only these numbers. By default, all of 0 or more. */
  readonly values?: readonly Amount[];
  /** Whether a chore or good has the same number at all its ends. */
  readonly symmetric?: boolean;
  /** Set to false to assume no order among equal items and equal agents. */
  readonly breakSymmetry?: boolean;
  /** When it passes, the answer is `unknown`. */
  readonly timeoutSeconds?: number;
  /** Has the same effect as the timeout when it aborts. */
  readonly signal?: Signal;
  /** Told, in a few words, how far the search is. */
  readonly onProgress?: (stage: string) => void;
}
