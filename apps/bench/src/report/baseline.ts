import { readFileSync } from "node:fs";
import { InputError } from "@efx-orient/model";
import type { Row } from "../cells/measure.js";
import { summarise } from "../cells/statistics.js";
import { milliseconds } from "./columns.js";
import { contenderName, instanceName } from "./ranking.js";
import { type SavedRow, savedRow } from "./saved-row.js";

/** Two runs of the same code differ by about this much. */
const NOISE = 1.3;
/** Below this, a difference is the timer's and the garbage collector's. */
const LEAST_MS = 2;

export function readBaseline(file: string): SavedRow[] {
  let rows: unknown;
  try {
    rows = JSON.parse(readFileSync(file, "utf8")).rows;
  } catch (error) {
    const { code } = error as NodeJS.ErrnoException;
    if (code) throw new InputError(`it cannot be read (${code}). Check the path.`, { file });
  }
  if (Array.isArray(rows) && rows.every((row) => typeof row?.solver === "string" && typeof row.chores === "number"))
    return rows;
  throw new InputError("this is not the results.json of an earlier run.", { file });
}

/**
 * What has changed since an earlier run. A time has changed only if it moved by more than the noise, both as measured
 * and after allowing for the machine's speed, and the ranges of its runs do not overlap.
 */
export function changesSince(baseline: readonly SavedRow[], rows: readonly Row[]): string[] {
  const keyOf = ({ family, chores, seed, line, reduction, solver }: SavedRow) =>
    JSON.stringify([family, chores, seed, line, reduction, solver]);
  const earlier = new Map(baseline.map((row) => [keyOf(row), row]));
  const pairs = rows.flatMap((now) => {
    const then = earlier.get(keyOf(savedRow(now)));
    return then ? { then, now } : [];
  });
  const drifts = pairs.flatMap(({ then, now }) =>
    then.yardstick && now.yardstick ? now.yardstick / then.yardstick : [],
  );
  const drift = summarise(drifts)?.median ?? 1;
  let unsure = 0;
  const changes = pairs.flatMap(({ then, now }) => {
    const name = `${contenderName(now)} on ${instanceName(now)}`;
    if (then.status !== now.status) return `Changed: ${name} was "${then.status}", and is "${now.status}".`;
    const [before, after] = [then.total, now.total];
    if (!before || !after || Math.abs(after.median - before.median) < LEAST_MS) return [];
    const isSlower = [1, drift].every(
      (speed) => after.median > NOISE * speed * before.median && after.min > speed * before.max,
    );
    const isFaster = [1, drift].every(
      (speed) => NOISE * after.median < speed * before.median && after.max < speed * before.min,
    );
    if (!isSlower && !isFaster) return [];
    if (Math.min(then.runs, now.runs) > 1) {
      return `${isSlower ? "Slower" : "Faster"}: ${name}, from ${milliseconds(before.median)} to ${milliseconds(after.median)} ms.`;
    }
    unsure++;
    return [];
  });
  const machine = drifts.length > 0 ? ` A fixed loop took ${drift.toFixed(2)} of its time then.` : "";
  const isCold = pairs.some(({ then }) => then.total && !then.samples);
  const method = isCold ? " The baseline is from a release that warmed up less, so its short times are too high." : "";
  const doubt = unsure > 0 ? `, ${unsure} moved but had a single run,` : "";
  return changes.concat(
    `Against the baseline, of ${pairs.length} cells in both runs, ${changes.length} changed${doubt} and ${pairs.length - changes.length - unsure} are within the noise.${machine}${method}`,
  );
}
