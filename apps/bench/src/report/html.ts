import * as Plot from "@observablehq/plot";
import { parseHTML } from "linkedom";
import type { Row } from "../measure.js";
import { COLUMNS } from "./columns.js";

const STYLE = `
body { font: 15px/1.5 system-ui, sans-serif; margin: 2rem auto; max-width: 76rem; padding: 0 1rem; color: #1c2330 }
section { display: flex; flex-wrap: wrap; gap: 0 1rem } figure { margin: 0 } h3 { margin: 1.5rem 0 0 } h4 { margin: 0; font-weight: 500 }
table { border-collapse: collapse; font-size: 13px; font-variant-numeric: tabular-nums; white-space: nowrap }
th, td { padding: 2px 10px; text-align: left; border-bottom: 1px solid #dde2ea } .number { text-align: right } .scroll { overflow-x: auto }`;

const COLOURS = ["#2457c5", "#d95f02", "#1b8a5a", "#a12ea1", "#6b5b00", "#c22a1e", "#00788c", "#555"];

/** One page with no script and no request. Names enter it only as text nodes. */
export function htmlReport(rows: readonly Row[], findings: readonly string[], machine: string): string {
  const { document } = parseHTML(
    `<!doctype html><html lang="en"><head><meta charset="utf-8"><meta name="viewport" content="width=device-width"><title>efx-orient benchmark</title><style>${STYLE}</style></head><body></body></html>`,
  );
  const add = (parent: Element, tag: string, text = "", className = "") => {
    const element = parent.appendChild(document.createElement(tag));
    element.textContent = text;
    if (className) element.className = className;
    return element;
  };
  const { body } = document;
  add(body, "h1", "efx-orient benchmark");
  add(body, "p", machine);
  for (const finding of findings) add(body, "p", finding);

  const solvers = Array.from(new Set(rows.map(({ solver }) => solver)));
  const timed = rows.filter(({ total }) => total);
  const plot = (
    parent: Element,
    title: string,
    points: Row[],
    series: "solver" | "reduction",
    label: string,
    value: (row: Row) => number,
    scale: Row[],
  ) => {
    const figure = add(parent, "figure");
    add(figure, "h4", title);
    const names = series === "solver" ? solvers : Array.from(new Set(points.map(({ reduction }) => reduction)));
    figure.appendChild(logLog(document, points, series, names, label, value, scale));
  };
  add(body, "h2", "Time from instance to orientation, and formula size");
  add(
    body,
    "p",
    "Both axes are logarithmic, so linear growth has slope 1. A line stops where its cell reached no verdict.",
  );
  const groupOf = ({ family }: Row) => family.replace(/ (of \d+|≤.*)$/, "");
  for (const group of new Set(timed.map(groupOf))) {
    const own = timed.filter((row) => groupOf(row) === group);
    add(body, "h3", group);
    const section = add(body, "section");
    const sized = own.filter(({ clauses }) => clauses);
    const panelOf = (row: Row) =>
      row.clauses === undefined ? (row.family.includes(" of ") ? row.family : group) : row.reduction;
    for (const panel of new Set(own.map(panelOf))) {
      plot(
        section,
        panel,
        own.filter((row) => panelOf(row) === panel),
        "solver",
        "ms",
        ({ total }) => total?.median ?? 0,
        own,
      );
    }
    if (sized.length > 0) plot(section, "clauses", sized, "reduction", "clauses", ({ clauses = 0 }) => clauses, sized);
  }

  add(body, "h2", "All cells");
  const table = add(add(body, "div", "", "scroll"), "table");
  for (const row of [undefined, rows].flat()) {
    const line = add(table, "tr");
    for (const { heading, isNumber, of } of COLUMNS)
      add(line, row ? "td" : "th", row ? of(row) : heading, isNumber ? "number" : "");
  }
  return document.toString();
}

/** `scale` are the rows whose range the axes cover, so that neighbouring plots can be compared. */
function logLog(
  document: Document,
  points: Row[],
  series: "solver" | "reduction",
  names: string[],
  label: string,
  value: (row: Row) => number,
  scale: Row[],
): Element {
  const range = (of: (row: Row) => number) => {
    const values = scale.map(of).sort((x, y) => x - y);
    return [Math.max(values[0], 1e-3) / 1.5, Math.max(values[values.length - 1], 1e-3) * 1.5];
  };
  const medians = { x: "chores", y: value, z: series, stroke: series, sort: "chores" };
  const shown = names.filter((name) => points.some((row) => row[series] === name));
  const key = { frameAnchor: "bottom-right", lineAnchor: "bottom", fontWeight: 600 } as const;
  return Plot.plot({
    document,
    width: 285,
    height: 240,
    marginLeft: 42,
    x: { type: "log", label: "chores", domain: range(({ chores }) => chores), ticks: 3, tickFormat: "~s" },
    y: { type: "log", label, domain: range(value), grid: true, ticks: 4, tickFormat: label === "ms" ? "~f" : "~s" },
    color: { domain: names, range: COLOURS },
    symbol: { domain: names, range: ["circle", "square", "diamond", "triangle", "star", "cross", "wye"] },
    marks: [
      Plot.line(points, Plot.groupX({ y: "median" }, medians)),
      Plot.dot(points, { x: "chores", y: value, fill: series, symbol: series, r: 3.5 }),
      shown.map((name, at) => [
        Plot.dot([name], { ...key, dy: 12 * (at - shown.length) + 3, fill: String, symbol: String, r: 3 }),
        Plot.text([name], { ...key, dx: -8, dy: 12 * (at - shown.length) + 7, text: String, fill: String }),
      ]),
    ],
  });
}
