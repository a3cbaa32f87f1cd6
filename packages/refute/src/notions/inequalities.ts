import type { Shape } from "../shape.js";
import { interpret, type Linear } from "./interpret.js";
import type { Notion } from "./notion.js";

export interface Inequality {
  readonly kind: "at most" | "below";
  /** What is at most 0, or below 0. */
  readonly form: Linear;
}

/** "All of" and "any of" over linear inequalities. An empty "all" is true, and an empty "any" false. */
export type Statement = Inequality | { readonly kind: "all" | "any"; readonly parts: readonly Statement[] };

const constant = (value: boolean): Statement => ({ kind: value ? "all" : "any", parts: [] });

/** Past this many parts, comparing each with each takes longer than it saves. */
const MOST_TO_COMPARE = 300;

/** The definition for one orientation and all numbers of 0 or more. What follows from the rest, or from that, is left out. */
export function statementOf(notion: Notion, shape: Shape, owners: Int32Array): Statement {
  return interpret<Statement>(notion, shape, owners, {
    compare(given, isStrict) {
      const terms = Array.from(given).filter(([, weight]) => weight !== 0);
      if (terms.every(([, weight]) => (isStrict ? weight > 0 : weight < 0))) return constant(!isStrict);
      return { kind: isStrict ? "below" : "at most", form: new Map(terms.sort(([x], [y]) => x - y)) };
    },
    combine(kind, count, valueAt) {
      const covers = (x: Statement, y: Statement) => (kind === "all" ? implies(x, y) : implies(y, x));
      let parts: Statement[] = [];
      for (let at = 0; at < count; at++) {
        const value = valueAt(at);
        if (value.kind !== kind && "parts" in value && value.parts.length === 0) return value;
        for (const part of value.kind === kind ? value.parts : [value]) {
          if (parts.length <= MOST_TO_COMPARE) {
            if (parts.some((other) => covers(other, part))) continue;
            parts = parts.filter((other) => !covers(part, other));
          }
          parts.push(part);
        }
      }
      return parts.length === 1 ? parts[0] : { kind, parts };
    },
  });
}

/** Seen only between inequalities: no weight of the second is greater. */
function implies(x: Statement, y: Statement): boolean {
  if (!("form" in x && "form" in y) || (x.kind === "at most" && y.kind === "below")) return false;
  for (const [variable, weight] of y.form) if (weight > (x.form.get(variable) ?? 0)) return false;
  for (const [variable, weight] of x.form) if (weight < (y.form.get(variable) ?? 0)) return false;
  return true;
}

/** About how many ways there are to make it false. It nests only as deep as the definition does. */
export function waysToFail(statement: Statement): number {
  if ("form" in statement) return 1;
  const ways = statement.parts.map(waysToFail);
  return statement.kind === "all"
    ? ways.reduce((x, y) => x + y, 0)
    : ways.reduce((x, y) => Math.min(x, y), ways[0] ?? 1);
}
