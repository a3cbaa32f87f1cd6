import {
  findHubs,
  type Hypergraph,
  hypergraphOf,
  type Instance,
  type Orientation,
  orientationFromOwners,
  type Rules,
  type Subgraph,
} from "@efx-orient/model";
import {
  ANY_K,
  type Comparison,
  firstFault,
  fixedOwners,
  type Graph,
  invalid,
  isGraph,
  type Notion,
  notionOf,
  PAPER,
  select,
  storedValues,
  subinstance,
} from "@efx-orient/model/internal";

/** Up to this many chores with a choice, a search over all of them has a chance to finish. */
const MOST_CHORES_OF_SMALL = 64;
const MOST_ENDS_THAT_COUNT = 32;

const lastPassed = (): { notion?: string; given?: Int32Array; owners?: Int32Array } => ({});

export type GraphQuestion = Question<Graph> & { readonly pinned: Graph };

/** What is asked: an instance, a notion, a comparison and any fixed owners, with the facts that methods depend on. */
export class Question<Ends extends Hypergraph = Hypergraph> {
  private knownHubs?: Int32Array;

  private constructor(
    readonly instance: Instance,
    readonly notion: Notion,
    readonly comparison: Comparison,
    /** The instance's ends, numbered as its costs are. */
    readonly graph: Ends,
    /** Each chore's fixed owner, or -1. Absent when none is fixed. */
    readonly given?: Int32Array,
    /** The ends as the local rule sees them: a fixed chore has only that of its owner. */
    readonly pinned: Hypergraph = given ? graph.pin(given) : graph,
    /** Each chore's owner at present, or -1. A plan is then the better the fewer of those it moves. */
    readonly present?: Int32Array,
    /** Shared with the questions that have the same instance, ends and comparison, and with no other. */
    private readonly derivations = new Map<unknown, unknown>(),
  ) {}

  /** Checks what a user passed, or throws an `InputError`. */
  static from(instance: Instance, { fairness, give }: Rules, comparison = PAPER): Question {
    if (!instance?.costs || !ArrayBuffer.isView(storedValues(instance.costs))) {
      throw invalid.value("expected an instance. Make one with createInstance.");
    }
    if (comparison === PAPER && instance.team?.rows.some(({ isUnstaffed }) => isUnstaffed))
      throw invalid.chore("the instance has a chore that nobody can do. Only plan, with leaveOpen, takes that.");
    return new Question(instance, notionOf(fairness), comparison, hypergraphOf(instance), fixedOwners(instance, give));
  }

  get isForTeam(): boolean {
    return this.comparison.features.includes("team");
  }

  /** Whether the notion allows any envy at all, so that only quotas and fixed owners are left to keep. */
  get allowsAnyEnvy(): boolean {
    return this.notion.rule.capacity === ANY_K;
  }

  /** The agents for whom the local rule is not exact. A team has no local rule. */
  get hubs(): Int32Array {
    this.knownHubs ??= this.isForTeam ? select(this.graph.agentCount) : findHubs(this.instance, this.notion.name);
    return this.knownHubs;
  }

  get isSmall(): boolean {
    return select(this.graph.choreCount, (chore) => !this.isGiven(chore)).length <= MOST_CHORES_OF_SMALL;
  }

  /** What the work of a search may grow with: the ends, but only so many for each chore. */
  get size(): number {
    return Math.min(this.graph.agentAt.length, MOST_ENDS_THAT_COUNT * this.graph.choreCount);
  }

  isOnGraph(): this is GraphQuestion {
    return isGraph(this.graph);
  }

  isGiven(chore: number): boolean {
    return this.given !== undefined && this.given[chore] >= 0;
  }

  /** Whether the chore of this end may go there. */
  isOpen(end: number): boolean {
    const chore = this.graph.choreOf(end);
    return !this.isGiven(chore) || this.given?.[chore] === this.graph.agentAt[end];
  }

  /** Whether the owners, of which some may be -1, keep the fixed ones and pass the checker. */
  accepts(owners: Int32Array): boolean {
    if (this.given?.some((owner, chore) => owner >= 0 && owner !== owners[chore])) return false;
    return !this.faultIn(orientationFromOwners(this.instance, owners));
  }

  /** The checker's first objection. A team's takes long, so it is not asked again about what it has just passed. */
  faultIn(orientation: Orientation): ReturnType<typeof firstFault> {
    const { notion, given } = this;
    const { owners } = orientation;
    if (!this.isForTeam) return firstFault(orientation, notion, this.comparison, given);
    const passed = this.derived(lastPassed);
    const isSame =
      passed.notion === notion.name &&
      passed.given === given &&
      passed.owners?.every((owner, chore) => owner === owners[chore]);
    const fault = isSame ? undefined : firstFault(orientation, notion, this.comparison, given);
    if (!fault) Object.assign(passed, { notion: notion.name, given, owners: owners.slice() });
    return fault;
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

  /** For a question about a piece: its owners, from those of the whole. */
  ownersFrom(this: Question<Subgraph>, whole: Int32Array): Int32Array {
    return ownersIn(this.graph, whole);
  }

  under(notion: Notion): Question<Ends> {
    return this.with({ notion });
  }

  comparedBy(comparison: Comparison): Question<Ends> {
    return new Question(this.instance, this.notion, comparison, this.graph, this.given, this.pinned, this.present);
  }

  /** Works something out once. It must not depend on the notion, nor on fixed or present owners. */
  derived<T>(derive: (question: Question) => T): T {
    if (!this.derivations.has(derive)) this.derivations.set(derive, derive(this));
    return this.derivations.get(derive) as T;
  }

  /** An owner who cannot keep a chore is dropped, as moving that one is no choice. */
  withPresent(owners: Int32Array | undefined): Question<Ends> {
    const { graph } = this;
    const present = owners?.map((owner, chore) =>
      graph.endAt(chore, owner) >= 0 && this.isOpen(graph.endAt(chore, owner)) ? owner : -1,
    );
    return this.with({ present });
  }

  /** How many chores these owners take from those who have them at present. */
  movesIn(owners: Int32Array): number {
    return this.present?.filter((owner, chore) => owner >= 0 && owner !== owners[chore]).length ?? 0;
  }

  withGiven(given: Int32Array): Question<Ends> {
    const { instance, notion, comparison, graph, derivations } = this;
    return new Question(instance, notion, comparison, graph, given, undefined, undefined, derivations);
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

  private with(changes: Partial<Pick<Question, "notion" | "present">>): Question<Ends> {
    const { instance, notion, comparison, graph, given, pinned, present } = { ...this, ...changes };
    return new Question(instance, notion, comparison, graph, given, pinned, present, this.derivations);
  }

  private about(piece: Subgraph): Question<Subgraph> {
    const given = this.given && ownersIn(piece, this.given);
    return new Question(subinstance(this.instance, piece), this.notion, this.comparison.within(piece), piece, given);
  }
}

/** The owners of a piece's chores, numbered as in the piece. One that it has no end for becomes -1. */
function ownersIn(piece: Subgraph, whole: Int32Array): Int32Array {
  return piece.choreOrigins.map((origin, chore) => {
    for (let end = piece.start(chore); end < piece.stop(chore); end++) {
      if (piece.agentOrigins[piece.agentAt[end]] === whole[origin]) return piece.agentAt[end];
    }
    return -1;
  });
}
