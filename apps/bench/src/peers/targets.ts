import { grouped } from "@efx-orient/model/internal";
import { milliseconds } from "../report/columns.js";
import { alignedTable } from "../report/text.js";
import { type PeerRow, SUBJECTS } from "./suite.js";

export function peersDisagree(rows: readonly PeerRow[]): boolean {
  const judged = rows.filter(({ verdict }) => verdict !== undefined);
  return judged.some(
    (row) =>
      !["found", "none"].includes(row.verdict ?? "") ||
      judged.some(
        (other) => other.family === row.family && other.chores === row.chores && other.verdict !== row.verdict,
      ),
  );
}

/** The measurements, and each speed target as a ratio within this run. */
export function describePeers(rows: readonly PeerRow[], chores: number): string {
  const find = (family: string, subject: string, size = chores) =>
    rows.find((row) => row.family === family && row.subject === subject && row.chores === size);
  const targets = [["target", "family", "figure", "limit", ""]];
  const atMost = (
    name: string,
    family: string,
    ours: number | undefined,
    theirs: number | undefined,
    limit: number,
  ) => {
    if (ours !== undefined && theirs !== undefined)
      targets.push([
        name,
        family,
        (ours / theirs).toFixed(2),
        limit.toFixed(2),
        ours / theirs <= limit ? "met" : "MISSED",
      ]);
  };
  for (const family of new Set(rows.filter((row) => row.chores === chores).map((row) => row.family))) {
    const minisat = find(family, SUBJECTS.yardstick);
    const [efx, larger] = [find(family, SUBJECTS.efx), find(family, SUBJECTS.efx, 10 * chores)];
    atMost(
      "orient ÷ Boost, time",
      family,
      find(family, SUBJECTS.orient)?.milliseconds,
      find(family, SUBJECTS.boost)?.milliseconds,
      1 / 3,
    );
    atMost("efx ÷ minisat on planted, time", family, efx?.milliseconds, minisat?.milliseconds, 1);
    atMost("efx ÷ minisat on planted, memory", family, efx?.peakBytes, minisat?.peakBytes, 1);
    atMost("efx at ten times the size, time", family, larger?.milliseconds, efx?.milliseconds, 15);
    atMost("efx at ten times the size, GB", family, larger?.peakBytes, 1e9, 2);
  }
  atMost(
    "efx on ten chores ÷ node -e 0",
    "planted",
    find("planted", SUBJECTS.efx, 10)?.milliseconds,
    find("planted", SUBJECTS.node, 10)?.milliseconds,
    2,
  );

  const cells = rows.map((row) => [
    row.family,
    grouped(row.chores),
    row.subject,
    row.verdict ?? "",
    milliseconds(row.milliseconds),
    row.peakBytes ? grouped(Math.round(row.peakBytes / 1e6)) : "",
  ]);
  const measurements = alignedTable(
    [["family", "chores", "subject", "verdict", "ms", "peak MB"]].concat(cells),
    (column) => [1, 4, 5].includes(column),
  );
  return `${measurements}\n\n${alignedTable(targets, (column) => column === 2 || column === 3)}`;
}
