import {
  closeSync,
  fchownSync,
  fstatSync,
  ftruncateSync,
  openSync,
  readSync,
  renameSync,
  rmSync,
  type Stats,
  writeSync,
} from "node:fs";
import { tmpdir } from "node:os";
import { basename, dirname, join } from "node:path";

/**
 * Whole or not at all: `write` fills a draft, which takes the file's place once it is complete. Where that would cut a
 * hard link, change the owner or lose permissions, or the folder does not allow it, the complete draft is copied into the file instead.
 */
export async function replaceFile(
  path: string,
  old: Stats | undefined,
  write: (descriptor: number) => Promise<void>,
): Promise<void> {
  const name = `.${basename(path).slice(0, 60)}.${process.pid}.${Date.now().toString(36)}.tmp`;
  let draftPath = join(dirname(path), name);
  let draft: number | undefined;
  const discard = () => draft !== undefined && rmSync(draftPath, { force: true });
  // Past a limit on file size, the write then fails with an error. Left to itself, signal-exit would end the process.
  if (process.listenerCount("SIGXFSZ") === 0) process.on("SIGXFSZ", () => {});
  const forget = (await import("signal-exit")).onExit(() => void discard());
  try {
    try {
      draft = openSync(draftPath, "wx+", old ? 0o600 : 0o666);
    } catch (error) {
      if (!old) throw error;
      draftPath = join(tmpdir(), name);
      draft = openSync(draftPath, "wx+", 0o600);
    }
    await write(draft);
    if (!old) renameSync(draftPath, path);
    else if (old.nlink > 1 || !takePlace(draft, draftPath, path, old)) copyInto(path, draft);
  } finally {
    if (draft !== undefined) closeSync(draft);
    forget();
    discard();
  }
}

/** Returns whether the draft could take the old file's owner, permissions and name. */
function takePlace(draft: number, draftPath: string, path: string, { uid, gid }: Stats): boolean {
  try {
    fchownSync(draft, uid, gid);
    // Node cannot see an access control list, and a mode without its list may give the group more than it had. GNU's cp
    // carries both over. Elsewhere it fails, and the content is copied into the old file.
    const { execFileSync } = process.getBuiltinModule("node:child_process");
    execFileSync("cp", ["--attributes-only", "--preserve=mode", "--", path, draftPath], { stdio: "ignore" });
    renameSync(draftPath, path);
    return true;
  } catch {
    return false;
  }
}

/** The part past the old end goes first, so that a full disk is met while the old content is still whole. */
function copyInto(path: string, draft: number): void {
  const file = openSync(path, "r+");
  const buffer = Buffer.allocUnsafe(1 << 20);
  const copy = (from: number, to: number) => {
    for (let at = from; at < to; ) {
      at += writeSync(file, buffer, 0, readSync(draft, buffer, 0, Math.min(buffer.length, to - at), at), at);
    }
  };
  try {
    const [oldSize, newSize] = [fstatSync(file).size, fstatSync(draft).size];
    try {
      copy(oldSize, newSize);
    } catch (error) {
      ftruncateSync(file, oldSize);
      throw error;
    }
    copy(0, Math.min(oldSize, newSize));
    ftruncateSync(file, newSize);
  } finally {
    closeSync(file);
  }
}
