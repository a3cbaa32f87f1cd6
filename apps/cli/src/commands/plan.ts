import { writeCalendar } from "@efx-orient/formats";
import { extensionOf } from "@efx-orient/formats/internal";
import type { Instance, PastWeek } from "@efx-orient/model";
import { invalid } from "@efx-orient/model/internal";
import { plan as planInstance } from "efx-orient";
import { loadWeeks } from "../deeds.js";
import { EXIT } from "../exit.js";
import type { Flags } from "../flags.js";
import { loadInstance, nameOf, warn } from "../input.js";
import { optionsOf } from "../options.js";
import { deliver, formatFor } from "../output/deliver.js";
import { emit } from "../output/emit.js";
import { requireFittingName } from "../output/file-name.js";
import { withProgress } from "../progress.js";
import { termsOf } from "../team.js";
import { describePlan } from "../terminal/plan-report.js";
import { noteOnTimes } from "../terminal/times.js";

export async function plan([file]: string[], flags: Flags): Promise<number> {
  const { out, weeks } = flags;
  const format = !flags.json && extensionOf(out) === "ics" ? "ics" : formatFor(flags);
  requireFittingName(out, format);
  if (format === "svg" && Number(weeks) > 1) throw invalid.option("a picture holds only one week. Use CSV or JSON.");
  if ([file, flags.from].concat(flags.after).filter((each) => each === "-").length > 1) {
    throw invalid.option("only one of the files can be standard input.");
  }
  const instance = await loadInstance(file, flags);
  // What `--fairness best` is to `solve`, a plan does by default.
  const insists = flags.fairness !== undefined && flags.fairness.toLowerCase() !== "best";
  const { fairness, ...rest } = await optionsOf(instance, insists ? flags : { ...flags, fairness: undefined });
  const terms = { ...(await termsOf(instance, flags)), from: await loadPresent(instance, flags), weeks };
  const options = { ...rest, ...terms, fairness: insists ? fairness : undefined };
  const result = await withProgress((progress) => planInstance(instance, { ...options, ...progress }));
  warn(result.diagnostics);
  if (format !== "text" && result.status === "found") warn(noteOnTimes(result));
  if (format !== "ics" && flags.zone !== undefined) warn(["--zone counts only in a calendar, as with --out rota.ics."]);
  const describe = (all: boolean) => describePlan(result, { insists, leavesOpen: flags.leaveOpen, all });
  if (format !== "ics") return deliver(result.instance, result, format, flags, describe);

  if (result.status === "found") {
    const { chunks, notices } = await writeCalendar(result, { ...options, zone: flags.zone });
    warn(notices);
    await emit(chunks, out);
  } else {
    process.stderr.write(await describe(false));
  }
  return EXIT[result.status];
}

async function loadPresent(instance: Instance, flags: Flags): Promise<PastWeek | undefined> {
  if (flags.from === undefined) return undefined;
  const weeks = await loadWeeks(flags.from, instance, flags);
  if (weeks.length < 2) return weeks[0] ?? [];
  throw invalid.option(
    `this has ${weeks.length} weeks, but --from takes one division. Keep the rows of one week, or use --after.`,
    { file: nameOf(flags.from) },
  );
}
