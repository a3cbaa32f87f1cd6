import { readInstance } from "@efx-orient/formats";
import { oneLine, resultJson } from "@efx-orient/formats/internal";
import { InputError, type Instance, type Result } from "@efx-orient/model";
import { counted, invalid } from "@efx-orient/model/internal";
import { type Options, orient, repair } from "efx-orient";
import { countOrientations } from "efx-orient/internal";
import { EXIT } from "../exit.js";
import type { Flags } from "../flags.js";
import { nameOf, refuseReadingFlags, warn } from "../input.js";
import { linesOf } from "../lines.js";
import { giftsOf, orientOptionsOf, searchOptionsOf } from "../options.js";
import { emit } from "../output/emit.js";
import { requireFittingName } from "../output/file-name.js";
import { unusedTerms } from "../team.js";
import { countJson } from "./count.js";

const MOST_WARNINGS = 20;
/** What one line can cause. Any other error ends the batch. */
const OF_ONE_LINE = ["InputError", "FormulaError", "TooLargeError"];

type Answer = (instance: Instance, give: Options["give"]) => Promise<{ json: string; warnings?: readonly string[] }>;

const asLine = (instance: Instance, result: Result) => ({
  json: oneLine(resultJson(instance, result)),
  warnings: result.warnings,
});

export async function solveEach(file: string, flags: Flags): Promise<number> {
  const options = await orientOptionsOf(flags);
  return batch(file, flags, async (instance, give) => asLine(instance, await orient(instance, { ...options, give })));
}

export async function repairEach(file: string, flags: Flags): Promise<number> {
  const options = await searchOptionsOf(flags);
  return batch(file, flags, async (instance, give) => asLine(instance, await repair(instance, { ...options, give })));
}

export async function countEach(file: string, flags: Flags): Promise<number> {
  const options = await searchOptionsOf(flags);
  return batch(file, flags, async (instance, give) => {
    const result = await countOrientations(instance, { ...options, give });
    return { json: countJson(result), warnings: result.warnings };
  });
}

/** A line of JSON for each line of JSON or graph6. It holds one instance at a time. */
async function batch(file: string, flags: Flags, answer: Answer): Promise<number> {
  requireFittingName(flags.out, "jsonl");
  refuseReadingFlags(flags, ["format", "mergeMirrors"], "--batch, which reads JSON and graph6");
  if (flags.format && flags.format !== "json" && flags.format !== "graph6")
    throw invalid.option(`--batch reads JSON and graph6, not ${flags.format}.`);
  let errorCount = 0;
  let warningCount = 0;
  let hasToldOfUnitCosts = false;

  async function* answers(): AsyncGenerator<string> {
    for await (const { bytes, line } of linesOf(file)) {
      try {
        const format = flags.format ?? formatOf(bytes);
        const { instance, notices, diagnostics } = await readInstance(bytes, {
          format,
          mergeMirrors: flags.mergeMirrors,
        });
        const { json, warnings = [] } = await answer(instance, giftsOf(instance, flags));
        // No line of graph6 has costs.
        const isOld = (at: number) =>
          hasToldOfUnitCosts && format === "graph6" && diagnostics[at].code === "unit-costs";
        for (const warning of notices.filter((_, at) => !isOld(at)).concat(unusedTerms(instance), warnings)) {
          if (warningCount++ < MOST_WARNINGS) warn([`line ${line}: ${warning}`]);
        }
        hasToldOfUnitCosts ||= diagnostics.some(({ code }) => code === "unit-costs");
        yield json;
      } catch (error) {
        if (!(error instanceof Error && OF_ONE_LINE.includes(error.name))) throw error;
        errorCount++;
        const place = error instanceof InputError ? error.place : {};
        const problem = error instanceof InputError ? error.problem : error.message;
        const reason = new InputError(problem, { ...place, file: nameOf(file), line }).message;
        yield `${JSON.stringify({ version: 1, status: "error", line, code: Reflect.get(error, "code"), reason })}\n`;
      }
    }
  }
  await emit(answers(), flags.out);
  if (warningCount > MOST_WARNINGS) warn([`${counted(warningCount - MOST_WARNINGS, "more warning")} left out.`]);
  if (errorCount > 0) warn([`${counted(errorCount, "line")} got "status": "error".`]);
  return errorCount > 0 ? EXIT.usage : EXIT.found;
}

/** A graph6 line may start with a bracket too, but it has no digit, quote or space, and is long if it does. */
function formatOf(bytes: Uint8Array): "json" | "graph6" {
  const start = new TextDecoder().decode(bytes.subarray(0, 32)).trim();
  return /^[[{]/.test(start) && !/^[?-~]{32}$/.test(start) ? "json" : "graph6";
}
