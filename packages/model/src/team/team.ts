import type { Comparison, Past, Quota } from "../comparisons/comparison.js";
import { teamComparison } from "../comparisons/team.js";
import { costsOfDecimals, parseDecimal } from "../costs.js";
import { InputError, locate, quote } from "../errors.js";
import type { Hypergraph } from "../graph.js";
import { hypergraphOf } from "../hypergraph.js";
import type { Instance } from "../instance.js";
import type { Rules } from "../result.js";
import { type Done, type PastWeek, weeksDone, withPlacesFor } from "./deeds.js";
import { type QuotaTerms, quotasOf, type Slot, slotsOf } from "./quotas.js";
import { rowsOf } from "./rows.js";
import { type ChoreRow, requireWhole } from "./sheet.js";
import { type AgentTerms, readTerms } from "./sheet-builder.js";
import { withPeople } from "./with-people.js";

/** What a plan must satisfy. Each rule overrides what the instance says of the same thing. */
export interface TeamRules extends Rules, AgentTerms {
  /** Every chore needs this many different people. */
  readonly people?: number;
  /** The chores at which those who can do them take turns. */
  readonly turns?: "all" | Iterable<string>;
  /** What was done before, a week in each entry, the earliest first. An orientation is such a week. */
  readonly after?: readonly PastWeek[];
}

/** An instance with the terms that are in force for it, by the numbers of agents and chores. */
export class Team implements QuotaTerms {
  /** With `people`, this has more chores than the one that was given. */
  readonly instance: Instance;
  /** As they were written. */
  readonly shares: (number | string)[];
  readonly most: Float64Array;
  readonly rest: Float64Array;
  readonly turns: ReadonlySet<string>;
  readonly after: readonly Done[];
  /** The shares as whole numbers in the same ratio. Absent when all are equal. */
  private readonly wholeShares?: bigint[];
  private knownRows?: ChoreRow[];
  private knownSlots?: Slot[];

  /** Checks what a user passed, or throws an `InputError`. */
  constructor(given: Instance, rules: TeamRules) {
    if (!ArrayBuffer.isView(given?.costs?.values))
      throw new InputError("expected an instance. Make one with createInstance.");
    if (given.valuation) throw new InputError("a plan needs costs that add up, not a valuation function.");
    const { people, turns } = rules;
    this.after = weeksDone(rules.after);
    try {
      this.instance = withPlacesFor(
        people === undefined ? given : withPeople(given, requireWhole(people, 1, "the people for a chore")),
        this.after,
      );
    } catch (error) {
      throw locate(error, { field: "people" });
    }
    const { agents, agentCount, team: sheet } = this.instance;
    this.shares = new Array(agentCount).fill(1);
    this.most = new Float64Array(agentCount).fill(Number.POSITIVE_INFINITY);
    this.rest = new Float64Array(agentCount);
    for (const terms of [sheet ?? {}, rules]) {
      readTerms(terms, agents, (term, agent, value) => {
        if (agent === undefined) this[term].fill(Number(value));
        else this[term][agents.indexOf(agent)] = parseDecimal(value) as number;
      });
    }
    this.wholeShares = this.shares.some((share) => share !== this.shares[0]) ? inWholeNumbers(this.shares) : undefined;
    this.turns =
      turns === undefined ? new Set(sheet?.rows.flatMap((row) => (row.turns ? [row.id] : []))) : this.named(turns);
  }

  get rows(): readonly ChoreRow[] {
    this.knownRows ??= rowsOf(this.instance);
    return this.knownRows;
  }

  /** In order of first appearance. If there is rest and no chore names a slot, each row is one. */
  get slots(): readonly Slot[] {
    this.knownSlots ??= slotsOf(this);
    return this.knownSlots;
  }

  shareOf(agent: number): bigint {
    return this.wholeShares?.[agent] ?? 1n;
  }

  /** For each agent, what all the chores would cost it, with a blank at the least cost of the others. */
  totals(): Float64Array {
    return totalsOf(hypergraphOf(this.instance), this.instance.costs.values);
  }

  comparison(past?: Past, aims: readonly Quota[] = []): Comparison {
    return teamComparison({ shares: this.wholeShares, quotas: quotasOf(this, past).concat(aims), past });
  }

  private named(turns: NonNullable<TeamRules["turns"]>): Set<string> {
    const ids = new Set(this.rows.map(({ id }) => id));
    if (turns === "all") return ids;
    if (typeof turns !== "object" || !turns?.[Symbol.iterator]) {
      throw new InputError('expected "all" or a list of chores.', { field: "turns" });
    }
    const named = new Set(turns);
    for (const id of named) {
      if (ids.has(id)) continue;
      throw new InputError(`there is no chore ${quote(String(id))} in the instance. Check its spelling.`, {
        field: "turns",
      });
    }
    return named;
  }
}

function inWholeNumbers(shares: readonly (number | string)[]): bigint[] {
  const { units } = costsOfDecimals(shares);
  return shares.map((_, agent) => units(agent));
}

/** For each agent, the sum of `costs` over all the chores, with a blank at the least cost of the others. O(ends). */
export function totalsOf(graph: Hypergraph, costs: Float64Array): Float64Array {
  const above = new Float64Array(graph.agentCount);
  let common = 0;
  for (let chore = 0; chore < graph.choreCount; chore++) {
    const [start, stop] = [graph.start(chore), graph.stop(chore)];
    let least = costs[start];
    for (let end = start + 1; end < stop; end++) least = Math.min(least, costs[end]);
    for (let end = start; end < stop; end++) above[graph.agentAt[end]] += costs[end] - least;
    common += least;
  }
  return above.map((sum) => sum + common || 1);
}
