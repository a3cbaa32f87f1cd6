import { counted } from "@efx-orient/model/internal";
import type { Row } from "../cells/measure.js";
import { geometricMean, groupsOf, type Summary, summarise } from "../cells/statistics.js";
import { linePlot, logScale, MOST_SERIES, ratioPlot, type Series } from "./plots.js";
import { type League, pipelinesIn, ranked, reductionOf, type Standing, solverOf, timeRatio } from "./ranking.js";
import type { Growth } from "./sizes.js";
import { markedName } from "./tables.js";

export interface Figure {
  /** Of its file. */
  readonly name: string;
  readonly title: string;
  /** How to read it. The page shows this, and the file does not. */
  readonly note: string;
  draw(document: Document): Element;
}

export const slug = (text: string) =>
  text
    .toLowerCase()
    .replace(/[^a-z0-9]+/g, "-")
    .replace(/-$/, "");

/** For each family the reductions with the winner's solver, and the solvers with its reduction. */
export function timeFigures(league: League): Figure[] {
  const pipelines = pipelinesIn(league);
  const [winner] = ranked(pipelines).map(({ rows }) => rows[0]);
  const families = groupsOf(
    pipelines.flatMap(({ rows }) => rows),
    ({ family }) => family,
  );
  const byFamily = families.flatMap(([family, rows]) => {
    const solved = rows.filter(({ confirmed }) => confirmed);
    const versus = (what: string, fixed: typeof solverOf, varied: typeof solverOf) => {
      const own = solved.filter((row) => fixed(row) === fixed(winner));
      const series = groupsOf(own, varied).map(([name, cells]) => seriesOf(name, cells, ({ total }) => total));
      const subject = `${family}, with ${fixed(winner)}`;
      const note = "Bars span all samples. The series are set slightly apart.";
      return growthFigures(
        `${what}-${slug(family)}`,
        `Time on ${subject}`,
        note,
        "wall-clock ms",
        series,
        itemsOf(rows),
      );
    };
    const hasOneSolver = pipelines.every(({ rows: [row] }) => solverOf(row) === solverOf(winner));
    const hasOneReduction = pipelines.every(({ rows: [row] }) => reductionOf(row) === reductionOf(winner));
    return [
      hasOneReduction && !hasOneSolver ? [] : versus("reductions", solverOf, reductionOf),
      hasOneSolver ? [] : versus("solvers", reductionOf, solverOf),
    ].flat();
  });
  return cactusFigures(league).concat(byFamily);
}

export function sizeFigures(growths: readonly Growth[]): Figure[] {
  return groupsOf(growths, ({ family }) => family).flatMap(([family, own]) => {
    const clausesOf = ({ clauses }: Row) => summarise([clauses ?? 0]);
    const series = own.map(({ reduction, rows }) => seriesOf(reduction, rows, clausesOf));
    const rows = own.flatMap((growth) => growth.rows);
    const notes = [
      new Set(rows.map(({ seed }) => seed)).size > 1 && "Bars span the seeds.",
      rows.some(({ clauses }) => clauses === 0) && "0 is not drawn.",
    ];
    return growthFigures(
      `clauses-${slug(family)}`,
      `Clauses on ${family}`,
      notes.filter(Boolean).join(" "),
      "clauses",
      series,
      itemsOf(rows),
    );
  });
}

export function rankingFigure({ kind, standings, instances }: League): Figure[] {
  const order = ranked(standings);
  const ratios = order.map((standing) => ({ name: markedName(standing), ...timeRatio(standing, order[0]) }));
  const labels = {
    title: "The ranking",
    note: `Over ${counted(instances.length, "instance")}. Bars are 95% intervals.`,
  };
  const draw = (document: Document) => ratioPlot(document, ratios, "wall-clock time ÷ first", labels);
  return order.length > 0 ? [{ name: `ranking-${slug(kind)}`, ...labels, draw }] : [];
}

/** At each size, the geometric mean of the medians, and the range of all the values. */
export function seriesOf(name: string, rows: readonly Row[], summaryOf: (row: Row) => Summary | undefined): Series {
  const points = groupsOf(rows, ({ workload, chores }) => String(workload.module ? workload.chores : chores)).flatMap(
    ([, own]) => {
      const x = Math.round(geometricMean(own.map(({ chores }) => chores)));
      const summaries = own.flatMap((row) => summaryOf(row) ?? []);
      const range = summarise(summaries.flatMap(({ min, max }) => [min, max]));
      if (!range || range.min <= 0 || x === 0) return [];
      return {
        x,
        value: geometricMean(summaries.map(({ median }) => median)),
        low: range.min,
        high: range.max,
      };
    },
  );
  return { name, points: points.sort((one, other) => one.x - other.x) };
}

const itemsOf = ([{ kind }]: readonly Row[]) => (kind === "goods" ? "goods" : "chores");

const MOST_TICKS = 6;

export function growthFigures(
  name: string,
  title: string,
  note: string,
  label: string,
  series: readonly Series[],
  items = "chores",
): Figure[] {
  const points = series.flatMap((each) => each.points);
  const ticks = Array.from(new Set(points.map(({ x }) => x)));
  if (ticks.length < 2) return [];
  const x = {
    type: "log",
    label: items,
    ticks: ticks.sort((one, other) => one - other).filter((_, at) => at % Math.ceil(ticks.length / MOST_TICKS) === 0),
    inset: 14,
  } as const;
  const y = logScale(
    label,
    points.flatMap(({ value, low = value, high = value }) => [low, high]),
  );
  return inSheets(name, series, { title, note, x, y });
}

/** A cactus plot says little of a few instances, or where every contender solves them all. */
const LEAST_FOR_CACTUS = 8;

function cactusFigures({ kind, standings, instances }: League): Figure[] {
  if (instances.length < LEAST_FOR_CACTUS || standings.every(({ solved }) => solved === instances.length)) return [];
  const pointsOf = ({ outcomes }: Standing) =>
    outcomes
      .flatMap(({ row, time }) => (row ? time : []))
      .sort((x, y) => x - y)
      .map((value, at) => ({ x: at + 1, value }));
  const series = ranked(standings).map((standing) => ({ name: standing.name, points: pointsOf(standing) }));
  const times = series.flatMap(({ points }) => points.map(({ value }) => value));
  if (times.length === 0) return [];
  return inSheets(`cactus-${slug(kind)}`, series, {
    title: "Cactus plot",
    note: "Lower is faster, and longer solves more.",
    x: { label: "instances solved", domain: [0, instances.length], ticks: 5 },
    y: logScale("wall-clock ms for each", times),
  });
}

/** Too many lines for one figure go into several, with the same axes. */
function inSheets(
  name: string,
  series: readonly Series[],
  { note, ...rest }: Omit<Parameters<typeof linePlot>[1], "series"> & Pick<Figure, "note">,
): Figure[] {
  const count = Math.ceil(series.length / MOST_SERIES);
  const size = Math.ceil(series.length / count);
  return Array.from({ length: count }, (_, at) => ({
    name: count > 1 ? `${name}-${at + 1}` : name,
    title: count > 1 ? `${rest.title}, ${at + 1} of ${count}` : rest.title,
    note,
    draw: (document) => linePlot(document, { ...rest, series: series.slice(at * size, (at + 1) * size) }),
  }));
}
