import { grouped } from "../../messages/wording.js";
import type { ChoreVariable, Notion, Rows, Term } from "./notion.js";

/** More than any bundle holds, so every orientation is EFk for this k. */
export const ANY_K = 999_999_999;

/** The slack is the sum of the k greatest costs held, for k ≥ 1. */
export function efk(k: number): Notion {
  return {
    name: `ef${k}`,
    label: `EF${k}`,
    guarantee: `nobody would rather have another's chores, after leaving out their own worst ${k === 1 ? "one" : grouped(k)}`,
    teamGuarantee: `nobody has more to do than someone who could relieve them, apart from their ${k === 1 ? "biggest chore" : `${grouped(k)} biggest chores`}`,
    isRelief: (cost) => cost > 0,
    leftOut: (ascending) => ascending.filter(({ cost }) => cost > 0n).slice(-k),
    slack: { kind: "greatest", count: k },
    rule: { capacity: k, excludesFree: false },
    ruleInWords: `Under EF${k}, nobody can take more than ${k === 1 ? "one chore that costs" : `${grouped(k)} chores that cost`} them something`,
    isHub: ({ hasSpareChore }) => hasSpareChore,
    remainder: (rows, chores) => withoutGreatest(rows, chores, k),
  };
}

/** The bundle's cost less up to k chores of the agent's choice, which will be the greatest. */
function withoutGreatest(rows: Rows, chores: readonly ChoreVariable[], k: number): Term[] {
  const terms: Term[] = [];
  const leftOut: Term[] = [];
  for (const { cost, held } of chores) {
    if (cost === 0n || held === false) continue;
    const isLeftOut = rows.newVariable();
    rows.implies(isLeftOut, held);
    terms.push([cost, held], [-cost, isLeftOut]);
    leftOut.push([1n, isLeftOut]);
  }
  rows.atMost(leftOut, BigInt(k));
  return terms;
}

/** EF2 and weaker. */
export const isBelowEf1 = ({ rule }: Notion) => rule.capacity > 1;
