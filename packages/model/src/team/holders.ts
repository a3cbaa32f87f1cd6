import { select } from "../graphs/groups.js";
import { choresIn, copiesIn, listedCopies, withoutCopy } from "../instances/rows.js";
import type { ChoreRow } from "../instances/sheet.js";
import { type Diagnostic, warning } from "../messages/diagnostic.js";
import { quote } from "../messages/errors.js";
import { counted, listed } from "../messages/wording.js";
import { type Deed, type PastWeek, weekDone } from "./deeds.js";
import { isOrAre, oneEach, rowFinder } from "./matching.js";
import type { Team } from "./team.js";

/** By chore. A holder may be someone who has left, and a chore that is new has none. */
type Holders = (string | undefined)[];

/** Who has each chore now, by name. */
export function holdersIn(team: Team, from: PastWeek): { holders: Holders; warnings: Diagnostic[] } {
  const { chores, choreCount } = team.instance;
  const holders: Holders = new Array(choreCount).fill(undefined);

  // A deed keeps its very copy where that is still in its row.
  const inexact: (Deed & { row?: ChoreRow })[] = [];
  for (const deed of withRows(team, oneEach(team, weekDone(from, "from").deeds))) {
    const { row } = deed;
    const chore = chores.indexOf(deed.chore);
    const isInRow = row && chore >= row.first && chore < row.first + copiesIn(row);
    if (isInRow && holders[chore] === undefined) holders[chore] = deed.agent;
    else inexact.push(deed);
  }

  // The others take the copies that are left, in order.
  const unheld = new Map<ChoreRow, number[]>();
  const unmatched: string[] = [];
  const isUnheld = (chore: number) => holders[chore] === undefined;
  for (const { chore: id, agent, slot, row } of inexact) {
    if (row && !unheld.has(row)) unheld.set(row, choresIn(row).filter(isUnheld).reverse());
    const chore = row && unheld.get(row)?.pop();
    if (chore === undefined) unmatched.push(slot === undefined ? id : `${withoutCopy(id)} (${slot})`);
    else holders[chore] = agent;
  }
  return { holders, warnings: warningsOn(team, holders, unmatched) };
}

/** A day that is added or cancelled renumbers the copies, so the slot decides, unless the chore has none of its old slots. */
function withRows(team: Team, deeds: readonly Deed[]): (Deed & { row?: ChoreRow })[] {
  const rowOf = rowFinder(team);
  const matched = deeds.map((deed) => ({ ...deed, row: rowOf(deed.chore, deed.slot) }));
  const keepsSlots = new Set(
    matched.flatMap(({ row, slot }) => (slot !== undefined && row?.slot === slot ? row.id : [])),
  );
  return matched.map((deed) => {
    const { row, slot } = deed;
    const isCancelled = row && slot !== undefined && row.slot !== slot && keepsSlots.has(row.id);
    return isCancelled ? { ...deed, row: undefined } : deed;
  });
}

function warningsOn(team: Team, holders: Holders, left: readonly string[]): Diagnostic[] {
  const { chores, choreCount } = team.instance;
  const unowned = select(choreCount, (chore) => holders[chore] === undefined);
  const gone = new Set(
    holders.flatMap((name) => (name !== undefined && team.instance.agents.indexOf(name) < 0 ? name : [])),
  );
  const warnings = [
    gone.size > 0 &&
      warning(
        "left-the-sheet",
        `${isOrAre(gone)} not on the sheet, so their chores go to others. If a name is misspelt, correct it.`,
      ),
    left.length > 0 &&
      warning(
        "not-on-the-sheet",
        `The present division has ${counted(left.length, "chore")} that the sheet has not: ${listed(left, quote, 6)}.`,
      ),
    unowned.length > 0 &&
      warning(
        "new-chore",
        `Nobody has ${listedCopies(chores, unowned)} at present. Giving out a new chore is not a move.`,
      ),
  ];
  return warnings.filter((each) => each !== false);
}
