import * as Plot from "@observablehq/plot";
import type { Estimate } from "../cells/statistics.js";

// Figures for one column of a paper, 3⅓ inches wide with letters of 8 points. Shapes and dashes tell the lines apart.
// They have no caption, since the paper has its own.

const WIDTH = 320;
const PIXELS_AN_INCH = 96;
const FONT_SIZE = 10.7;
const LINE_HEIGHT = 13;
/** No less than the mean width of a letter. */
const LETTER_WIDTH = 5.9;
const KEY_SAMPLE_WIDTH = 34;
/** The series stand so far apart, so that their bars at one x do not cover each other. */
const DODGE = 3.5;

const STYLES = [
  { symbol: "circle", fill: "black", strokeDasharray: undefined },
  { symbol: "square", fill: "none", strokeDasharray: "5 2" },
  { symbol: "triangle", fill: "black", strokeDasharray: "1.5 2" },
  { symbol: "diamond", fill: "none", strokeDasharray: "6 2 1.5 2" },
  { symbol: "times", fill: "none", strokeDasharray: undefined },
  { symbol: "circle", fill: "none", strokeDasharray: "3 3" },
] as const;
export const MOST_SERIES = STYLES.length;

export interface Series {
  readonly name: string;
  readonly points: readonly (Estimate & { readonly x: number })[];
}

interface Labels {
  /** For those who cannot see the figure. */
  readonly title: string;
}

export interface LinePlot extends Labels {
  readonly series: readonly Series[];
  readonly x: Plot.ScaleOptions;
  readonly y: Plot.ScaleOptions;
}

const numberText = (value: number) => value.toLocaleString("en", { maximumSignificantDigits: 6 });
const clipped = (name: string, most: number) => (name.length > most ? `${name.slice(0, most - 1)}…` : name);
const longestOf = (names: readonly string[]) => names.reduce((most, { length }) => Math.max(most, length), 0);

/** It reaches to round numbers, and has labels at 1, 2 and 5 or, over a wide range, at the powers of ten. */
export function logScale(label: string, values: readonly number[]): Plot.ScaleOptions {
  const sorted = values.toSorted((x, y) => x - y);
  const [least, most] = [sorted[0], sorted[sorted.length - 1]];
  const steps = most / least > 100 ? [1] : [1, 2, 5];
  const round = Array.from({ length: 18 }, (_, at) => steps.map((step) => Number(`${step}e${at - 5}`))).flat();
  const domain = [round.findLast((each) => each <= least) ?? least, round.find((each) => each > most) ?? most];
  const ticks = round.filter((each) => each >= domain[0] && each <= domain[1]);
  return { type: "log", label, domain, ticks };
}

export function linePlot(document: Document, { series, x, y, ...labels }: LinePlot): Element {
  const names = series.map(({ name }) => clipped(name, 46));
  const keyWidth = KEY_SAMPLE_WIDTH + LETTER_WIDTH * longestOf(names) + 6;
  const keyColumns = Math.max(Math.floor((WIDTH - 8) / keyWidth), 1);
  const [marginLeft, axisHeight] = [66, 40];
  const marks = series.flatMap(({ points }, at) => {
    const { symbol, fill, strokeDasharray } = STYLES[at];
    // A hollow mark is the larger, so that it shows round a solid one at the same place.
    const dot = { symbol, fill, stroke: "black", strokeWidth: 1, r: fill === "none" ? 3.6 : 2 };
    const dx = 8 - marginLeft + keyWidth * (at % keyColumns);
    const inKey = {
      frameAnchor: "bottom-left",
      dy: axisHeight + 6 + LINE_HEIGHT * Math.floor(at / keyColumns),
    } as const;
    const withBars = points.filter(({ low }) => low !== undefined);
    const aside = withBars.length > 0 ? DODGE * (at - (series.length - 1) / 2) : 0;
    const line = { x: "x", dx: aside, stroke: "black" };
    return [
      Plot.ruleX(withBars, { ...line, y1: "low", y2: "high", strokeWidth: 0.7, marker: "tick" }),
      Plot.line(points, { ...line, y: "value", strokeWidth: 1, strokeDasharray, strokeLinecap: "butt" }),
      Plot.dot(points, { ...line, y: "value", ...dot }),
      Plot.vector([0], {
        ...inKey,
        dx,
        anchor: "start",
        rotate: 90,
        length: 28,
        shape: PLAIN_LINE,
        stroke: "black",
        strokeWidth: 1,
        strokeDasharray,
        strokeLinecap: "butt",
      }),
      Plot.dot([0], { ...inKey, ...dot, dx: dx + 14 }),
      Plot.text([names[at]], { ...inKey, dx: dx + KEY_SAMPLE_WIDTH, lineAnchor: "middle" }),
    ];
  });
  const marginBottom = axisHeight + LINE_HEIGHT * Math.ceil(series.length / keyColumns) + 4;
  return draw(document, labels, 165, {
    marginLeft,
    marginBottom,
    x,
    y,
    marks: [
      Plot.axisX(axisOf(x, 32)),
      Plot.axisY(axisOf(y, marginLeft - 3)),
      Plot.gridY({ ticks: y.ticks, stroke: "#ccc", strokeOpacity: 1, strokeWidth: 0.5 }),
      marks,
    ],
  });
}

/** With `text`, since a logarithmic scale's `tickFormat` leaves some ticks without a label. */
function axisOf({ ticks, label }: Plot.ScaleOptions, labelOffset: number) {
  return { ticks, label, text: numberText, labelAnchor: "center", labelArrow: "none", labelOffset } as const;
}

const PLAIN_LINE = {
  draw(context: CanvasPath, length: number) {
    context.moveTo(0, 0);
    context.lineTo(0, -length);
  },
};

/** A line for each ratio, with its interval. */
export function ratioPlot(
  document: Document,
  ratios: readonly (Estimate & { readonly name: string })[],
  label: string,
  labels: Labels,
): Element {
  const names = ratios.map(({ name }) => clipped(name, 30));
  const points = ratios.map(({ value, low = value, high = value }, at) => ({ at, value, low, high }));
  const x = logScale(
    label,
    points.flatMap(({ low, high }) => [low, high]),
  );
  return draw(document, labels, LINE_HEIGHT * ratios.length + 8, {
    marginLeft: LETTER_WIDTH * longestOf(names) + 8,
    marginBottom: 38,
    x,
    y: { type: "point", label: null, tickFormat: (at: number) => names[at], tickSize: 0, tickPadding: 6 },
    marks: [
      Plot.axisX(axisOf(x, 32)),
      Plot.gridX({ ticks: x.ticks, stroke: "#ccc", strokeOpacity: 1, strokeWidth: 0.5 }),
      Plot.ruleY(points, { y: "at", x1: "low", x2: "high", stroke: "black" }),
      Plot.dot(points, { y: "at", x: "value", fill: "black", r: 2 }),
    ],
  });
}

function draw(
  document: Document,
  { title }: Labels,
  innerHeight: number,
  options: Plot.PlotOptions & { readonly marginLeft: number; readonly marginBottom: number },
): Element {
  const marginTop = 8;
  const height = marginTop + innerHeight + options.marginBottom;
  const svg = Plot.plot({
    ...options,
    document,
    width: WIDTH,
    height,
    marginTop,
    marginRight: 20,
  });
  // Plot's style sheet is for a page, and it labels its groups, which is not allowed without a role.
  svg.querySelector("style")?.remove();
  for (const group of Array.from(svg.querySelectorAll("[aria-label]"))) group.removeAttribute("aria-label");
  const attributes = {
    xmlns: "http://www.w3.org/2000/svg",
    width: `${(WIDTH / PIXELS_AN_INCH).toFixed(3)}in`,
    height: `${(height / PIXELS_AN_INCH).toFixed(3)}in`,
    "font-family": "Helvetica, Arial, sans-serif",
    "font-size": String(FONT_SIZE),
    color: "black",
    style: "background: white",
    role: "img",
  };
  for (const [name, value] of Object.entries(attributes)) svg.setAttribute(name, value);
  const label = document.createElementNS("http://www.w3.org/2000/svg", "title");
  label.textContent = title;
  svg.prepend(label);
  return svg;
}
