import { type GenerateOptions, generate } from "@efx-orient/generators";
import { type ChoreInput, createInstance, InputError, type Instance } from "@efx-orient/model";
import { seeded } from "@efx-orient/sat/internal/random";

type Draw = (size: number, seed: number) => Instance;

/** Three edges an agent, each worth the same to both ends. */
const random =
  (numbers: GenerateOptions): Draw =>
  (chores, seed) =>
    generate("random", { chores, seed, agents: Math.max(2, Math.round(chores / 3)), symmetric: true, ...numbers });

/** A simple graph in which each agent on the left has six edges to the right. Zeng and Mehta prove that it has EFX0. */
function bipartite(size: number, seed: number): ChoreInput[] {
  const { below } = seeded(seed);
  const side = Math.max(6, Math.ceil(size / 6));
  const taken = new Set<string>();
  return Array.from({ length: size }, (_, edge) => {
    let agents: string[];
    do agents = [`left ${edge % side}`, `right ${below(side)}`];
    while (taken.has(String(agents)));
    taken.add(String(agents));
    return { agents, costs: [below(101), below(101)] };
  });
}

/** The same graph, of which four agents also form a complete graph without EFX0. They value only two of its edges. */
function withClique(size: number, seed: number): ChoreInput[] {
  if (size < 10) throw new InputError(`bipartite-clique takes sizes from 10, not ${size}.`);
  const clique = ["ab", "cd", "ac", "ad", "bc", "bd"].map(([x, y], at) => ({
    agents: [x, y],
    costs: [+(at < 2), +(at < 2)],
  }));
  const ties = ["a", "b", "c", "d"].map((agent, at) => ({ agents: [agent, `left ${at}`], costs: [0, 50] }));
  return bipartite(size - 10, seed).concat(ties, clique);
}

/** The families of `--suite goods`. They are instances of chores too, with the same numbers as costs. */
export const OF_GOODS: Record<string, Draw> = {
  "values-1-100": random({ free: 0, maxCost: 100 }),
  "values-0-1": random({ values: [0, 0, 0, 1] }),
  "powers-of-two": random({ values: Array.from({ length: 10 }, (_, power) => 2 ** power) }),
  bipartite: (size, seed) => createInstance({ chores: bipartite(size, seed) }),
  "bipartite-clique": (size, seed) => createInstance({ chores: withClique(size, seed) }),
};
