import { readFileSync } from "node:fs";
import { COLUMNS } from "./columns.js";
import { add, addTable, createPage } from "./page.js";
import type { PageData } from "./page-script.js";
import type { Report, Section } from "./report.js";
import { cellsOf } from "./tables.js";

/** Names enter the page only as text nodes, or as JSON. */
export function htmlReport({
  verdicts,
  summaries,
  changes,
  details,
  method,
  rows,
  leagues,
  timeLimit,
}: Report): string {
  const { document, main } = createPage("Which reduction, and which solver?");
  add(main, "p", verdicts.join("\n"), { class: "verdicts" });
  for (const summary of summaries) {
    add(main, "h2", summary.title);
    addContents(main, summary);
  }
  add(main, "p", method, { class: "note" });

  const fold = (title: string) => {
    const folded = add(main, "details");
    add(folded, "summary", title);
    return folded;
  };
  if (changes.length > 0)
    addContents(fold(String(changes.at(-1))), { title: "", findings: changes.slice(0, -1), tables: [] });
  for (const detail of details) addContents(fold(detail.title), detail);
  add(fold("Any two, head to head"), "div", "", { id: "scatter" });
  const cells = fold("All cells");
  add(cells, "p", "Each time is the median of its samples by the wall clock, ± half their range.", { class: "note" });
  addTable(cells, "All cells", cellsOf(rows), (column) => COLUMNS[column].isNumber).setAttribute("id", "cells");

  const data: PageData = {
    limit: 1000 * timeLimit,
    times: leagues.flatMap(({ standings, reference, instances }) =>
      standings
        .concat(reference ?? [])
        .flatMap(({ name, outcomes }) => outcomes.map(({ time }, at) => ({ name, instance: instances[at], time }))),
    ),
  };
  const script = readFileSync(new URL("page-script.js", import.meta.url), "utf8").replace(/^\/\/# source.*/m, "");
  const scripts = `<script type="application/json" id="data">${JSON.stringify(data).replaceAll("<", "\\u003c")}</script><script type="module">${script}</script>`;
  return document.toString().replace(/<\/body><\/html>$/, (end) => scripts + end);
}

function addContents(parent: Element, { title, findings, tables, figures = [] }: Section): void {
  for (const finding of findings) add(parent, "p", finding);
  // The figures come first, so that the first screen has one.
  const side = add(parent, "div", "", { class: "side" });
  for (const { name, title: caption, note, draw } of figures) {
    const figure = add(side, "figure", "", { class: "block" });
    add(add(figure, "figcaption"), "a", caption, { href: `figures/${name}.svg` });
    figure.appendChild(draw(parent.ownerDocument));
    add(figure, "p", note, { class: "note" });
  }
  for (const [at, { caption, lines, nameColumns }] of tables.entries()) {
    const block = add(side, "div", "", { class: "block" });
    addTable(block, `${title}, table ${at + 1}`, lines, (column) => column >= nameColumns);
    add(block, "p", caption, { class: "note" });
  }
}
