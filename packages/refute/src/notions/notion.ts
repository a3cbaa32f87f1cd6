/** Some of an agent's numbers, added up. It can only be compared, by `atMost` or `below`. */
export interface Sum {
  readonly is: "sum";
}

/** A statement about the numbers. It is no boolean: combine it with `allOf` and `anyOf`, and not with `&&`. */
export interface Condition {
  readonly is: "condition";
}

/** One side of an inequality: a sum, several that are added up, or 0. */
export type Side = Sum | readonly Sum[] | 0;

/** One orientation, and the terms in which a notion says that it is fair. Agents and items are numbered from 0. */
export interface Terms {
  readonly agents: readonly number[];
  /** All the chores, or all the goods. */
  readonly items: readonly number[];
  /** The items that an agent holds. */
  bundle(agent: number): readonly number[];
  /** The agents who may hold an item. */
  ends(item: number): readonly number[];
  /** What these items cost the agent, or are worth to it, times a whole number. One that it cannot hold counts as 0. */
  sum(agent: number, items: readonly number[], times?: number): Sum;
  /** left ≤ right. */
  atMost(left: Side, right: Side): Condition;
  /** left < right. */
  below(left: Side, right: Side): Condition;
  /** That `condition` holds for each of the list. Without it, the list has conditions. */
  allOf<Each = Condition>(list: readonly Each[], condition?: (each: Each) => Condition): Condition;
  /** That it holds for at least one. */
  anyOf<Each = Condition>(list: readonly Each[], condition?: (each: Each) => Condition): Condition;
}

/** A notion of fairness as data. The same definition is evaluated on an instance, and handed to Z3 for all of them. */
export interface Notion {
  readonly name: string;
  /** What it is meant for. It is then refused for the other kind. */
  readonly of?: "chores" | "goods";
  /** Set it if renumbering the agents or the items changes nothing. `refute` may then break symmetries. */
  readonly isAnonymous?: boolean;
  /** The condition under which this orientation is fair. It must depend on nothing else. */
  fair(terms: Terms): Condition;
}
