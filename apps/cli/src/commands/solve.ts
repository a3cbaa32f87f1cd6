import { drawSvg, headline, OUTPUT_FORMATS, printable, writeResult } from "@efx-orient/formats";
import { extensionOf } from "@efx-orient/formats/internal";
import type { Instance, Result } from "@efx-orient/model";
import { orient, repair as repairInstance } from "efx-orient";
import { EXIT } from "../exit.js";
import type { Flags } from "../flags.js";
import { loadInstance } from "../input.js";
import { optionsOf } from "../options.js";
import { emit } from "../output/emit.js";
import { requireFittingName } from "../output/file-name.js";
import { withProgress } from "../progress.js";
import { remediesFor } from "../terminal/remedies.js";
import { describeResult } from "../terminal/report.js";

type Solve = (instance: Instance, flags: Flags) => Promise<Result>;
type Format = ReturnType<typeof formatFor>;

const runOrient: Solve = async (instance, flags) => {
  const isBest = flags.fairness?.toLowerCase() === "best";
  const options = await optionsOf(instance, isBest ? { ...flags, fairness: undefined } : flags);
  return withProgress((progress) =>
    orient(instance, {
      ...options,
      ...progress,
      fairness: isBest ? "best" : options.fairness,
      minimize: flags.minimize,
    }),
  );
};

const runRepair: Solve = async (instance, flags) => {
  const options = await optionsOf(instance, flags);
  return withProgress((progress) => repairInstance(instance, { ...options, ...progress }));
};

export const solve = ([file]: string[], flags: Flags) => answer(file, flags, runOrient, formatFor(flags));
export const repair = ([file]: string[], flags: Flags) => answer(file, flags, runRepair, formatFor(flags));
export const draw = ([file]: string[], flags: Flags) =>
  answer(file, flags, flags.repair ? runRepair : runOrient, "svg");

/** `--json` decides, and then the extension of `--out`. */
function formatFor({ json, out }: Flags) {
  const extension = json ? "json" : extensionOf(out);
  return OUTPUT_FORMATS.find((format) => format === extension) ?? (extension === "svg" ? "svg" : "text");
}

async function answer(file: string, flags: Flags, run: Solve, format: Format): Promise<number> {
  requireFittingName(flags.out, format);
  const instance = await loadInstance(file, flags);
  const result = await run(instance, flags);
  const describe = () =>
    describeResult(instance, result, {
      all: flags.all || (format === "text" && flags.out !== undefined),
      remedies: remediesFor(file, flags, run === runRepair),
    });
  const chunks =
    format === "text"
      ? [await describe()]
      : format === "svg"
        ? [await drawSvg(instance, result)]
        : writeResult(instance, result, format).chunks;
  await emit(chunks, flags.out);
  // Only JSON and text hold the reason for a failure. With the others it goes to standard error.
  if (result.status !== "found" && format !== "json" && format !== "text") process.stderr.write(await describe());
  else if (flags.out !== undefined && process.stderr.isTTY)
    process.stderr.write(`${headline(instance, result)} Wrote ${printable(flags.out)}.\n`);
  return EXIT[result.status];
}
