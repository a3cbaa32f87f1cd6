import type { ChoreVariable, Literal, Notion, Rows, Term } from "./notion.js";

/** The slack is the least cost held, zeros included. */
export const efx0: Notion = {
  name: "efx0",
  label: "EFX0",
  guarantee: "nobody would rather have another's chores, after leaving out any one of their own",
  teamGuarantee: "nobody could hand a chore to someone able to take it, and still have more to do than that person",
  leftOut: (ascending, offered = ascending) => offered.slice(0, 1),
  isRelief: () => true,
  slack: { kind: "least", countsFree: true },
  rule: { capacity: 1, excludesFree: true },
  ruleInWords: "Under EFX0, whoever takes a chore that costs them something can take nothing else",
  isHub: ({ hasSpareChore }) => hasSpareChore,
  remainder: withoutLeast,
};

/** The slack is the least cost above zero that is held. */
export const efxMinus: Notion = {
  name: "efx-",
  label: "EFX−",
  guarantee: "nobody would rather have another's chores, after leaving out any one costly chore of their own",
  teamGuarantee:
    "nobody could hand a chore that costs them something to someone able to take it, and still have more to do than that person",
  leftOut: (ascending, offered = ascending) => offered.filter(({ cost }) => cost > 0n).slice(0, 1),
  isRelief: (cost) => cost > 0,
  slack: { kind: "least", countsFree: false },
  rule: { capacity: 1, excludesFree: false },
  ruleInWords: "Under EFX−, nobody can take more than one chore that costs them something",
  isHub: ({ hasSpareChore }) => hasSpareChore,
  remainder: (rows, chores) =>
    withoutLeast(
      rows,
      chores.filter(({ cost }) => cost > 0n),
    ),
};

/**
 * The bundle's cost less its least chore. That slack is the greatest cost that the agent can hold, less one step
 * between neighbouring costs for each level at or below which it holds a chore.
 */
function withoutLeast(rows: Rows, chores: readonly ChoreVariable[]): Term[] {
  const terms = chores.map(({ cost, held }): Term => [cost, held]);
  const ascending = chores.filter(({ relieves }) => relieves !== false).sort((x, y) => Number(x.cost - y.cost));
  const greatest = ascending.at(-1)?.cost ?? 0n;
  let holdsUpToHere: Literal = false;
  for (let at = 0; at < ascending.length && ascending[at].cost < greatest; ) {
    const { cost } = ascending[at];
    const level = rows.newVariable();
    rows.implies(holdsUpToHere, level);
    for (; ascending[at].cost === cost; at++) rows.implies(ascending[at].relieves, level);
    terms.push([ascending[at].cost - cost, level]);
    holdsUpToHere = level;
  }
  terms.push([-greatest, true]);
  return terms;
}
