import { printable } from "@efx-orient/formats";
import { assignmentLine, extensionOf, oneLine } from "@efx-orient/formats/internal";
import type { Orientation } from "@efx-orient/model";
import { invalid } from "@efx-orient/model/internal";
import { EXIT } from "../exit.js";
import type { Flags } from "../flags.js";
import { loadInput } from "../input.js";
import { emit } from "../output/emit.js";
import { requireFittingName } from "../output/file-name.js";
import { listerOf } from "../sides/choose.js";
import { warnOfUnusedTerms } from "../team.js";

export async function list([file]: string[], flags: Flags): Promise<number> {
  if (flags.batch && !flags.count)
    throw invalid.option("--batch gives one line for each instance, so with list it needs --count.");
  if (flags.seed !== undefined && flags.sample === undefined)
    throw invalid.option("--seed is for --sample. Add that, or leave it out.");
  if (flags.batch) return (await import("./batch.js")).countEach(file, flags);
  if (flags.count) return (await import("./count.js")).count(file, flags);
  const input = await loadInput(file, flags);
  const { instance } = input;
  warnOfUnusedTerms(instance);
  const side = await listerOf(input.areGoods, flags);
  // While a file is being written, Ctrl-C needs this thread. With a signal, solvers that block run in a worker.
  const signal = flags.out ? new AbortController().signal : undefined;
  const source = flags.sample === undefined ? side.list : side.sample;
  if (!source) throw invalid.use("--sample takes only chores, under one of our notions.");
  const orientations = source(instance, { signal });
  const line = flags.json || /^(nd)?jsonl?$/.test(extensionOf(flags.out)) ? jsonLine : textLine;
  requireFittingName(flags.out, line === jsonLine ? "jsonl" : "text");
  const first = await orientations.next();
  async function* lines() {
    const limit = flags.sample ?? flags.limit ?? Number.POSITIVE_INFINITY;
    for (let count = 0; count < limit; count++) {
      const { done, value } = count === 0 ? first : await orientations.next();
      if (done) return;
      yield line(value);
    }
  }
  await emit(lines(), flags.out);
  await orientations.return(undefined);
  if (!first.done) return EXIT.found;
  process.stderr.write(await side.explain(input));
  return EXIT.none;
}

const jsonLine = (orientation: Orientation) => oneLine(assignmentLine(orientation));

function textLine(orientation: Orientation): string {
  return `${printable(Array.from(orientation, ({ chore, agent }) => `${chore}=${agent}`).join(", "))}\n`;
}
