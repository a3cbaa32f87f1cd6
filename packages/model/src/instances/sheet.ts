import { invalid, quote } from "../messages/errors.js";
import { listed } from "../messages/wording.js";
import { parseDecimal } from "../values/costs.js";

/** A chore as it was written, with all its copies: `count` times `people` chores, numbered from `first`. */
export interface ChoreRow {
  readonly id: string;
  readonly first: number;
  readonly count: number;
  /** How many different people it needs each time. */
  readonly people: number;
  /** When it happens. Nobody does two chores in one slot. */
  readonly slot?: string;
  /** Whether those who can do it take turns. */
  readonly turns: boolean;
  /** Set when nobody can do it, which only `leaveOpen` allows. Its one end is a stand-in that no plan uses. */
  readonly isUnstaffed?: boolean;
}

/** What an instance says for `plan`. Agents are given by name. */
export interface TeamSheet {
  /** As exact decimals. */
  readonly shares: ReadonlyMap<string, string>;
  readonly most: ReadonlyMap<string, number>;
  readonly rest: ReadonlyMap<string, number>;
  /** The rows that have people, a slot or turns, in order. */
  readonly rows: readonly ChoreRow[];
}

/** An object, a map or a list of pairs, by name. */
export type ByName<Value> = Readonly<Record<string, Value>> | Iterable<readonly [string, Value]>;

export function pairsOf<Value>(values: ByName<Value>, field: string): (readonly [string, Value])[] {
  if (typeof values !== "object" || values === null) {
    throw invalid.option("expected an object, a map or a list of pairs.", { field });
  }
  return Symbol.iterator in values ? Array.from(values) : Object.entries(values);
}

export function requireShare(value: unknown): string {
  const share = ["number", "string", "bigint"].includes(typeof value) ? parseDecimal(value as string) : Number.NaN;
  if (Number(share) >= 1e-9 && Number(share) <= 1e9) return String(share);
  throw invalid.value(
    Number(share) > 0
      ? `the share ${share} is outside the limits 1e-9 and 1e9. Only the ratios of the shares matter, so scale them.`
      : `a share must be a number above 0, not ${shown(value)}. For someone who takes no chores, set their most chores to 0.`,
  );
}

/** `what` is the subject of the message, such as "the most chores". */
export function requireWhole(value: unknown, least: number, what: string): number {
  if (typeof value === "number" && Number.isSafeInteger(value) && value >= least) return value;
  throw invalid.value(`${what} must be a whole number, ${least} or more, not ${shown(value)}.`);
}

const shown = (value: unknown) => (typeof value === "string" ? quote(value) : String(value));

/** How each of an agent's terms is checked. */
export const AGENT_TERMS = {
  shares: requireShare,
  most: (value: unknown) => requireWhole(value, 0, "the most chores"),
  rest: (value: unknown) => requireWhole(value, 0, "the slots of rest"),
};
export type AgentTerm = keyof typeof AGENT_TERMS;

/** The kinds of terms that a sheet has, such as "the shares and slots". */
export function termsIn({ shares, most, rest, rows }: TeamSheet): string {
  const kinds = {
    shares: shares.size > 0,
    limits: most.size > 0,
    "slots of rest": rest.size > 0,
    slots: rows.some(({ slot }) => slot !== undefined),
    turns: rows.some(({ turns }) => turns),
    "needs for different people": rows.some(({ people }) => people > 1),
  };
  return `the ${listed(
    Object.entries(kinds).filter(([, isThere]) => isThere),
    ([kind]) => kind,
  )}`;
}
