import { isUtf8 } from "node:buffer";
import { printable, readAssignment, standingSentence } from "@efx-orient/formats";
import { verdictJson } from "@efx-orient/formats/internal";
import { checkFairness, checkPlan, InputError, type PlanVerdict, type Verdict } from "@efx-orient/model";
import { counted, grouped, notionOf, Team } from "@efx-orient/model/internal";
import { EXIT } from "../exit.js";
import type { Flags } from "../flags.js";
import { loadInstance, nameOf, readBytes, warn } from "../input.js";
import { giftsOf } from "../options.js";
import { emit } from "../output/emit.js";
import { requireFittingName } from "../output/file-name.js";
import { asksForTeam, termsOf, warnOfUnusedTerms } from "../team.js";

const MOST_SHOWN = 20;

export async function check([file, assignmentFile]: string[], flags: Flags): Promise<number> {
  if (file === "-" && assignmentFile === "-") throw new InputError("only one of the two files can be standard input.");
  const wantsJson = flags.json || /\.json$/i.test(flags.out ?? "");
  requireFittingName(flags.out, wantsJson ? "json" : "text");
  const read = await loadInstance(file, flags);
  const terms = { ...termsOf(read, flags), give: giftsOf(read, flags) };
  const instance = flags.people === undefined ? read : new Team(read, terms).instance;
  const bytes = await readBytes(assignmentFile);
  // What efx itself wrote is UTF-8, whatever the instance's encoding is.
  const reading = {
    fileName: nameOf(assignmentFile),
    encoding: isUtf8(bytes) ? undefined : flags.encoding,
    sheet: flags.assignmentSheet,
  };
  const { orientation, fairness, comparison, notices } = await readAssignment(instance, bytes, reading).catch(
    (error) => {
      throw error instanceof InputError
        ? new InputError(error.problem.replace("--sheet", "--assignment-sheet"), error.place)
        : error;
    },
  );
  warn(notices.map((notice) => notice.replace("--sheet", "--assignment-sheet")));
  const notion = notionOf(flags.fairness ?? fairness).name;
  const isTeam = comparison === "team" || asksForTeam(flags);
  if (!isTeam && flags.give)
    throw new InputError("--give counts only in a team's comparison. Add --team, or leave it out.");
  if (!isTeam) warnOfUnusedTerms(instance, "Add --team for that.");
  const verdict = isTeam ? checkPlan(orientation, { ...terms, fairness: notion }) : checkFairness(orientation, notion);
  const asideCount = orientation.owners.reduce((count, owner) => count + +(owner < 0), 0);
  await emit(wantsJson ? verdictJson(verdict, asideCount) : asText(verdict, asideCount, flags.all), flags.out);
  return verdict.fair ? EXIT.found : EXIT.none;
}

function* asText(verdict: Verdict | PlanVerdict, asideCount: number, all = false): Generator<string> {
  const { fair, fairness, envy } = verdict;
  const breaches = "breaches" in verdict ? verdict.breaches : undefined;
  const scope = breaches ? " for a team" : asideCount > 0 ? `, with ${counted(asideCount, "chore")} set aside` : "";
  const notion = `${notionOf(fairness).label}${scope}`;
  const faults = (breaches?.length ? ["breaks the rules"] : []).concat(envy.length > 0 ? `is not ${notion}` : []);
  yield fair ? `Fair: the assignment is ${notion}.\n` : `Unfair: the assignment ${faults.join(", and ")}.\n\n`;
  const [first = [], count] = [breaches, (breaches?.length ?? 0) + envy.length];
  for (let at = 0; at < count && (all || at < MOST_SHOWN); at++) {
    yield `${printable(first[at] ?? standingSentence(envy[at - first.length]))}\n`;
  }
  if (!all && count > MOST_SHOWN)
    yield `…and ${grouped(count - MOST_SHOWN)} more. Add --all or --json for every one.\n`;
}
