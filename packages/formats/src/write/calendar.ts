import type { ChoreRow, DateRules, Instance, Orientation, PlanResult } from "@efx-orient/model";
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
import { utcIn } from "./zone.js";

/** An event's sequence number is the seconds since then, so a later file always replaces an earlier one. */
const SEQUENCE_EPOCH = Date.UTC(2026, 0, 1);

/** The options of `writeCalendar`. */
export interface CalendarOptions extends DateRules {
  /** The time zone of the slots' hours, such as "Europe/London". Without it they float: they are local time wherever they are read. */
  readonly zone?: string;
}

interface CalendarEvent extends Pick<Time, "start" | "end"> {
  /** Without an end it is an all-day event, of this many days. */
  readonly days?: number;
  /** With its day, this says which agent's week or which chore's place it is. */
  readonly key: readonly string[];
  readonly summary: string;
  readonly description?: string;
}

/**
 * A plan as iCalendar. A chore whose slot has a date or a weekday is an event on that day, with its hours, and seven days
 * later in each further week. For the other chores, each agent has an all-day event for each week from `start`. An
 * event's id does not depend on who has the chore, so a program that matches ids can update it.
 */
export async function writeCalendar(result: PlanResult, rules: CalendarOptions = {}): Promise<Written> {
  if (result.status !== "found") throw invalid.use("only a plan that was found can be a calendar.");
  const toUtc = rules.zone === undefined ? undefined : utcIn(rules.zone);
  const known = new Map<Instance, ReturnType<typeof scheduleOf>>();
  const countAt = new Map<string, number>();
  const events = (result.weeks ?? [result]).flatMap(({ orientation }, week) => {
    const { rows, times, undated } = known.get(orientation.instance) ?? scheduleOf(orientation.instance, rules);
    known.set(orientation.instance, { rows, times, undated });
    const dated = rows.flatMap((row, at) => (times[at] ? placeEvents(row, times[at], orientation, week, countAt) : []));
    if (undated.length === 0) return dated;
    const start = MINUTES_A_DAY * requireDay(String(rules.start), "start") + week * MINUTES_A_WEEK;
    return dated.concat(weekEvents(undated, orientation, start));
  });
  return {
    chunks: [new TextEncoder().encode(`${await asIcalendar(events, rotaIdOf(result.instance), toUtc)}\r\n`)],
    notices: [],
  };
}

/** The rows, with the time of each that has a day. */
function scheduleOf(instance: Instance, rules: DateRules) {
  const rows = rowsOf(instance);
  const times = timesOf(rows, rules);
  const undated = rows.filter((_, at) => !times[at]);
  if (undated.length === 0 || rules.start !== undefined) return { rows, times, undated };
  throw invalid.date(
    `${quote(undated[0].id)} has no date with a year as its slot, so the calendar needs the first day of week 1.`,
    {},
    [tip("Give it with --start YYYY-MM-DD.")],
  );
}

const nameOf = ({ instance, owners }: Orientation, chore: number) =>
  owners[chore] < 0 ? OPEN : instance.agents.at(owners[chore]);

/** An event for each of a row's places. `countAt` numbers the places of one chore on one day, whichever weeks they come from. */
function placeEvents(row: ChoreRow, time: Time, orientation: Orientation, week: number, countAt: Map<string, number>) {
  const { id, slot = "" } = row;
  const start = time.start + week * MINUTES_A_WEEK;
  const end = time.end === undefined ? undefined : time.end + week * MINUTES_A_WEEK;
  const span = time.isAllDay ? { days: (Number(end) - start) / MINUTES_A_DAY } : { end };
  const rest = slot.replace(/^\d{4}-\d\d-\d\d/, "");
  const hasOneDate = rest !== slot && !/\d{4}-\d\d-\d\d/.test(rest);
  const description = hasOneDate ? dayOf(start) + rest : `${slot}${slot && week > 0 ? `, in week ${week + 1}` : ""}`;
  const place = JSON.stringify([dayOf(start), rest, id]);
  return choresIn(row).map((chore): CalendarEvent => {
    const number = (countAt.get(place) ?? 0) + 1;
    countAt.set(place, number);
    return {
      start,
      ...span,
      key: [rest, id, String(number)],
      summary: `${nameOf(orientation, chore)}: ${id}`,
      description,
    };
  });
}

/** An event for each agent with its chores that have no day. One whose chores all have days gets none. */
function weekEvents(undated: readonly ChoreRow[], orientation: Orientation, start: number): CalendarEvent[] {
  const lists = new Map(Array.from(orientation.instance.agents, (name): [string, string[]] => [name, []]));
  for (const row of undated) {
    const counts = new Map<string, number>();
    for (const name of choresIn(row).map((chore) => nameOf(orientation, chore)))
      counts.set(name, (counts.get(name) ?? 0) + 1);
    for (const [name, count] of counts) {
      const line = `${row.id}${count > 1 ? ` ×${grouped(count)}` : ""}${row.slot ? ` (${row.slot})` : ""}`;
      lists.set(name, (lists.get(name) ?? []).concat(line));
    }
  }
  return Array.from(lists).flatMap(([name, chores]) => {
    if (chores.length === 0 && orientation.bundleOf(name).length > 0) return [];
    const summary = `${name}: ${chores.join(", ") || (awayIn(orientation).includes(name) ? "away" : "no chores")}`;
    return { start, days: 7, key: [name], summary, description: chores.join("\n") };
  });
}

const dayOf = (minutes: number) => isoDateOf(Math.floor(minutes / MINUTES_A_DAY));

/** Each row's time, if it falls on a known day. A chore's name stands in for its slot if it has a date, or if all are times. */
function timesOf(rows: readonly ChoreRow[], rules: DateRules): (Time | undefined)[] {
  const isTime = (when: ReturnType<typeof whenOf>) => typeof when === "object" || when === "unreadable";
  const areTimes = rows.every(({ slot, id }) => isTime(whenOf(slot ?? id)));
  const isDate = (when: ReturnType<typeof whenOf>) => typeof when === "object" && when.date?.year !== undefined;
  const names = rows.map(({ slot, id }) => slot ?? (areTimes || isDate(whenOf(id)) ? id : ""));
  const { timetables } = timetablesOf(names, rules);
  if (timetables.length > 1) throw unclearDates(names, timetables);
  return timetables[0].map((time) => (time?.clock === "calendar" ? time : undefined));
}

async function asIcalendar(
  events: readonly CalendarEvent[],
  rota: string,
  toUtc?: (minutes: number) => number,
): Promise<string> {
  const { ICalCalendar, ICalEventTransparency } = await import("ical-generator");
  const calendar = new ICalCalendar({ prodId: { company: "efx-orient", product: "plan" } });
  const stamp = new Date();
  const sequence = Math.max(Math.floor((stamp.getTime() - SEQUENCE_EPOCH) / 1000), 0);
  for (const { start, end, days = 1, key, summary, description } of events) {
    const allDay = end === undefined;
    const moment = (minutes: number) => new Date(60_000 * (toUtc && !allDay ? toUtc(minutes) : minutes));
    const [first, last] = [moment(start), moment(end ?? start + days * MINUTES_A_DAY)];
    calendar.createEvent({
      id: uidOf([dayOf(start)].concat(key.map(asciiOf)).join("/"), rota),
      start: first,
      end: last > first ? last : null,
      allDay,
      floating: !allDay && !toUtc,
      transparency: allDay ? ICalEventTransparency.TRANSPARENT : ICalEventTransparency.OPAQUE,
      summary: asText(summary),
      description: description && asText(description),
      stamp,
      sequence,
    });
  }
  return calendar.toString();
}

/** A rota is known by the names of its chores, without any dates in them. Its people, costs and dates may all change. */
function rotaIdOf(instance: Instance): string {
  const names = rowsOf(instance).map(({ id }) => {
    const when = whenOf(id);
    return typeof when === "object" ? when.label : id;
  });
  return hashOf(JSON.stringify(Array.from(new Set(names)).sort()));
}

/** RFC 5545 promises to keep 255 octets of an id. The end of a longer key gives way to its hash. */
function uidOf(key: string, rota: string): string {
  const ending = `@${rota}.efx-orient`;
  return key.length + ending.length <= 255 ? key + ending : `${key.slice(0, 200)}~${hashOf(key)}${ending}`;
}

/** FNV-1a of 64 bits. */
function hashOf(text: string): string {
  let hash = 0xcbf29ce484222325n;
  for (let at = 0; at < text.length; at++)
    hash = BigInt.asUintN(64, (hash ^ BigInt(text.charCodeAt(at))) * 0x100000001b3n);
  return hash.toString(16);
}

/** Letters and digits stay, and any other character becomes its number, so different names stay different. */
const asciiOf = (name: string) =>
  name.replace(/[^A-Za-z0-9]/gu, (character) => `-${character.codePointAt(0)?.toString(16)}.`);

/** iCalendar's text can hold no control character but a tab and a line break. */
const asText = (text: string) => text.replace(/\r\n?/g, "\n").replace(/(?![\t\n])\p{Cc}/gu, "\ufffd");
