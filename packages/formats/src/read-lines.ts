import type { Diagnostic, Instance } from "@efx-orient/model";
import { invalid } from "@efx-orient/model/internal";
import { areGoods, type Reading, type ReadOptions } from "./options.js";
import { asAsked, noticesOn, readInstanceFrom } from "./read-instance.js";
import { decodeUtf8 } from "./text/encoding.js";
import { jsonText } from "./write/json-text.js";

const LINE_FORMATS = ["json", "graph6", "multig"] as const;

/** One line of a file that has an instance on each. */
export interface InstanceLine {
  /** As JSON: the `id` of the line's JSON, or nauty's text. Otherwise it is the line's number, as text. */
  readonly id: string;
  readonly isFromNauty: boolean;
  /** Absent if the line is bad. */
  readonly instance?: Instance;
  readonly diagnostics: readonly Diagnostic[];
  readonly areGoods: boolean;
  readonly error?: unknown;
}

/** Does once what `readInstance` would do for each line: it checks the options, and loads the readers. */
export async function lineReader(options: Pick<ReadOptions, "format" | "mergeMirrors" | "goods">) {
  const { format: named, mergeMirrors, goods } = options;
  if (named && !LINE_FORMATS.some((format) => format === named))
    throw invalid.option(`an instance on each line can be ${LINE_FORMATS.join(", ")}, but not ${named}.`);
  const { instanceAsWritten } = await import("./json/as-written.js");
  const nauty = { graph6: await import("./graph/graph6.js"), multig: await import("./graph/multig.js") };

  return async (bytes: Uint8Array, line: number): Promise<InstanceLine> => {
    const format = (named as (typeof LINE_FORMATS)[number]) ?? formatOf(bytes);
    const isFromNauty = format !== "json";
    const reading: Reading = { format, mergeMirrors, goods, notices: [], alternatives: [], meansMirrors: true };
    const idOf = () => (isFromNauty ? jsonText(decodeUtf8(bytes).trim()) : (reading.id ?? `"${line}"`));
    try {
      const plain =
        isAscii(bytes) && (isFromNauty ? nauty[format].read(bytes, reading) : instanceAsWritten(bytes, reading));
      if (!plain) {
        reading.meansMirrors = false;
        const { instance, diagnostics } = await readInstanceFrom(bytes, { format, mergeMirrors, goods }, reading);
        return { id: idOf(), isFromNauty, instance, diagnostics, areGoods: areGoods(reading) };
      }
      const instance = asAsked(plain, reading);
      return {
        id: idOf(),
        isFromNauty,
        instance,
        diagnostics: noticesOn(instance, reading),
        areGoods: areGoods(reading),
      };
    } catch (error) {
      return { id: idOf(), isFromNauty, diagnostics: [], error, areGoods: areGoods(reading) };
    }
  };
}

function isAscii(bytes: Uint8Array): boolean {
  let bits = 0;
  for (let at = 0; at < bytes.length; at++) bits |= bytes[at];
  return bits < 0x80;
}

/** A graph6 line may start with a bracket too, but it has no digit, quote or space, and is long if it does. */
function formatOf(bytes: Uint8Array): "json" | "graph6" {
  if (bytes[0] === 0x7b && bytes[1] === 0x22) return "json";
  const start = decodeUtf8(bytes.subarray(0, 32)).trim();
  return /^[[{]/.test(start) && !/^[?-~]{32}$/.test(start) ? "json" : "graph6";
}

/** Whether a text starts with two lines that are each a whole instance. */
export function hasInstanceLines(head: string, format?: string): boolean {
  const isWhole = (line: string) =>
    format === "multig" ? /^\d/.test(line) : /^((>>\w+6<<)?[:&]?[?-~]+|\{\s*".*\})\s*$/.test(line);
  const lines = head.split("\n", 2);
  return (!format || LINE_FORMATS.some((each) => each === format)) && lines.length === 2 && lines.every(isWhole);
}
