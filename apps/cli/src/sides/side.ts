import type { Definition } from "@efx-orient/formats/internal";
import type { Program } from "@efx-orient/linear";
import type { Instance, Orientation, Provenance, Result } from "@efx-orient/model";
import type { Formula } from "@efx-orient/sat";
import type { Options } from "efx-orient";
import type { Input } from "../input.js";

type Watching = Pick<Options, "signal" | "onProgress">;

export type Count = Provenance & { readonly fairness: string } & (
    | { readonly status: "found" | "none"; readonly count: bigint }
    | { readonly status: "unknown"; readonly reason: string }
  );

/** The library's calls on chores or on goods, with the user's flags. Goods come and go in the types of chores, which the files have. */
export interface Side {
  orient(instance: Instance, watching?: Watching): Promise<Result>;
  list(instance: Instance, watching: Watching): AsyncGenerator<Orientation>;
  count(instance: Instance): Promise<Count>;
  encode(instance: Instance): Promise<Provenance & { readonly formula: Formula; readonly comments: Iterable<string> }>;
  /** The same question as linear inequalities. */
  program(instance: Instance): Promise<{ readonly program: Program; readonly comments: Iterable<string> }>;
  /** The notion, for stating it to another program. */
  definition(): Definition;
  /** Orientations without end, each equally likely. Goods have none. */
  sample?(instance: Instance, watching: Watching): AsyncGenerator<Orientation>;
  /** A result for people, with all its rows or a sample. */
  describe(input: Input, result: Result, all?: boolean): Promise<string>;
}

/** What `efx list` needs, which a notion of the user's has too. */
export interface Lister extends Pick<Side, "list" | "count" | "sample"> {
  /** Why the list is empty, for people. */
  explain(input: Input): Promise<string>;
}
