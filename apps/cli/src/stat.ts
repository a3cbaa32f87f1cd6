import { statSync } from "node:fs";

/**
 * For the status of what may be a pipe or a socket. Node keeps the last status in one shared array, and while that is a
 * pipe's, its loader stops following symbolic links. Packages that pnpm has linked then miss their dependencies.
 */
export function leavingNoTrace<Status>(status: Status): Status {
  statSync(process.execPath, { throwIfNoEntry: false });
  return status;
}
