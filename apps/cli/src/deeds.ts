import { isUtf8 } from "node:buffer";
import { type DeedsOptions, readDeeds } from "@efx-orient/formats";
import { asFlags, offer } from "@efx-orient/formats/internal";
import { type Diagnostic, InputError, type Instance, type Offer, type PastWeek } from "@efx-orient/model";
import { invalid, note } from "@efx-orient/model/internal";
import type { Flags } from "./flags.js";
import { nameOf, readBytes, warn } from "./input.js";

/** The weeks in a file of what was done, or of who has what now. */
export async function loadWeeks(file: string, { agents }: Instance, flags: Flags): Promise<readonly PastWeek[]> {
  const { historyColumns: columns, historySkip: skip, historyValues: values } = flags;
  const hasSeveral = (flags.after?.length ?? 0) + Number(flags.from !== undefined) > 1;
  // The flags for the columns may be meant for another of the files.
  const read: typeof readDeeds = (bytes, options) =>
    readDeeds(bytes, options).catch(async (error) => {
      if (!hasSeveral || !columns || !(error instanceof InputError) || error.code !== "unknown-layout") throw error;
      const plain = await readDeeds(bytes, { ...options, columns: undefined }).catch(() => Promise.reject(error));
      const message = `${nameOf(file)} lacks the columns of --history-columns, and was read by its own headings.`;
      return { ...plain, diagnostics: plain.diagnostics.concat(note("left-out", message)) };
    });
  return (await readDeedsFile({ file, bytes: await readBytes(file) }, flags, read, { columns, skip, values, agents }))
    .weeks;
}

export interface OpenFile {
  readonly file: string;
  readonly bytes: Uint8Array;
}

/** Reads a second file, which says who does what. Only one with `ofHistory` has flags for its columns. */
export async function readDeedsFile<T extends { readonly diagnostics: readonly Diagnostic[] }>(
  { file, bytes }: OpenFile,
  { encoding, assignmentSheet: sheet, dates }: Flags,
  read: (bytes: Uint8Array, options: DeedsOptions) => Promise<T>,
  ofHistory?: DeedsOptions,
): Promise<T> {
  const withOwnFlags = (given: Offer): Offer | [] => {
    const { options = {}, frame } = given;
    if (asFlags(options) === "") return given;
    if (!ofHistory) return [];
    return frame
      ? offer(frame[0], options, frame[1], "--history-")
      : { ...given, words: asFlags(options, "--history-") };
  };
  const reworded = (diagnostic: Diagnostic): Diagnostic => ({
    ...diagnostic,
    offers:
      diagnostic.data?.option === "sheet"
        ? [{ words: "Choose the sheet with --assignment-sheet." }]
        : diagnostic.offers.flatMap(withOwnFlags),
  });
  try {
    // What efx itself wrote is UTF-8, whatever the instance's encoding is.
    const result = await read(bytes, {
      fileName: nameOf(file),
      encoding: isUtf8(bytes) ? undefined : encoding,
      sheet,
      dates,
      ...ofHistory,
    });
    warn(result.diagnostics.map(reworded));
    return result;
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    const isNeedless = error.code === "bad-option" && error.diagnostic.data?.option === "sheet";
    if (isNeedless)
      throw invalid.option("--assignment-sheet does not apply to this file, which is text. Leave it out.", error.place);
    throw new InputError(reworded(error.diagnostic), error.place);
  }
}
