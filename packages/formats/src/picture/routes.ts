import type { Point } from "./layout.js";

type Ends = readonly [number, number];

export interface Route {
  /** How far its middle lies to the right of the straight line from its first end to its second. */
  readonly bend: number;
  /** For a self-loop: where it points, in radians clockwise from the right, and how many lie inside it. */
  readonly loop?: { readonly angle: number; readonly depth: number };
}

const LANE = 34;
const DETOURS = [0, 1, -1, 2, -2].map((lanes) => 1.3 * LANE * lanes);
const CLEARANCE = 36;

/** Fans parallel chores out, turns self-loops to open space, and bends a chore round an agent or a label in its way. */
export function routesFor(chores: readonly Ends[], places: readonly Point[]): Route[] {
  const pairOf = ([a, b]: Ends) => `${Math.min(a, b)} ${Math.max(a, b)}`;
  const counts = new Map<string, number>();
  const lanes = chores.map((ends) => {
    const lane = counts.get(pairOf(ends)) ?? 0;
    counts.set(pairOf(ends), lane + 1);
    return lane;
  });
  const labels: Point[] = [];
  return chores.map((ends, at) => {
    const [a, b] = ends;
    if (a === b) return { bend: 0, loop: { angle: openDirection(a, places, chores), depth: lanes[at] } };
    const count = counts.get(pairOf(ends)) ?? 1;
    const pointAt = (along: number, bend: number) => pointOn(places[a], places[b], along, bend);
    const isClear = (bend: number) => {
      const isNear = (point: Point, { x, y }: Point) =>
        Math.abs(point.x - x) < 1.3 * CLEARANCE && Math.abs(point.y - y) < 0.7 * CLEARANCE;
      const samples = [0.3, 0.4, 0.5, 0.6, 0.7].map((along) => pointAt(along, bend));
      const meetsAgent = places.some(
        (place, agent) => agent !== a && agent !== b && samples.some((sample) => isNear(sample, place)),
      );
      return !meetsAgent && !labels.some((label) => isNear(label, samples[2]));
    };
    // Labels are wider than high, so lanes that run up the page need more room.
    const lane = LANE * (1 + Math.abs(Math.sin(Math.atan2(places[b].y - places[a].y, places[b].x - places[a].x))));
    const bend = count > 1 ? Math.sign(b - a) * lane * (lanes[at] - (count - 1) / 2) : (DETOURS.find(isClear) ?? 0);
    labels.push(pointAt(0.5, bend));
    return { bend };
  });
}

/** A point on the parabola from `from` to `to` whose middle lies `bend` to the right. */
export function pointOn(from: Point, to: Point, along: number, bend: number): Point {
  const [dx, dy] = [to.x - from.x, to.y - from.y];
  const sideways = (4 * along * (1 - along) * bend) / (Math.hypot(dx, dy) || 1);
  return { x: from.x + along * dx - sideways * dy, y: from.y + along * dy + sideways * dx };
}

/** The middle of the widest gap between the chores that leave an agent. */
function openDirection(agent: number, places: readonly Point[], chores: readonly Ends[]): number {
  const angles = chores
    .filter((ends) => ends.includes(agent) && ends[0] !== ends[1])
    .map((ends) => places[ends[0] === agent ? ends[1] : ends[0]])
    .map(({ x, y }) => Math.atan2(y - places[agent].y, x - places[agent].x))
    .sort((x, y) => x - y);
  const gaps = angles.map((angle, at) => (angles[at + 1] ?? angles[0] + 2 * Math.PI) - angle);
  const widest = gaps.reduce((best, gap, at) => (gap > gaps[best] ? at : best), 0);
  return angles.length === 0 ? -Math.PI / 2 : angles[widest] + gaps[widest] / 2;
}
