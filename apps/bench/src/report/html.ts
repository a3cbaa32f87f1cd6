import { readFileSync } from "node:fs";
import { parseHTML } from "linkedom";
import type { Row } from "../measure.js";
import { COLUMNS } from "./columns.js";
import { findingsOn, LEGEND, rankingTable, TITLES } from "./findings.js";
import type { PageData } from "./page-script.js";
import { cactus, growth } from "./plots.js";
import type { League } from "./ranking.js";

const STYLE = `
body { font: 15px/1.5 system-ui, sans-serif; margin: 2rem auto; max-width: 76rem; padding: 0 1rem; color: #1c2330; background: #fff }
p, li { max-width: 52rem } h2 { margin-top: 2.5rem } .note { color: #4a5568 }
.side { display: flex; flex-wrap: wrap; gap: 1rem 3rem; align-items: start } figure { margin: 0 } svg { max-width: 100%; height: auto }
table { border-collapse: collapse; font-size: 13px; font-variant-numeric: tabular-nums; white-space: nowrap }
th, td { padding: 2px 10px; text-align: left; border-bottom: 1px solid #dde2ea } .number { text-align: right } .scroll { overflow-x: auto }
th button { all: unset; cursor: pointer; padding: 4px 0 } th button:focus-visible { outline: 2px solid #2457c5 }
[aria-sort=ascending] button::after { content: " ▲" } [aria-sort=descending] button::after { content: " ▼" }
select, input { font: inherit; margin: 0 1rem .5rem .4rem; max-width: 90vw }`;

export interface Report {
  readonly rows: readonly Row[];
  readonly leagues: readonly League[];
  /** Agreement, faults and changes, a sentence each. */
  readonly sentences: readonly string[];
  readonly machine: string;
  readonly timeLimit: number;
}

/** One page that makes no request. Names enter it only as text nodes, or as JSON. */
export function htmlReport({ rows, leagues, sentences, machine, timeLimit }: Report): string {
  const { document } = parseHTML(
    `<!doctype html><html lang="en"><head><meta charset="utf-8"><meta name="viewport" content="width=device-width"><title>efx-orient benchmark</title><style>${STYLE}</style></head><body><main></main></body></html>`,
  );
  const add = (parent: Element, tag: string, text = "", attributes: Record<string, string> = {}) => {
    const element = parent.appendChild(document.createElement(tag));
    element.textContent = text;
    for (const [name, value] of Object.entries(attributes)) element.setAttribute(name, value);
    return element;
  };
  const addTable = (parent: Element, [header, ...lines]: string[][], isNumber: (column: number) => unknown) => {
    const table = add(parent, "table");
    const addLine = (group: Element, tag: string, cells: string[]) => {
      const line = add(group, "tr");
      for (const [column, text] of cells.entries()) add(line, tag, text, isNumber(column) ? { class: "number" } : {});
    };
    addLine(add(table, "thead"), "th", header);
    const body = add(table, "tbody");
    for (const cells of lines) addLine(body, "td", cells);
  };
  const main = document.body.children[0];
  add(main, "h1", "Which solver and reduction, for what?");
  const answers = add(main, "ul");
  for (const league of leagues) {
    const item = add(answers, "li");
    add(item, "strong", `${TITLES[league.kind]}. `);
    add(item, "span", findingsOn(league).join(" ") || "There was nothing to compare.");
  }
  for (const sentence of sentences) add(main, "p", sentence);
  add(main, "p", `${LEGEND} The time limit was ${timeLimit} s, on ${machine}.`, { class: "note" });

  for (const league of leagues) {
    add(main, "h2", TITLES[league.kind]);
    const more = league.instances.length - 12;
    add(main, "p", `On ${league.instances.slice(0, 12).join(", ")}${more > 0 ? ` and ${more} more` : ""}.`, {
      class: "note",
    });
    const side = add(main, "div", "", { class: "side" });
    addTable(side, rankingTable(league), (column) => column > 0);
    const figure = add(side, "figure");
    figure.appendChild(cactus(document, league));
    add(figure, "figcaption", "Cactus plot: lower is faster, and longer solves more.", { class: "note" });
  }
  add(main, "section", "", { id: "scatter" });

  const families = Array.from(new Set(rows.map(({ family }) => family)), (family) =>
    rows.filter((row) => row.family === family && row.total),
  );
  const grown = families.filter((own) => new Set(own.map(({ chores }) => chores)).size > 1);
  if (grown.length > 0) add(main, "h2", "Growth with size");
  const figures = add(main, "div", "", { class: "side" });
  for (const own of grown) {
    const figure = add(figures, "figure");
    add(figure, "figcaption", own[0].family);
    figure.appendChild(growth(document, own[0].family, own));
  }

  add(main, "h2", "All cells");
  const region = add(main, "div", "", {
    id: "cells",
    class: "scroll",
    tabindex: "0",
    role: "region",
    "aria-label": "All cells",
  });
  const cells = rows.map((row) => COLUMNS.map(({ of }) => of(row)));
  addTable(region, [COLUMNS.map(({ heading }) => heading)].concat(cells), (column) => COLUMNS[column].isNumber);

  const data: PageData = {
    limit: 1000 * timeLimit,
    times: leagues.flatMap(({ standings, instances }) =>
      standings.flatMap(({ name, times }) => instances.map((instance, at) => ({ name, instance, time: times[at] }))),
    ),
  };
  const script = readFileSync(new URL("page-script.js", import.meta.url), "utf8").replace(/^\/\/# source.*/m, "");
  const scripts = `<script type="application/json" id="data">${JSON.stringify(data).replaceAll("<", "\\u003c")}</script><script type="module">${script}</script>`;
  return document.toString().replace(/<\/body><\/html>$/, (end) => scripts + end);
}
