import * as Plot from "@observablehq/plot";
import { fittedExponent, geometricMean, groupsOf } from "../statistics.js";
import type { League } from "./ranking.js";

const COLOURS = ["#2457c5", "#b34700", "#14704a", "#a12ea1", "#6b5b00", "#c22a1e", "#00707f"];
const DASHES = [undefined, "6 3", "2 3", "8 3 2 3"];
const LINE_HEIGHT = 14;
const LETTER_WIDTH = 6.2;

export interface Series {
  readonly name: string;
  readonly points: readonly (readonly [x: number, y: number])[];
  /** What stands after the name in the key. */
  readonly remark?: string;
}

/** For each contender, its times in rising order. */
export function cactus(document: Document, { standings, reference, instances }: League): Element {
  const series = standings.concat(reference ?? []).map(({ name, times }) => ({
    name,
    points: times
      .filter((time) => time !== undefined)
      .sort((x, y) => x - y)
      .map((time, at) => [at + 1, Math.max(time, 0.001)] as const),
  }));
  const x = { label: "instances solved", domain: [0.8, instances.length + 0.2], tickFormat: "d" };
  return lines(document, "Cactus plot of the ranking above", series, x, logScale("ms for each"));
}

/** Growth with the chores. Each line joins the means at each size, and its key has the fitted exponent. */
export function logLog(document: Document, title: string, series: readonly Series[], label: string): Element {
  const fitted = series.map(({ name, points }) => {
    const positive = points.filter(([, y]) => y > 0).sort(([x], [y]) => x - y);
    const means = groupsOf(positive, ([x]) => String(x)).map(
      ([x, own]) => [Number(x), geometricMean(own.map(([, y]) => y))] as const,
    );
    const exponent = fittedExponent(points);
    return { name, points: means, remark: exponent === undefined ? "" : `, k = ${exponent.toFixed(1)}` };
  });
  const ticks = Array.from(new Set(fitted.flatMap(({ points }) => points.map(([x]) => x))));
  return lines(
    document,
    title,
    fitted,
    { type: "log", label: "chores", ticks, tickFormat: (size: number) => size.toLocaleString("en"), inset: 8 },
    logScale(label),
  );
}

function logScale(label: string): Plot.ScaleOptions {
  return { type: "log", label, nice: true, ticks: 4, tickFormat: label === "clauses" ? "~s" : "~g" };
}

/** In a name such as "direct + scc", the solver picks the colour and the reduction the dashes. `orient` is grey. */
export function lines(
  document: Document,
  title: string,
  series: readonly Series[],
  x: Plot.ScaleOptions,
  y: Plot.ScaleOptions,
  width = 215,
): Element {
  const parts = series.map(({ name }) => name.split(" + ").reverse());
  const rankOf = (at: number, part: number) =>
    Array.from(new Set(parts.map((each) => each[part]))).indexOf(parts[at][part]);
  const labels = series.map(({ name, remark = "" }) => name.slice(0, 30) + remark);
  const keyWidth = 40 + LETTER_WIDTH * labels.reduce((most, label) => Math.max(most, label.length), 0);
  const styles = series.map(({ name }, at) =>
    name === "orient"
      ? { stroke: "#555", strokeDasharray: undefined }
      : { stroke: COLOURS[rankOf(at, 0) % COLOURS.length], strokeDasharray: DASHES[rankOf(at, 1) % DASHES.length] },
  );
  const marks = series.flatMap(({ points }, at) => [
    Plot.line(points, { ...styles[at], strokeWidth: 1.5 }),
    Plot.dot(points, { fill: styles[at].stroke, r: 2.5 }),
    Plot.text([labels[at]], {
      frameAnchor: "top-right",
      dx: 38,
      dy: LINE_HEIGHT * at,
      fill: styles[at].stroke,
      textAnchor: "start",
      fontSize: 11,
    }),
  ]);
  const [marginLeft, marginTop] = [46, 28];
  const svg = Plot.plot({
    document,
    width: marginLeft + width + keyWidth,
    height: Math.max(1.15 * width, LINE_HEIGHT * series.length + 60),
    marginLeft,
    marginRight: keyWidth,
    marginTop,
    marginBottom: 36,
    x: { ...x, labelAnchor: "center" },
    y: { ...y, grid: true },
    marks,
  });
  for (const [at, { stroke, strokeDasharray = "none" }] of styles.entries()) {
    const sample = svg.appendChild(document.createElementNS("http://www.w3.org/2000/svg", "path"));
    const attributes = {
      d: `M${marginLeft + width + 10} ${marginTop + LINE_HEIGHT * at + 5}h24`,
      stroke,
      "stroke-width": "1.5",
      "stroke-dasharray": strokeDasharray,
    };
    for (const [name, value] of Object.entries(attributes)) sample.setAttribute(name, value);
  }
  // Plot labels its groups, which is not allowed without a role. The picture as a whole gets the label.
  for (const group of Array.from(svg.querySelectorAll("[aria-label]"))) group.removeAttribute("aria-label");
  svg.setAttribute("role", "img");
  svg.setAttribute("aria-label", title);
  return svg;
}
