import { InputError, type PlanResult } from "@efx-orient/model";
import { choresIn, grouped, quote, rowsOf } from "@efx-orient/model/internal";
import { dateOf, daysAfter, requireDate } from "./dates.js";
import type { Written } from "./write.js";

/** An event's sequence number is the seconds since then, so a later file always replaces an earlier one. */
const SEQUENCE_EPOCH = Date.UTC(2026, 0, 1);

/**
 * A plan as iCalendar. Each agent has an all-day event for each week from `start`, even one without chores. A chore
 * whose slot, or else whose name, is a date has its own event on that day, seven days later in each further week.
 * An event's id says which agent's week or which chore's day it is, so a program that matches ids can update it.
 */
export async function writeCalendar(result: PlanResult, { start }: { readonly start?: string } = {}): Promise<Written> {
  if (result.status !== "found") throw new InputError("only a plan that was found can be a calendar.");
  const { instance } = result;
  const rows = rowsOf(instance).map((row) => ({ ...row, day: dayIn(row.slot ?? row.id) }));
  const undated = rows.filter(({ day }) => !day);
  const first = start === undefined ? undefined : requireDate(start, "start");
  if (!first && undated.length > 0) {
    throw new InputError(
      `${quote(undated[0].id)} has no date as its slot, so the calendar needs the first day of week 1. Give it with --start YYYY-MM-DD.`,
    );
  }

  const { ICalCalendar, ICalEventTransparency } = await import("ical-generator");
  const calendar = new ICalCalendar({ prodId: { company: "efx-orient", product: "plan" } });
  const stamp = new Date();
  const sequence = Math.max(Math.floor((stamp.getTime() - SEQUENCE_EPOCH) / 1000), 0);
  const addEvent = (day: Date, days: number, key: readonly string[], summary: string, description?: string) =>
    calendar.createEvent({
      id: uidOf([day.toISOString().slice(0, 10)].concat(key.map(asciiOf)).join("/")),
      start: day,
      end: daysAfter(day, days),
      allDay: true,
      transparency: ICalEventTransparency.TRANSPARENT,
      summary: asText(summary),
      description: description && asText(description),
      stamp,
      sequence,
    });

  const countAt = new Map<string, number>();
  /** Numbers the events of one chore on one day, whichever weeks they come from. */
  const addDated = (day: Date, { id, slot }: (typeof rows)[number], agent: string) => {
    const time = slot?.slice(10) ?? "";
    const key = JSON.stringify([day, time, id]);
    countAt.set(key, (countAt.get(key) ?? 0) + 1);
    addEvent(
      day,
      1,
      [time, id, String(countAt.get(key))],
      `${agent}: ${id}`,
      slot && day.toISOString().slice(0, 10) + time,
    );
  };

  (result.weeks ?? [result]).forEach(({ orientation: { owners } }, week) => {
    const lines = Array.from(instance.agents, (): string[] => []);
    for (const row of rows) {
      const counts = new Map<number, number>();
      for (const chore of choresIn(row)) {
        if (row.day) addDated(daysAfter(row.day, 7 * week), row, instance.agents.at(owners[chore]));
        else counts.set(owners[chore], (counts.get(owners[chore]) ?? 0) + 1);
      }
      for (const [agent, count] of counts)
        lines[agent].push(`${row.id}${count > 1 ? ` ×${grouped(count)}` : ""}${row.slot ? ` (${row.slot})` : ""}`);
    }
    for (const [agent, chores] of first && undated.length > 0 ? lines.entries() : []) {
      const name = instance.agents.at(agent);
      addEvent(
        daysAfter(first as Date, 7 * week),
        7,
        [name],
        `${name}: ${chores.join(", ") || "no chores"}`,
        chores.join("\n"),
      );
    }
  });
  const days = rows.flatMap(({ day }) => day ?? []).sort((x, y) => +x - +y);
  const overlaps =
    Number(result.weeks?.length) > 1 && days.length > 0 && days[days.length - 1] >= daysAfter(days[0], 7);
  const notices = [
    first && undated.length === 0 && "Every chore has a date of its own, so the start was not used.",
    overlaps && "The dates span more than a week, and each further week is seven days later, so the weeks overlap.",
  ].filter((notice) => typeof notice === "string");
  return { chunks: [new TextEncoder().encode(`${calendar.toString()}\r\n`)], notices };
}

/** The date that a text starts with, as in "2027-03-01" or "2027-03-01 evening". */
const dayIn = (text: string) => (/^.{10}($|[\sT])/s.test(text) ? dateOf(text.slice(0, 10)) : undefined);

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
