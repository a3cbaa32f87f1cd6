import type { Instance, Result } from "@efx-orient/model";
import { printable } from "../sentences.js";
import { type ChoreView, viewChores } from "../write/chore-view.js";
import { type Point, placeAgents } from "./layout.js";

/** What there is to draw, and where. Both the SVG and the playground's graph are drawn from this. */
export interface Picture {
  readonly agents: readonly (Point & { readonly name: string; readonly label: string })[];
  readonly chores: readonly Drawn[];
  /** Set when the instance is too large, and only its conflict is shown. */
  readonly isPartial: boolean;
}

export interface Drawn extends ChoreView {
  /** Its id, and in words what else is shown by colour. */
  readonly label: string;
  /** How far its middle lies to the right of the straight line from its first end to its second. */
  readonly bend: number;
  /** For a self-loop: where it points, in radians clockwise from the right, and how many lie inside it. */
  readonly loop?: { readonly angle: number; readonly depth: number };
}

const LANE = 34;

function shorten(text: string, most = 22): string {
  const characters = Array.from(printable(text));
  return characters.length > most ? `${characters.slice(0, most - 1).join("")}…` : characters.join("");
}

/** `undefined` when neither the instance nor its conflict has at most `most` chores and agents. */
export async function pictureOf(
  instance: Instance,
  result: Result | undefined,
  most: number,
): Promise<Picture | undefined> {
  const isPartial = Math.max(instance.choreCount, instance.agentCount) > most;
  if (isPartial && !(result?.status === "none" && result.conflict && result.conflict.chores.length <= most))
    return undefined;
  const views: ChoreView[] = [];
  for (const view of viewChores(instance, result)) if (!isPartial || view.note) views.push(view);
  const shown = isPartial
    ? Array.from(new Set(views.flatMap(({ ends }) => ends)))
    : Array.from({ length: instance.agentCount }, (_, agent) => agent);
  const position = new Map(shown.map((agent, at) => [agent, at]));
  const chores = views.map((view) => ({
    ...view,
    ends: [position.get(view.ends[0]) ?? 0, position.get(view.ends[1]) ?? 0] as const,
  }));
  return {
    ...(await arrange(
      shown.map((agent) => instance.agents.at(agent)),
      chores,
    )),
    isPartial,
  };
}

/** Lays out any agents and chores. */
export async function arrange(names: readonly string[], views: readonly ChoreView[]): Promise<Picture> {
  const longest = (texts: readonly string[]) => texts.reduce((most, text) => Math.max(most, shorten(text).length), 0);
  const spacing = 130 + 5 * longest(views.map(({ id }) => id)) + 6 * longest(names);
  const places = await placeAgents(
    names.length,
    views.map(({ ends }) => ends),
    spacing,
  );
  const pairOf = ({ ends }: ChoreView) => `${Math.min(ends[0], ends[1])} ${Math.max(ends[0], ends[1])}`;
  const counts = new Map<string, number>();
  const lanes = views.map((view) => {
    const lane = counts.get(pairOf(view)) ?? 0;
    counts.set(pairOf(view), lane + 1);
    return lane;
  });
  const chores = views.map((view, at): Drawn => {
    const [a, b] = view.ends;
    const count = counts.get(pairOf(view)) ?? 1;
    const label = `${view.note === "conflict" ? "⚠ " : ""}${shorten(view.id)}${view.note === "set aside" ? " (set aside)" : ""}`;
    if (a === b) return { ...view, label, bend: 0, loop: { angle: openDirection(a, places, views), depth: lanes[at] } };
    return { ...view, label, bend: Math.sign(b - a) * LANE * (lanes[at] - (count - 1) / 2) };
  });
  return { agents: names.map((name, at) => ({ ...places[at], name, label: shorten(name) })), chores, isPartial: false };
}

/** The middle of the widest gap between the chores that leave an agent. */
function openDirection(agent: number, places: readonly Point[], views: readonly ChoreView[]): number {
  const angles = views
    .filter(({ ends }) => ends.includes(agent) && ends[0] !== ends[1])
    .map(({ ends }) => places[ends[0] === agent ? ends[1] : ends[0]])
    .map(({ x, y }) => Math.atan2(y - places[agent].y, x - places[agent].x))
    .sort((x, y) => x - y);
  const gaps = angles.map((angle, at) => (angles[at + 1] ?? angles[0] + 2 * Math.PI) - angle);
  const widest = gaps.reduce((best, gap, at) => (gap > gaps[best] ? at : best), 0);
  return angles.length === 0 ? -Math.PI / 2 : angles[widest] + gaps[widest] / 2;
}
