import { closeSync, fstatSync, openSync, writeFile } from "node:fs";
import { printable } from "@efx-orient/formats";
import { recycle } from "@efx-orient/formats/internal";
import { fileError } from "../input.js";
import { leavingNoTrace } from "../stat.js";
import { asDocument, type Chunks } from "./document.js";
import { replaceFile } from "./replace-file.js";
import { standardOutput } from "./standard-output.js";
import { targetOf } from "./target.js";

/** Writes to the file `out`, or else to standard output. It ends quietly when the reader has gone, as after `| head`. */
export async function emit(content: Chunks, out?: string): Promise<void> {
  const chunks = asDocument(content, out);
  try {
    const target = targetOf(out);
    if ("descriptor" in target) await toDescriptor(chunks, target.descriptor);
    else if (target.old && !target.old.isFile()) await toDevice(chunks, target.path);
    else await replaceFile(target.path, target.old, (draft) => writeAll(chunks, draft));
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code === "EPIPE") return;
    throw fileError(error, out === undefined || out === "-" ? "standard output" : out);
  }
}

/** Node's streams ignore a short write to a file, so they serve only pipes and terminals, which may be non-blocking. */
async function toDescriptor(chunks: Chunks, descriptor: number): Promise<void> {
  const stats = leavingNoTrace(fstatSync(descriptor));
  const stream = stats.isFile() || descriptor > 2 ? undefined : descriptor === 2 ? process.stderr : standardOutput();
  if (!stream) return writeAll(chunks, descriptor);

  stream.on("error", () => {});
  const decoder = new TextDecoder();
  // A terminal never gets a name's control characters.
  const harmless = (chunk: string | Uint8Array) =>
    (typeof chunk === "string" ? chunk : decoder.decode(chunk, { stream: true })).split("\n").map(printable).join("\n");
  for await (const chunk of chunks) {
    const error = await new Promise((resolve) => stream.write(stream.isTTY ? harmless(chunk) : chunk, resolve));
    if (error) throw error;
  }
}

async function toDevice(chunks: Chunks, path: string): Promise<void> {
  const descriptor = openSync(path, "w");
  try {
    await writeAll(chunks, descriptor);
  } finally {
    closeSync(descriptor);
  }
}

/** One of Node's threads writes each chunk while the next is made. Waiting for it gives Ctrl-C its turn. */
async function writeAll(chunks: Chunks, descriptor: number): Promise<void> {
  let writing: Promise<Error | null> | undefined;
  try {
    for await (const chunk of chunks) {
      if (await writing) break;
      writing = new Promise((resolve) =>
        writeFile(descriptor, chunk, (error) => {
          if (typeof chunk !== "string") recycle(chunk);
          resolve(error);
        }),
      );
    }
  } finally {
    await writing;
  }
  const error = await writing;
  if (error) throw error;
}
