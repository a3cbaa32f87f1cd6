import { printable } from "@efx-orient/formats";
import { counted, invalid, locate } from "@efx-orient/model/internal";
import { type PaperStep, walkthrough } from "efx-orient/internal/walkthrough";
import { EXIT } from "../exit.js";
import type { Flags } from "../flags.js";
import { loadInstance, nameOf, warn } from "../input.js";
import { giftsOf } from "../options.js";
import { emit } from "../output/emit.js";
import { requireFittingName } from "../output/file-name.js";
import { warnOfUnusedTerms } from "../team.js";
import { wrap } from "../terminal/report.js";

/** The clauses of type 2 are quadratic, and each gets a line. */
const MOST_CHORES = 1000;
const MOST_LINES = 200;

export async function steps([file]: string[], flags: Flags): Promise<number> {
  requireFittingName(flags.out, "text");
  const instance = await loadInstance(file, flags);
  warnOfUnusedTerms(instance);
  const place = { file: nameOf(file) };
  if (instance.choreCount > MOST_CHORES) {
    throw invalid.option(
      `steps are for graphs of up to ${counted(MOST_CHORES, "chore")}. Use efx solve or efx encode, with --reduction paper.`,
      place,
    );
  }
  const walked = await walkthrough(instance, giftsOf(instance, flags)).catch((error) => {
    throw locate(error, place);
  });
  const most = flags.all || flags.out ? Number.POSITIVE_INFINITY : MOST_LINES;
  await emit([walked.steps.map((step, at) => describeStep(step, at + 1, most)).join("\n")], flags.out);
  if (walked.status === "unknown") warn(["efx solve decides this multigraph by other methods."]);
  return EXIT[walked.status];
}

function describeStep({ title, source, text, lists }: PaperStep, number: number, most: number): string {
  const listLines = lists.flatMap(({ heading, lines }) => {
    const rest = lines.length > most ? [`… and ${counted(lines.length - most, "line")} that --all shows`] : [];
    return [`  ${heading}:`].concat(
      lines
        .slice(0, most)
        .concat(rest)
        .map((line) => `    ${line}`),
    );
  });
  return `${number}. ${title} (${source})\n${wrap(printable(text)).join("\n")}\n${listLines.map(printable).join("\n")}\n`;
}
