import { hypergraphOf, type Instance, type Result } from "@efx-orient/model";
import { numbersOf, select } from "@efx-orient/model/internal";
import { type BundleView, bundleViews, type ChoreLine, percent } from "../bundles.js";
import { isolate, printable } from "../sentences.js";
import { escapeXml } from "../write/graphml.js";
import { textWidth } from "./curve.js";
import { shorten } from "./picture.js";
import { COLOURS, type Drawing } from "./sheet.js";

const [GAP, PADDING, HEAD, LINE, BAR] = [16, 12, 44, 22, 90];
const MOST_COLUMNS = 4;
const MOST_AGENTS_FOR_LISTS = 8;
const MOST_PARALLEL_ARROWS = 4;

/** Whether lists serve better than arrows: where chores have many ends, or a few agents share many. */
export function suitsLists(instance: Instance): boolean {
  const { pairs } = hypergraphOf(instance);
  if (!pairs || pairs.agentCount > MOST_AGENTS_FOR_LISTS) return !pairs;
  const { agentCount, ends } = pairs;
  const counts = new Int32Array(agentCount ** 2);
  for (let end = 0; end < ends.length; end += 2)
    counts[Math.min(ends[end], ends[end + 1]) * agentCount + Math.max(ends[end], ends[end + 1])]++;
  return counts.some((count) => count > MOST_PARALLEL_ARROWS);
}

/** A card for each agent, with a bar for each chore that it holds or, where there is no orientation, that it can do. */
export function drawLists(instance: Instance, result: Result | undefined, onlyConflict: boolean): Drawing {
  const orientation = result?.status === "found" ? result.orientation : undefined;
  const inConflict = new Set(result?.status === "none" && result.conflict ? numbersOf(instance, result.conflict) : []);
  const isMarked = ({ chores }: ChoreLine) => chores.some((chore) => inConflict.has(chore));
  const graph = hypergraphOf(instance);
  const involved = Array.from(inConflict).flatMap((chore) =>
    Array.from(graph.agentAt.subarray(graph.start(chore), graph.stop(chore))),
  );
  const cards = Array.from(
    onlyConflict ? new Set(involved) : select(instance.agentCount),
    bundleViews(instance, orientation),
  ).map((card) => (onlyConflict ? { ...card, lines: card.lines.filter(isMarked) } : card));
  const summaryOf = (card: BundleView) => (orientation ? `${card.total} · ${percent(card.share)}` : "");
  const aside = result?.status === "found" ? (result.setAside ?? []) : [];
  if (aside.length > 0)
    cards.push({
      agent: "Set aside",
      lines: aside.map((label) => ({ label, chores: [], cost: "", share: 0 })),
      total: "",
      share: 0,
    });

  const lines = cards.flatMap((card) => card.lines);
  const widest = (texts: string[], size: number) =>
    texts.reduce((most, text) => Math.max(most, textWidth(text, size)), 0);
  const labelWidth = widest(
    lines.map((line) => labelOf(line, isMarked(line))),
    12,
  );
  const headWidth = widest(
    cards.map((card) => `${shorten(card.agent)}  ${summaryOf(card)}`),
    14,
  );
  const width = Math.ceil(
    Math.max(
      labelWidth +
        BAR +
        widest(
          lines.map(({ cost }) => shorten(cost)),
          12,
        ) +
        16,
      headWidth,
    ) +
      2 * PADDING,
  );
  const longestBar = lines.reduce((most, { share }) => Math.max(most, share), 1e-9);

  const lineAt = (line: ChoreLine, row: number) => {
    const colour = isMarked(line) ? COLOURS.conflict : COLOURS.ink;
    const y = HEAD + LINE * row + 8;
    const bar = `<rect x="${(PADDING + labelWidth + 8).toFixed(1)}" y="${y - 9}" width="${((BAR * line.share) / longestBar).toFixed(1)}" height="10" rx="2" fill="${isMarked(line) ? colour : COLOURS.bar}"/>`;
    return `<g fill="${colour}"><title>${escapeXml(printable(line.label))}</title>${text(labelOf(line, isMarked(line)), PADDING, y, "start")}${bar}${text(shorten(line.cost), width - PADDING, y, "end")}</g>`;
  };
  const cardAt = (card: BundleView, x: number, y: number, height: number) =>
    [
      `<g transform="translate(${x} ${y})"><rect width="${width}" height="${height}" rx="9" fill="${COLOURS.box}"/>`,
      `<g font-size="14" font-weight="600"><title>${escapeXml(printable(card.agent))}</title>${text(shorten(card.agent), PADDING, 24, "start")}${text(card.total && summaryOf(card), width - PADDING, 24, "end")}</g>`,
      card.lines.length > 0 ? card.lines.map(lineAt).join("") : text("nothing", PADDING, HEAD + 8, "start"),
      "</g>",
    ].join("");

  const columns = Math.ceil(cards.length / Math.ceil(cards.length / MOST_COLUMNS));
  const elements: string[] = [];
  let top = 0;
  for (let first = 0; first < cards.length; first += columns) {
    const row = cards.slice(first, first + columns);
    const height = HEAD + LINE * row.reduce((most, card) => Math.max(most, card.lines.length), 1);
    for (const [column, card] of row.entries()) elements.push(cardAt(card, column * (width + GAP), top, height));
    top += height + GAP;
  }
  const legend = orientation
    ? "Costs are each agent's own. A share is a part of what all its chores would cost that agent."
    : `Each card lists what that agent can do, at its own costs.${inConflict.size > 0 ? " ⚠ marks the conflict." : ""}`;
  return { elements, left: 0, top: 0, width: columns * (width + GAP) - GAP, height: top - GAP, legend };
}

/** A long name is cut before its count, so that the count stays. */
function labelOf({ label }: ChoreLine, isMarked: boolean): string {
  const [, name, count = ""] = /^(.*?)( ×[\d,]+)?$/s.exec(label) ?? [];
  return `${isMarked ? "⚠ " : ""}${isolate(shorten(name, 28))}${count}`;
}

function text(content: string, x: number, y: number, anchor: "start" | "end"): string {
  return `<text x="${x}" y="${y}" text-anchor="${anchor}">${escapeXml(content)}</text>`;
}
