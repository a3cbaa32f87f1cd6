import { writeCalendar } from "@efx-orient/formats";
import { extensionOf, requireDate } from "@efx-orient/formats/internal";
import { InputError, type PastWeek } from "@efx-orient/model";
import { plan as planInstance } from "efx-orient";
import { EXIT } from "../exit.js";
import type { Flags } from "../flags.js";
import { loadInstance, nameOf, warn } from "../input.js";
import { optionsOf } from "../options.js";
import { deliver, formatFor } from "../output/deliver.js";
import { emit } from "../output/emit.js";
import { requireFittingName } from "../output/file-name.js";
import { withProgress } from "../progress.js";
import { loadWeeks, termsOf } from "../team.js";
import { describePlan } from "../terminal/plan-report.js";

export async function plan([file]: string[], flags: Flags): Promise<number> {
  const { out, start, weeks } = flags;
  const format = !flags.json && extensionOf(out) === "ics" ? "ics" : formatFor(flags);
  requireFittingName(out, format);
  if (start !== undefined) requireDate(start, "--start");
  if (start !== undefined && format !== "ics") warn(["--start is only for a calendar, such as --out rota.ics."]);
  if (format === "svg" && Number(weeks) > 1) throw new InputError("a picture holds only one week. Use CSV or JSON.");
  if ([file, flags.from].concat(flags.after).filter((each) => each === "-").length > 1) {
    throw new InputError("only one of the files can be standard input.");
  }
  const instance = await loadInstance(file, flags);
  // What `--fairness best` is to `solve`, a plan does by default.
  const insists = flags.fairness !== undefined && flags.fairness.toLowerCase() !== "best";
  const { fairness, ...rest } = await optionsOf(instance, insists ? flags : { ...flags, fairness: undefined });
  const terms = { ...(await termsOf(instance, flags)), from: await loadPresent(flags), weeks };
  const options = { ...rest, ...terms, fairness: insists ? fairness : undefined };
  const result = await withProgress((progress) => planInstance(instance, { ...options, ...progress }));
  warn(result.warnings);
  const describe = (all: boolean) => describePlan(result, options, all);
  if (format !== "ics") return deliver(result.instance, result, format, flags, describe);

  if (result.status === "found") {
    const { chunks, notices } = await writeCalendar(result, { start });
    warn(notices);
    await emit(chunks, out);
  } else {
    process.stderr.write(await describe(false));
  }
  return EXIT[result.status];
}

async function loadPresent(flags: Flags): Promise<PastWeek | undefined> {
  if (flags.from === undefined) return undefined;
  const weeks = await loadWeeks(flags.from, flags);
  if (weeks.length < 2) return weeks[0] ?? [];
  throw new InputError(
    `this has ${weeks.length} weeks, but --from takes one division. Keep the rows of one week, or use --after.`,
    { file: nameOf(flags.from) },
  );
}
