import { quote } from "./errors.js";

/** "1 chore", "1,200 chores". */
export function counted(count: number, noun: string): string {
  return `${grouped(count)} ${noun}${count === 1 ? "" : "s"}`;
}

/** A whole number with its thousands marked. `Intl` would add milliseconds to every start. */
export function grouped(count: number): string {
  return String(count).replace(/\B(?=(\d{3})+$)/g, ",");
}

/** "Ada, Bo and Cy", or the first `most` of a longer list "and 12 more". */
export function listed<T>(items: ArrayLike<T>, nameOf: (item: T) => string, most = 12, conjunction = "and"): string {
  const names = Array.from({ length: Math.min(items.length, most) }, (_, index) => nameOf(items[index]));
  if (items.length > most) names.push(`${grouped(items.length - most)} more`);
  return names.length < 2 ? names.join("") : `${names.slice(0, -1).join(", ")} ${conjunction} ${names.at(-1)}`;
}

/** A name inside a sentence: as it is, unless it is long or holds control characters. */
export function plainName(name: string): string {
  return name.length > 60 || /\p{Cc}/u.test(name) ? quote(name) : name;
}

/** An amount that is only a guide, to about three digits. */
export function roughly(amount: number): string {
  return String(amount >= 100 ? Math.round(amount) : Number(amount.toPrecision(amount >= 10 ? 3 : 2)));
}
