import { readAssignment, standingSentence } from "@efx-orient/formats";
import { readNone, verdictJson } from "@efx-orient/formats/internal";
import { checkFairness, checkPlan, type PlanVerdict, type Verdict } from "@efx-orient/model";
import { counted, grouped, invalid, notionOf, requireWhole } from "@efx-orient/model/internal";
import { withPeople } from "@efx-orient/model/internal/team";
import { type OpenFile, readDeedsFile } from "../deeds.js";
import { EXIT } from "../exit.js";
import type { Flags } from "../flags.js";
import { type Input, loadInput, nameOf, readBytes, warn } from "../input.js";
import { giftsOf } from "../options.js";
import { emit } from "../output/emit.js";
import { requireFittingName } from "../output/file-name.js";
import { asksForTeam, termsOf, warnOfUnusedTerms } from "../team.js";
import { faultLines, type Judgement } from "../terminal/judgement.js";
import { planCommand } from "../terminal/remedies.js";

export async function check([file, assignmentFile]: string[], flags: Flags): Promise<number> {
  if (file === "-" && assignmentFile === "-") throw invalid.option("only one of the two files can be standard input.");
  const wantsJson = flags.json || /\.json$/i.test(flags.out ?? "");
  requireFittingName(flags.out, wantsJson ? "json" : "text");
  const bytes = await readBytes(assignmentFile);
  const buffer = Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length);
  // A result on goods says how its instance is to be read.
  const isOnGoods = buffer.includes('"goods"') && /"comparison"\s*:\s*"goods"/.test(buffer.toString());
  const input = await loadInput(file, isOnGoods ? { ...flags, goods: true } : flags);
  const none = buffer.includes('"assignment"') ? undefined : await readNone(bytes, nameOf(assignmentFile));
  const judge = input.areGoods ? (await import("./check-goods.js")).judgeGoods : judgeChores;
  const { fair, json, text, advice } = await (none
    ? (await import("./check-none.js")).judgeNone(input, none, assignmentFile, flags)
    : judge(input, { file: assignmentFile, bytes }, flags));
  if (advice && wantsJson) warn([advice]);
  await emit(wantsJson ? json : Array.from(text).concat(advice ? `\n${advice}\n` : []), flags.out);
  return fair ? EXIT.found : EXIT.none;
}

async function judgeChores(input: Input, assignment: OpenFile, flags: Flags): Promise<Judgement> {
  const read = input.instance;
  const terms = { ...(await termsOf(read, flags)), give: giftsOf(read, flags) };
  const instance =
    flags.people === undefined ? read : withPeople(read, requireWhole(flags.people, 1, "the people for a chore"));
  const { orientation, fairness, comparison, weeks } = await readDeedsFile(assignment, flags, (bytes, options) =>
    readAssignment(instance, bytes, options),
  );
  if (flags.weeks !== undefined && flags.weeks !== (weeks?.length ?? 1)) {
    throw invalid.option(`this has ${counted(weeks?.length ?? 1, "week")}, not ${flags.weeks}.`, {
      file: nameOf(assignment.file),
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
  const text = asText(verdict, asideCount, weeks?.length, flags.all);
  return { fair: verdict.fair, json: verdictJson(verdict, asideCount), text, advice };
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
  yield* faultLines(count, (at) => first[at] ?? standingSentence(envy[at - first.length]), all);
}
