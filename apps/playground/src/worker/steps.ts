import { arrange, type Picture, pictureOf, viewChores } from "@efx-orient/formats/internal";
import { type ChoreGraph, findHubs, hypergraphOf, type Instance } from "@efx-orient/model";
import { counted, graphOf, listed } from "@efx-orient/model/internal";
import { type PaperSteps, paperSteps } from "@efx-orient/reduction";
import { clausesOf } from "@efx-orient/sat";
import { loadSolver } from "@efx-orient/solvers";
import { orient } from "efx-orient";
import { GALLERY } from "../gallery";
import type { Chores, Sheet } from "../state";
import { clashIn } from "./clash";
import { load } from "./sheet";

export interface Step {
  readonly title: string;
  readonly text: string;
  /** Where the paper has it. */
  readonly source: string;
  readonly lists?: readonly { readonly heading: string; readonly lines: readonly string[] }[];
  readonly picture?: Picture;
  /** A word beside each agent's name. */
  readonly badges?: readonly string[];
  readonly groups?: readonly (number | undefined)[];
  /** The kind of chore that this step is about. The other kind is faded. */
  readonly focus?: "negative" | "dummy";
}

const MOST_CHORES = 60;
const MOST_CLAUSES = 120;

/** The paper's algorithm for EFX0 on the user's instance, to the step at which it ends. */
export async function steps(sheet: Sheet): Promise<Step[]> {
  const own = await load(sheet);
  const { choreCount, agentCount } = own.instance;
  const fits =
    choreCount > 0 && choreCount <= MOST_CHORES && agentCount >= 2 && hypergraphOf(own.instance).pairs && !sheet.people;
  const { instance, give } = fits ? own : await load(GALLERY.get("Neighbours") as Chores);
  const given = new Int32Array(instance.choreCount).fill(-1);
  for (const [chore, agent] of give) given[instance.chores.indexOf(chore)] = instance.agents.indexOf(agent);
  const pinned = graphOf(instance).pin(given).pairs;
  const trace = paperSteps(pinned, "pairwise");
  const { subdivision, components, problem: cover, formula } = trace;
  const names = Array.from(instance.agents).concat(Array.from(subdivision.subdivided, (_, at) => `k${at + 1}`));
  const picture = await arrange(names, subdividedChores(instance, pinned, trace));
  const nameOf = (agent: number) => names[agent];
  const badges = (of: (agent: number) => string) => names.map((_, agent) => of(agent));
  const none =
    findHubs(instance).length > 0
      ? "Here the paper's algorithm stops. It is not the last word on this multigraph, since an agent with parallel chores may be content with several. The Plan view decides that."
      : "So there is no EFX0 orientation.";

  const sets = Array.from(new Set(cover?.setOf)).filter((set) => set >= 0);
  const setBadges = badges((agent) =>
    cover && cover.setOf[agent] >= 0 ? `P${sets.indexOf(cover.setOf[agent]) + 1}` : "D",
  );
  const overloaded = components.surplus.findIndex((surplus) => surplus > 0);
  const standIn = `The paper's algorithm is for networks of up to two owners a chore, and is shown for up to ${MOST_CHORES} chores, so these steps use the example "Neighbours". A household is solved by a search over moves and swaps instead. `;
  const shown: Step[] = [
    {
      title: "The graph",
      source: "Proposition 1",
      text: `${fits ? "" : standIn}Each agent is a vertex, and each chore an edge with a cost at each end. A plan points each edge at its owner. In a network, an agent is content with one chore, or with any number of free ones.`,
      picture: await pictureOf(instance, undefined, 1000),
    },
    {
      title: "Subdivide",
      source: "Algorithm 3, lines 1–15",
      text: `A chore that is free to only one end gets a new agent k in its middle, with a free half and a costly half. That applies to ${counted(subdivision.subdivided.length, "chore")} here. Now every chore is a dummy (free to both ends) or negative (costly to both).${given.some((owner) => owner >= 0) ? " A fixed chore counts as a self-loop at its owner." : ""}`,
      picture,
    },
    {
      title: "Negative components",
      source: "Algorithm 2, lines 1–7",
      text: `The negative chores join the agents into ${counted(components.count, "component")}, coloured and marked K1, K2 and so on. An agent can hold only one negative chore, so a component must not have more of them than agents. ${overloaded < 0 ? "None here does." : `K${overloaded + 1} does. ${none}`}`,
      picture,
      badges: badges((agent) => `K${components.componentOf[agent] + 1}`),
      groups: Array.from(components.componentOf),
      focus: "negative",
    },
  ];
  if (!cover) return shown;

  const solver = await loadSolver("scc");
  const solved = await solver.solve(formula);
  const model = solved.status === "sat" ? solved.model : undefined;
  const inCover = model ? Array.from(trace.coverOf(model)) : [];
  const literalName = (literal: number) => `${literal < 0 ? "not " : ""}${nameOf(Math.abs(literal) - 1)}`;
  const clauses = Array.from(clausesOf(formula), (clause) => Array.from(clause, literalName).join(" or "));
  const clauseList = {
    heading: "The clauses",
    lines: clauses.length > MOST_CLAUSES ? clauses.slice(0, MOST_CLAUSES).concat("…") : clauses,
  };
  const chains = (model ? [] : (clashIn(formula) ?? [])).map((chain) => ({
    heading: `Suppose ${literalName(chain[0])}`,
    lines: [chain.map(literalName).join(" → ")],
  }));
  const groups = Array.from(cover.setOf, (set, agent) => (set < 0 ? -1 : components.componentOf[agent]));
  const inH = { picture, badges: setBadges, groups, focus: "dummy" } as const;
  shown.push(
    {
      title: "H, with P and D",
      source: "Algorithm 2, lines 8–17",
      text: "H is the graph of the dummy chores. Whoever takes one can take no negative chore. A component that is a tree can spare one such agent: it is a set of P. A component with a cycle can spare nobody: its agents are D, with a double border.",
      ...inH,
    },
    {
      title: "Clauses",
      source: "Algorithm 1, lines 1–10",
      text: `A name stands for "this agent takes dummy chores". Each dummy chore needs one of its ends, no two agents of a set of P can, and nobody in D can. That makes ${counted(clauses.length, "clause")} of at most two literals: a 2SAT formula.`,
      lists: [clauseList],
      ...inH,
    },
    {
      title: "Cover",
      source: "Algorithm 1, lines 11–14",
      text: model
        ? `2SAT finds a (P, D)-vertex cover: ${listed(inCover, nameOf) || "the empty set"}. Every dummy chore has an end in it.`
        : `Each clause "x or y" says that "not x" implies y. The chains below lead from a statement to its opposite, and back again. So H has no (P, D)-vertex cover. ${none}`,
      ...inH,
      lists: chains.concat(clauseList),
      badges: badges((agent) => (inCover.includes(agent) ? "✓ cover" : model ? "" : setBadges[agent])),
    },
  );
  if (!model) return shown;
  return shown.concat({
    title: "Orientation",
    source: "Algorithm 2, lines 21–33, and Algorithm 3, lines 19–26",
    text: "Dummy chores go to the cover. Each tree points away from its agent in the cover, and each cycle runs round. Then the new agents are removed: a subdivided chore follows its free half.",
    picture: await pictureOf(
      instance,
      await orient(instance, { give: give.length > 0 ? give : undefined, solver, reduction: "paper-pairwise" }),
      1000,
    ),
  });
}

function subdividedChores(
  instance: Instance,
  pinned: ChoreGraph,
  { subdivision: { graph, subdivided } }: PaperSteps,
): Parameters<typeof arrange>[1] {
  const originals = Array.from(viewChores(instance));
  return Array.from({ length: graph.choreCount }, (_, chore) => {
    const origin = chore < instance.choreCount ? chore : subdivided[chore - instance.choreCount];
    const costAt = (end: number) => {
      if (!graph.costly[end]) return "0";
      const side = chore === origin ? end & 1 : pinned.costly[2 * origin + 1];
      return instance.costs.text(hypergraphOf(instance).endAt(origin, pinned.ends[2 * origin + side]));
    };
    return {
      id: originals[origin].id,
      ends: [graph.ends[2 * chore], graph.ends[2 * chore + 1]],
      costs: [costAt(2 * chore), costAt(2 * chore + 1)],
    };
  });
}
