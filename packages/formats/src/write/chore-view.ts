import { hypergraphOf, type Instance, type Result } from "@efx-orient/model";
import { numbersOf } from "@efx-orient/model/internal";

/** A chore as the writers and the picture need it. */
export interface ChoreView {
  readonly id: string;
  /** Agents' numbers, with a cost for each. A self-loop has one. */
  readonly ends: readonly number[];
  readonly costs: readonly string[];
  /** Which of them holds it, if any. */
  readonly heldAt?: number;
  readonly note?: "set aside" | "conflict";
}

/** A chore of a graph with two ends, as an edge has. A self-loop repeats its agent and its cost. */
export function asEdge(view: ChoreView) {
  const { ends, costs } = view;
  return { ...view, ends: [ends[0], ends[1] ?? ends[0]] as const, costs: [costs[0], costs[1] ?? costs[0]] as const };
}

export function* viewChores(instance: Instance, result?: Result): Generator<ChoreView> {
  const { choreCount, chores, costs } = instance;
  const graph = hypergraphOf(instance);
  const owners = result?.status === "found" ? result.orientation.owners : undefined;
  const inConflict = new Uint8Array(choreCount);
  for (const chore of result?.status === "none" && result.conflict ? numbersOf(instance, result.conflict) : [])
    inConflict[chore] = 1;
  for (let chore = 0; chore < choreCount; chore++) {
    const owner = owners?.[chore];
    const [ends, texts]: [number[], string[]] = [[], []];
    for (let end = graph.start(chore); end < graph.stop(chore); end++) {
      ends.push(graph.agentAt[end]);
      texts.push(costs.text(end));
    }
    yield {
      id: chores.at(chore),
      ends,
      costs: texts,
      heldAt: owner === undefined || owner < 0 ? undefined : ends.indexOf(owner),
      note: owner === -1 ? "set aside" : inConflict[chore] ? "conflict" : undefined,
    };
  }
}
