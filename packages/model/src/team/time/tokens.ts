// A slot's name as tokens. Every letter and digit belongs to one. Nothing here depends on the machine's locale.

/** A date as it is written. In 07/03, either number may be the day. */
export interface WrittenDate {
  readonly year?: number;
  readonly month: number;
  readonly day: number;
  readonly isEitherWay?: boolean;
}

/** A time of day as it is written. */
export interface WrittenTime {
  readonly hour: number;
  /** Absent in "9" and "9am". */
  readonly minute?: number;
  /** Absent where either half of the day could be meant, as in "9" and "10:30". */
  readonly clock?: "12-hour" | "24-hour";
  /** Whether it has the form HH:MM. */
  readonly isPadded?: boolean;
  /** Set for "noon" and "midnight", which nobody mixes up as they do 12am and 12pm. */
  readonly isWord?: boolean;
}

/**
 * D is a date, W a weekday, M a month by itself, and K a week's number. T is a time of day, and N a number that may be
 * one. "-" is a dash, and ">" a word such as "until". "?" is a time word that the grammar has no place for, and x any other word.
 */
export type Kind = "D" | "W" | "M" | "K" | "T" | "N" | "-" | ">" | "?" | "x";

export interface Token {
  readonly kind: Kind;
  readonly text: string;
  readonly date?: WrittenDate;
  readonly time?: WrittenTime;
  /** Of a weekday, from Monday as 0, or of a week. */
  readonly number?: number;
}

const MONTHS =
  "jan(?:uary)? feb(?:ruary)? mar(?:ch)? apr(?:il)? may june? july? aug(?:ust)? sep(?:t|tember)? oct(?:ober)? nov(?:ember)? dec(?:ember)?".split(
    " ",
  );
const WEEKDAYS =
  "mon(?:days?)? tue(?:s|sdays?)? wed(?:s|nesdays?)? thu(?:rs?|rsdays?)? fri(?:days?)? sat(?:urdays?)? sun(?:days?)?".split(
    " ",
  );

const raw = String.raw;
const WORD_END = raw`(?![\p{L}\p{M}])`;
const END = raw`(?![\p{L}\p{M}\p{N}])`;
const RANGE_WORD = "to|till?|until|through|thru";
const HALF = raw`(?: ?(?<half>[ap])\.? ?m\.?|(?<half2>[ap]))${WORD_END}`;
/** What shows that the digits before it are a time of day, and so no part of a date. */
const NO_TIME = raw`(?!\d|[:.h]\d| ?[ap]\.?m${WORD_END}|[aph]${WORD_END})`;
const MONTH = raw`(?<name>${MONTHS.join("|")})${WORD_END}\.?`;
const DAY = raw`(?<day>\d\d?)(?:st|nd|rd|th)?`;
const TO_LAST_DAY = raw` ?(?:-|to) ?(?<last>\d\d?)(?:st|nd|rd|th)?`;
/** In "6 March 2000-2200", the first four digits are hours. */
const YEAR = raw`(?:,? ?(?<year>(?:19|20|21)\d\d)${NO_TIME}(?! ?- ?\d{4}(?!\d| ?-)))?`;
/** A zone's offset is left out, so the time stays as it is written. */
const OFFSET = raw`(?:z|[+-]\d\d(?::?\d\d)?)(?![\d:\p{L}])`;

type Meaning = Omit<Token, "text">;
type Groups = Partial<Record<string, string>>;
type Rule = readonly [pattern: string, read: (groups: Groups) => Meaning | Meaning[]];

const as = (kind: Kind) => () => ({ kind });
const skip = () => [];
const placeIn = (names: readonly string[], word: string) =>
  names.findIndex((name) => word.startsWith(name.slice(0, 3)));

function asDate({ year, month, name, first, day = first }: Groups) {
  const date = {
    year: year === undefined ? undefined : Number(year) + (year.length === 2 ? 2000 : 0),
    month: name ? placeIn(MONTHS, name) + 1 : Number(month),
    day: Number(day),
    isEitherWay: first !== undefined,
  };
  return { kind: "D", date } as const;
}

/** "23-29 Nov" is two dates. */
const asDays = (groups: Groups): Meaning[] => [asDate(groups), { kind: "-" }, asDate({ ...groups, day: groups.last })];

function asTime({ hour = "", minute, half2, half = half2, exact }: Groups): Meaning {
  const [hours, minutes] = [Number(hour), minute === undefined ? undefined : Number(minute)];
  const isValid = Number(minute ?? 0) < 60 && (half ? hours <= 12 : 60 * hours + Number(minute ?? 0) <= 1440);
  if (!isValid) return { kind: "?" };
  if (half)
    return { kind: "T", time: { hour: (hours % 12) + (half === "p" ? 12 : 0), minute: minutes, clock: "12-hour" } };
  const is24 = exact !== undefined || hours > 12 || hour.startsWith("0");
  const isPadded = hour.length === 2 && minute !== undefined;
  return { kind: "T", time: { hour: hours, minute: minutes, clock: is24 ? "24-hour" : undefined, isPadded } };
}

const asNumber = (groups: Groups) => ({ kind: "N", time: asTime(groups).time }) as const;
/** In T09:00-05:00, the dash could start an offset or an end. */
const asStamp = (groups: Groups) => (groups.range ? ({ kind: "?" } as const) : asTime(groups));
const atHour = (hour: number) => () => ({ kind: "T", time: { hour, clock: "12-hour", isWord: true } }) as const;

/** The first rule that matches makes the next token. */
const RULES: readonly Rule[] = [
  // Dates
  [raw`(?<year>\d{4})[-/.](?<month>\d\d?)[-/.](?<day>\d\d?)(?![\d:])`, asDate],
  [raw`(?<day>\d\d?)\.(?<month>\d\d?)\.(?<year>\d{4}|\d\d)?(?![\d:]|m${WORD_END})`, asDate],
  [raw`(?<first>\d\d?)(?<mark>[-/])(?<month>\d\d?)\k<mark>(?<year>\d{4}|\d\d)${NO_TIME}`, asDate],
  [raw`(?<first>\d\d?)/(?<month>\d\d?)(?!/)${NO_TIME}`, asDate],
  [raw`${DAY}[-/]${MONTH}[-/](?<year>\d{4}|\d\d)${NO_TIME}`, asDate],
  [raw`${DAY}${TO_LAST_DAY} (?:of )?${MONTH}${YEAR}`, asDays],
  [raw`${MONTH} ${DAY}${TO_LAST_DAY}${NO_TIME}(?! ?(?:-|${RANGE_WORD}|o|noon))${YEAR}`, asDays],
  [raw`${DAY}\.?[- ]?(?:of )?${MONTH}${YEAR}`, asDate],
  [raw`${MONTH}[- ]?(?:the )?${DAY}(?!/)${NO_TIME}${YEAR}`, asDate],
  [MONTH, as("M")],
  [
    raw`(?<name>${WEEKDAYS.join("|")})${WORD_END}\.?`,
    ({ name = "" }) => ({ kind: "W", number: placeIn(WEEKDAYS, name) }),
  ],
  [raw`(?:week|wk)\.? ?(?<week>\d\d?)${NO_TIME}`, ({ week }) => ({ kind: "K", number: Number(week) })],
  // Times of day. A machine writes them with a T before, or with seconds.
  [raw`(?<=\d)(?<exact>t)(?<hour>\d\d):(?<minute>\d\d):\d\d(?:\.\d+)?(?:${OFFSET})?`, asTime],
  [raw`(?<=\d)(?<exact>t)(?<hour>\d\d):(?<minute>\d\d)(?:z|\+\d\d:?\d\d|(?<range>-))?`, asStamp],
  [raw`(?<hour>\d\d?)(?:[:.]?(?<minute>\d\d)(?::\d\d)?)?${HALF}`, asTime],
  [raw`(?<hour>\d\d?):(?<minute>\d\d)(?<exact>:\d\d(?:\.\d+)?)(?: ?(?:z|\+\d\d:?\d\d)${END})?`, asTime],
  [raw`(?<hour>\d\d?)[:.]?(?<minute>\d\d) ?(?<exact>h|hrs?|hours|uhr)${END}`, asTime],
  [raw`(?<hour>\d\d?)(?<exact>h| ?uhr)(?<minute>\d\d)?${END}`, asTime],
  [raw`(?<hour>\d\d?):(?<minute>\d\d)(?![\d:])`, asTime],
  [raw`(?:12(?::00)? ?)?(?:noon|midday)${WORD_END}`, atHour(12)],
  [raw`(?:12(?::00)? ?)?midnight${WORD_END}`, atHour(0)],
  [raw`(?<hour>\d\d?) ?o['’]?clock`, asTime],
  [raw`(?:utc|gmt)[+-]\d\d?(?::?\d\d)?${END}`, skip],
  // These minutes are no month, as those of 10.05 could be.
  [raw`(?<hour>\d\d?)\.(?<minute>00|15|[2-5][05])${END}`, asTime],
  // Numbers
  [raw`(?<hour>\d\d?)\.(?<minute>\d\d)${END}`, asNumber],
  [raw`(?<hour>\d\d)(?<exact>)(?<minute>\d\d)${END}`, asNumber],
  [raw`(?<hour>\d)(?<minute>\d\d)${END}`, asNumber],
  [raw`(?<hour>\d\d?)(?![:.]\d)${END}`, asNumber],
  [raw`\p{N}(?:[\p{L}\p{N}]|[:.]\d)*`, as("?")],
  // Marks and words
  ["-+>?|[~→]", as("-")],
  [`(?:${RANGE_WORD})${END}`, as(">")],
  [`(?:from|at|on|the|of)${END}`, skip],
  [raw`\p{L}[\p{L}\p{M}]*(?=\d+[:.]\d)|\p{L}[\p{L}\p{M}\p{N}]*`, as("x")],
  ["[^]", skip],
];

let compiled: (readonly [RegExp, Rule[1]])[] | undefined;

export function tokensOf(name: string): Token[] {
  compiled ??= RULES.map(([pattern, read]) => [new RegExp(pattern, "uy"), read]);
  const text = name
    .normalize("NFKC")
    .toLowerCase()
    .replace(/[‐-―−]/g, "-")
    .replace(/\s+/g, " ");
  const tokens: Token[] = [];
  for (let at = 0; at < text.length; ) {
    for (const [pattern, read] of compiled) {
      pattern.lastIndex = at;
      const match = pattern.exec(text);
      if (!match) continue;
      for (const meaning of [read(match.groups ?? {})].flat()) tokens.push({ ...meaning, text: match[0] });
      at += match[0].length;
      break;
    }
  }
  return tokens;
}
