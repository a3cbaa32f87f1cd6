/** `ef` (envy-free), `efx0`, `efx-`, or `ef1`, `ef2`, … Each notion implies the later ones. */
export type Fairness = "ef" | "efx0" | "efx-" | `ef${number}`;

/** What an agent may hold. It is enough for any agent to be content, and is also needed unless the agent is a hub. */
export interface LocalRule {
  /** The most costly chores that it may hold. */
  readonly capacity: number;
  /** Whether one that holds a costly chore may hold no free chore beside it. */
  readonly excludesFree: boolean;
}

/** The slack as data, for the methods that search. They switch on `kind`, so the compiler finds a missed one. */
export type Slack =
  { readonly kind: "least"; readonly countsFree: boolean } | { readonly kind: "greatest"; readonly count: number };

/** What decides whether an agent is a hub, once it shares a costly chore with every other agent. */
export interface HubCandidate {
  readonly agentCount: number;
  readonly costlyCount: number;
  /** Whether it may be able to hold two of its chores while every other agent holds one. */
  readonly hasSpareChore: boolean;
}

/** A 0/1 variable v, its complement -v, or a constant. */
export type Literal = number | boolean;
export type Term = readonly [weight: bigint, literal: Literal];

/** One of an agent's chores in an integer program. */
export interface ChoreVariable {
  readonly cost: bigint;
  readonly held: Literal;
  /** Whether it is held, and the other agent could take it. Under the paper's comparison this is `held`. */
  readonly relieves: Literal;
}

/** What a notion needs of the builder of an integer program. */
export interface Rows {
  newVariable(): number;
  implies(cause: Literal, effect: Literal): void;
  atMost(terms: Iterable<Term>, bound: bigint): void;
}

/** A fairness notion: for all i ≠ j, c_i(π_i) − slack ≤ c_i(π_j). All that the packages know of one is here. */
export interface Notion {
  readonly name: Fairness;
  /** As it stands in "an EFX0 orientation". */
  readonly label: string;
  /** What it guarantees, as a clause in plain words. */
  readonly guarantee: string;
  /** The same under the team's comparison. */
  readonly teamGuarantee: string;
  /**
   * The definition: the chores of a bundle, cheapest first, that make up the slack. `offered` are those of them that the
   * other agent could take, by default all. Only the checker calls it.
   */
  leftOut<Chore extends { readonly cost: bigint }>(ascending: readonly Chore[], offered?: readonly Chore[]): Chore[];
  /** Whether handing over a chore of this cost is a relief. Absent when a complaint needs none. */
  readonly isRelief?: (cost: bigint | number) => boolean;
  readonly slack: Slack;
  readonly rule: LocalRule;
  /** The local rule, as the start of a sentence. */
  readonly ruleInWords: string;
  isHub(candidate: HubCandidate): boolean;
  /** Returns the terms of c_i(π_i) − slack, and adds the rows that they need. */
  remainder(rows: Rows, chores: readonly ChoreVariable[]): Term[];
}
