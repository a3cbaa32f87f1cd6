import { type OutputFormat, writeInstance } from "@efx-orient/formats";
import { extensionOf } from "@efx-orient/formats/internal";
import { invalid } from "@efx-orient/model/internal";
import { EXIT } from "../exit.js";
import type { Flags } from "../flags.js";
import { type Input, loadInput, warn } from "../input.js";
import { emit } from "../output/emit.js";
import { requireFittingName } from "../output/file-name.js";

export function targetOf({ to, json, out }: Flags): string {
  return to ?? (json ? "json" : extensionOf(out));
}

export async function write(
  { instance, areGoods }: Pick<Input, "instance" | "areGoods">,
  format: string,
  out?: string,
): Promise<number> {
  const { chunks, notices } = writeInstance(instance, format as OutputFormat, { goods: areGoods });
  requireFittingName(out, format);
  warn(notices);
  await emit(chunks, out);
  return EXIT.found;
}

export async function convert([file]: string[], flags: Flags): Promise<number> {
  if (!targetOf(flags)) throw invalid.option("say what to convert to, with --to csv, json, graphml or dot.");
  return write(await loadInput(file, flags), targetOf(flags), flags.out);
}
