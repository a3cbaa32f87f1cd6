import { accessSync, constants, fstatSync, lstatSync, readlinkSync, realpathSync, type Stats, statSync } from "node:fs";
import { basename, dirname, isAbsolute, join, sep } from "node:path";
import { invalid } from "@efx-orient/model/internal";
import { fileError, nameOf } from "../input.js";
import { leavingNoTrace } from "../stat.js";

/** Where output goes: a descriptor that is open already, or a path whose last part is no symbolic link. */
export type Target = { readonly descriptor: number } | { readonly path: string; readonly old?: Stats };

const MOST_LINKS = 40;
const OWN_DESCRIPTORS = new RegExp(`^(/dev|/proc/${process.pid}(/task/\\d+)?)/fd$`);

/** Follows links one by one, so that it finds the target of a dangling one, and the descriptor behind /dev/stdout. */
export function targetOf(out = "-"): Target {
  if (out === "-") return { descriptor: 1 };
  if (out === "") throw invalid.file("--out is empty. Name a file.");
  let path = out;
  for (let links = 0; links < MOST_LINKS; links++) {
    const folder = realpathSync.native(path.endsWith("/") || path.endsWith(sep) ? path : dirname(path));
    if (OWN_DESCRIPTORS.test(folder) && /^\d+$/.test(basename(path))) return { descriptor: Number(basename(path)) };
    const old = leavingNoTrace(lstatSync(path, { throwIfNoEntry: false }));
    if (!old?.isSymbolicLink()) return { path: old?.isDirectory() ? path : join(folder, basename(path)), old };
    const link = readlinkSync(path);
    // Not `resolve`, which would cancel a ".." against a link before it.
    path = isAbsolute(link) ? link : folder + sep + link;
  }
  throw invalid.file("these symbolic links form a loop. Name another file.");
}

/** Refuses, before any work is done, an output that cannot be written or that is one of the `inputs`. */
export function requireSafeTarget(out: string | undefined, inputs: readonly string[]): void {
  try {
    const target = targetOf(out);
    const old = "descriptor" in target ? leavingNoTrace(fstatSync(target.descriptor)) : target.old;
    if (old?.isDirectory()) throw invalid.file("this is a folder. Name a file.");
    if (!old?.isFile()) return;
    const overwritten = inputs.find((input) =>
      isSameFile(input, "descriptor" in target ? target.descriptor : target.path),
    );
    if (overwritten !== undefined) {
      const input = overwritten === "-" ? nameOf(overwritten) : `the input ${overwritten}`;
      throw invalid.file(`this is the same file as ${input}, which would be lost. Write to another file.`);
    }
    if ("descriptor" in target) return;
    // The mode is asked as well, because `access` lets root write anything.
    if ((old.mode & 0o222) === 0) throw invalid.file("the file is read-only. Make it writable, or name another.");
    accessSync(target.path, constants.W_OK);
  } catch (error) {
    throw fileError(error, out === undefined || out === "-" ? "standard output" : out);
  }
}

function isSameFile(input: string, output: string | number): boolean {
  const identity = (file: string | number) => {
    const { dev, ino } =
      typeof file === "number" ? fstatSync(file, { bigint: true }) : statSync(file, { bigint: true });
    return `${dev} ${ino}`;
  };
  try {
    return identity(input === "-" ? 0 : input) === identity(output);
  } catch {
    // An input that cannot be found is reported when it is read.
    return false;
  }
}
