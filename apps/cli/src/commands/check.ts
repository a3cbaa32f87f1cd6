import { isUtf8 } from "node:buffer";
import { printable, readAssignment, standingSentence } from "@efx-orient/formats";
import { verdictJson } from "@efx-orient/formats/internal";
import { checkFairness, InputError, type Verdict } from "@efx-orient/model";
import { counted, grouped, notionOf } from "@efx-orient/model/internal";
import { EXIT } from "../exit.js";
import type { Flags } from "../flags.js";
import { loadInstance, nameOf, readBytes, warn } from "../input.js";
import { emit } from "../output/emit.js";
import { requireFittingName } from "../output/file-name.js";

const MOST_SHOWN = 20;

export async function check([file, assignmentFile]: string[], flags: Flags): Promise<number> {
  if (file === "-" && assignmentFile === "-") throw new InputError("only one of the two files can be standard input.");
  const wantsJson = flags.json || /\.json$/i.test(flags.out ?? "");
  requireFittingName(flags.out, wantsJson ? "json" : "text");
  const instance = await loadInstance(file, flags);
  const bytes = await readBytes(assignmentFile);
  // What efx itself wrote is UTF-8, whatever the instance's encoding is.
  const reading = {
    fileName: nameOf(assignmentFile),
    encoding: isUtf8(bytes) ? undefined : flags.encoding,
    sheet: flags.assignmentSheet,
  };
  const { orientation, fairness, notices } = await readAssignment(instance, bytes, reading).catch((error) => {
    throw error instanceof InputError
      ? new InputError(error.problem.replace("--sheet", "--assignment-sheet"), error.place)
      : error;
  });
  warn(notices.map((notice) => notice.replace("--sheet", "--assignment-sheet")));
  const verdict = checkFairness(orientation, notionOf(flags.fairness ?? fairness).name);
  const asideCount = orientation.owners.reduce((count, owner) => count + +(owner < 0), 0);
  await emit(wantsJson ? verdictJson(verdict, asideCount) : asText(verdict, asideCount, flags.all), flags.out);
  return verdict.fair ? EXIT.found : EXIT.none;
}

function* asText({ fair, fairness, envy }: Verdict, asideCount: number, all = false): Generator<string> {
  const scope = asideCount > 0 ? `, with ${counted(asideCount, "chore")} set aside` : "";
  yield fair
    ? `Fair: the assignment is ${notionOf(fairness).label}${scope}.\n`
    : `Unfair: the assignment is not ${notionOf(fairness).label}${scope}.\n\n`;
  for (const standing of all ? envy : envy.slice(0, MOST_SHOWN)) yield `${printable(standingSentence(standing))}\n`;
  if (!all && envy.length > MOST_SHOWN)
    yield `…and ${grouped(envy.length - MOST_SHOWN)} more. Add --all or --json for every one.\n`;
}
