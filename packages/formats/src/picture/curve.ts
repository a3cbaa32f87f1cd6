import type { Point } from "./layout.js";
import type { Drawn, Picture } from "./picture.js";
import { pointOn } from "./routes.js";

type Agent = Picture["agents"][number];

export const BOX_HEIGHT = 32;
const SAMPLES = 96;

/** An estimate, since no font is at hand. Characters past the alphabets count as wide. */
export function textWidth(text: string, size: number): number {
  return Array.from(text.replace(/[\u2068\u2069]/g, "")).reduce(
    (width, character) => width + (character > "\u2000" ? 1 : 0.6) * size,
    0,
  );
}

export function boxWidth({ label }: Agent): number {
  return Math.max(textWidth(label, 14) + 22, BOX_HEIGHT + 8);
}

/** A chore's line as points, from the edge of its first agent's box to the edge of its second's. */
export function curveOf({ ends, bend, loop }: Drawn, agents: readonly Agent[]): Point[] {
  const [from, to] = [agents[ends[0]], agents[ends[1]]];
  // These control points put the middle of the cubic `bend` to the side.
  const controls = loop ? loopControls(from, loop) : [0.2, 0.8].map((along) => pointOn(from, to, along, 2.08 * bend));
  const isInside = (agent: Agent, { x, y }: Point) =>
    Math.abs(x - agent.x) < boxWidth(agent) / 2 + 2 && Math.abs(y - agent.y) < BOX_HEIGHT / 2 + 2;
  const points = Array.from({ length: SAMPLES + 1 }, (_, step) => {
    const t = step / SAMPLES;
    const weights = [(1 - t) ** 3, 3 * t * (1 - t) ** 2, 3 * t * t * (1 - t), t ** 3];
    const blend = (axis: "x" | "y") =>
      [from, controls[0], controls[1], to].reduce((sum, point, at) => sum + weights[at] * point[axis], 0);
    return { x: blend("x"), y: blend("y") };
  });
  const visible = points.filter((point) => !isInside(from, point) && !isInside(to, point));
  return visible.length > 8 ? visible : points;
}

function loopControls(agent: Agent, { angle, depth }: NonNullable<Drawn["loop"]>): Point[] {
  const reach = 105 + 55 * depth + (Math.abs(Math.cos(angle)) * boxWidth(agent)) / 1.5;
  return [-0.55, 0.55].map((turn) => ({
    x: agent.x + reach * Math.cos(angle + turn),
    y: agent.y + reach * Math.sin(angle + turn),
  }));
}
