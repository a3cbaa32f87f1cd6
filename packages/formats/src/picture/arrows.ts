import { printable } from "../sentences.js";
import { escapeXml } from "../write/graphml.js";
import { BOX_HEIGHT, boxWidth, curveOf, textWidth } from "./curve.js";
import type { Point } from "./layout.js";
import type { Drawn, Picture } from "./picture.js";
import { COLOURS, type Drawing } from "./sheet.js";

/** A graph with an arrow to each chore's owner. */
export function drawArrows(picture: Picture): Drawing {
  const curves = picture.chores.map((chore) => curveOf(chore, picture.agents));
  return {
    elements: [
      picture.chores.map((chore, at) => line(chore, curves[at])),
      picture.chores.map((chore, at) => labels(chore, curves[at])),
      picture.agents.map(box),
    ].flat(),
    ...frameOf(picture, curves),
    legend: "Arrows point to the owner. Numbers are each end's cost, and free ends are dashed.",
  };
}

function frameOf({ agents, chores }: Picture, curves: Point[][]) {
  let [left, right, top, bottom] = [Infinity, -Infinity, Infinity, -Infinity];
  const include = ({ x, y }: Point, width: number) => {
    [left, right] = [Math.min(left, x - width / 2), Math.max(right, x + width / 2)];
    [top, bottom] = [Math.min(top, y - BOX_HEIGHT / 2), Math.max(bottom, y + BOX_HEIGHT / 2)];
  };
  for (const agent of agents) include(agent, boxWidth(agent));
  for (const [at, curve] of curves.entries()) include(along(curve, 0.5), textWidth(labelOf(chores[at]), 12));
  if (agents.length === 0) include({ x: 0, y: 0 }, 0);
  return { left, top, width: right - left, height: bottom - top };
}

const at = ({ x, y }: Point) => `${x.toFixed(1)} ${y.toFixed(1)}`;
const along = (curve: Point[], fraction: number) => curve[Math.round(fraction * (curve.length - 1))];
const labelOf = ({ label, loop, costs }: Drawn) => (loop ? `${label}: ${costs[0]}` : label);

/** Two halves, so that each can be dashed by itself, and the arrowhead. */
function line({ id, costs, heldAt, note }: Drawn, curve: Point[]): string {
  const colour = COLOURS[note ?? "plain"];
  const middle = curve.length >> 1;
  const halves = [curve.slice(0, middle + 1).reverse(), curve.slice(middle)];
  const paths = halves.map((half, end) => {
    const dashes = note === "set aside" ? "1 5" : costs[end] === "0" ? "6 5" : "none";
    return `<path d="M${half
      .filter((_, step) => step % 3 === 0 || step === half.length - 1)
      .map(at)
      .join("L")}" stroke-dasharray="${dashes}"/>`;
  });
  const [before, tip] = heldAt === undefined ? [] : halves[heldAt].slice(-2);
  const turn = tip && ((Math.atan2(tip.y - before.y, tip.x - before.x) * 180) / Math.PI).toFixed(1);
  const arrow = tip
    ? `<path d="M1 0L-12 6V-6Z" transform="translate(${at(tip)}) rotate(${turn})" fill="${colour}" stroke="none"/>`
    : "";
  return `<g fill="none" stroke="${colour}" stroke-width="${note === "conflict" ? 3.5 : 1.8}" stroke-linecap="round"><title>${escapeXml(printable(id))}</title>${paths.join("")}${arrow}</g>`;
}

function labels(chore: Drawn, curve: Point[]): string {
  const tag = (text: string, point: Point, style: string) => {
    const width = textWidth(text, 11.5) + 6;
    return `<g transform="translate(${at(point)})"><rect x="${(-width / 2).toFixed(1)}" y="-8" width="${width.toFixed(1)}" height="16" rx="4" fill="${COLOURS.paper}"/><text y="4" ${style}>${escapeXml(text)}</text></g>`;
  };
  const costs = chore.loop
    ? []
    : chore.costs.map((cost, end) => tag(cost, along(curve, end ? 0.8 : 0.2), `fill="${COLOURS.plain}"`));
  return (
    costs.join("") +
    tag(
      labelOf(chore),
      along(curve, 0.5),
      `font-weight="600" fill="${chore.note === "conflict" ? COLOURS.conflict : COLOURS.ink}"`,
    )
  );
}

function box(agent: Picture["agents"][number]): string {
  const width = Math.round(boxWidth(agent));
  const shape = `<rect x="${-width / 2}" y="${-BOX_HEIGHT / 2}" width="${width}" height="${BOX_HEIGHT}" rx="9" fill="${COLOURS.box}" stroke="${COLOURS.plain}"/>`;
  return `<g transform="translate(${at(agent)})"><title>${escapeXml(printable(agent.name))}</title>${shape}<text y="5" font-size="14">${escapeXml(agent.label)}</text></g>`;
}
