import type { Instance } from "@efx-orient/model";
import { locate } from "@efx-orient/model/internal";
import { readTable } from "./layouts/read-table.js";
import type { Layout, Reading, ReadOptions } from "./options.js";
import { openSource, type Source } from "./source.js";
import { lookAlikes } from "./text/names.js";

export interface InstanceFile {
  readonly instance: Instance;
  /** What the user should know about how the file was read. */
  readonly notices: readonly string[];
  /** Where the layout had to be guessed: the others that would fit too. */
  readonly alternatives?: readonly Layout[];
}

/** Reads an instance in any of the formats, or throws an `InputError`. Parsers load when a file needs them. */
export async function readInstance(input: Uint8Array | string, options: ReadOptions = {}): Promise<InstanceFile> {
  const reading: Reading = { ...options, notices: [], alternatives: [] };
  try {
    const instance = await read(await openSource(input, reading), reading);
    const { notices, alternatives } = reading;
    return {
      instance,
      notices: notices.concat(lookAlikes(instance)),
      ...(alternatives.length > 0 && { alternatives }),
    };
  } catch (error) {
    throw locate(error, { file: options.fileName });
  }
}

async function read(source: Source, reading: Reading): Promise<Instance> {
  switch (source.kind) {
    case "table":
      return readTable(source.tables, reading);
    case "json": {
      const isPlain = [reading.columns, reading.layout, reading.skip, reading.keep, reading.decimal].every(
        (flag) => flag === undefined,
      );
      const ours = isPlain ? (await import("./json/as-written.js")).instanceAsWritten(source.bytes) : undefined;
      return ours ?? (await import("./json/read-json.js")).readJson(source.text(), reading);
    }
    case "xml":
      return (await import("./graph/xml.js")).readXmlGraph(source.text(), reading);
    case "dot":
      return (await import("./graph/dot.js")).readDot(source.text(), reading);
  }
}
