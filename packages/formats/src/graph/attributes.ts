import { invalid, listed, quote } from "@efx-orient/model/internal";
import { isCounterKey, noteUnreadNames } from "../layouts/unread.js";
import type { Reading } from "../options.js";
import { asForChores, keyOf } from "../table/headings.js";
import { looksNumeric } from "../text/words.js";

const AMOUNT_KEYS = ["costa", "costb", "cost", "utilitya", "utilityb", "utility", "weight", "value"] as const;
const KEYS = [...AMOUNT_KEYS, "chore", "id", "name", "label"] as const;
type Key = (typeof KEYS)[number] | "count";

/** The attributes of an edge that mean something to us. `drawn` is a label that is part of a drawing, as in yEd. */
export type Attributes = Partial<Record<Key | "drawn", string>>;

/** Numbers that say how to draw or find an edge. */
const IS_DECORATION =
  /^(source|target|key|networkxkey|suid|penwidth|fontsize|arrowsize|minlen|label\w+|width|size|thickness|colou?r|opacity|[rgbxy])$/;

interface Seen {
  readonly key?: Key;
  isNumeric: boolean;
  /** Gephi gives every edge the weight 1. */
  isAlwaysOne: boolean;
}

/** Gives the edges' attributes their roles, as a table's header does for its columns. */
export class AttributeRoles {
  private readonly seen = new Map<string, Seen>();
  private readonly named: readonly (readonly [role: string, name: string])[];

  constructor(private readonly reading: Reading) {
    this.named = Object.entries(reading.columns ?? {});
    const [role] = this.named.find(([each]) => /^(a|b|agent)$/.test(each)) ?? [];
    if (role) throw invalid.option(`a graph's edges name their own ends. Leave ${role} out of --columns.`);
  }

  set(attributes: Attributes, name: string, value: string): void {
    const seen = this.seen.get(name) ?? { key: this.keyFor(name), isNumeric: true, isAlwaysOne: true };
    this.seen.set(name, seen);
    seen.isNumeric &&= looksNumeric(value.trim());
    seen.isAlwaysOne &&= Number(value) === 1;
    const { key } = seen;
    if (key === undefined) return;
    const known = attributes[key];
    if (known !== undefined && isAmount(key) && Number(known) !== Number(value) && known !== value) {
      throw invalid.clash(`an edge has two values for ${name}, ${quote(known)} and ${quote(value)}. Keep one.`);
    }
    attributes[key] = value;
  }

  /** Refuses a flag that names no attribute. */
  requireNamed(): void {
    const names = Array.from(this.seen.keys());
    const wanted = this.named.map(([, name]) => name).concat(this.reading.skip ?? []);
    const missing = wanted.find((name) => !names.some((each) => matches(each, name)));
    if (missing === undefined) return;
    const known = names.length > 0 ? `They have ${listed(names, quote)}.` : "They have none.";
    throw invalid.name(`no edge has the attribute ${quote(missing)}. ${known}`);
  }

  /** Whether every `value` is a number. It then stands in for costs where there are none, as in d3's graphs. */
  get hasNumericValue(): boolean {
    return Array.from(this.seen.values()).some(({ key, isNumeric }) => key === "value" && isNumeric);
  }

  /** `used` are the keys from which some cost was taken. */
  noteUnread(used: ReadonlySet<string>): void {
    const unread = Array.from(this.seen).filter(([name, { key, isNumeric, isAlwaysOne }]) => {
      if (!isNumeric || isAlwaysOne || this.isSkipped(name)) return false;
      if (key === "label" || key === "name") return used.size === 0;
      return key === undefined
        ? !isCounterKey(keyOf(name)) && !IS_DECORATION.test(keyOf(name))
        : isAmount(key) && !used.has(key);
    });
    noteUnreadNames(
      unread.map(([name]) => name),
      this.reading,
    );
  }

  private keyFor(name: string): Key | undefined {
    if (this.isSkipped(name)) return undefined;
    const [role] = this.named.find(([, wanted]) => matches(name, wanted)) ?? [];
    if (role) return keyOf(role) as Key;
    const written = keyOf(name)
      .replace(/\B(source|from)$/, "a")
      .replace(/\B(target|to)$/, "b")
      .replace(/^costs/, "cost");
    const plain = this.reading.goods === true ? keyOf(asForChores(written)) : written;
    const key = KEYS.find((each) => each === plain);
    // A role that the user gave to one attribute is taken from all others, and so are the costs of the ends it covers.
    const roles = this.named.map(([each]) => keyOf(each));
    const covers = (end: string) => roles.some((each) => new RegExp(`^(cost|utility)${end}?$`).test(each));
    const isTaken =
      key !== undefined && isAmount(key)
        ? ["a", "b"].every((end) => covers(end) || key.endsWith(end === "a" ? "b" : "a"))
        : roles.includes(plain);
    return isTaken ? undefined : key;
  }

  private isSkipped(name: string): boolean {
    return this.reading.skip?.some((skipped) => matches(name, skipped)) ?? false;
  }
}

const isAmount = (key: string) => AMOUNT_KEYS.some((each) => each === key);
const matches = (name: string, wanted: string) => name.toLowerCase() === wanted.toLowerCase();
