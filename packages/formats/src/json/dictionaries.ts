import type { Instance } from "@efx-orient/model";
import {
  type Decimal,
  InstanceBuilder,
  invalid,
  locate,
  note,
  parseDecimal,
  quote,
  warning,
} from "@efx-orient/model/internal";
import { offer, tip } from "../advice/flags.js";
import { unitCosts } from "../graph/counts.js";
import { Adjacency } from "../layouts/adjacency.js";
import { Offers } from "../layouts/offers.js";
import type { Layout, Reading } from "../options.js";
import { cleanName, someNames } from "../text/names.js";
import { AS_GOODS, AS_LIKES, Signs } from "../text/sign.js";
import { isCannot } from "../text/words.js";
import { type Json, JsonObject, textOf } from "./tree.js";

/** An outer key with its inner keys and their values. A list's keys are its positions, from 1. */
export type Dictionaries = ReadonlyMap<string, JsonObject | Json[]>;

const entriesOf = (values: JsonObject | Json[]): [string, Json][] =>
  Array.isArray(values) ? values.map((value, at) => [String(at + 1), value]) : Array.from(values);

/**
 * A sparse grid. By default the outer keys are the agents and the inner ones their chores, as in fairpy and fairpyx.
 * If the inner keys name the other outer keys, it is an adjacency.
 */
export function readDictionaries(root: Dictionaries, reading: Reading): Instance {
  const layout = reading.layout ?? (isAdjacency(root) ? "adjacency" : "agent-rows");
  if (layout === "list" || layout === "long")
    throw invalid.option(`dictionaries of costs have no ${layout} layout. Use agent-rows, matrix or adjacency.`);
  const builder = new InstanceBuilder();
  const [offers, adjacency, signs] = [new Offers(), new Adjacency(builder), new Signs(reading)];
  const isRead = (key: string) => !reading.skip?.includes(key);
  const outerKeys = Array.from(root.keys()).filter(isRead);
  if (layout !== "matrix") for (const key of outerKeys) builder.declareAgent(cleanName(key));
  let isPositive = false;
  let [unweighted, entryCount] = [0, 0];

  for (const outer of outerKeys) {
    const values = root.get(outer) ?? [];
    const place = values instanceof JsonObject ? values.place : {};
    if (layout === "matrix") offers.chores.intern(cleanName(outer));
    for (const [inner, value] of entriesOf(values).filter(([key]) => isRead(key))) {
      try {
        const [agent, other] = (layout === "matrix" ? [inner, outer] : [outer, inner]).map(cleanName);
        const owner = builder.agents.intern(agent);
        const target = (layout === "adjacency" ? builder.agents : offers.chores).intern(other);
        const amount = amountOf(value);
        if (amount === undefined) continue;
        unweighted += +isBareEdge(value);
        entryCount++;
        isPositive ||= Number(amount) > 0;
        if (layout === "adjacency")
          adjacency.set(owner, target, signs.toCost(amount, "either"), value instanceof JsonObject);
        else offers.add(target, owner, signs.toCost(amount, "either"), place.line ?? 0);
      } catch (error) {
        throw locate(error, { ...place, field: `${quote(outer)} → ${quote(inner)}` });
      }
    }
  }
  if (layout === "adjacency") adjacency.finish(reading);
  else offers.addTo(builder, reading);
  reading.notices.push(...unitCosts(unweighted, entryCount));
  if (!reading.layout) noteGuess(layout, builder, isPositive, reading);
  return builder.build();
}

/** NetworkX puts an edge's attributes where the number would be. An edge without any costs 1. */
function amountOf(value: Json): Decimal | undefined {
  if (isBareEdge(value)) return 1;
  const plain = value instanceof JsonObject ? (value.get("cost") ?? value.get("weight") ?? value) : value;
  return plain === null || (typeof plain === "string" && isCannot(plain))
    ? undefined
    : parseDecimal(textOf(plain, "the value"));
}

const isBareEdge = (value: Json) => value instanceof JsonObject && value.size === 0;

/** Agents and chores that are both numbered also share their names, but then each agent has a cost under its own. */
function isAdjacency(root: Dictionaries): boolean {
  const rows = Array.from(root);
  const isEmpty = (value: Json | undefined) =>
    !value || (!Array.isArray(value) && typeof value === "object" && "text" in value && Number(value.text) === 0);
  const namesOthers = ([key, values]: (typeof rows)[number]) =>
    values instanceof JsonObject &&
    Array.from(values.keys()).every((inner) => root.has(inner)) &&
    (isEmpty(values.get(key)) || values.get(key) instanceof JsonObject || !/^\d+$/.test(key));
  return rows.length > 1 && rows.every(namesOthers) && rows.some(([, values]) => entriesOf(values).length > 0);
}

function noteGuess(
  layout: Layout,
  { agents }: InstanceBuilder,
  isPositive: boolean,
  { notices, alternatives, likes, goods }: Reading,
): void {
  if (layout !== "agent-rows") return;
  const names = someNames(agents);
  const turn = offer("If those are the chores, use", { layout: "matrix" });
  notices.push(note("read-as-agent-rows", `Read with the outer keys as the agents: ${names}.`, [turn]));
  alternatives.push("matrix");
  if (!isPositive || likes) return;
  const message = "The numbers are positive, and were read as costs. In fairpy, positive numbers are goods.";
  notices.push(
    warning("likes-as-costs", message, [
      goods === "if-stated" && AS_GOODS,
      AS_LIKES,
      tip("--layout agent-rows silences this."),
    ]),
  );
}
