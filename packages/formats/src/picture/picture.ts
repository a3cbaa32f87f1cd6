import { hypergraphOf, type Instance, type Result } from "@efx-orient/model";
import { isolate, printable } from "../sentences.js";
import { asEdge, type ChoreView, viewChores } from "../write/chore-view.js";
import { type Point, placeAgents } from "./layout.js";
import { type Route, routesFor } from "./routes.js";

/** What there is to draw, and where. Both the SVG and the playground's graph are drawn from this. */
export interface Picture {
  readonly agents: readonly (Point & { readonly name: string; readonly label: string })[];
  readonly chores: readonly Drawn[];
  /** Set when the instance is too large, and only its conflict is shown. */
  readonly isPartial: boolean;
}

export interface Drawn extends ReturnType<typeof asEdge>, Route {
  /** Its id, and in words what else is shown by colour. */
  readonly label: string;
}

export function shorten(text: string, most = 22): string {
  const characters = Array.from(printable(text));
  return characters.length > most ? `${characters.slice(0, most - 1).join("")}…` : characters.join("");
}

/** How much can be drawn with at most `most` chores and agents. */
export function extentOf(
  instance: Instance,
  result: Result | undefined,
  most: number,
): "whole" | "conflict" | undefined {
  if (Math.max(instance.choreCount, instance.agentCount) <= most) return "whole";
  return result?.status === "none" && result.conflict && result.conflict.chores.length <= most ? "conflict" : undefined;
}

/** `undefined` for an instance that is no graph, or of which nothing can be drawn. */
export async function pictureOf(
  instance: Instance,
  result: Result | undefined,
  most: number,
): Promise<Picture | undefined> {
  const extent = extentOf(instance, result, most);
  if (!extent || !hypergraphOf(instance).pairs) return undefined;
  const isPartial = extent === "conflict";
  const views: ChoreView[] = [];
  for (const view of viewChores(instance, result)) if (!isPartial || view.note) views.push(view);
  const shown = isPartial
    ? Array.from(new Set(views.flatMap(({ ends }) => ends)))
    : Array.from({ length: instance.agentCount }, (_, agent) => agent);
  const position = new Map(shown.map((agent, at) => [agent, at]));
  const chores = views.map((view) => ({
    ...view,
    ends: view.ends.map((agent) => position.get(agent) ?? 0),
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
export async function arrange(names: readonly string[], chores: readonly ChoreView[]): Promise<Picture> {
  const views = chores.map(asEdge);
  const labels = views.map(
    ({ id, note }) =>
      `${note === "conflict" ? "⚠ " : ""}${isolate(shorten(id))}${note === "set aside" ? " (aside)" : ""}`,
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
