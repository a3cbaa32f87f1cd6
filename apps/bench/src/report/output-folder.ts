import {
  accessSync,
  constants,
  existsSync,
  mkdirSync,
  readdirSync,
  renameSync,
  statSync,
  writeFileSync,
} from "node:fs";
import { dirname, join, resolve } from "node:path";
import { InputError } from "@efx-orient/model";

const CAUSES: Record<string, string> = {
  EACCES: "permission is denied",
  EEXIST: "a file is in the way",
  ENOTDIR: "a file is in the way",
  EISDIR: "a folder is in the way",
  ENOSPC: "the disk is full",
  EROFS: "the file system is read-only",
};

/** The folder of `--out`. A failure to write there is the user's problem, and gets one line. */
export class OutputFolder {
  constructor(readonly path: string) {
    this.attempt(path, () => {
      makeFolder(path);
      accessSync(path, constants.W_OK);
    });
  }

  /** Whole or not at all. Returns the file's path. */
  write(name: string, text: string): string {
    const file = join(this.path, name);
    this.attempt(file, () => {
      makeFolder(dirname(file));
      writeFileSync(`${file}.tmp`, text);
      renameSync(`${file}.tmp`, file);
    });
    return file;
  }

  /** A sentence, if there is such a file from an earlier run. */
  noticeOfReplacing(name: string): string[] {
    const earlier = statSync(join(this.path, name), { throwIfNoEntry: false });
    const date = earlier?.mtime.toISOString().slice(0, 16).replace("T", " ");
    return date ? [`This run replaces the results of ${date} UTC in ${this.path}. Another --out keeps both.`] : [];
  }

  /** A saved disagreement or an earlier result is a likely input, and this run would write over it. */
  requireApart(files: readonly string[]): void {
    const identity = (path: string) => {
      const stats = statSync(path, { bigint: true, throwIfNoEntry: false });
      return stats && `${stats.dev} ${stats.ino}`;
    };
    const reports = readdirSync(this.path).filter((name) => /^(results|report|disagreement-\d+)\./.test(name));
    const file = files.find((each) => reports.some((name) => identity(join(this.path, name)) === identity(each)));
    if (file) throw new InputError("this run could write a report over it. Choose another --out.", { file });
  }

  private attempt(file: string, work: () => void): void {
    try {
      work();
    } catch (error) {
      const { code = "" } = error as NodeJS.ErrnoException;
      throw new InputError(`it cannot be written: ${CAUSES[code] ?? code}. Choose another --out.`, { file });
    }
  }
}

/** One level at a time, since Node's `recursive` never returns under /proc. */
function makeFolder(path: string): void {
  const missing: string[] = [];
  for (let folder = resolve(path); !existsSync(folder); folder = dirname(folder)) missing.unshift(folder);
  for (const folder of missing) mkdirSync(folder);
  readdirSync(path);
}
