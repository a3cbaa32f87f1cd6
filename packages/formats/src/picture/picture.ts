import type { Instance, Result } from "@efx-orient/model";
import { printable } from "../sentences.js";
import { type ChoreView, viewChores } from "../write/chore-view.js";
import { type Point, placeAgents } from "./layout.js";
import { type Route, routesFor } from "./routes.js";

/** What there is to draw, and where. Both the SVG and the playground's graph are drawn from this. */
export interface Picture {
  readonly agents: readonly (Point & { readonly name: string; readonly label: string })[];
  readonly chores: readonly Drawn[];
  /** Set when the instance is too large, and only its conflict is shown. */
  readonly isPartial: boolean;
}

export interface Drawn extends ChoreView, Route {
  /** Its id, and in words what else is shown by colour. */
  readonly label: string;
}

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
  const labels = views.map(
    ({ id, note }) => `${note === "conflict" ? "⚠ " : ""}${shorten(id)}${note === "set aside" ? " (aside)" : ""}`,
  );
  const longest = (texts: readonly string[]) => texts.reduce((most, text) => Math.max(most, shorten(text).length), 0);
  const ends = views.map((view) => view.ends);
  const places = await placeAgents(names.length, ends, 130 + 5 * longest(labels) + 6 * longest(names));
  return {
    agents: names.map((name, at) => ({ ...places[at], name, label: shorten(name) })),
    chores: routesFor(ends, places).map((route, at) => ({ ...views[at], ...route, label: labels[at] })),
    isPartial: false,
  };
}
