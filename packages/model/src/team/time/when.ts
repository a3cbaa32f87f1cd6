import { partOfDay } from "./parts-of-day.js";
import { type Token, tokensOf, type WrittenDate, type WrittenTime } from "./tokens.js";

// The grammar of a slot's name. A name is understood only if a shape below takes all its tokens but the labels.

/** A day as it is written. The weekday counts from Monday as 0. */
export interface WrittenDay {
  readonly date?: WrittenDate;
  readonly weekday?: number;
}

export interface When extends WrittenDay {
  /** In "Week 2 Mon 9-12". */
  readonly week?: number;
  /** For what ends on a day that is named too. */
  readonly lastDay?: WrittenDay;
  /** The start and any end. */
  readonly hours: readonly WrittenTime[];
  /** The other words, such as "night". */
  readonly label: string;
  /** Whether the hours could be numbers of the label, as in "Mass 9-10", or the other way round, as in "Mass 10". */
  readonly isAmbiguous: boolean;
}

/**
 * A name that is not understood. It is "unreadable" if it has a date or a time of day. Otherwise it may be a mere label,
 * though it has a "range" of numbers, or is "vague" with some other number or time word.
 */
export type NotUnderstood = "unreadable" | "range" | "vague";

// The letters are the kinds of the tokens.
const DAY = "(?:W-?D|D-?W|D|W)";
const TO = "[->]";
const HOURS = `(?:T|[TN]${TO}[TN])`;
const SHAPES = [
  DAY, //                                  Sat 6 March
  `${DAY}-?${HOURS}`, //                   Sat 9am-1pm
  `${HOURS}-?${DAY}`, //                   9am-1pm Sat
  `T|T${TO}[TN]|N${TO}T`, //               9am-1pm
  `${DAY}-?T${TO}${DAY}-?T`, //            Sat 22:00 - Sun 06:00
  `T${DAY}${TO}T${DAY}`, //                22:00 Sat to 06:00 Sun
  `W?DW?${TO}W?DW?`, //                    5 March to 7 March
];
const SLOT = new RegExp(`^(?:${SHAPES.join("|")})$`);

/** Before a day or a time, these change which is meant. */
const QUALIFIER =
  /^(next|last|other|alternate|alt|odd|even|first|second|third|fourth|except|excl|not|no|or|before|after|by|ends?|ending|finish(es)?|past|half|quarter|easter|good|palm|maundy|ash|whit|holiday)$/;
/** These name a time wherever they stand. */
const TIME_WORD =
  /^(today|tomorrow|tonight|week|wk|weekends?|weekdays?|daily|everyday|fortnight(ly)?|biweekly|month(ly)?|hours?|hrs?|min(ute)?s?)$/;
const COUNTED = /[^s]s$|^(shift|gate|room|year|grade|age)$/;
const OTHER_MONTH =
  /^(de$|janv|gen|ene|f[eé][bv]|mar[sz]|a[bpv]r|mai|mag|jui|ju[nl]io|giu|lug|ao[uû]|ago|se[pt]t|o[ct]t|nov|d[eéi]c)/;
const LONGEST_NAME = 300;

/** What a slot's name says of its time. `undefined` is a mere label. */
export function whenOf(name: string): When | NotUnderstood | undefined {
  const tokens = withLabels(tokensOf(name.slice(0, LONGEST_NAME)));
  const week = tokens.find(({ kind }) => kind === "K");
  const parts = withoutLabels(tokens.filter((token) => token !== week));
  // "9-12" may be anything, but "9.30-12.00" and "0930-1200" are hours wherever they stand.
  const times = parts.filter(({ kind }) => "TN".includes(kind));
  const isClockRange = times.length === 2 && times.every(({ kind, text }) => kind === "T" || text.length > 3);
  const numbered = tokens.filter(({ kind, text }) => kind === "x" && /^\d/.test(text));
  if (name.length > LONGEST_NAME || !SLOT.test(isClockRange ? kindsOf(parts).replaceAll("N", "T") : kindsOf(parts)))
    return failureOf(tokens);

  const hours = parts.flatMap(({ time }) => time ?? []);
  if (hours.length < times.length) return "unreadable";
  const { first, last } = daysIn(parts);
  // Beside a lone time, a label's number could be the other end. Two of them could be hours, as in "von 9 bis 13".
  if (hours.length < 2 && numbered.length + hours.length > 1) return "unreadable";
  // "Week 2 Mon" and "Sat Shift 1" name no one day of the week.
  if (hours.length === 0 && !first.date && (week || numbered.length > 0)) return "vague";
  if (week && !first.date && first.weekday === undefined) return "unreadable";
  const label = tokens.flatMap(({ kind, text }) => (kind === "x" ? text : [])).join(" ");
  const followsLabel = (token: Token, at: number) =>
    token === times[0] && token.text.length < 3 && tokens[at - 1]?.kind === "x" && partOfDay(tokens[at - 1].text) < 0;
  const isAmbiguous = hours.length === 0 ? numbered.length > 0 : kindsOf(times) === "NN" && tokens.some(followsLabel);
  return { ...first, week: first.date ? undefined : week?.number, lastDay: last, hours, label, isAmbiguous };
}

const isOneOf = (token: Token | undefined, kinds: string) => token !== undefined && kinds.includes(token.kind);
const kindsOf = (tokens: readonly Token[]) => tokens.map(({ kind }) => kind).join("");

/** Gives each token its kind in its context: what belongs to a label becomes x, and what is in doubt "?". */
function withLabels(tokens: readonly Token[]): Token[] {
  const kinds = kindsOf(tokens);
  const hasYear = tokens.some(({ date }) => date?.year !== undefined);
  const kindAt = ({ kind, text, date }: Token, at: number): Token["kind"] => {
    const [before, after] = [kinds.slice(0, at), kinds.slice(at + 1)];
    const followsLabel = before.endsWith("x") && partOfDay(tokens[at - 1].text) < 0;
    if (kind === "x") return TIME_WORD.test(text) || (QUALIFIER.test(text) && /^[DWMKTN]/.test(after)) ? "?" : "x";
    // "Gate 2" is a label, and so may "Gates 2-3" be. "Mass 9-10" is taken for hours, with a doubt.
    if (kind === "N" && followsLabel && /^[->]N/.test(after))
      return text.length > 2 || !COUNTED.test(tokens[at - 1].text) ? "N" : "?";
    if (kind === "N" && followsLabel && !/^[->]T(?![->])/.test(after)) return "x";
    // "2nd floor"
    if (kind === "?" && /^\d+(st|nd|rd|th)$/.test(text) && after.startsWith("x")) return "x";
    // "Drive to school"
    if (kind === ">" && after.startsWith("x") && !/[DWTN]$/.test(before)) return "x";
    // Beside a whole date, "May" is a name, and "mar" a Tuesday in French, Italian or Spanish, as it is in "mar 6 avril".
    if (kind === "M" && hasYear) return "x";
    if (kind === "D" && !date?.year && /^mar\b/.test(text) && OTHER_MONTH.test(tokens[at + 1]?.text)) return "?";
    // "Gate 2 March 6-8pm"
    if (kind === "D" && !date?.year && followsLabel && /^\d+ \D/.test(text) && after.startsWith("N")) return "?";
    return kind;
  };
  return tokens.map((token, at) => ({ ...token, kind: kindAt(token, at) }));
}

/** Leaves out the labels, and the dashes that only set them off. In "9am - close", the dash starts a range. */
function withoutLabels(tokens: readonly Token[]): Token[] {
  const setsOff = (at: number) => {
    const touchesLabel = [tokens[at - 1], tokens[at + 1]].some((neighbour) => !neighbour || neighbour.kind === "x");
    // On each side, the tokens that are no label, from the nearest on.
    const before = tokens
      .slice(0, at)
      .filter(({ kind }) => kind !== "x")
      .reverse();
    const after = tokens.slice(at + 1).filter(({ kind }) => kind !== "x");
    const followsRange = isOneOf(before[1], "->") && isOneOf(before[2], "TN");
    const followsStart = isOneOf(before[0], "T") && !followsRange;
    const leadsToEnd = isOneOf(tokens[at - 1], "x") && isOneOf(after[0], "T") && !isOneOf(after[1], "->");
    const joinsDays = isOneOf(before[0], "DW") && isOneOf(after[0], "DW");
    return touchesLabel && !followsStart && !leadsToEnd && !joinsDays;
  };
  return tokens.filter(({ kind }, at) => kind !== "x" && !(kind === "-" && setsOff(at)));
}

/** The day of the start, and that of the end if there are two. */
function daysIn(parts: readonly Token[]): { first: WrittenDay; last?: WrittenDay } {
  const dayIn = (some: readonly Token[]): WrittenDay => ({
    date: some.find(({ kind }) => kind === "D")?.date,
    weekday: some.find(({ kind }) => kind === "W")?.number,
  });
  const kinds = kindsOf(parts);
  const toFirstEnd = /^(?:.*[DW]-?T|T[DW-]*[DW])(?=[->].*[DW])|^W?DW?(?=[->].*D)/.exec(kinds)?.[0].length;
  if (toFirstEnd === undefined) return { first: dayIn(parts) };
  return { first: dayIn(parts.slice(0, toFirstEnd)), last: dayIn(parts.slice(toFirstEnd)) };
}

function failureOf(tokens: readonly Token[]): NotUnderstood | undefined {
  const kinds = kindsOf(tokens);
  const hasRange = /[N?][->][N?]/.test(kinds);
  const looksLikeClock = ({ text }: Token) => /\d[:.]\d\d/.test(text);
  if (/[DT]/.test(kinds) || (hasRange && kinds.includes("W"))) return "unreadable";
  if (tokens.some(({ kind, text }) => kind === "?" && /\d:\d|\d ?[ap]m|\d ?\p{L}{3}|^mar\b/u.test(text)))
    return "unreadable";
  if (hasRange) return tokens.some(looksLikeClock) ? "unreadable" : "range";
  return /[WMKN?]/.test(kinds) || tokens.some(({ text }) => /^\d/.test(text)) ? "vague" : undefined;
}

/** The one day that a name has, where the rest of it is not understood and does not change which day is meant. */
export function dayAlone(name: string): When | undefined {
  const tokens = withLabels(tokensOf(name.slice(0, LONGEST_NAME)));
  const [, before, day] = /^([^DWMK]*)(W-?D|D-?W|D|W)[^DWMK]*$/.exec(kindsOf(tokens)) ?? [];
  const isQualified = tokens.slice(0, before?.length).some(({ kind }) => "?>".includes(kind));
  // In "Sat 6th" and "Sat 6 März", the weekday is not the whole day.
  const hasDayNumber = day === "W" && /^\d\d?(st|nd|rd|th)?$/.test(tokens[before.length + 1]?.text);
  if (!day || isQualified || hasDayNumber) return undefined;
  const parts = tokens.slice(before.length, before.length + day.length);
  const label = tokens.flatMap(({ kind, text }) => (kind === "x" ? text : [])).join(" ");
  return { ...daysIn(parts).first, hours: [], label, isAmbiguous: false };
}

/** Whether it names a day and a span of hours, as "Sat 10:00-12:30" does. */
export function hasHours(name: string): boolean {
  const when = whenOf(name);
  return typeof when === "object" && when.hours.length > 1 && (when.date ?? when.weekday) !== undefined;
}
