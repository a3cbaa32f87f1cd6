import type { Instance } from "@efx-orient/model";
import {
  type AgentTerm,
  InstanceBuilder,
  invalid,
  listed,
  locate,
  note,
  parseDecimal,
  quote,
  WORDS,
  warning,
} from "@efx-orient/model/internal";
import { offer, tip } from "../advice/flags.js";
import { END_KEYS, endPairsIn, RARE_END_KEYS } from "../layouts/list-columns.js";
import { readTable } from "../layouts/read-table.js";
import { areGoods, type Reading, refuseOptions } from "../options.js";
import { CHORE_KEYS, keyOf } from "../table/headings.js";
import { TERMS_OF_AGENTS } from "../table/terms.js";
import { cleanName } from "../text/names.js";
import { toValue } from "../text/sign.js";
import { isCannot, looksNumeric } from "../text/words.js";
import { jsonText } from "../write/json-text.js";
import { type Dictionaries, readDictionaries } from "./dictionaries.js";
import { isEdgeDictionaries, readEdgeDictionaries, readNeighbours } from "./neighbours.js";
import { readNodeLink } from "./node-link.js";
import { columnsTable, recordsTable } from "./records.js";
import { eachObject, type Json, JsonNumber, JsonObject, listOf, parseJson, requireVersionOne, textOf } from "./tree.js";

/** Tells the JSON layouts apart by their shape. */
export function readJson(text: string, reading: Reading): Instance {
  const root = parseJson(text);
  refuseOthersOfNetworkX(root);
  if (Array.isArray(root))
    return isValuations(root) ? readValuations(root, reading) : readTable([recordsTable(root)], reading);
  if (root instanceof JsonObject) {
    const id = root.get("id");
    if (typeof id === "string" || id instanceof JsonNumber)
      reading.id = typeof id === "string" ? jsonText(id) : id.text;
    const listAt = (key: string) => (Array.isArray(root.get(key)) ? listOf(root.get(key), key) : undefined);
    const [wrapped, columns, data] = [root.get("valuations"), listAt("columns"), listAt("data")];
    const isTable =
      (data && (columns || root.size === 1 || root.has("schema"))) ||
      (isDictionaries(root) && hasHeadings(root, reading));
    if (!isTable) refuseOptions(reading, ["values", "among"], "JSON that is no table");
    if (listAt("chores") && listAt("goods"))
      throw invalid.clash('this has both "chores" and "goods", and the two cannot be mixed. Keep one.', root.place);
    if (listAt("chores")) return readOurs(root, reading, "chores");
    if (listAt("goods")?.every((good) => good instanceof JsonObject)) return readOurs(root, reading, "goods");
    if (listAt("links") || listAt("edges") || root.has("elements") || (listAt("nodes") && listAt("adjacency")))
      return readNodeLink(root, reading);
    if (data && (columns || root.size === 1 || root.has("schema")))
      return readTable([recordsTable(data, columns)], reading);
    const counterexample = root.get("status") === "refuted" && root.get("instance");
    if (counterexample instanceof JsonObject) return readCounterexample(counterexample, root.get("fairness"), reading);
    if (root.has("status") && root.has("fairness")) {
      throw invalid.file("this is a result, and no instance. To judge it, use efx check INSTANCE RESULT.");
    }
    if (isDictionaries(wrapped) || isNumberRows(wrapped)) {
      noteIgnored(root.keys(), ["valuations"], reading);
      return Array.isArray(wrapped) ? readValuations(wrapped, reading) : readDictionaries(wrapped, reading);
    }
    if (isDictionaries(root) && hasHeadings(root, reading)) return readTable([columnsTable(root)], reading);
    if (isDictionaries(root))
      return readNeighbours(root, reading) ?? readEdgeDictionaries(root, reading) ?? readDictionaries(root, reading);
  }
  throw invalid.file(
    'the JSON is not a known layout. Expected {"chores": […]}, a list of records, a graph with "nodes" and "links" or "edges", or {"agent": {"chore": value}}.',
    { line: 1, column: 1 },
  );
}

function readCounterexample(instance: JsonObject, fairness: Json | undefined, reading: Reading): Instance {
  if (typeof fairness === "string" && fairness !== "efx0") {
    const message = `This is a counterexample for the notion ${quote(fairness)}, which is not the default.`;
    reading.notices.push(note("counterexample", message, [tip("Name it with --fairness.")]));
  }
  return readOurs(instance, reading, instance.has("goods") ? "goods" : "chores");
}

function refuseOthersOfNetworkX(root: Json): void {
  const has = (value: Json, ...keys: string[]) => value instanceof JsonObject && keys.every((key) => value.has(key));
  const isJit = Array.isArray(root) && has(root[0], "id", "name", "data");
  const kind = isJit ? "jit_data" : has(root, "id", "children") && "tree_data";
  if (kind) throw invalid.file(`this is NetworkX's ${kind}, which cannot be read. Save the graph with node_link_data.`);
}

function isNumberRows(value: Json | undefined): value is JsonNumber[][] {
  const isRow = (row: Json) => Array.isArray(row) && row.length > 0 && row.every((cell) => cell instanceof JsonNumber);
  return Array.isArray(value) && value.length > 0 && value.every(isRow);
}

/** Rows of up to four numbers may be edges, unless the first two can name no agent. */
function isValuations(rows: Json[]): boolean {
  const isEdge = (row: JsonNumber[]) =>
    row.length <= 4 && row.slice(0, 2).every(({ text }) => /^\d+(\.0)?$/.test(text));
  return isNumberRows(rows) && !rows.every(isEdge);
}

/** fairpy's list of lists, with a row for each agent. */
function readValuations(rows: Json[], reading: Reading): Instance {
  const [width, widths] = [listOf(rows[0], "a row").length, rows.map((row) => listOf(row, "a row").length)];
  const odd = widths.findIndex((each) => each !== width);
  if (odd >= 0)
    throw invalid.clash(
      `row ${odd + 1} has ${widths[odd]} numbers, but the first has ${width}. Give each ${WORDS.agent} one for each chore.`,
    );
  const { layout = "agent-rows", header = false } = reading;
  if (!reading.layout) {
    const turn = offer("If the rows are the chores, use", { layout: "matrix" });
    reading.notices.push(
      note(
        "read-as-agent-rows",
        `Read with a row for each ${WORDS.agent}. Chores and ${WORDS.agents} are numbered from 1.`,
        [turn],
      ),
    );
    reading.alternatives.push("matrix");
  }
  return readTable([{ ...recordsTable(rows), describeLine: (line) => `row ${line}` }], { ...reading, layout, header });
}

function isDictionaries(value: Json | undefined): value is JsonObject & Dictionaries {
  return (
    value instanceof JsonObject &&
    value.size > 0 &&
    Array.from(value.values()).every((each) => each instanceof JsonObject || Array.isArray(each))
  );
}

/** Whether the keys are a table's headings. Agents may be called a and b too, so those need a cost or names beside them. */
function hasHeadings(root: Dictionaries, { layout, columns, among }: Reading): boolean {
  if (!layout && isEdgeDictionaries(root)) return false;
  if (layout === "list" || layout === "long" || columns || among) return true;
  const keys = Array.from(root.keys());
  const holdsNames = Array.from(root.values()).some((column) =>
    Array.from(column.values()).some((value) => typeof value === "string" && !looksNumeric(value) && !isCannot(value)),
  );
  const namesEnds = endPairsIn(keys, END_KEYS.concat(RARE_END_KEYS)).some(([first]) => !/(^u|a|1)$/.test(first));
  const namesCost = keys.some((key) => /^(cost|utility|weight)s?[ab12]?$/.test(keyOf(key)));
  return namesCost || (holdsNames && keys.some((key) => CHORE_KEYS.includes(keyOf(key)))) || (!layout && namesEnds);
}

function noteIgnored(keys: Iterable<string>, known: readonly string[], { notices }: Reading): void {
  const ignored = Array.from(keys).filter((key) => !known.includes(key));
  if (ignored.length > 0) notices.push(warning("left-out", `Ignored ${listed(ignored, quote)} in the JSON.`));
}

function readOurs(root: JsonObject, reading: Reading, items: "chores" | "goods"): Instance {
  requireVersionOne(root);
  if (items === "goods" && !reading.goods)
    throw invalid.use("this file holds goods, and only chores can be used here.");
  reading.statesGoods = items === "goods";
  const amountKeys = areGoods(reading) ? ["values", "utilities", "costs"] : ["costs", "utilities"];
  reading.meansMirrors = true;
  refuseOptions(reading, ["columns", "layout", "skip", "keep", "decimal"], "our own JSON");
  noteIgnored(root.keys(), ["$schema", "version", "id", "agents", items, "shares", "most", "rest"], reading);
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
  eachObject(root, items, (chore) => {
    for (const key of chore.keys()) keys.add(key);
    const amounts = (key: string) =>
      chore.has(key) ? listOf(chore.get(key), quote(key)).map((value) => textOf(value, "a cost")) : undefined;
    const valuesOfGood = () => {
      const [key = "values", second] = amountKeys.filter((each) => chore.has(each));
      if (second) throw invalid.clash(`there are two lists of numbers, ${quote(key)} and ${quote(second)}. Keep one.`);
      return { costs: amounts(key)?.map((text) => toValue(parseDecimal(text))) };
    };
    const textAt = (key: string) => textOf(chore.get(key), quote(key));
    const nameAt = (key: string) => (chore.has(key) ? cleanName(textAt(key)) : undefined);
    const numberAt = (key: string) => (chore.has(key) ? Number(textAt(key)) : undefined);
    builder.addInput(
      {
        id: nameAt("id"),
        agents: namesIn(chore.get("agents")),
        ...(areGoods(reading) ? valuesOfGood() : { costs: amounts("costs"), utilities: amounts("utilities") }),
        count: numberAt("count"),
        people: numberAt("people"),
        slot: nameAt("slot"),
        turns: (chore.get("turns") ?? undefined) as boolean | undefined,
      },
      ++position,
    );
  });
  noteIgnored(keys, amountKeys.concat("id", "agents", "count", "people", "slot", "turns"), reading);
  for (const term of TERMS_OF_AGENTS) addAgentTerm(builder, root, term);
  if (declared > 0 && builder.agents.length > declared) {
    reading.notices.push(
      warning(
        "undeclared-agent",
        `${quote(builder.agents.at(declared))} has a chore but is not in "agents". Check the spelling if that is a surprise.`,
      ),
    );
  }
  return builder.build();
}

/** An object by agent, or one number for all. The builder checks the values. */
function addAgentTerm(builder: InstanceBuilder, root: JsonObject, term: AgentTerm): void {
  const given = root.get(term);
  const plain = (value: Json) =>
    value instanceof JsonNumber ? (term === "shares" ? value.text : Number(value.text)) : value;
  if (given === undefined) return;
  try {
    if (Array.isArray(given))
      throw invalid.value(`expected an object in { }, with a number for each ${WORDS.agent}.`, { field: term });
    const values =
      given instanceof JsonObject
        ? Array.from(given, ([name, value]) => [cleanName(name), plain(value)])
        : plain(given);
    builder.addTerms({ [term]: values });
  } catch (error) {
    throw locate(error, (given instanceof JsonObject ? given : root).place);
  }
}
