import { InputError, type Instance, type Place } from "@efx-orient/model";
import {
  counted,
  type Decimal,
  grouped,
  InstanceBuilder,
  locate,
  parseDecimal,
  quote,
} from "@efx-orient/model/internal";
import type { Reading } from "../options.js";
import { refuseOptions } from "../source.js";
import { keyOf } from "../table/headings.js";
import { cleanName } from "../text/names.js";
import { Signs } from "../text/sign.js";

/** The attributes of an edge that mean something to us, by `keyOf` their names. */
const KEYS = [
  "costa",
  "costb",
  "cost",
  "utilitya",
  "utilityb",
  "utility",
  "weight",
  "chore",
  "id",
  "name",
  "label",
] as const;
export type Attributes = Partial<Record<(typeof KEYS)[number], string>>;

export interface Edge {
  readonly source: string;
  readonly target: string;
  readonly attributes: Attributes;
  place(): Place;
}

/** Keeps an attribute if it is one of ours. */
export function setAttribute(attributes: Attributes, name: string, value: string): void {
  const key =
    KEYS.find((each) => each === name) ??
    KEYS.find(
      (each) =>
        each ===
        keyOf(name)

          .replace(/\B(source|from)$/, "a")
          .replace(/\B(target|to)$/, "b")
          .replace(/^costs/, "cost"),
    );
  if (key === undefined) return;
  const known = attributes[key];
  if (known !== undefined && /^(cost|utility|weight)/.test(key) && Number(known) !== Number(value) && known !== value) {
    throw new InputError(`an edge has two values for ${name}, ${quote(known)} and ${quote(value)}. Keep one.`);
  }
  attributes[key] = value;
}

/** What every graph format comes down to: nodes become agents, and each edge a chore. */
export class EdgeList {
  /** Whether the file says that its edges have no direction. */
  isUndirected = false;
  private readonly builder = new InstanceBuilder();
  private readonly edges: Edge[] = [];
  private readonly spellings: string[] = [];

  constructor(private readonly reading: Reading) {
    refuseOptions(reading, ["layout", "keep", "decimal"], "a graph");
  }

  /** Returns the agent's number. A node may be added more than once. */
  addNode(id: string): number {
    const agent = this.builder.agents.intern(cleanName(id));
    this.spellings[agent] ??= id;
    return agent;
  }

  /** As `addNode`, for a format in which each node is declared once. */
  declareNode(id: string): void {
    const first = this.spellings[this.addNode(id)];
    if (first !== id)
      throw new InputError(`the nodes ${quote(first)} and ${quote(id)} differ only in spacing or accents. Rename one.`);
  }

  addEdge(edge: Edge): void {
    this.edges.push(edge);
  }

  build(): Instance {
    const { builder, edges } = this;
    const signs = new Signs(this.reading);
    const namesCosts = edges.some(({ attributes }) =>
      Object.keys(attributes).some((key) => /^(cost|utility)/.test(key)),
    );
    const idOf = this.uniqueIds();
    const declared = builder.agents.length;
    let unweighted = 0;
    let hasUnequalEnds = false;
    for (const [index, edge] of edges.entries()) {
      try {
        const [a, b] = [this.addNode(edge.source), this.addNode(edge.target)];
        const [costA, costB = a === b ? costA : undefined] = ["a", "b"].map((end) =>
          costAt(edge.attributes, end as "a" | "b", signs),
        );
        if (namesCosts && (costA === undefined || costB === undefined)) {
          throw new InputError(
            `the edge from ${quote(edge.source)} to ${quote(edge.target)} lacks a cost, though others have one. Give it cost_a and cost_b, or cost.`,
          );
        }
        if (costA === undefined) unweighted++;
        hasUnequalEnds ||= costA !== costB;
        builder.add(builder.chores.intern(idOf(index)), a, b, costA ?? 1, costB ?? 1);
      } catch (error) {
        throw locate(error, edge.place());
      }
    }
    if (unweighted > 0) {
      const which =
        unweighted === edges.length
          ? "No edge has a cost or weight, so each"
          : `${counted(unweighted, "edge")} of ${grouped(edges.length)} had no weight, so each of those`;
      this.reading.notices.push(`${which} costs 1 at both ends.`);
    }
    if (this.isUndirected && hasUnequalEnds) {
      this.reading.notices.push(
        "cost_a was read as each edge's source, but the graph is undirected, so the program that saved it may have swapped some ends. Save it as directed to be sure.",
      );
    }
    if (declared > 0 && builder.agents.length > declared) {
      this.reading.notices.push(
        `${counted(builder.agents.length - declared, "agent")}, such as ${quote(builder.agents.at(declared))}, came from edges and not from the list of nodes.`,
      );
    }
    return builder.build();
  }

  /** An edge's own id, or its label where all labels differ and the ids are mere counters, else its position. A repeat gets a suffix: e1#2. */
  private uniqueIds(): (index: number) => string {
    const { edges, builder } = this;
    const labels = edges.map(({ attributes }) => cleanName(attributes.name ?? attributes.label ?? ""));
    const labelsDiffer = !labels.includes("") && new Set(labels).size === labels.length;
    const isNumbered = labelsDiffer && edges.every(({ attributes }) => /^e?\d*$/.test(attributes.id ?? ""));
    const own = edges.map(
      ({ attributes: { chore, id } }, index) =>
        cleanName(chore ?? (isNumbered ? undefined : id) ?? "") || (labelsDiffer ? labels[index] : ""),
    );
    const reserved = new Set(own);
    const repeats = new Map<string, number>();
    return (index) => {
      const wanted = own[index] || String(index + 1);
      let id = wanted;
      while (builder.chores.indexOf(id) >= 0 || (id !== own[index] && reserved.has(id))) {
        if (repeats.size === 0)
          this.reading.notices.push(
            `The edge id ${quote(wanted)} is not unique. Repeats were numbered, as in ${quote(`${wanted}#2`)}.`,
          );
        repeats.set(wanted, (repeats.get(wanted) ?? 1) + 1);
        id = `${wanted}#${repeats.get(wanted)}`;
      }
      return id;
    };
  }
}

function costAt(attributes: Attributes, end: "a" | "b", signs: Signs): Decimal | undefined {
  const sources = [
    [attributes[`cost${end}`], "cost"],
    [attributes[`utility${end}`], "utility"],
    [attributes.cost, "cost"],
    [attributes.utility, "utility"],
    [attributes.weight, "either"],
  ] as const;
  const kinds = sources.filter(([value]) => value !== undefined).map(([, kind]) => kind);
  if (kinds.includes("cost") && kinds.includes("utility"))
    throw new InputError("the edge has both a cost and a utility. Keep one.");
  const [text, meaning = "cost"] = sources.find(([value]) => value !== undefined) ?? [];
  return text === undefined ? undefined : signs.toCost(parseDecimal(text.trim().replaceAll("−", "-")), meaning);
}
