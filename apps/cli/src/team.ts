import { cleanName, utcIn } from "@efx-orient/formats/internal";
import type { Instance, PastWeek, TeamRules } from "@efx-orient/model";
import { AGENT_TERMS, type AgentTerm, invalid, locate, quote, termsIn } from "@efx-orient/model/internal";
import { requireDay } from "@efx-orient/model/internal/team";
import { loadWeeks } from "./deeds.js";
import type { Flags } from "./flags.js";
import { warn } from "./input.js";

const TEAM_FLAGS = ["team", "share", "most", "rest", "people", "turns", "after", "weeks", "away", "leaveOpen"] as const;

export function asksForTeam(flags: Flags): boolean {
  return TEAM_FLAGS.some((name) => flags[name] !== undefined);
}

/** For a command under the paper's comparison. `remedy` is the way to the team's. */
export function warnOfUnusedTerms(instance: Instance, remedy?: string): void {
  warn(unusedTerms(instance, remedy));
}

export function unusedTerms({ team }: Instance, remedy = "Use efx plan for that."): string[] {
  return team ? [`This does not keep to ${termsIn(team)} in the file. ${remedy}`] : [];
}

export async function termsOf(instance: Instance, flags: Flags): Promise<TeamRules> {
  const { share, most, rest, people, turns, after = [], away, leaveOpen, start, dates } = flags;
  if (start !== undefined) requireDay(start, "--start");
  if (flags.zone !== undefined) utcIn(flags.zone);
  const files: (readonly PastWeek[])[] = [];
  for (const file of after) files.push(await loadWeeks(file, instance, flags));
  const isAll = turns?.includes("all") && instance.chores.indexOf("all") < 0;
  return {
    shares: share && byAgent(instance, "shares", "--share", share),
    most: most && byAgent(instance, "most", "--most", most),
    rest: rest && byAgent(instance, "rest", "--rest", rest),
    people,
    away: away?.map(absenceIn),
    leaveOpen,
    start,
    dates,
    after: files.flat(),
    turns: isAll ? "all" : turns?.map(cleanName),
  } as TeamRules;
}

/** Each text is AGENT=N, or N for everyone who is not named. */
function byAgent({ agents }: Instance, term: AgentTerm, flag: string, texts: readonly string[]) {
  const values = new Map<string | undefined, string | number>();
  for (const text of texts) {
    const at = text.lastIndexOf("=");
    const [name, amount] = [at < 0 ? undefined : cleanName(text.slice(0, at)), text.slice(at + 1).trim()];
    try {
      if (name === undefined && term === "shares") throw invalid.option('there is no "=". Write AGENT=N.');
      if (name !== undefined && agents.indexOf(name) < 0) {
        throw invalid.option(`there is no agent ${quote(name)} in the instance. Check its spelling.`);
      }
      const value = AGENT_TERMS[term](
        term === "shares" ? amount.replace(/%$/, "e-2") : /^-?[\d.]+$/.test(amount) ? Number(amount) : amount,
      );
      if ((values.get(name) ?? value) !== value)
        throw invalid.option(`it was also given as ${values.get(name)}. Keep one.`);
      values.set(name, value);
    } catch (error) {
      throw locate(error, { field: `${flag} ${quote(text)}` });
    }
  }
  const forAll = values.get(undefined);
  return forAll === undefined ? values : Array.from(agents, (name) => [name, values.get(name) ?? forAll]);
}

/** AGENT=2,4-5, or AGENT alone for the first week. */
function absenceIn(text: string): [string, number[]] {
  const [, name = text, list = "1"] = /^(.*)=([^=]*)$/s.exec(text) ?? [];
  const weeks = list.split(",").flatMap((range) => {
    const [, first, last = first] = (/^\s*(\d{1,3})\s*(?:-\s*(\d{1,3})\s*)?$/.exec(range) ?? []).map(
      (part) => part && Number(part),
    );
    if (!first || !last || last < first)
      throw invalid.option("expected AGENT=WEEKS, such as Ida=2,4-5. Weeks count from 1.", {
        field: `--away ${quote(text)}`,
      });
    return Array.from({ length: last - first + 1 }, (_, at) => first + at);
  });
  return [cleanName(name), weeks];
}
