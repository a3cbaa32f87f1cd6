import { hypergraphOf } from "../graphs/hypergraph.js";
import { counted } from "../messages/wording.js";
import type { Instance } from "./instance.js";
import { rowsOf } from "./rows.js";
import { AGENT_TERMS, type AgentTerm } from "./sheet.js";

// Instances and orientations are typed arrays inside. To `console.log` and `JSON.stringify` they show what they mean.

const MOST_SHOWN = 50;

interface Display<Self> {
  /** The start of what `console.log` prints. */
  title(self: Self): string;
  /** The plain value. Each of its lists has at most `most` entries. */
  plain(self: Self, most: number): unknown;
  /** The length of the longest list. */
  size(self: Self): number;
}

/** A prototype, so that the object's own fields stay as they are. */
export function prototypeFor<Self>({ title, plain, size }: Display<Self>): object {
  type Inspect = (value: unknown, options: object) => string;
  return {
    toJSON(this: Self) {
      return plain(this, Number.POSITIVE_INFINITY);
    },
    [Symbol.for("nodejs.util.inspect.custom")](this: Self, depth: number, options: object, inspect: Inspect) {
      if (depth < 0) return `[${title(this)}]`;
      const cut = size(this) > MOST_SHOWN ? `, the first ${MOST_SHOWN}` : "";
      return `${title(this)}${cut} ${inspect(plain(this, MOST_SHOWN), { ...options, depth: 3, breakLength: 100, compact: 3 })}`;
    },
  };
}

export function firstOf<T>(items: Iterable<T>, most: number): T[] {
  const first: T[] = [];
  for (const item of items) if (first.push(item) >= most) break;
  return first;
}

/** Its plain value is what `createInstance` takes. */
export const INSTANCE = prototypeFor<Instance>({
  title: ({ agentCount, choreCount }) =>
    `Instance of ${counted(choreCount, "chore")} among ${counted(agentCount, "agent")}`,
  size: ({ agentCount, choreCount }) => Math.max(agentCount, choreCount),
  plain(instance, most) {
    const { agents, chores, costs, team } = instance;
    const graph = hypergraphOf(instance);
    const costAt = (end: number) =>
      String(costs.values[end]) === costs.text(end) ? costs.values[end] : costs.text(end);
    const endsOf = (chore: number) => {
      const ends = Array.from({ length: graph.stop(chore) - graph.start(chore) }, (_, at) => graph.start(chore) + at);
      return { agents: ends.map((end) => agents.at(graph.agentAt[end])), costs: ends.map(costAt) };
    };
    const ofTeam = () =>
      firstOf(rowsOf(instance), most).map(({ id, first, count, people, slot, turns }) => ({
        id,
        ...endsOf(first),
        ...(count > 1 && { count }),
        ...(people > 1 && { people }),
        ...(slot !== undefined && { slot }),
        ...(turns && { turns }),
      }));
    const terms = (Object.keys(AGENT_TERMS) as AgentTerm[]).flatMap((term) =>
      team?.[term].size ? [[term, Object.fromEntries(team[term])]] : [],
    );
    return {
      agents: firstOf(agents, most),
      ...Object.fromEntries(terms),
      chores: team ? ofTeam() : firstOf(chores, most).map((id, chore) => ({ id, ...endsOf(chore) })),
    };
  },
});
