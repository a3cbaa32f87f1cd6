import { type ChoreRow, hypergraphOf, type Instance, type Result } from "@efx-orient/model";
import { copiesIn, numbersOf, rowsOf } from "@efx-orient/model/internal";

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

/** The chores as they were written, if the instance has a team's terms. Each row then stands for all its copies. */
export function* viewRows(instance: Instance): Generator<ChoreView & Partial<ChoreRow>> {
  const rows = instance.team && new Map(rowsOf(instance).map((row) => [row.first, row]));
  let chore = 0;
  for (const view of viewChores(instance)) {
    const row = rows?.get(chore++);
    if (!rows || row) yield row ? { ...view, ...row } : view;
  }
}

/** A row's terms that differ from their defaults. */
export function termsOf({ count = 1, people = 1, slot, turns }: Partial<ChoreRow>) {
  return {
    count: count > 1 ? count : undefined,
    people: people > 1 ? people : undefined,
    slot,
    turns: turns || undefined,
  };
}

/** Each chore's slot, if any chore has one. */
export function slotsByChore({ team, choreCount }: Instance): (string | undefined)[] | undefined {
  if (!team?.rows.some(({ slot }) => slot !== undefined)) return undefined;
  const slots = new Array<string | undefined>(choreCount);
  for (const row of team.rows) slots.fill(row.slot, row.first, row.first + copiesIn(row));
  return slots;
}
