import { readFileSync } from "node:fs";
import { readInstance } from "@efx-orient/formats";

/** Each chore as "id a:cost b:cost". */
export function choresOf({ choreCount, chores, agents, ends, costs }) {
  const end = (at) => `${agents.at(ends[at])}:${costs.text(at)}`;
  return Array.from(
    { length: choreCount },
    (_, chore) => `${chores.at(chore)} ${end(2 * chore)} ${end(2 * chore + 1)}`,
  );
}

export const read = async (input, options) => choresOf((await readInstance(input, options)).instance);
export const file = (name) => readFileSync(new URL(`files/${name}`, import.meta.url));
export const textOf = ({ chunks }) => Buffer.concat([...chunks]).toString();
