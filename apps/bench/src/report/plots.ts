import * as Plot from "@observablehq/plot";
import type { Row } from "../measure.js";
import { contenderName, type League } from "./ranking.js";

const COLOURS = ["#2457c5", "#b34700", "#14704a", "#a12ea1", "#6b5b00", "#c22a1e", "#00707f", "#555"];
const DASHES = ["", "6 3", "2 3"];
const [WIDTH, LINE_HEIGHT] = [560, 14];

interface Series {
  readonly name: string;
  readonly points: readonly (readonly [x: number, y: number])[];
}

/** For each contender, its times in rising order. */
export function cactus(document: Document, { standings, virtualBest, instances }: League): Element {
  const series = [virtualBest].concat(standings).map(({ name, times }) => ({
    name,
    points: times
      .filter((time) => time !== undefined)
      .sort((x, y) => x - y)
      .map((time, at) => [at + 1, time] as const),
  }));
  const x = {
    label: "instances solved",
    domain: [0.8, instances.length + 0.2],
    interval: 1,
    tickFormat: "d",
    type: "linear",
  } as const;
  return lines(document, "Cactus plot of the ranking above", series, x, "ms for each");
}

/** Time against size, for the rows of one family. */
export function growth(document: Document, family: string, rows: readonly Row[]): Element {
  const series = Array.from(new Set(rows.map(contenderName)), (name) => ({
    name,
    points: rows
      .flatMap((row) => (contenderName(row) === name && row.total ? [[row.chores, row.total.median] as const] : []))
      .sort(([x], [y]) => x - y),
  }));
  return lines(
    document,
    `Time against size for ${family}`,
    series,
    { type: "log", label: "chores", tickFormat: "~s" },
    "ms",
  );
}

function lines(
  document: Document,
  title: string,
  series: readonly Series[],
  x: Plot.ScaleOptions,
  label: string,
): Element {
  const marks = series.flatMap(({ name, points }, at) => {
    const stroke = COLOURS[at % COLOURS.length];
    const strokeDasharray = DASHES[Math.floor(at / COLOURS.length) % DASHES.length] || undefined;
    const data = points.map(([across, up]) => [across, Math.max(up, 0.01)]);
    const key = { frameAnchor: "top-right", dy: LINE_HEIGHT * at, fill: stroke, textAnchor: "start" } as const;
    return [
      Plot.line(data, { stroke, strokeDasharray, strokeWidth: 1.5 }),
      Plot.dot(data, { fill: stroke, r: 3 }),
      Plot.text([`${strokeDasharray ? "╍" : "━"} ${name.slice(0, 26)}`], { ...key, dx: 10, fontSize: 11 }),
    ];
  });
  const height = Math.max(300, LINE_HEIGHT * series.length + 60);
  const y = { type: "log", label, grid: true, ticks: 4, tickFormat: "~f" } as const;
  const svg = Plot.plot({
    document,
    width: WIDTH,
    height,
    marginLeft: 46,
    marginRight: 175,
    marginTop: 28,
    marginBottom: 36,
    x: { ...x, labelAnchor: "center" },
    y,
    marks,
  });
  // Plot labels its groups, which is not allowed without a role. The picture as a whole gets the label.
  for (const group of Array.from(svg.querySelectorAll("[aria-label]"))) group.removeAttribute("aria-label");
  svg.setAttribute("role", "img");
  svg.setAttribute("aria-label", title);
  return svg;
}
