import { invalid, type NameTable, quote, warning } from "@efx-orient/model/internal";
import type { Reading } from "../options.js";
import { cleanName } from "../text/names.js";

/** A graph's nodes as agents, named by their ids or, if the user asks, by their labels. */
export class Nodes {
  /** A node whose label says more than its id. */
  labelled?: readonly [id: string, label: string];
  private readonly spellings: string[] = [];
  private readonly byId = new Map<string, number>();
  private hasRepeats = false;

  constructor(
    private readonly agents: NameTable,
    private readonly reading: Reading,
  ) {}

  /** Returns the agent's number. A node may be added more than once. */
  add(id: string, label = ""): number {
    const name = cleanName(id);
    const agent = this.reading.labels ? this.byLabel(name, label) : this.agents.intern(name);
    this.spellings[agent] ??= id;
    return agent;
  }

  /** As `add`, for the place where a format declares the node. */
  declare(id: string, label = ""): void {
    const shown = cleanName(label).replace(/\s+/g, " ");
    if (shown !== "" && shown !== cleanName(id)) this.labelled ??= [id, shown];
    const first = this.spellings[this.add(id, shown)];
    if (first !== id)
      throw invalid.clash(`the nodes ${quote(first)} and ${quote(id)} differ only in spacing or accents. Rename one.`);
  }

  /** Two nodes with one label stay two agents. */
  private byLabel(id: string, label: string): number {
    const known = this.byId.get(id);
    if (known !== undefined) return known;
    let name = label || id;
    while (this.agents.indexOf(name) >= 0) {
      if (!this.hasRepeats) {
        this.reading.notices.push(
          warning(
            "repeated-id",
            `The label ${quote(name)} is not unique. Repeats got their id, as in ${quote(`${name} (${id})`)}.`,
          ),
        );
      }
      this.hasRepeats = true;
      name = `${name} (${id})`;
    }
    this.byId.set(id, this.agents.intern(name));
    return this.agents.length - 1;
  }
}
