import { type InstanceLine, lineReader } from "@efx-orient/formats/internal";
import { InputError, type Instance } from "@efx-orient/model";
import { counted, wordsOf } from "@efx-orient/model/internal";
import { EXIT } from "./exit.js";
import type { Flags } from "./flags.js";
import { isAboutEnds, nameOf, refuseReadingFlags, warn, wordingFor } from "./input.js";
import { linesOf } from "./lines.js";
import { emit } from "./output/emit.js";
import { requireFittingName } from "./output/file-name.js";
import { hasPlugIns } from "./plug-ins.js";
import { unusedTerms } from "./team.js";

const MOST_WARNINGS = 20;
/** What one line can cause. Any other error ends the batch. */
const OF_ONE_LINE = ["InputError", "FormulaError", "TooLargeError"];
/** Answers are written in blocks. None is held back for longer than this, nor while a larger instance is solved. */
const HOLD = { milliseconds: 50, chores: 20 };

/** A line of JSON. `id` is JSON too. */
export type Answer = (
  instance: Instance,
  id: string,
  areGoods: boolean,
) => Promise<{ json: string; warnings?: readonly string[] }>;

/** A line of JSON for each line of JSON, graph6 or multig. It holds one instance at a time. A claim uses no numbers, and even a small one may take long. */
export async function batch(file: string, flags: Flags, answer: Answer, isOfClaims = false): Promise<number> {
  requireFittingName(flags.out, "jsonl");
  refuseReadingFlags(flags, ["format", "mergeMirrors"], "--batch, which reads JSON, graph6 and multig");
  const read = await lineReader(flags);
  let errorCount = 0;
  let warningCount = 0;
  let hasToldOfUnitCosts = false;

  async function lineFor({ id, instance, diagnostics, isFromNauty, areGoods, error }: InstanceLine, line: number) {
    const wording = areGoods ? await wordingFor(true) : undefined;
    try {
      if (!instance) throw wording?.errorInWords(error) ?? error;
      const { json, warnings = [] } = await answer(instance, id, areGoods);
      // No line of nauty's has costs.
      const relevant = isOfClaims ? diagnostics.filter(isAboutEnds) : diagnostics;
      const news = relevant.filter(({ code }) => !(hasToldOfUnitCosts && isFromNauty && code === "unit-costs"));
      const said = news.map((each) => wordsOf(wording?.inWords(each) ?? each));
      for (const warning of said.concat(unusedTerms(instance), warnings)) {
        if (warningCount++ < MOST_WARNINGS) warn([`line ${line}: ${warning}`]);
      }
      hasToldOfUnitCosts ||= diagnostics.some(({ code }) => code === "unit-costs");
      return json;
    } catch (thrown) {
      if (!(thrown instanceof Error && OF_ONE_LINE.includes(thrown.name))) throw thrown;
      errorCount++;
      return errorLine(thrown, id, file, line);
    }
  }

  async function* blocks(): AsyncGenerator<string> {
    // A plug-in may end the process, and the lines so far must then stand.
    const mayHold = !isOfClaims && !hasPlugIns() && flags.solverCommand === undefined;
    for await (const lines of linesOf(file)) {
      let [block, since] = ["", Date.now()];
      try {
        for (const { bytes, line } of lines) {
          const next = await read(bytes, line);
          const isDue =
            !mayHold || Number(next.instance?.choreCount) > HOLD.chores || Date.now() - since > HOLD.milliseconds;
          if (block && isDue) {
            const full = block;
            [block, since] = ["", Date.now()];
            yield full;
          }
          block += await lineFor(next, line);
        }
      } finally {
        if (block) yield block;
      }
    }
  }
  await emit(blocks(), flags.out);
  if (warningCount > MOST_WARNINGS) warn([`${counted(warningCount - MOST_WARNINGS, "more warning")} left out.`]);
  if (errorCount > 0) warn([`${counted(errorCount, "line")} got "status": "error".`]);
  return errorCount > 0 ? EXIT.usage : EXIT.found;
}

function errorLine(error: Error, id: string, file: string, line: number): string {
  const place = error instanceof InputError ? error.place : {};
  const problem = error instanceof InputError ? error.problem : error.message;
  const reason = new InputError(problem, { ...place, file: nameOf(file), line }).message;
  const fields = JSON.stringify({ status: "error", line, code: Reflect.get(error, "code"), reason });
  return `{"version":1,"id":${id},${fields.slice(1)}\n`;
}
