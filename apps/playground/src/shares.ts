import type { Chores } from "./state";

/** In twelfths, so that each is a whole number. */
const FULL = 12;

export const SHARE_WORDS = new Map([
  ["2", "a double share"],
  ["3/2", "a share and a half"],
  ["", "a full share"],
  ["3/4", "three quarters"],
  ["2/3", "two thirds"],
  ["1/2", "half a share"],
  ["1/3", "a third"],
  ["1/4", "a quarter"],
]);

export const hasPercentages = ({ terms = [] }: Chores) => terms.some(({ share }) => share?.endsWith("%"));

function twelfths(share = ""): number {
  const [above, below = 1] = (share || "1").split("/").map(Number);
  return (FULL * above) / below;
}

/** Each person's share as a number, relative to the others. A percentage that is not filled in is an equal one. */
export function sharesOf(chores: Chores): number[] {
  const { people = [], terms = [] } = chores;
  if (!hasPercentages(chores)) return people.map((_, at) => twelfths(terms[at]?.share));
  const percentage = (text = "") => Number(text.replace("%", "").replace(",", "."));
  return people.map((_, at) =>
    percentage(terms[at]?.share) > 0 ? percentage(terms[at]?.share) : Math.round(100 / people.length),
  );
}

/** Shares from a file: in words if they are such fractions of the greatest, and otherwise as they are. */
export function sharesAsTyped(shares: readonly number[]): string[] {
  const greatest = shares.reduce((most, share) => Math.max(most, share), 0);
  const words = shares.map((share) =>
    Array.from(SHARE_WORDS.keys()).find((key) => twelfths(key) * greatest === FULL * share),
  );
  return words.map((word, at) => (words.includes(undefined) ? `${shares[at]}%` : String(word)));
}
