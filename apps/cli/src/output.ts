import {
  closeSync,
  existsSync,
  fchmodSync,
  openSync,
  realpathSync,
  renameSync,
  rmSync,
  statSync,
  writeFileSync,
} from "node:fs";
import { basename, dirname, join } from "node:path";
import { extensionOf, printable } from "@efx-orient/formats/internal";
import { InputError } from "@efx-orient/model";
import { fileError } from "./input.js";

export type Chunks = Iterable<string | Uint8Array> | AsyncIterable<string | Uint8Array>;

const FORMAT_EXTENSIONS = [
  "csv",
  "tsv",
  "xlsx",
  "xls",
  "ods",
  "json",
  "jsonl",
  "graphml",
  "gexf",
  "dot",
  "svg",
  "png",
  "pdf",
];

/** Refuses a file name that promises another format than the one that will be written. */
export function requireFittingName(out: string | undefined, format: string): void {
  const extension = extensionOf(out);
  if (!FORMAT_EXTENSIONS.includes(extension) || extension === format || (extension === "json" && format === "jsonl"))
    return;
  throw new InputError(`this command writes ${format} here, not ${extension}. Give the file another extension.`, {
    file: out,
  });
}

/** Writes to the file `out`, or else to standard output. */
export async function emit(chunks: Chunks, out?: string): Promise<void> {
  if (out === undefined || out === "-") return toStandardOutput(chunks);
  try {
    await toFile(chunks, out);
  } catch (error) {
    throw fileError(error, out);
  }
}

/** Ends quietly when the reader has gone, as after `| head`. A terminal never gets a name's control characters. */
async function toStandardOutput(chunks: Chunks): Promise<void> {
  const { stdout } = process;
  stdout.on("error", () => {});
  const decoder = new TextDecoder();
  const harmless = (chunk: string | Uint8Array) =>
    (typeof chunk === "string" ? chunk : decoder.decode(chunk, { stream: true })).split("\n").map(printable).join("\n");
  for await (const chunk of chunks) {
    const error = await new Promise((resolve) => stdout.write(stdout.isTTY ? harmless(chunk) : chunk, resolve));
    if ((error as NodeJS.ErrnoException | undefined)?.code === "EPIPE") return;
    if (error) throw fileError(error, "standard output");
  }
}

/** Whole or not at all: the text goes to a file beside the target, which takes the target's place once it is complete. */
async function toFile(chunks: Chunks, out: string): Promise<void> {
  const old = existsSync(out) ? statSync(out) : undefined;
  if (old && !old.isFile()) return writeAll(chunks, openSync(out, "w"));
  const target = old ? realpathSync(out) : out;
  const draft = join(dirname(target), `.${basename(target).slice(0, 60)}.${process.pid}.tmp`);
  const discard = () => rmSync(draft, { force: true });
  const forget = (await import("signal-exit")).onExit(discard);
  try {
    const file = openSync(draft, "wx");
    if (old) fchmodSync(file, old.mode);
    await writeAll(chunks, file);
    renameSync(draft, target);
  } finally {
    forget();
    discard();
  }
}

async function writeAll(chunks: Chunks, file: number): Promise<void> {
  try {
    for await (const chunk of chunks) {
      writeFileSync(file, chunk);
      // Gives Ctrl-C its turn.
      await new Promise((resolve) => setImmediate(resolve));
    }
  } finally {
    closeSync(file);
  }
}
