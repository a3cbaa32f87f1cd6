import { grouped } from "@efx-orient/model/internal";
import { summarise } from "../../cells/statistics.js";
import { milliseconds } from "../../report/columns.js";
import { alignedTable } from "../../report/text.js";
import { type PeerRow, START_UP, SUBJECTS } from "./suite.js";

const TARGETS = [
  ["efx solve ÷ minisat", "efx", "minisat", 1],
  ["efx solve, serial names ÷ minisat", "serial", "minisat", 0.7],
  ["efx solve, serial names ÷ minisat on planted", "serial", "yardstick", 0.7],
  ["efx solve, serial names, paper + scc ÷ minisat", "paper", "minisat", 1],
  ["efx solve ÷ C++ that only reads", "efx", "reader", undefined],
  ["orient ÷ Boost", "orient", "boost", 1 / 6],
  ["scc ÷ Boost", "scc", "boost", 1 / 2],
  ["efx sat ÷ minisat", "sat", "minisat", 0.8],
  ["JSON ÷ CSV, time", "json", "efx", 2],
  ["efx check ÷ efx solve", "check", "efx", 1.5],
] as const;

/** The median of some figures should be at most the limit, if there is one. */
export type Target = readonly [name: string, family: string, figures: readonly number[], limit?: number];

export function describeTargets(targets: readonly Target[]): string {
  const rows = targets.flatMap(([name, family, figures, limit]) => {
    const { median, min, max } = summarise(figures.filter(Number.isFinite)) ?? {};
    if (median === undefined) return [];
    const range = figures.length > 1 ? `${min?.toFixed(2)} to ${max?.toFixed(2)}` : "";
    const judged = limit === undefined ? ["", ""] : [limit.toFixed(2), median <= limit ? "met" : "MISSED"];
    return [[name, family, median.toFixed(2), range].concat(judged)];
  });
  return alignedTable(
    [["target", "family", "figure", "range", "limit", ""]].concat(rows),
    (column) => column >= 2 && column <= 4,
  );
}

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

/** The measurements, and each speed target as the median of the ratios within each round. */
export function describePeers(rows: readonly PeerRow[], chores: number): string {
  const find = (family: string, subject: string, size = chores) =>
    rows.find((row) => row.family === family && row.subject === subject && row.chores === size);
  const targets: Target[] = [];
  const atMost = (...target: Target) => targets.push(target);
  const paired = (ours?: PeerRow, theirs?: PeerRow) =>
    ours?.rounds.map((time, at) => time / Number(theirs?.rounds[at])) ?? [];
  for (const family of new Set(rows.filter((row) => row.chores === chores).map((row) => row.family))) {
    for (const [name, ours, theirs, limit] of TARGETS) {
      atMost(name, family, paired(find(family, SUBJECTS[ours]), find(family, SUBJECTS[theirs])), limit);
    }
    const [efx, json, larger] = [
      find(family, SUBJECTS.efx),
      find(family, SUBJECTS.json),
      find(family, SUBJECTS.efx, 10 * chores),
    ];
    atMost("JSON ÷ CSV, memory", family, [Number(json?.peakBytes) / Number(efx?.peakBytes)], 2);
    atMost("ten times the size, time", family, [Number(larger?.milliseconds) / Number(efx?.milliseconds)], 12);
    atMost("ten times the size, GB", family, [Number(larger?.peakBytes) / 1e9], 2);
  }
  for (const { family, chores: size, agents } of START_UP) {
    const ratios = paired(find(family, SUBJECTS.efx, size), find(family, SUBJECTS.node, size));
    atMost(`efx on ${size} chores ÷ node -e 0`, family, ratios, agents ? 2.5 : 2);
  }

  const cells = rows.map((row) => [
    row.family,
    grouped(row.chores),
    row.subject,
    row.verdict ?? "",
    milliseconds(row.milliseconds),
    row.cpuMilliseconds === undefined ? "" : milliseconds(row.cpuMilliseconds),
    row.peakBytes ? grouped(Math.round(row.peakBytes / 1e6)) : "",
  ]);
  const measurements = alignedTable(
    [["family", "chores", "subject", "verdict", "ms", "CPU ms", "peak MB"]].concat(cells),
    (column) => [1, 4, 5, 6].includes(column),
  );
  return `${measurements}\n\n${describeTargets(targets)}`;
}
