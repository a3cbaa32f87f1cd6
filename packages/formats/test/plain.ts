import { readFileSync } from "node:fs";
import { readInstance } from "@efx-orient/formats";
import { hypergraphOf } from "@efx-orient/model";

/** Each chore as "id a:cost b:cost". */
export function choresOf(instance) {
  const { choreCount, chores, agents, costs } = instance;
  const graph = hypergraphOf(instance);
  const end = (at) => `${agents.at(graph.agentAt[at])}:${costs.text(at)}`;
  return Array.from({ length: choreCount }, (_, chore) => {
    const [start, stop] = [graph.start(chore), graph.start(chore + 1)];
    return `${chores.at(chore)} ${Array.from({ length: stop - start }, (_, at) => end(start + at)).join(" ")}`;
  });
}

export const read = async (input, options) => choresOf((await readInstance(input, options)).instance);
export const file = (name) => readFileSync(new URL(`files/${name}`, import.meta.url));
export const textOf = ({ chunks }) => Buffer.concat([...chunks]).toString();
