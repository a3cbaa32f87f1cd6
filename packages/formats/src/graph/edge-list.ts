import type { Instance, Place } from "@efx-orient/model";
import {
  counted,
  type Decimal,
  InstanceBuilder,
  invalid,
  locate,
  note,
  parseDecimal,
  quote,
  WORDS,
  warning,
} from "@efx-orient/model/internal";
import { offer, tip } from "../advice/flags.js";
import { type Reading, refuseOptions } from "../options.js";
import { requireCount } from "../table/cells.js";
import { cleanName } from "../text/names.js";
import { Signs } from "../text/sign.js";
import { looksNumeric } from "../text/words.js";
import { AttributeRoles, type Attributes } from "./attributes.js";
import { unitCosts } from "./counts.js";
import { Nodes } from "./nodes.js";

export interface Edge {
  readonly source: string;
  readonly target: string;
  readonly attributes: Attributes;
  place(): Place;
}

/** Where each end's cost may stand, in order of preference. */
const SOURCES = (["a", "b"] as const).map(
  (end) => [`cost${end}`, `utility${end}`, "cost", "utility", "weight", "value"] as const,
);

/** What every graph format comes down to: nodes become agents, and each edge a chore. */
export class EdgeList {
  /** Whether the file says that its edges have no direction. */
  isUndirected = false;
  readonly nodes: Nodes;
  readonly roles: AttributeRoles;
  private readonly builder = new InstanceBuilder();
  private readonly edges: Edge[] = [];
  private readonly signs: Signs;
  /** The attributes from which some cost was taken. */
  private readonly used = new Set<string>();

  constructor(private readonly reading: Reading) {
    refuseOptions(reading, ["layout", "keep", "decimal"], "a graph");
    this.nodes = new Nodes(this.builder.agents, reading);
    this.roles = new AttributeRoles(reading);
    this.signs = new Signs(reading);
  }

  addEdge(edge: Edge): void {
    this.edges.push(edge);
  }

  build(): Instance {
    const { builder, edges, nodes } = this;
    const { notices } = this.reading;
    this.roles.requireNamed();
    const someHas = (keys: RegExp) =>
      edges.some(({ attributes }) => Object.keys(attributes).some((key) => keys.test(key)));
    const namesCosts = someHas(/^(cost|utility)/);
    const readsValue = this.roles.hasNumericValue && !namesCosts && !someHas(/^weight/);
    if (readsValue)
      notices.push(
        note("costs", 'Read the costs from the edges\' attribute "value".', [tip("For another, use --columns.")]),
      );
    const idOf = this.uniqueIds();
    const declared = builder.agents.length;
    let unweighted = 0;
    let hasUnequalEnds = false;
    for (const [index, edge] of edges.entries()) {
      try {
        const [a, b] = [nodes.add(edge.source), nodes.add(edge.target)];
        const [costA, costB = a === b ? costA : undefined] = [0, 1].map((end) =>
          this.costAt(edge.attributes, end, readsValue),
        );
        if (namesCosts && (costA === undefined || costB === undefined)) {
          throw invalid.blank(
            `the edge from ${quote(edge.source)} to ${quote(edge.target)} lacks a cost, though others have one. Give it cost_a and cost_b, or cost.`,
          );
        }
        if (costA === undefined) unweighted++;
        hasUnequalEnds ||= costA !== costB;
        const { count } = edge.attributes;
        if (count === undefined) builder.add(builder.chores.intern(idOf(index)), a, b, costA ?? 1, costB ?? 1);
        else builder.addRow({ id: idOf(index), count: requireCount(Number(count)) }, [a, b], [costA ?? 1, costB ?? 1]);
      } catch (error) {
        throw locate(error, edge.place());
      }
    }
    notices.push(...unitCosts(unweighted, edges.length));
    this.roles.noteUnread(this.used);
    if (this.isUndirected && hasUnequalEnds) {
      notices.push(
        warning(
          "undirected",
          "cost_a was read as each edge's source, but the graph is undirected, so the program that saved it may have swapped some ends. Save it as directed to be sure.",
        ),
      );
    }
    if (declared > 0 && builder.agents.length > declared) {
      notices.push(
        warning(
          "undeclared-agent",
          `${counted(builder.agents.length - declared, WORDS.agent, WORDS.agents)}, such as ${quote(builder.agents.at(declared))}, came from edges and not from the list of nodes.`,
        ),
      );
    }
    if (!this.reading.labels) this.noteLabels();
    return builder.build();
  }

  private costAt(attributes: Attributes, end: number, readsValue: boolean): Decimal | undefined {
    const keys = SOURCES[end].filter((key) => attributes[key] !== undefined && (readsValue || key !== "value"));
    if (keys.length === 0) return undefined;
    const [isCost, isUtility] = ["cost", "utility"].map((word) => keys.some((key) => key.startsWith(word)));
    if (isCost && isUtility) throw invalid.clash("the edge has both a cost and a utility. Keep one.");
    this.used.add(keys[0]);
    const amount = parseDecimal(String(attributes[keys[0]]).trim().replaceAll("−", "-"));
    return this.signs.toCost(amount, isCost ? "cost" : isUtility ? "utility" : "either");
  }

  private noteLabels(): void {
    const hidden = this.edges.find(({ attributes }) => {
      const label = labelOf(attributes);
      return (
        attributes.chore === undefined && label !== "" && !looksNumeric(label) && this.builder.chores.indexOf(label) < 0
      );
    });
    const label = this.nodes.labelled?.[1] ?? (hidden && labelOf(hidden.attributes));
    if (label === undefined) return;
    const remedy = offer("Use", { labels: true }, ` for their labels, such as ${quote(label)}.`);
    const message = `Read the ${this.nodes.labelled ? WORDS.agents : "chores"} by their ids.`;
    this.reading.notices.push(note("labels", message, [remedy]));
  }

  /**
   * An edge's own id, or its label where the user asks for that or where all labels differ and the ids are mere
   * counters, else its position. A repeat gets a suffix: e1#2.
   */
  private uniqueIds(): (index: number) => string {
    const { edges, builder, reading } = this;
    const labels = edges.map(({ attributes }) => cleanName(attributes.name ?? attributes.label ?? ""));
    const labelsDiffer = !labels.includes("") && new Set(labels).size === labels.length;
    const isNumbered = labelsDiffer && edges.every(({ attributes }) => /^e?\d*$/.test(attributes.id ?? ""));
    const own = edges.map(({ attributes }, index) => {
      const label = (reading.labels && labelOf(attributes)) || undefined;
      const id = attributes.chore ?? label ?? (isNumbered ? undefined : attributes.id);
      return cleanName(id ?? "") || (labelsDiffer ? labels[index] : "");
    });
    const reserved = new Set(own);
    const repeats = new Map<string, number>();
    return (index) => {
      const wanted = own[index] || String(index + 1);
      let id = wanted;
      while (builder.chores.indexOf(id) >= 0 || (id !== own[index] && reserved.has(id))) {
        if (repeats.size === 0)
          reading.notices.push(
            warning(
              "repeated-id",
              `The edge id ${quote(wanted)} is not unique. Repeats were numbered, as in ${quote(`${wanted}#2`)}.`,
            ),
          );
        repeats.set(wanted, (repeats.get(wanted) ?? 1) + 1);
        id = `${wanted}#${repeats.get(wanted)}`;
      }
      return id;
    };
  }
}

const labelOf = ({ name, label, drawn }: Attributes) => cleanName(name ?? label ?? drawn ?? "");
