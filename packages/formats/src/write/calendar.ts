import type { ChoreRow, DateRules, PlanResult } from "@efx-orient/model";
import { choresIn, grouped, invalid, quote, rowsOf } from "@efx-orient/model/internal";
import {
  awayIn,
  isoDateOf,
  MINUTES_A_DAY,
  MINUTES_A_WEEK,
  requireDay,
  type Time,
  timetablesOf,
  unclearDates,
  whenOf,
} from "@efx-orient/model/internal/team";
import { tip } from "../advice/flags.js";
import { OPEN } from "../rota.js";
import type { Written } from "./write.js";

/** An event's sequence number is the seconds since then, so a later file always replaces an earlier one. */
const SEQUENCE_EPOCH = Date.UTC(2026, 0, 1);

interface CalendarEvent extends Pick<Time, "start" | "end"> {
  /** Without an end it is an all-day event, of this many days. */
  readonly days?: number;
  /** With its day, this says which agent's week or which chore's place it is. */
  readonly key: readonly string[];
  readonly summary: string;
  readonly description?: string;
}

/**
 * A plan as iCalendar. A chore whose slot has a date or a weekday is an event on that day, with its hours in local time,
 * and seven days later in each further week. For the other chores, each agent has an all-day event for each week from
 * `start`. An event's id does not depend on who has the chore, so a program that matches ids can update it.
 */
export async function writeCalendar(result: PlanResult, rules: DateRules = {}): Promise<Written> {
  if (result.status !== "found") throw invalid.use("only a plan that was found can be a calendar.");
  const rows = rowsOf(result.instance);
  const times = timesOf(rows, rules);
  const undated = rows.find((_, at) => !times[at]);
  if (undated && rules.start === undefined) {
    throw invalid.date(
      `${quote(undated.id)} has no date with a year as its slot, so the calendar needs the first day of week 1.`,
      {},
      [tip("Give it with --start YYYY-MM-DD.")],
    );
  }
  const first = undated && MINUTES_A_DAY * requireDay(String(rules.start), "start");
  const weeks = result.weeks ?? [result];
  const countAt = new Map<string, number>();
  const events = weeks.flatMap(({ orientation }, week) => {
    const { instance, owners } = orientation;
    const nameOf = (agent: number) => (agent < 0 ? OPEN : instance.agents.at(agent));
    const lists = new Map(Array.from(instance.agents, (name): [string, string[]] => [name, []]));
    const dated: CalendarEvent[] = [];
    for (const [at, row] of rows.entries()) {
      const { id, slot = "" } = row;
      const time = times[at];
      const counts = new Map<string, number>();
      for (const name of choresIn(row).map((chore) => nameOf(owners[chore]))) {
        counts.set(name, (counts.get(name) ?? 0) + 1);
        if (!time) continue;
        const start = time.start + week * MINUTES_A_WEEK;
        const rest = slot.replace(/^\d{4}-\d\d-\d\d/, "");
        // The places of one chore on one day are numbered, whichever weeks they come from.
        const place = JSON.stringify([dayOf(start), rest, id]);
        countAt.set(place, (countAt.get(place) ?? 0) + 1);
        const description =
          rest === slot ? `${slot}${slot && week > 0 ? `, in week ${week + 1}` : ""}` : dayOf(start) + rest;
        dated.push({
          start,
          end: time.end && time.end + week * MINUTES_A_WEEK,
          key: [rest, id, String(countAt.get(place))],
          summary: `${name}: ${id}`,
          description,
        });
      }
      for (const [name, count] of time ? [] : counts)
        lists.set(
          name,
          (lists.get(name) ?? []).concat(`${id}${count > 1 ? ` ×${grouped(count)}` : ""}${slot && ` (${slot})`}`),
        );
    }
    const weekly = ([name, chores]: [string, string[]]): CalendarEvent => ({
      start: Number(first) + week * MINUTES_A_WEEK,
      days: 7,
      key: [name],
      summary: `${name}: ${chores.join(", ") || (awayIn(orientation).includes(name) ? "away" : "no chores")}`,
      description: chores.join("\n"),
    });
    return undated ? dated.concat(Array.from(lists, weekly)) : dated;
  });

  const starts = times.flatMap((time) => time?.start ?? []).sort((x, y) => x - y);
  const overlaps = weeks.length > 1 && starts[starts.length - 1] - starts[0] >= MINUTES_A_WEEK;
  const notices = overlaps
    ? ["The dates span more than a week, and each further week is seven days later, so the weeks overlap."]
    : [];
  return { chunks: [new TextEncoder().encode(`${await asIcalendar(events)}\r\n`)], notices };
}

const dayOf = (minutes: number) => isoDateOf(Math.floor(minutes / MINUTES_A_DAY));

/** Each row's time, if it falls on a known day. A chore's name stands in for its slot if it has a date, or if all are times. */
function timesOf(rows: readonly ChoreRow[], rules: DateRules): (Time | undefined)[] {
  const areTimes = rows.every(({ slot, id }) => whenOf(slot ?? id));
  const isDate = (when: ReturnType<typeof whenOf>) => typeof when === "object" && when.date?.year !== undefined;
  const names = rows.map(({ slot, id }) => slot ?? (areTimes || isDate(whenOf(id)) ? id : ""));
  const { timetables } = timetablesOf(names, rules);
  if (timetables.length > 1) throw unclearDates(names, timetables);
  return timetables[0].map((time) => (time?.clock === "calendar" ? time : undefined));
}

async function asIcalendar(events: readonly CalendarEvent[]): Promise<string> {
  const { ICalCalendar, ICalEventTransparency } = await import("ical-generator");
  const calendar = new ICalCalendar({ prodId: { company: "efx-orient", product: "plan" } });
  const stamp = new Date();
  const sequence = Math.max(Math.floor((stamp.getTime() - SEQUENCE_EPOCH) / 1000), 0);
  for (const { start, end, days = 1, key, summary, description } of events) {
    const allDay = end === undefined;
    const last = end ?? start + days * MINUTES_A_DAY;
    calendar.createEvent({
      id: uidOf([dayOf(start)].concat(key.map(asciiOf)).join("/")),
      start: new Date(60_000 * start),
      end: last > start ? new Date(60_000 * last) : null,
      allDay,
      floating: !allDay,
      transparency: allDay ? ICalEventTransparency.TRANSPARENT : ICalEventTransparency.OPAQUE,
      summary: asText(summary),
      description: description && asText(description),
      stamp,
      sequence,
    });
  }
  return calendar.toString();
}

const UID_ENDING = "@efx-orient";
const LONGEST_KEY = 255 - UID_ENDING.length;

/** RFC 5545 promises to keep 255 octets of an id. The end of a longer key gives way to its 64-bit FNV-1a hash. */
function uidOf(key: string): string {
  if (key.length <= LONGEST_KEY) return key + UID_ENDING;
  let hash = 0xcbf29ce484222325n;
  for (let at = 0; at < key.length; at++)
    hash = BigInt.asUintN(64, (hash ^ BigInt(key.charCodeAt(at))) * 0x100000001b3n);
  return `${key.slice(0, 200)}~${hash.toString(16)}${UID_ENDING}`;
}

/** Letters and digits stay, and any other character becomes its number, so different names stay different. */
const asciiOf = (name: string) =>
  name.replace(/[^A-Za-z0-9]/gu, (character) => `-${character.codePointAt(0)?.toString(16)}.`);

/** iCalendar's text can hold no control character but a tab and a line break. */
const asText = (text: string) => text.replace(/\r\n?/g, "\n").replace(/(?![\t\n])\p{Cc}/gu, "\ufffd");
