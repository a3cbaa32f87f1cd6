import { InputError, type Instance } from "@efx-orient/model";
import { InstanceBuilder, listed, locate, quote } from "@efx-orient/model/internal";
import type { Reading } from "../options.js";
import { cleanName } from "../text/names.js";
import { readNodeLink } from "./node-link.js";
import { eachObject, type Json, JsonObject, listOf, parseJson, requireVersionOne, textOf } from "./tree.js";
import { readValuations } from "./valuations.js";

/** Tells the JSON layouts apart by their shape. */
export function readJson(text: string, reading: Reading): Instance {
  const root = parseJson(text);
  if (root instanceof JsonObject) {
    const hasList = (key: string) => Array.isArray(root.get(key));
    const wrapped = root.get("valuations");
    if (hasList("chores")) return readOurs(root, reading);
    if (hasList("links") || hasList("edges")) return readNodeLink(root, reading);
    if (isDictionaries(wrapped)) {
      noteIgnored(root.keys(), ["valuations"], reading);
      return readValuations(wrapped, reading);
    }
    if (isDictionaries(root)) return readValuations(root, reading);
  }
  throw new InputError(
    'the JSON is not a known layout. Expected {"chores": […]}, a graph with "nodes" and "links" or "edges", or {"agent": {"chore": value}}.',
    { line: 1, column: 1 },
  );
}

function isDictionaries(value: Json | undefined): value is JsonObject {
  return (
    value instanceof JsonObject &&
    value.size > 0 &&
    Array.from(value.values()).every((each) => each instanceof JsonObject)
  );
}

function noteIgnored(keys: Iterable<string>, known: readonly string[], { notices }: Reading): void {
  const ignored = Array.from(keys).filter((key) => !known.includes(key));
  if (ignored.length > 0) notices.push(`Ignored ${listed(ignored, quote)} in the JSON.`);
}

function readOurs(root: JsonObject, reading: Reading): Instance {
  requireVersionOne(root);
  noteIgnored(root.keys(), ["$schema", "version", "agents", "chores"], reading);
  const builder = new InstanceBuilder();
  const namesIn = (list: Json | undefined) =>
    listOf(list, '"agents"').map((name) => cleanName(textOf(name, "an agent's name")));
  try {
    for (const name of namesIn(root.get("agents") ?? [])) builder.declareAgent(name);
  } catch (error) {
    throw locate(error, { ...root.place, field: "agents" });
  }
  const declared = builder.agents.length;
  let position = 0;
  const keys = new Set<string>();
  eachObject(root, "chores", (chore) => {
    for (const key of chore.keys()) keys.add(key);
    const amounts = (key: string) =>
      chore.has(key) ? listOf(chore.get(key), quote(key)).map((value) => textOf(value, "a cost")) : undefined;
    const id = chore.has("id") ? cleanName(textOf(chore.get("id"), '"id"')) : undefined;
    builder.addInput(
      {
        id,
        agents: namesIn(chore.get("agents")),
        costs: amounts("costs"),
        utilities: amounts("utilities"),
        count: chore.has("count") ? Number(textOf(chore.get("count"), '"count"')) : undefined,
      },
      ++position,
    );
  });
  noteIgnored(keys, ["id", "agents", "costs", "utilities", "count"], reading);
  if (declared > 0 && builder.agents.length > declared) {
    reading.notices.push(
      `${quote(builder.agents.at(declared))} has a chore but is not in "agents". Check the spelling if that is a surprise.`,
    );
  }
  return builder.build();
}
