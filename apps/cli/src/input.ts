import { closeSync, createReadStream, fstatSync, openSync, readFileSync, readSync, statSync } from "node:fs";
import { type InstanceFile, printable, type ReadOptions } from "@efx-orient/formats";
import {
  type Bytes,
  compressionOf,
  headOf,
  loaded,
  readInstanceFrom,
  requireFileSize,
  unpack,
} from "@efx-orient/formats/internal";
import type { Diagnostic, Instance } from "@efx-orient/model";
import { invalid, locate, wordsOf } from "@efx-orient/model/internal";
import { type Flags, givenFlags } from "./flags.js";
import { leavingNoTrace } from "./stat.js";

const MOST_BYTES_AT_ONCE = 1 << 20;
const CHANGED = "the file changed while it was read. Try again once it is written.";

const CAUSES: Record<string, string> = {
  ENOENT: "no such file or folder. Check the path",
  ENOTDIR: "part of the path is not a folder. Check the path",
  EISDIR: "this is a folder. Name a file",
  EACCES: "permission denied",
  ENOSPC: "the disk is full",
  EDQUOT: "the disk quota is used up",
  EFBIG: "the file reached the size limit of this system or shell, so the output is incomplete",
  EROFS: "the file system is read-only",
  EBADF: "this descriptor is not open for writing",
  ELOOP: "these symbolic links form a loop. Check the path",
};

/** A failure of the file system as the user's problem, which it is. */
export function fileError(error: unknown, file: string): unknown {
  const { code, syscall, message } = error as NodeJS.ErrnoException;
  return locate(syscall ? invalid.file(`${CAUSES[code ?? ""] ?? message}.`) : error, { file });
}

export function nameOf(file: string): string {
  return file === "-" ? "standard input" : file;
}

/** Lends out a file or standard input, unpacked if it is compressed. */
async function withBytes<T>(file: string, use: (bytes: Bytes) => T | Promise<T>): Promise<T> {
  let descriptor: number | undefined;
  try {
    const stats = file === "-" ? undefined : leavingNoTrace(statSync(file));
    requireFileSize(stats?.size ?? 0);
    if (stats?.isFile()) descriptor = openSync(file, "r");
    return await whileUnchanged(file === "-" ? 0 : descriptor, async () => {
      const bytes =
        descriptor === undefined ? await drain(stats ? createReadStream(file) : process.stdin) : bytesIn(descriptor);
      return use(compressionOf(headOf(bytes)) ? await unpacked(loaded(bytes)) : bytes);
    });
  } catch (error) {
    throw fileError(error, nameOf(file));
  } finally {
    if (descriptor !== undefined) closeSync(descriptor);
  }
}

export const unpacked = (bytes: Uint8Array) => unpack(bytes, process.getBuiltinModule("node:zlib").gunzipSync);

/** Whatever came of reading a file, a result or an error, is void if the file was written to meanwhile. */
function whileUnchanged<T>(descriptor: number | undefined, read: () => Promise<T>): Promise<T> {
  const requireUnchanged = watch(descriptor);
  return read().finally(requireUnchanged);
}

/** Returns a function that throws if the file has been written to since. */
export function watch(descriptor: number | undefined): () => void {
  if (descriptor === undefined || !leavingNoTrace(fstatSync(descriptor)).isFile()) return () => {};
  const before = fstatSync(descriptor, { bigint: true });
  return () => {
    const { size, mtimeNs, ctimeNs, nlink } = fstatSync(descriptor, { bigint: true });
    // A writer can put the time of modification back, but not that of the last change. That one also moves when another
    // file takes this one's name, which does no harm.
    const isTouched = ctimeNs !== before.ctimeNs && nlink === before.nlink;
    if (isTouched || size !== before.size || mtimeNs !== before.mtimeNs) throw invalid.file(CHANGED);
  };
}

export function readBytes(file: string): Promise<Uint8Array> {
  return withBytes(file, loaded);
}

/** A large file stays on the disk, and its parts are read as they are asked for. */
function bytesIn(descriptor: number): Bytes {
  const length = fstatSync(descriptor).size;
  if (length <= MOST_BYTES_AT_ONCE) return readFileSync(descriptor);
  return {
    length,
    subarray(start, end, window) {
      const size = Math.min(end, length) - start;
      const part = window && window.length >= size ? window.subarray(0, size) : new Uint8Array(size);
      for (let at = 0, count = 0; at < size; at += count) {
        count = readSync(descriptor, part, at, size - at, start + at);
        if (count === 0) throw invalid.file(CHANGED);
      }
      return part;
    },
  };
}

export async function drain(stream: AsyncIterable<Buffer>): Promise<Buffer> {
  const chunks: Buffer[] = [];
  let size = 0;
  for await (const chunk of stream) {
    size += chunk.length;
    requireFileSize(size);
    chunks.push(chunk);
  }
  return Buffer.concat(chunks);
}

/** A bare string is a warning. */
export function warn(diagnostics: readonly (Diagnostic | string)[] = []): void {
  for (const each of diagnostics) {
    const [severity, words] = typeof each === "string" ? ["warning", each] : [each.severity, wordsOf(each)];
    process.stderr.write(`efx: ${severity}: ${printable(words)}\n`);
  }
}

export function refuseReadingFlags(flags: Flags, allowed: readonly (keyof Flags)[], what: string): void {
  const needless = givenFlags(flags, "reading").find(({ name }) => !allowed.includes(name));
  if (needless) throw invalid.option(`${needless.flag} does not apply to ${what}. Leave it out.`);
}

/** An instance, with what advice needs to know of its file. */
export interface Input {
  readonly file: string;
  readonly instance: Instance;
  /** Whether it was a grid of chores by people, as families and teams keep them. */
  readonly isGrid: boolean;
  /** Whether the instance's costs are the values of goods. */
  readonly areGoods: boolean;
}

function readOptionsOf(file: string, flags: Flags): ReadOptions {
  const given = Object.fromEntries(givenFlags(flags, "reading").map(({ name, value }) => [name, value]));
  return { ...given, fileName: nameOf(file), leaveOpen: flags.leaveOpen, goods: flags.goods };
}

const AS_THEY_ARE = { inWords: (diagnostic: Diagnostic) => diagnostic, errorInWords: (error: unknown) => error };

/** Puts what a reader says in the words of goods, if it has read some. */
export async function wordingFor(areGoods = false): Promise<typeof AS_THEY_ARE> {
  if (!areGoods) return AS_THEY_ARE;
  const { inWordsOfGoods, errorOfGoods } = await import("@efx-orient/goods/internal");
  return { inWords: inWordsOfGoods, errorInWords: errorOfGoods };
}

/** What was read, with its diagnostics or its error in the words of chores or of goods. */
async function worded(reading: Promise<InstanceFile>, flags: Flags) {
  const { instance, diagnostics, areGoods } = await reading.catch(async (error) => {
    const isOfGoods = flags.goods === true || /^goods\b/.test(Object(error).place?.field);
    throw (await wordingFor(isOfGoods)).errorInWords(error);
  });
  return { instance, diagnostics: diagnostics.map((await wordingFor(areGoods)).inWords), areGoods: areGoods === true };
}

export async function loadInput(file: string, flags: Flags): Promise<Input> {
  const reading = withBytes(file, (bytes) => readInstanceFrom(bytes, readOptionsOf(file, flags)));
  const { instance, diagnostics, areGoods } = await worded(reading, flags);
  warn(diagnostics);
  const isGrid = (["matrix", "agent-rows"] as const).some(
    (layout) => flags.layout === layout || diagnostics.some(({ code }) => code === `read-as-${layout}`),
  );
  return { file, instance, isGrid, areGoods };
}

export const loadInstance = async (file: string, flags: Flags) => (await loadInput(file, flags)).instance;

const ABOUT_NUMBERS = ["unit-costs", "utilities", "times-as-costs", "costs", "unread-numbers", "undirected"];

export const isAboutEnds = ({ code }: Diagnostic) => !ABOUT_NUMBERS.includes(code);

/** For a command that uses only the agents and the ends, so that the numbers may have any signs. `chunks` are the file, if it is open. */
export async function loadEnds(
  file: string,
  flags: Flags,
  chunks?: AsyncIterable<Buffer>,
): Promise<Pick<Input, "instance" | "areGoods">> {
  const options = readOptionsOf(file, flags);
  const read = (bytes: Bytes) =>
    readInstanceFrom(bytes, options).catch((error) => {
      if (Object(error).code !== "wrong-sign") throw error;
      return readInstanceFrom(bytes, { ...options, likes: true });
    });
  const { instance, diagnostics, areGoods } = await worded(
    chunks ? read(await drain(chunks)) : withBytes(file, read),
    flags,
  );
  warn(diagnostics.filter(isAboutEnds));
  return { instance, areGoods };
}
