// What a slot's name says of its time. Nothing here depends on the machine's time zone or locale.

/** A date as it is written. In 07/03, either number may be the day. */
export interface WrittenDate {
  readonly year?: number;
  readonly month: number;
  readonly day: number;
  readonly isEitherWay?: boolean;
}

export interface When {
  readonly date?: WrittenDate;
  /** For hours that end on another day. */
  readonly lastDate?: WrittenDate;
  /** From Monday as 0. */
  readonly weekday?: number;
  /** The start and any end, in minutes from midnight. */
  readonly hours: readonly number[];
  /** The other words, such as "night". */
  readonly label: string;
}

const MONTHS =
  "jan(?:uary)? feb(?:ruary)? mar(?:ch)? apr(?:il)? may june? july? aug(?:ust)? sep(?:t|tember)? oct(?:ober)? nov(?:ember)? dec(?:ember)?".split(
    " ",
  );
const WEEKDAYS =
  "mon(?:day)? tue(?:s|sday)? wed(?:s|nesday)? thu(?:rs?|rsday)? fri(?:day)? sat(?:urday)? sun(?:day)?".split(" ");

const MONTH = `(?<name>${MONTHS.join("|")})\\b\\.?`;
const DAY = "(?<day>\\d\\d?)(?:st|nd|rd|th)?";
const DATES = [
  "(?<year>\\d{4})[-/.](?<month>\\d\\d?)[-/.](?<day>\\d\\d?)t?",
  "(?<day>\\d\\d?)\\.(?<month>\\d\\d?)\\.(?<year>\\d{4}|\\d\\d)?",
  "(?<first>\\d\\d?)(?<mark>[-/])(?<month>\\d\\d?)\\k<mark>(?<year>\\d{4}|\\d\\d)",
  "(?<first>\\d\\d?)/(?<month>\\d\\d?)(?!/)",
  `${DAY}[-/]${MONTH}[-/](?<year>\\d{4}|\\d\\d)`,
  `${DAY}\\.?[- ]?(?:of )?${MONTH}(?:,? (?<year>\\d{4})(?! ?-))?`,
  `\\b${MONTH}[- ]?${DAY}(?:,? (?<year>\\d{4})(?! ?-))?`,
].map((pattern) => new RegExp(`(?<![\\d:.])${pattern}(?:(?<=t)|(?![\\d:]))`));

const CLOCK = "(\\d\\d?)(?:[:.h]?(\\d\\d)(?::\\d\\d)?)?(?: ?([ap])\\.?m\\b\\.?|h\\b)?";
const HOURS = new RegExp(`(?<![\\w:.])${CLOCK}(?: *(?:-|to|until|till) *${CLOCK})?(?![\\w:])`, "g");
const WEEKDAY = new RegExp(`\\b(${WEEKDAYS.join("|")})s?\\b\\.?`);

const placeIn = (patterns: readonly string[], word: string) =>
  patterns.findIndex((each) => word.startsWith(each.slice(0, 3)));

/** `undefined` for a mere label, and "unreadable" for what looks like a time and is none. */
export function whenOf(name: string): When | "unreadable" | undefined {
  let text = name.slice(0, 200).toLowerCase().replace(/[–—−]/g, "-").replace(/\s+/g, " ");
  text = text.replace(/(?<=- ?|to )noon/, "12:00").replace(/(?<=- ?|to )midnight/, "24:00");
  const takeDate = (): WrittenDate | undefined => {
    const [match] = firstMatches(text);
    if (!match?.groups) return undefined;
    const { year, month, name: monthName, first, day = first } = match.groups;
    text = text.replace(match[0], " ");
    return {
      year: year === undefined ? undefined : Number(year) + (year.length === 2 ? 2000 : 0),
      month: monthName ? placeIn(MONTHS, monthName) + 1 : Number(month),
      day: Number(day),
      isEitherWay: first !== undefined,
    };
  };
  const date = takeDate();
  const lastDate = takeDate();
  const dayName = WEEKDAY.exec(text);
  text = text.replace(WEEKDAY, " ");

  // Bare numbers are hours only as in "Sat 9-12", and not in "Shift 1-2".
  const isBare = Boolean(date ?? dayName) && /^[\s,]*\d+ ?(-|to) ?\d+\s*$/.test(text);
  const clocks = Array.from(text.matchAll(HOURS)).find(
    ([written]) => isBare || /\d[:h]|\d ?[ap]\.?m|\d\.\d\d ?-|- ?\d+\.\d\d/.test(written),
  );
  const hours = clocks ? hoursOf(clocks) : [];
  const label = text
    .replace(clocks?.[0] ?? "", " ")
    .replace(/[^\p{L}\p{N}:]+/gu, " ")
    .trim();
  if (hours.some(Number.isNaN) || /\d:\d\d|^\d+ \d+ \d+$/.test(label)) return "unreadable";
  // "Week 2 Mon" and "Mon-Fri" name no one day of the week, so they are labels.
  const isOneDay = dayName && (date || !(/\d/.test(label) || WEEKDAY.test(label)));
  if (isOneDay || date)
    return { date, lastDate, weekday: dayName ? placeIn(WEEKDAYS, dayName[1]) : undefined, hours, label };
  return clocks && { hours, label: `${dayName?.[1] ?? ""} ${label}`.trim() };
}

const firstMatches = (text: string) =>
  DATES.map((pattern) => pattern.exec(text))
    .filter((match) => match !== null)
    .sort((x, y) => x.index - y.index);

/** In "9-5" and "1-3pm", the half of the day that is not written is the one that makes the chore shortest. */
function hoursOf([written, ...parts]: RegExpMatchArray): number[] {
  const minutesOf = ([hour, minute = "0", half]: readonly string[]) => {
    const isValid = Number(minute) < 60 && Number(hour) <= (half ? 12 : 24);
    return isValid
      ? 60 * (half ? (Number(hour) % 12) + (half === "p" ? 12 : 0) : Number(hour)) + Number(minute)
      : Number.NaN;
  };
  const [first, second] = [parts.slice(0, 3), parts.slice(3)];
  if (second[0] === undefined) return [minutesOf(first)];
  const [start, end] = [minutesOf(first), minutesOf(second)];
  const shortest = (end - start + 1440) % 720 || 720;
  if (second[2] && !first[2] && start < 780) return [(end - shortest + 1440) % 1440, end];
  const isOnDial = !second[2] && !/(^|[- ])0\d/.test(written) && end < 780 && (start < 780 || first[2] === "p");
  return [start, isOnDial && end <= start ? end + 720 : end];
}

/** Whether it names a day and a span of hours, as "Sat 10:00-12:30" does. */
export function hasHours(name: string): boolean {
  const when = whenOf(name);
  return typeof when === "object" && when.hours.length > 1 && (when.date ?? when.weekday) !== undefined;
}
