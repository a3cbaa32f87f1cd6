import { readFileSync } from "node:fs";
import { PHASES } from "../cell.js";
import { groupsOf } from "../statistics.js";
import { COLUMNS } from "./columns.js";
import { add, addTable, createPage } from "./page.js";
import type { PageData } from "./page-script.js";
import { cactus, logLog } from "./plots.js";
import { contenderName, type League } from "./ranking.js";
import type { Report } from "./report.js";
import type { Growth } from "./sizes.js";

/** Names enter the page only as text nodes, or as JSON. */
export function htmlReport({ rows, sections, sentences, method, timeLimit }: Report): string {
  const { document, main } = createPage("Which reduction, and which solver?");
  const findings = sections.flatMap((section) => section.findings);
  const list = add(main, "ul");
  for (const finding of findings.concat(sentences)) add(list, "li", finding);
  add(main, "p", method, { class: "note" });

  for (const { title, tables, growths, league } of sections) {
    add(main, "h2", title);
    for (const [at, { caption, lines, nameColumns }] of tables.entries()) {
      addTable(main, `${title}, table ${at + 1}`, lines, (column) => column >= nameColumns);
      add(main, "p", caption, { class: "note" });
    }
    if (growths) addSizePlots(main, growths);
    if (league) addTimePlots(main, league);
  }
  add(main, "section", "", { id: "scatter" });

  add(main, "h2", "All cells");
  const cells = [COLUMNS.map(({ heading }) => heading)].concat(rows.map((row) => COLUMNS.map(({ of }) => of(row))));
  addTable(main, "All cells", cells, (column) => COLUMNS[column].isNumber).setAttribute("id", "cells");

  const data: PageData = {
    limit: 1000 * timeLimit,
    times: sections
      .flatMap(({ league }) => league ?? [])
      .flatMap(({ standings, reference, instances }) =>
        standings
          .concat(reference ?? [])
          .flatMap(({ name, times }) => instances.map((instance, at) => ({ name, instance, time: times[at] }))),
      ),
  };
  const script = readFileSync(new URL("page-script.js", import.meta.url), "utf8").replace(/^\/\/# source.*/m, "");
  const scripts = `<script type="application/json" id="data">${JSON.stringify(data).replaceAll("<", "\\u003c")}</script><script type="module">${script}</script>`;
  return document.toString().replace(/<\/body><\/html>$/, (end) => scripts + end);
}

function addFigure(parent: Element, caption: string, plot: Element): void {
  const figure = add(parent, "figure");
  add(figure, "figcaption", caption);
  figure.appendChild(plot);
}

function addSizePlots(main: Element, growths: readonly Growth[]): void {
  const side = add(main, "div", "", { class: "side" });
  for (const [family, own] of groupsOf(growths, (growth) => growth.family)) {
    if (own.every(({ inChores }) => inChores === undefined)) continue;
    const series = own.map(({ reduction, rows }) => ({
      name: reduction,
      points: rows.map((row) => [row.chores, row.clauses ?? 0] as const),
    }));
    addFigure(side, family, logLog(main.ownerDocument, `Clauses against chores for ${family}`, series, "clauses"));
  }
}

/** A cactus plot says little of a few instances, or where every contender solves them all. */
const LEAST_FOR_CACTUS = 8;

function addTimePlots(main: Element, league: League): void {
  const { standings, reference, instances } = league;
  if (instances.length >= LEAST_FOR_CACTUS && standings.some(({ solved }) => solved < instances.length)) {
    addFigure(main, "Lower is faster, and longer solves more", cactus(main.ownerDocument, league));
  }
  const solved = standings.concat(reference ?? []).flatMap(({ rows }) => rows.filter(({ confirmed }) => confirmed));
  for (const [family, own] of groupsOf(solved, (row) => row.family)) {
    if (new Set(own.map(({ chores }) => chores)).size < 2) continue;
    add(main, "h3", `${family}, by stage`);
    const side = add(main, "div", "", { class: "side" });
    for (const phase of PHASES) {
      // Encoding and decoding do not depend on the solver.
      const timed = groupsOf(
        own.filter((row) => row[phase]),
        (row) => (phase === "solve" ? contenderName(row) : row.reduction),
      );
      const series = timed.map(([name, cells]) => ({
        name,
        points: cells.map((row) => [row.chores, row[phase]?.median ?? 0] as const),
      }));
      if (series.length > 0)
        addFigure(
          side,
          phase,
          logLog(main.ownerDocument, `Time to ${phase} against chores for ${family}`, series, "ms"),
        );
    }
  }
}
