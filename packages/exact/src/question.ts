import {
  checkFairness,
  findHubs,
  type Hypergraph,
  hypergraphOf,
  InputError,
  type Instance,
  orientationFromOwners,
  type Rules,
  type Subgraph,
} from "@efx-orient/model";
import { type Notion, notionOf, OwnerTable, select, subinstance } from "@efx-orient/model/internal";

/** What is asked: an instance, a notion and any fixed owners, with the facts about them that methods depend on. */
export class Question<Graph extends Hypergraph = Hypergraph> {
  private knownHubs?: Int32Array;

  private constructor(
    readonly instance: Instance,
    readonly notion: Notion,
    /** The instance's ends, numbered as its costs are. */
    readonly graph: Graph,
    /** Each chore's fixed owner, or -1. Absent when none is fixed. */
    readonly given?: Int32Array,
    /** The ends as the local rule sees them: a fixed chore has only that of its owner. */
    readonly pinned: Hypergraph = given ? graph.pin(given) : graph,
  ) {}

  /** Checks what a user passed, or throws an `InputError`. */
  static from(instance: Instance, { fairness, give = [] }: Rules): Question {
    if (!ArrayBuffer.isView(instance?.costs?.values)) {
      throw new InputError("expected an instance. Make one with createInstance.");
    }
    if (typeof give !== "object" || give === null) {
      throw new InputError("expected an object, a map or a list of pairs.", { field: "give" });
    }
    const question = new Question(instance, notionOf(fairness), hypergraphOf(instance));
    const pairs = Symbol.iterator in give ? Array.from(give) : Object.entries(give);
    if (pairs.length === 0) return question;
    const table = new OwnerTable(instance);
    for (const [chore, agent] of pairs) table.assignAll(chore, agent ?? "");
    return question.withGiven(table.owners);
  }

  get hubs(): Int32Array {
    this.knownHubs ??= findHubs(this.instance, this.notion.name);
    return this.knownHubs;
  }

  isGiven(chore: number): boolean {
    return this.given !== undefined && this.given[chore] >= 0;
  }

  /** Whether the chore of this end may go there. */
  isOpen(end: number): boolean {
    const chore = this.graph.choreOf(end);
    return !this.isGiven(chore) || this.given?.[chore] === this.graph.agentAt[end];
  }

  /** Whether the owners, of which some may be -1, pass the checker. */
  isFair(owners: Int32Array): boolean {
    return checkFairness(orientationFromOwners(this.instance, owners), this.notion.name).fair;
  }

  /** A search's result in place of `first`, unless rounded weights have misled it. */
  preferIfFair<Found extends { readonly owners: Int32Array }>(first: Found, owners: Int32Array | undefined): Found {
    return owners && this.isFair(owners) ? { ...first, owners } : first;
  }

  /** What the chores cost their owners, in the instance's smallest decimal place. */
  totalCost(owners: Int32Array): bigint {
    const { units, values, format } = this.instance.costs;
    const endOf = (chore: number) => this.graph.endAt(chore, owners[chore]);
    let plain = 0;
    for (let chore = 0; chore < owners.length; chore++) if (owners[chore] >= 0) plain += values[endOf(chore)];
    if (format(1n) === "1" && Number.isSafeInteger(plain)) return BigInt(plain);
    return owners.reduce((total, owner, chore) => (owner < 0 ? total : total + units(endOf(chore))), 0n);
  }

  /** For a question about a part: its owners, from those of the whole. */
  ownersFrom(this: Question<Subgraph>, whole: Int32Array): Int32Array {
    return ownersIn(this.graph, whole);
  }

  under(notion: Notion): Question<Graph> {
    return new Question(this.instance, notion, this.graph, this.given, this.pinned);
  }

  withGiven(given: Int32Array): Question<Graph> {
    return new Question(this.instance, this.notion, this.graph, given);
  }

  /** The same question about only these chores. `graph.lift` leads back. */
  restrictedTo(chores: Int32Array, keepsEnd?: (end: number) => boolean): Question<Subgraph> {
    return this.about(this.graph.subgraph(chores, { keepsEnd, keepsIdleAgent: true }));
  }

  /** As if these agents did not exist, nor the chores that only they can do. */
  without(agents: Int32Array): Question {
    const { graph } = this;
    const keepsEnd = (end: number) => !agents.includes(graph.agentAt[end]);
    const isKept = new Uint8Array(graph.choreCount);
    for (const end of graph.endsByAgent().members) if (keepsEnd(end)) isKept[graph.choreOf(end)] = 1;
    return this.about(
      graph.subgraph(
        select(graph.choreCount, (chore) => isKept[chore] === 1),
        { keepsEnd },
      ),
    );
  }

  /** With every chore free to the hubs. A conflict that remains involves only agents for whom the local rule is exact. */
  ignoringHubs(): Question {
    const isHub = new Uint8Array(this.graph.agentCount);
    for (const hub of this.hubs) isHub[hub] = 1;
    const copy = this.graph.subgraph(select(this.graph.choreCount), { keepsIdleAgent: true });
    copy.agentAt.forEach((agent, end) => {
      if (isHub[copy.agentOrigins[agent]]) copy.costlyAt[end] = 0;
    });
    return this.about(copy);
  }

  private about(part: Subgraph): Question<Subgraph> {
    return new Question(subinstance(this.instance, part), this.notion, part, this.given && ownersIn(part, this.given));
  }
}

/** The owners of a part's chores, numbered as in the part. One that it has no end for becomes -1. */
function ownersIn(part: Subgraph, whole: Int32Array): Int32Array {
  return part.choreOrigins.map((origin, chore) => {
    for (let end = part.start(chore); end < part.stop(chore); end++) {
      if (part.agentOrigins[part.agentAt[end]] === whole[origin]) return part.agentAt[end];
    }
    return -1;
  });
}
