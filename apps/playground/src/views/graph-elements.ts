import { isolate, type Picture, pointOn, textWidth } from "@efx-orient/formats/internal";
import type { ElementDefinition } from "cytoscape";

export interface Scene {
  readonly picture: Picture;
  readonly badges?: readonly string[];
  readonly focus?: "negative" | "dummy";
  /** For each agent, the number of its colour, or -1 to mark it as forbidden. */
  readonly groups?: readonly (number | undefined)[];
}

export const GROUP_COLOURS = ["#bcd4ff", "#ffd9a8", "#bfe8c6", "#e9c6f5", "#fff1a0", "#aee9ee"];

interface Point {
  readonly x: number;
  readonly y: number;
}

const ALONG = [0.5, 0.38, 0.62, 0.28, 0.72];
/** 1 or more where two labels do not touch. */
const gapBetween = (one: Point, other: Point) =>
  Math.max(Math.abs(one.x - other.x) / 60, Math.abs(one.y - other.y) / 28);

/** A long label wraps, so that it covers no other when it is enlarged. */
function boxOf(label: string, size: number, padding: number, most: number) {
  const widthOf = (text: string) => textWidth(text, size);
  const width = label.split(" ").reduce((room, word) => Math.max(room, widthOf(word)), Math.min(widthOf(label), most));
  return { label, width: Math.max(width, 18) + padding, lines: Math.ceil(widthOf(label) / (width || 1)) };
}

const classOf = (group?: number) =>
  group === undefined ? "" : group < 0 ? "forbidden" : `group-${group % GROUP_COLOURS.length}`;

/** Cytoscape styles an edge as a whole, so each chore is a small node with an edge to each of its ends. */
export function elementsOf(
  { picture: { agents, chores }, badges, focus, groups }: Scene,
  isUpright: boolean,
): ElementDefinition[] {
  const place = (x: number, y: number) => (isUpright ? { x: y, y: x } : { x, y });
  const boxes = agents.map((agent, number) => {
    const label = badges?.[number] ? `${isolate(agent.label)} · ${badges[number]}` : agent.label;
    return {
      data: { id: `a${number}`, ...boxOf(label, 15, 22, 90) },
      position: place(agent.x, agent.y),
      classes: ["agent", classOf(groups?.[number])],
    };
  });
  const taken: Point[] = boxes.map(({ position }) => position);
  const lines = chores.flatMap(({ label, ends, costs, heldAt, note, bend, loop }, chore): ElementDefinition[] => {
    const [from, to] = [agents[ends[0]], agents[ends[1]]];
    // Where chores cross in their middles, each label slides along its line until it is clear of those before it.
    const spots = ALONG.map((along) => pointOn(from, to, along, isUpright ? 2 * bend : bend));
    const roomAt = ({ x, y }: Point) =>
      taken.reduce((least, other) => Math.min(least, gapBetween(place(x, y), other)), 1);
    const middle = spots.reduce((best, spot) => (roomAt(spot) > roomAt(best) ? spot : best));
    const reach = 105 + 50 * (loop?.depth ?? 0);
    const turn = (loop?.angle ?? 0) + 0.5 * (loop?.depth ?? 0);
    const position = loop
      ? place(from.x + reach * Math.cos(turn), from.y + reach * Math.sin(turn))
      : place(middle.x, middle.y);
    taken.push(position);
    const isFaded = focus !== undefined && (focus === "dummy") !== (costs[0] === "0");
    const classes = [note?.replace(" ", "-") ?? "", isFaded ? "faded" : ""];

    const halves = ends.map((agent, end) => ({
      data: {
        id: `e${chore}-${end}`,
        source: `c${chore}`,
        target: `a${agent}`,
        chore,
        label: loop && end === 1 ? "" : costs[end],
      },
      classes: classes.concat(costs[end] === "0" ? "free" : "", heldAt === end ? "held" : ""),
    }));
    const tag = {
      data: { id: `c${chore}`, chore, ...boxOf(label, 12, 10, 54) },
      position,
      classes: classes.concat("chore"),
    };
    return [tag as ElementDefinition].concat(halves);
  });
  return lines.concat(boxes);
}

/** Whether the picture lies across a frame that stands upright, and so fits better turned. */
export function fitsBetterTurned({ agents, chores }: Picture, frame: DOMRect): boolean {
  const extent = (axis: "x" | "y") =>
    agents.reduce((most, agent) => Math.max(most, Math.abs(agent[axis] - agents[0][axis])), 0);
  return (
    frame.height > frame.width && extent("x") > 1.3 * extent("y") && chores.every(({ bend }) => Math.abs(bend) < 50)
  );
}
