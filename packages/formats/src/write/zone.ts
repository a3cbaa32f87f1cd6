import { invalid, quote } from "@efx-orient/model/internal";
import { MINUTES_A_DAY } from "@efx-orient/model/internal/team";

/**
 * Returns a function from the minutes on a zone's wall clock to those in UTC. As in RFC 5545, a time that a change of
 * the clocks repeats is the first, and one that it skips has the offset from before the change.
 */
export function utcIn(zone: string): (minutes: number) => number {
  const format = formatIn(zone);
  const offsetAt = (utc: number) => {
    const [, sign, hours = 0, minutes = 0] = /GMT(?:([+−-])(\d+):(\d+))?/.exec(format.format(60_000 * utc)) ?? [];
    return (sign === "+" ? 1 : -1) * (60 * Number(hours) + Number(minutes));
  };
  return (wall) => {
    const [before, after] = [offsetAt(wall - MINUTES_A_DAY), offsetAt(wall + MINUTES_A_DAY)];
    const isAfter = offsetAt(wall - before) !== before && offsetAt(wall - after) === after;
    return wall - (isAfter ? after : before);
  };
}

function formatIn(zone: string): Intl.DateTimeFormat {
  try {
    return new Intl.DateTimeFormat("en-US", { timeZone: String(zone), timeZoneName: "longOffset" });
  } catch {
    throw invalid.option(
      `there is no time zone ${quote(String(zone))}. Name one like Europe/London or America/New_York.`,
      {
        field: "zone",
      },
    );
  }
}
