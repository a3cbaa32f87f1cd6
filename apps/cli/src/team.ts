import { readDeeds } from "@efx-orient/formats";
import { cleanName } from "@efx-orient/formats/internal";
import { InputError, type Instance, type PastWeek, type TeamRules } from "@efx-orient/model";
import { AGENT_TERMS, type AgentTerm, locate, quote, termsIn } from "@efx-orient/model/internal";
import type { Flags } from "./flags.js";
import { readResultFile, warn } from "./input.js";

const TEAM_FLAGS = ["team", "share", "most", "rest", "people", "turns", "after", "weeks"] as const;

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

/** The weeks in a file of what was done, or of who has what now. */
export async function loadWeeks(file: string, flags: Flags): Promise<readonly PastWeek[]> {
  const { weeks, notices } = await readResultFile(file, flags, readDeeds);
  warn(notices);
  return weeks;
}

export async function termsOf(instance: Instance, flags: Flags): Promise<TeamRules> {
  const { share, most, rest, people, turns, after = [] } = flags;
  const files: (readonly PastWeek[])[] = [];
  for (const file of after) files.push(await loadWeeks(file, flags));
  const isAll = turns?.includes("all") && instance.chores.indexOf("all") < 0;
  return {
    shares: share && byAgent(instance, "shares", "--share", share),
    most: most && byAgent(instance, "most", "--most", most),
    rest: rest && byAgent(instance, "rest", "--rest", rest),
    people,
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
      if (name === undefined && term === "shares") throw new InputError('there is no "=". Write AGENT=N.');
      if (name !== undefined && agents.indexOf(name) < 0) {
        throw new InputError(`there is no agent ${quote(name)} in the instance. Check its spelling.`);
      }
      const value = AGENT_TERMS[term](
        term === "shares" ? amount.replace(/%$/, "e-2") : /^-?[\d.]+$/.test(amount) ? Number(amount) : amount,
      );
      if ((values.get(name) ?? value) !== value)
        throw new InputError(`it was also given as ${values.get(name)}. Keep one.`);
      values.set(name, value);
    } catch (error) {
      throw locate(error, { field: `${flag} ${quote(text)}` });
    }
  }
  const forAll = values.get(undefined);
  return forAll === undefined ? values : Array.from(agents, (name) => [name, values.get(name) ?? forAll]);
}
