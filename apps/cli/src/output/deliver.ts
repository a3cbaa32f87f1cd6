import { drawSvg, OUTPUT_FORMATS, printable, writeResult } from "@efx-orient/formats";
import { extensionOf } from "@efx-orient/formats/internal";
import type { Instance, Result } from "@efx-orient/model";
import { EXIT } from "../exit.js";
import type { Flags } from "../flags.js";
import { emit } from "./emit.js";

export type Format = ReturnType<typeof formatFor>;

/** `--json` decides, and then the extension of `--out`. */
export function formatFor({ json, out }: Flags) {
  const extension = json ? "json" : extensionOf(out);
  return OUTPUT_FORMATS.find((format) => format === extension) ?? (extension === "svg" ? "svg" : "text");
}

/** Writes a result, and returns the exit status. `describe` gives the text for people, with all its rows or a sample. */
export async function deliver(
  instance: Instance,
  result: Result,
  format: Format,
  { all, out }: Flags,
  describe: (all: boolean) => Promise<string>,
): Promise<number> {
  const text = () => describe(all === true || (format === "text" && out !== undefined));
  const chunks =
    format === "text"
      ? [await text()]
      : format === "svg"
        ? [await drawSvg(instance, result)]
        : writeResult(instance, result, format).chunks;
  await emit(chunks, out);
  // Only JSON and text hold the reason for a failure. With the others it goes to standard error.
  if (result.status !== "found" && format !== "json" && format !== "text") process.stderr.write(await text());
  else if (out !== undefined && process.stderr.isTTY)
    process.stderr.write(`${(await describe(false)).split("\n", 1)[0]} Wrote ${printable(out)}.\n`);
  return EXIT[result.status];
}
