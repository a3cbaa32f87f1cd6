import { KINDS, type Kind } from "../cell.js";
import type { Comparison } from "../compare.js";
import type { Row } from "../measure.js";

export interface Standing {
  readonly name: string;
  /** For each instance of the league, the time of a right verdict in milliseconds. */
  readonly times: readonly (number | undefined)[];
  readonly solved: number;
  /** The mean time, with each unsolved instance counted as twice the time limit. */
  readonly par2: number;
  readonly row: Row;
}

/** The contenders on one kind of instance, best first. */
export interface League {
  readonly kind: Kind;
  readonly instances: readonly string[];
  readonly standings: readonly Standing[];
  /** What choosing the best contender for each instance would give. */
  readonly virtualBest: Omit<Standing, "row">;
}

export function contenderName({ reduction, solver }: Row): string {
  if (reduction === "orient") return solver === "default" ? "orient" : `orient + ${solver}`;
  return reduction === "cnf" ? solver : `${reduction} + ${solver}`;
}

export function instanceName({ family, chores, seed, kind }: Row): string {
  const size = `${chores.toLocaleString("en")} ${kind === "formulas" ? "clauses" : "chores"}`;
  return `${family} (${size}${(seed ?? 1) === 1 ? "" : `, seed ${seed}`})`;
}

export function leaguesOf({ rows, disagreements }: Comparison, timeLimit: number): League[] {
  const culprits = new Set(disagreements.flatMap((each) => each.culprits));
  const score = (name: string, times: (number | undefined)[]) => ({
    name,
    times,
    solved: times.filter((time) => time !== undefined).length,
    par2: times.reduce((sum: number, time) => sum + (time ?? 2000 * timeLimit), 0) / times.length,
  });
  return KINDS.flatMap((kind) => {
    const own = rows.filter((row) => row.kind === kind && row.status !== "not applicable");
    const instances = Array.from(new Set(own.map(instanceName)));
    const standings = Array.from(new Set(own.map(contenderName)), (name) => {
      const cells = own.filter((row) => contenderName(row) === name);
      const timeAt = new Map(
        cells.map((row) => [instanceName(row), culprits.has(row) ? undefined : row.total?.median]),
      );
      return {
        ...score(
          name,
          instances.map((instance) => timeAt.get(instance)),
        ),
        row: cells[0],
      };
    }).sort((x, y) => y.solved - x.solved || x.par2 - y.par2);
    const best = instances.map((_, at) => fastestAt(standings, at)?.times[at]);
    return own.length === 0 ? [] : { kind, instances, standings, virtualBest: score("virtual best", best) };
  });
}

export function fastestAt(standings: readonly Standing[], at: number): Standing | undefined {
  return standings
    .filter(({ times }) => times[at] !== undefined)
    .sort((x, y) => Number(x.times[at]) - Number(y.times[at]))[0];
}
