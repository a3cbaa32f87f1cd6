import { parseHTML } from "linkedom";
import type { Table } from "./tables.js";

const STYLE = `
body { font: 15px/1.5 system-ui, sans-serif; margin: 1rem auto; max-width: 80rem; padding: 0 1rem; color: #1c2330; background: #fff }
p { max-width: 52rem; margin: .5rem 0 } h1 { font-size: 1.5rem } h2 { font-size: 1.15rem } .note { color: #4a5568; font-size: 13px }
.verdicts { white-space: pre-wrap; font-weight: 600 } .block { max-width: 100% } .block p { width: 0; min-width: 100% }
details { border-top: 1px solid #dde2ea; padding: .5rem 0 } summary { cursor: pointer; font-weight: 600 }
.side { display: flex; flex-wrap: wrap; gap: 1rem 2.5rem; align-items: start } figure { margin: 0; max-width: 100% } figcaption { font-weight: 600 } svg { max-width: 100%; height: auto }
table { border-collapse: collapse; font-size: 13px; font-variant-numeric: tabular-nums; white-space: nowrap }
th, td { padding: 2px 10px; text-align: left; border-bottom: 1px solid #dde2ea } .number { text-align: right } .scroll { overflow-x: auto }
th button { all: unset; cursor: pointer; padding: 4px 0 } th button:focus-visible { outline: 2px solid #2457c5 }
[aria-sort=ascending] button::after { content: " ▲" } [aria-sort=descending] button::after { content: " ▼" }
select, input { font: inherit; margin: 0 1rem .5rem .4rem; max-width: 90vw }`;

/** An empty page that makes no request. Text enters it only through `add`, as text nodes. */
export function createPage(title: string): { readonly document: Document; readonly main: Element } {
  const { document } = parseHTML(
    `<!doctype html><html lang="en"><head><meta charset="utf-8"><meta name="viewport" content="width=device-width"><title>efx-orient benchmark</title><style>${STYLE}</style></head><body><main></main></body></html>`,
  );
  const main = document.body.children[0];
  add(main, "h1", title);
  return { document, main };
}

export function add(parent: Element, tag: string, text = "", attributes: Record<string, string> = {}): Element {
  const element = parent.appendChild(parent.ownerDocument.createElement(tag));
  element.textContent = text;
  for (const [name, value] of Object.entries(attributes)) element.setAttribute(name, value);
  return element;
}

/** In a region that scrolls on a narrow screen, which it returns. */
export function addTable(
  parent: Element,
  label: string,
  [header, ...lines]: Table["lines"],
  isNumber: (column: number) => unknown,
): Element {
  const region = add(parent, "div", "", { class: "scroll", tabindex: "0", role: "region", "aria-label": label });
  const table = add(region, "table");
  const addLine = (group: Element, tag: string, cells: readonly string[]) => {
    const line = add(group, "tr");
    for (const [column, text] of cells.entries()) add(line, tag, text, isNumber(column) ? { class: "number" } : {});
  };
  addLine(add(table, "thead"), "th", header);
  const body = add(table, "tbody");
  for (const cells of lines) addLine(body, "td", cells);
  return region;
}
