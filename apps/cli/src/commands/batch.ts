import { readInstance } from "@efx-orient/formats";
import { oneLine, resultJson } from "@efx-orient/formats/internal";
import { InputError } from "@efx-orient/model";
import { counted, invalid } from "@efx-orient/model/internal";
import { orient } from "efx-orient";
import { EXIT } from "../exit.js";
import type { Flags } from "../flags.js";
import { nameOf, READING_FLAGS, warn } from "../input.js";
import { linesOf } from "../lines.js";
import { giftsOf, orientOptionsOf } from "../options.js";
import { emit } from "../output/emit.js";
import { requireFittingName } from "../output/file-name.js";
import { unusedTerms } from "../team.js";

const MOST_WARNINGS = 20;
/** What one line can cause. Any other error ends the batch. */
const OF_ONE_LINE = ["InputError", "FormulaError", "TooLargeError"];

/** `efx solve --batch`: a line of JSON for each line of JSON. It holds one instance at a time. */
export async function batch(file: string, flags: Flags): Promise<number> {
  requireFittingName(flags.out, "jsonl");
  const reading = READING_FLAGS.find((name) => flags[name] !== undefined);
  if (reading) throw invalid.option(`--${reading} does not apply to --batch, which reads JSON. Leave it out.`);
  const options = await orientOptionsOf(flags);
  let errorCount = 0;
  let warningCount = 0;

  async function* answers(): AsyncGenerator<string> {
    for await (const { bytes, line } of linesOf(file)) {
      try {
        const { instance, notices } = await readInstance(bytes, { format: "json" });
        const result = await orient(instance, { ...options, give: giftsOf(instance, flags) });
        for (const warning of notices.concat(unusedTerms(instance), result.warnings ?? [])) {
          if (warningCount++ < MOST_WARNINGS) warn([`line ${line}: ${warning}`]);
        }
        yield oneLine(resultJson(instance, result));
      } catch (error) {
        if (!(error instanceof Error && OF_ONE_LINE.includes(error.name))) throw error;
        errorCount++;
        const place = error instanceof InputError ? error.place : {};
        const problem = error instanceof InputError ? error.problem : error.message;
        const reason = new InputError(problem, { ...place, file: nameOf(file), line }).message;
        yield `${JSON.stringify({ version: 1, status: "error", line, reason })}\n`;
      }
    }
  }
  await emit(answers(), flags.out);
  if (warningCount > MOST_WARNINGS) warn([`${counted(warningCount - MOST_WARNINGS, "more warning")} left out.`]);
  if (errorCount > 0) warn([`${counted(errorCount, "line")} got "status": "error".`]);
  return errorCount > 0 ? EXIT.usage : EXIT.found;
}
