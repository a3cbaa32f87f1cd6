import { quote } from "./errors.js";

/** "1 chore", "1,200 chores". */
export function counted(count: number, noun: string, plural = `${noun}s`): string {
  return `${grouped(count)} ${count === 1 ? noun : plural}`;
}

/** A whole number with its thousands marked. `Intl` would add milliseconds to every start. */
export function grouped(count: number): string {
  return count < 1000 && count > -1000 ? String(count) : String(count).replace(/\B(?=(\d{3})+$)/g, ",");
}

/** "Ada, Bo and Cy", or the first `most` of a longer list "and 12 more". */
export function listed<T>(items: ArrayLike<T>, nameOf: (item: T) => string, most = 12, conjunction = "and"): string {
  const names: string[] = [];
  for (let index = 0; index < Math.min(items.length, most); index++) names.push(nameOf(items[index]));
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

/** Control characters, and those that reorder a line, become escapes such as `\u001b`. */
export function escapeControls(text: string): string {
  return text.replace(/[\p{Cc}\u2028\u2029\u202a-\u202e\u2066-\u2069\ufffe\uffff]/gu, (character) =>
    character === "\n" ? "\\n" : `\\u${character.charCodeAt(0).toString(16).padStart(4, "0")}`,
  );
}
