import type { Hypergraph } from "../graphs/graph.js";
import { hypergraphOf } from "../graphs/hypergraph.js";
import type { Instance } from "../instances/instance.js";
import { choresIn, slotFinder, withoutCopy } from "../instances/rows.js";
import { type ByName, type ChoreRow, pairsOf } from "../instances/sheet.js";
import { invalid, quote } from "../messages/errors.js";
import { listed } from "../messages/wording.js";
import type { NameTable } from "../values/names.js";
import { type Assignment, choreNumber, type Orientation, orientationFromOwners } from "./orientation.js";

/** An orientation from names. Every chore must be assigned, or set aside, exactly once. */
export function createOrientation(
  instance: Instance,
  assignments: Iterable<Assignment>,
  setAside: Iterable<string> = [],
): Orientation {
  const table = new OwnerTable(instance);
  for (const { chore, agent } of assignments) table.assign(chore, agent);
  for (const chore of setAside) table.assign(chore, undefined);
  return table.complete();
}

/** Each chore's fixed owner, or -1. `undefined` when none is fixed. */
export function fixedOwners(instance: Instance, give: ByName<string> = []): Int32Array | undefined {
  const pairs = pairsOf(give, "give");
  if (pairs.length === 0) return undefined;
  const table = new OwnerTable(instance);
  for (const [chore, agent] of pairs) table.assignAll(chore, agent ?? "");
  return table.owners;
}

/** The chores that stand for the people who are needed when a chore comes up once. */
interface Time {
  readonly places: readonly number[];
  readonly slot?: string;
}

/** Owners that arrive one by one, by name. */
export class OwnerTable {
  readonly owners: Int32Array;
  private readonly seen: Uint8Array;
  private readonly graph: Hypergraph;
  private slotNamed?: (slot: string) => string;
  private rowAt?: Map<number, ChoreRow>;

  constructor(private readonly instance: Instance) {
    this.owners = new Int32Array(instance.choreCount).fill(-1);
    this.graph = hypergraphOf(instance);
    this.seen = new Uint8Array(instance.choreCount);
  }

  /** One table from several that each have some of the chores. */
  static merged(instance: Instance, parts: Iterable<OwnerTable>): OwnerTable {
    const [whole = new OwnerTable(instance), ...rest] = parts;
    for (const { seen, owners } of rest) {
      seen.forEach((isSeen, chore) => {
        if (isSeen)
          whole.assign(instance.chores.at(chore), owners[chore] < 0 ? undefined : instance.agents.at(owners[chore]));
      });
    }
    return whole;
  }

  /** How many chores have arrived. */
  get count(): number {
    return this.seen.reduce((sum, isSeen) => sum + isSeen, 0);
  }

  /** Assigns a chore or, by the name of its copies, one place at each time that it comes up. */
  assignAll(id: string, agent: string): void {
    const times = this.timesOf(id);
    if (times.length === 0) this.assign(id, agent);
    for (const { places } of times) this.assignAmong(places, agent);
  }

  /** Assigns a chore or, by the name of its copies, one of them: in that slot, and beside others where it can be. */
  assignOne(given: string, agent: string | undefined, written?: string): void {
    this.slotNamed ??= slotFinder(this.instance);
    const slot = written && this.slotNamed(written);
    const id = slot === undefined ? given : this.idIn(slot, given);
    const times = this.timesOf(id);
    if (times.length === 0) {
      this.assign(id, agent);
      return;
    }
    const owner = this.instance.agents.indexOf(agent ?? "");
    const inSlot = times.filter((time) => time.slot === slot);
    if (inSlot.length === 0 && times.some((time) => time.slot !== times[0].slot)) {
      const slots = listed(Array.from(new Set(times.map((time) => time.slot ?? ""))), quote, 6, "or");
      throw invalid.blank(`${quote(id)} comes up in several slots. Say ${slots} in a column "slot".`);
    }
    const merit = ({ places }: Time) =>
      places.filter((chore) => !this.seen[chore]).length /
      (owner >= 0 && places.some((chore) => this.owners[chore] === owner) ? places.length + 1 : 1);
    const best = (inSlot.length > 0 ? inSlot : times).reduce((x, y) => (merit(y) > merit(x) ? y : x));
    this.assignAmong(best.places, agent);
  }

  /**
   * What to assign for a chore that a file puts in a slot: that very copy, or by their name any of the copies. A swap of
   * days, or a day that is dropped, leaves the numbers of the copies stale, so the slot counts for more.
   */
  private idIn(slot: string, id: string): string {
    const { chores } = this.instance;
    const chore = chores.indexOf(id);
    if (chore < 0) {
      const name = withoutCopy(id);
      const isOnlyCopy = this.rowOf(chores.indexOf(name))?.slot === slot;
      const hasCopyThere = this.timesOf(name).some((time) => time.slot === slot);
      return isOnlyCopy || hasCopyThere ? name : id;
    }
    const row = this.rowOf(chore);
    if (row?.slot === undefined) return id;
    const isRightCopy = row.slot === slot && !this.seen[chore];
    return isRightCopy ? id : row.id;
  }

  private rowOf(chore: number): ChoreRow | undefined {
    this.rowAt ??= new Map(this.instance.team?.rows.flatMap((row) => choresIn(row).map((each) => [each, row])));
    return this.rowAt.get(chore);
  }

  private assignAmong(places: readonly number[], agent: string | undefined): void {
    this.assign(this.instance.chores.at(places.find((chore) => !this.seen[chore]) ?? places[0]), agent);
  }

  /** For the name of some copies, each time that it comes up. Any other name has none. */
  private timesOf(id: string): Time[] {
    const { chores } = this.instance;
    if (chores.indexOf(id) >= 0) return [];
    const times: Time[] = [];
    for (let copy = 1; chores.indexOf(`${id}#${copy}`) >= 0; copy += times[times.length - 1].places.length) {
      const first = chores.indexOf(`${id}#${copy}`);
      const { people = 1, slot } = this.rowOf(first) ?? {};
      times.push({ places: Array.from({ length: people }, (_, place) => first + place), slot });
    }
    return times;
  }

  /** Without an agent, the chore is set aside. */
  assign(id: string, agent: string | undefined): void {
    const { graph } = this;
    const { agents } = this.instance;
    const chore = choreNumber(this.instance, id);
    if (this.seen[chore]) throw invalid.clash(`the chore ${quote(id)} is assigned twice. Keep one owner.`);
    this.seen[chore] = 1;
    if (agent === undefined) return;
    const owner = agents.indexOf(agent);
    if (graph.endAt(chore, owner) < 0) {
      const ends = graph.agentAt.subarray(graph.start(chore), graph.stop(chore));
      const able = listed(ends, (end) => quote(agents.at(end)), 12, "or");
      throw invalid.value(`${quote(String(agent))} cannot do the chore ${quote(id)}. Give it to ${able}.`);
    }
    this.owners[chore] = owner;
  }

  /** As `assign`, for an agent whose name is `bytes[start .. end)`. It returns false where that would throw. */
  tryAssign(chore: number, bytes: DataView, start: number, end: number): boolean {
    const { graph, seen, owners } = this;
    const agents = this.instance.agents as NameTable;
    for (let at = graph.start(chore); at < graph.stop(chore) && !seen[chore]; at++) {
      if (!agents.equals(graph.agentAt[at], bytes, start, end)) continue;
      seen[chore] = 1;
      owners[chore] = graph.agentAt[at];
      return true;
    }
    return false;
  }

  complete(): Orientation {
    const missing = this.seen.indexOf(0);
    if (missing < 0) return orientationFromOwners(this.instance, this.owners);
    throw invalid.blank(`the chore ${quote(this.instance.chores.at(missing))} has no owner. Assign every chore.`);
  }
}
