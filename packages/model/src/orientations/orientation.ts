import type { ChoreGraph, Groups, Hypergraph } from "../graphs/graph.js";
import { groupBy } from "../graphs/groups.js";
import { hypergraphOf } from "../graphs/hypergraph.js";
import { firstOf, prototypeFor } from "../instances/display.js";
import type { Instance } from "../instances/instance.js";
import { asInstance } from "../instances/numbered-instance.js";
import { invalid, quote } from "../messages/errors.js";
import { WORDS } from "../messages/vocabulary.js";
import { counted } from "../messages/wording.js";

/** A chore's id, and the name of its owner. */
export interface Assignment {
  readonly chore: string;
  readonly agent: string;
}

/** Who does each chore. Iterating gives the chores that have an owner, in the order of the input. */
export interface Orientation extends Iterable<Assignment> {
  readonly instance: Instance;
  /** The number of each chore's owner, or -1 for a chore that is set aside. */
  readonly owners: Int32Array;
  /** `undefined` for a chore that is set aside. */
  ownerOf(chore: string): string | undefined;
  /** The ids of an agent's chores, in the order of the input. */
  bundleOf(agent: string): string[];
}

/** Its plain value is what `createOrientation` takes. */
const ORIENTATION = prototypeFor<Orientation>({
  title: ({ owners }) => `Orientation of ${counted(owners.length, "chore")}`,
  size: ({ owners }) => owners.length,
  plain: firstOf,
});

/**
 * Names the owners that a reduction's `decode` returns. Throws unless each chore goes to one of its ends. In a bare
 * graph, such as a subdivision's, agents and chores are named by their numbers, and each costly end costs 1.
 */
export function orientationFromOwners(given: Instance | ChoreGraph, owners: Int32Array): Orientation {
  const instance = asInstance(given);
  const { agents, chores, choreCount } = instance;
  const graph = hypergraphOf(instance);
  if (owners?.length !== choreCount) throw new RangeError(`Expected ${choreCount} owners, got ${owners?.length}.`);
  const stray = firstStray(graph, owners);
  if (stray >= 0) throw new RangeError(`The chore ${quote(chores.at(stray))} went to an agent at none of its ends.`);
  let bundles: Groups | undefined;
  // Field by field, since a literal with a generator in it takes longer to make than a small graph does to solve.
  const orientation = Object.create(ORIENTATION);
  orientation.instance = instance;
  orientation.owners = owners;
  orientation.ownerOf = (chore: string) => {
    const owner = owners[choreNumber(instance, chore)];
    return owner < 0 ? undefined : agents.at(owner);
  };
  orientation.bundleOf = (agent: string) => {
    bundles ??= groupBy(owners, instance.agentCount);
    return Array.from(bundles.of(agentNumber(instance, agent)), (chore) => chores.at(chore));
  };
  orientation[Symbol.iterator] = () => assignmentsIn(instance, owners);
  return orientation;
}

function* assignmentsIn({ agents, chores }: Instance, owners: Int32Array): Generator<Assignment> {
  for (let chore = 0; chore < owners.length; chore++) {
    if (owners[chore] >= 0) yield { chore: chores.at(chore), agent: agents.at(owners[chore]) };
  }
}

function firstStray(graph: Hypergraph, owners: Int32Array): number {
  let chore = 0;
  while (chore < owners.length && (owners[chore] === -1 || graph.endAt(chore, owners[chore]) >= 0)) chore++;
  return chore < owners.length ? chore : -1;
}

export function choreNumber({ chores }: Instance, id: string): number {
  const chore = chores.indexOf(id);
  if (chore >= 0) return chore;
  const hasCopies = chores.indexOf(`${id}#1`) >= 0;
  const remedy = hasCopies ? `Name each of its copies, from ${quote(`${id}#1`)} on.` : "Check its spelling.";
  throw invalid.name(`there is no chore ${quote(String(id))} in the instance. ${remedy}`);
}

function agentNumber({ agents }: Instance, name: string): number {
  const agent = agents.indexOf(name);
  if (agent < 0)
    throw invalid.name(`there is no ${WORDS.agent} ${quote(String(name))} in the instance. Check its spelling.`);
  return agent;
}
