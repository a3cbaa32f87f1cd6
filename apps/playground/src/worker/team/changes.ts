import { byChore, countOf, marksAgainst } from "../../holdings";
import type { Asked } from "../../plans";
import { type Holding, NOBODY, nameOf } from "../../state";

/** How a week differs from the one that was last given out. */
export interface Changes {
  /** For each of a person's copies that has changed, how: such as "was Dan", "new" or "moved from Sat". */
  of(chore: string, person: string): readonly string[];
  /** The chores that are no longer in it. */
  readonly dropped: readonly string[];
}

export const NO_CHANGES: Changes = { of: () => [], dropped: [] };

export function changesIn(sheet: Asked, week: number, holdings: readonly Holding[]): Changes {
  const given = marksAgainst(sheet, week, holdings);
  if (!given) return NO_CHANGES;
  const [then, now] = [byChore(given), byChore(holdings)];
  const marks = new Map<string, string[]>();
  for (const [chore, own] of now) {
    const before = then.get(chore) ?? [];
    const beyond = ({ person, count }: Holding, other: readonly Holding[]) =>
      Math.max(count - countOf(other, chore, person), 0);
    const wordsFor = ({ person }: Holding) => `was ${person === NOBODY ? "open" : nameOf(sheet, person)}`;
    const lost = before.flatMap((holding) => new Array<string>(beyond(holding, own)).fill(wordsFor(holding)));
    const earlier = before[0] && before[0].slot !== own[0].slot ? `moved from ${before[0].slot || "any time"}` : [];
    for (const holding of own) {
      const gains = Array.from({ length: beyond(holding, before) }, () => lost.shift() ?? "new");
      const byCopy = Array.from({ length: holding.count }, (_, copy) => [gains[copy] ?? [], earlier].flat().join(", "));
      marks.set(`${chore} ${holding.person}`, byCopy.filter(Boolean));
    }
    // With fewer copies than before, someone has lost one that nobody has gained.
    if (lost.length > 0) marks.set(chore, lost);
  }
  const dropped = Array.from(then).flatMap(([chore, before]) => {
    const [{ name, slot }] = before;
    const label = slot ? `${slot}: ${name}` : name;
    const lost = marks.get(chore);
    return !now.has(chore) ? label : lost ? `${lost.length} of ${label} (${Array.from(new Set(lost)).join(", ")})` : [];
  });
  return { of: (chore, person) => marks.get(`${chore} ${person}`) ?? [], dropped };
}
