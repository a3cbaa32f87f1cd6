import { printable, readAssignment, standingSentence } from "@efx-orient/formats";
import { verdictJson } from "@efx-orient/formats/internal";
import { checkFairness, checkPlan, type PlanVerdict, type Verdict } from "@efx-orient/model";
import { counted, grouped, invalid, notionOf, requireWhole } from "@efx-orient/model/internal";
import { withPeople } from "@efx-orient/model/internal/team";
import { readDeedsFile } from "../deeds.js";
import { EXIT } from "../exit.js";
import type { Flags } from "../flags.js";
import { loadInput, nameOf, warn } from "../input.js";
import { giftsOf } from "../options.js";
import { emit } from "../output/emit.js";
import { requireFittingName } from "../output/file-name.js";
import { asksForTeam, termsOf, warnOfUnusedTerms } from "../team.js";
import { planCommand } from "../terminal/remedies.js";

const MOST_SHOWN = 20;

export async function check([file, assignmentFile]: string[], flags: Flags): Promise<number> {
  if (file === "-" && assignmentFile === "-") throw invalid.option("only one of the two files can be standard input.");
  const wantsJson = flags.json || /\.json$/i.test(flags.out ?? "");
  requireFittingName(flags.out, wantsJson ? "json" : "text");
  const input = await loadInput(file, flags);
  const read = input.instance;
  const terms = { ...(await termsOf(read, flags)), give: giftsOf(read, flags) };
  const instance =
    flags.people === undefined ? read : withPeople(read, requireWhole(flags.people, 1, "the people for a chore"));
  const { orientation, fairness, comparison, weeks } = await readDeedsFile(assignmentFile, flags, (bytes, options) =>
    readAssignment(instance, bytes, options),
  );
  if (flags.weeks !== undefined && flags.weeks !== (weeks?.length ?? 1)) {
    throw invalid.option(`this has ${counted(weeks?.length ?? 1, "week")}, not ${flags.weeks}.`, {
      file: nameOf(assignmentFile),
    });
  }
  const notion = notionOf(flags.fairness ?? fairness).name;
  const isTeam = comparison === "team" || asksForTeam(flags);
  if (!isTeam && flags.give)
    throw invalid.option("--give counts only in a team's comparison. Add --team, or leave it out.");
  if (!isTeam) warnOfUnusedTerms(instance, "Add --team for that.");
  const verdict = isTeam
    ? checkPlan(weeks ?? orientation, { ...terms, fairness: weeks && !flags.fairness ? undefined : notion })
    : checkFairness(orientation, notion);
  if (isTeam) warn((verdict as PlanVerdict).diagnostics);
  if (!isTeam && !verdict.fair && !instance.team && planCommand(input, flags))
    warn(["Here a blank costs nothing in the eyes of whoever left it. To judge a plan for a team, add --team."]);
  const asideCount = orientation.owners.reduce((count, owner) => count + +(owner < 0), 0);
  const hasOpenPlaces = (weeks ?? [{ orientation }]).some((week) => week.orientation.owners.includes(-1));
  const advice =
    isTeam && hasOpenPlaces && !flags.leaveOpen ? "To allow places that are left open, add --leave-open." : undefined;
  if (advice && wantsJson) warn([advice]);
  const text = Array.from(wantsJson ? [] : asText(verdict, asideCount, weeks?.length, flags.all));
  await emit(wantsJson ? verdictJson(verdict, asideCount) : text.concat(advice ? `\n${advice}\n` : []), flags.out);
  return verdict.fair ? EXIT.found : EXIT.none;
}

function* asText(verdict: Verdict | PlanVerdict, asideCount: number, weeks = 1, all = false): Generator<string> {
  const { fair, fairness, envy } = verdict;
  const breaches = "breaches" in verdict ? verdict.breaches : undefined;
  const scope =
    (breaches ? " for a team" : "") +
    (asideCount === 0 ? "" : `, with ${counted(asideCount, "chore")} ${breaches ? "left open" : "set aside"}`);
  const notion = `${notionOf(fairness).label}${scope}`;
  const faults = (breaches?.length ? ["breaks the rules"] : []).concat(envy.length > 0 ? `is not ${notion}` : []);
  const week =
    "week" in verdict && weeks > 1
      ? `week ${verdict.week}${verdict.week === 1 ? "" : ", together with those before it,"}`
      : "the assignment";
  yield fair
    ? `Fair: ${weeks > 1 ? `each of the ${grouped(weeks)} weeks` : week} is ${notion}.\n`
    : `Unfair: ${week} ${faults.join(", and ")}.\n\n`;
  const [first = [], count] = [breaches, (breaches?.length ?? 0) + envy.length];
  for (let at = 0; at < count && (all || at < MOST_SHOWN); at++) {
    yield `${printable(first[at] ?? standingSentence(envy[at - first.length]))}\n`;
  }
  if (!all && count > MOST_SHOWN)
    yield `…and ${grouped(count - MOST_SHOWN)} more. Add --all or --json for every one.\n`;
}
