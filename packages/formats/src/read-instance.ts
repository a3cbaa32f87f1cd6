import { type Diagnostic, InputError, type Instance } from "@efx-orient/model";
import { fromLikings, locate, warning, withCosts } from "@efx-orient/model/internal";
import { graphFormat } from "./graph/formats.js";
import { mergeMirrors, mirrorWarnings } from "./graph/mirrors.js";
import { heldTo, preambleOf } from "./graph/preamble.js";
import { readTable } from "./layouts/read-table.js";
import { areGoods, type Layout, noticesOf, type Reading, type ReadOptions } from "./options.js";
import { openSource, type Source, validate } from "./source.js";
import type { Bytes } from "./text/bytes.js";
import { lookAlikes } from "./text/names.js";
import { AS_GOODS } from "./text/sign.js";

/** What `readInstance` found, with notices of what it assumed or left unread. */
export interface InstanceFile {
  readonly instance: Instance;
  /** What the user should know about how the file was read. */
  readonly notices: readonly string[];
  /** The same as data. */
  readonly diagnostics: readonly Diagnostic[];
  /** Where the layout had to be guessed: the others that would fit too. */
  readonly alternatives?: readonly Layout[];
  /** Set when the instance's costs are the values of goods. */
  readonly areGoods?: true;
}

/** Trying a piece of advice reads the file again. Past these bytes, that would take too long after an error, or a success. */
const MOST_TO_TRY = { afterError: 4_000_000, afterSuccess: 200_000 };

const OUR_HEADER = /^(chore,a,b,cost_a,cost_b|good,a,b,value_a,value_b)/;
const SEEMS_GOODS = "The file seems to hold goods, but was read as chores.";

const loadAdvice = () => import("./advice/advise.js");

/** Reads an instance in any of the formats, or throws an `InputError`. Parsers load when a file needs them. */
export function readInstance(input: Uint8Array | string, options: ReadOptions = {}): Promise<InstanceFile> {
  return readInstanceFrom(input, options);
}

export async function readInstanceFrom(
  input: Bytes | string,
  options: ReadOptions,
  reading: Reading = { ...options, notices: [], alternatives: [] },
): Promise<InstanceFile> {
  let source: Source | undefined;
  const readWith = async (other: ReadOptions) => {
    const trial = { ...other, notices: [], alternatives: [] };
    validate(trial);
    const isSameSource = source?.kind !== "graph" && other.format === options.format;
    return read(isSameSource ? (source as Source) : await openSource(input, trial), trial);
  };
  try {
    source = await openSource(input, reading);
    const instance = await read(source, reading);
    const { alternatives } = reading;
    const diagnostics: Diagnostic[] = [];
    for (const notice of noticesOn(instance, reading)) {
      const isVetted = input.length <= MOST_TO_TRY.afterSuccess && notice.offers.some((each) => each.options);
      diagnostics.push(isVetted ? await (await loadAdvice()).vet(notice, options, readWith) : notice);
    }
    if (reading.goods && mayBeGoods(source, reading))
      diagnostics.push(warning("goods-as-chores", SEEMS_GOODS, [AS_GOODS]));
    return {
      instance,
      ...noticesOf(diagnostics),
      ...(alternatives.length > 0 && { alternatives }),
      ...(areGoods(reading) && { areGoods: true }),
    };
  } catch (thrown) {
    const error = withOfferOfGoods(thrown, source, reading);
    const isAdvised = source && error instanceof InputError && input.length <= MOST_TO_TRY.afterError;
    throw locate(isAdvised ? await (await loadAdvice()).advise(error, source as Source, options, readWith) : error, {
      file: options.fileName,
    });
  }
}

/** Whether the file has the headings or attributes with which we write goods, though it is read as chores. */
function mayBeGoods(source: Source | undefined, reading: Reading): boolean {
  if (!source || areGoods(reading) || reading.columns) return false;
  if (source.kind === "table") return /^"?goods?\b/i.test(source.head ?? "");
  return (source.kind === "xml" || source.kind === "dot") && /"value_a"|value_a=/.test(source.text().slice(0, 1 << 16));
}

function withOfferOfGoods(error: unknown, source: Source | undefined, reading: Reading): unknown {
  if (!(error instanceof InputError) || reading.goods !== "if-stated") return error;
  const { diagnostic, place } = error;
  if (diagnostic.data?.meaning !== "utility" && !mayBeGoods(source, reading)) return error;
  return new InputError({ ...diagnostic, offers: [AS_GOODS].concat(diagnostic.offers) }, place);
}

async function read(source: Source, reading: Reading): Promise<Instance> {
  return asAsked(await readAsItIs(source, reading), reading);
}

export function asAsked(listed: Instance, reading: Reading): Instance {
  const instance = reading.mergeMirrors ? mergeMirrors(listed) : listed;
  return reading.likes ? withCosts(instance, fromLikings(instance.costs)) : instance;
}

/** What the reader has said, and the doubts that any instance may raise. */
export function noticesOn(instance: Instance, { notices, mergeMirrors, meansMirrors, goods }: Reading): Diagnostic[] {
  // Mirrors that are left once some have been merged are meant.
  const areMeant = mergeMirrors || meansMirrors || notices.some(({ code }) => code === "merged-mirrors");
  const relevant = goods === true ? notices.filter(({ code }) => code !== "likes-as-costs") : notices;
  return relevant.concat(areMeant ? [] : mirrorWarnings(instance), lookAlikes(instance));
}

async function readAsItIs(source: Source, reading: Reading): Promise<Instance> {
  switch (source.kind) {
    case "table": {
      reading.meansMirrors = OUR_HEADER.test(source.head ?? "");
      const preamble = preambleOf(source.head ?? "");
      return heldTo(preamble, readTable(source.tables, { ...reading, preamble }), reading);
    }
    case "graph":
      return (await graphFormat(source.format).load()).read(source.bytes, reading);
    case "json": {
      const { columns, layout, skip, keep, decimal, values, among } = reading;
      const isPlain = [columns, layout, skip, keep, decimal, values, among].every((flag) => flag === undefined);
      const ours = isPlain
        ? (await import("./json/as-written.js")).instanceAsWritten(source.bytes, reading)
        : undefined;
      if (ours) reading.meansMirrors = true;
      return ours ?? (await import("./json/read-json.js")).readJson(source.text(), reading);
    }
    case "xml":
      return (await import("./graph/xml.js")).readXmlGraph(source.text(), reading);
    case "dot":
      return (await import("./graph/dot.js")).readDot(source.text(), reading);
  }
}
