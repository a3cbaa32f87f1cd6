import { invalid, locate } from "@efx-orient/model/internal";
import { openSource } from "./source.js";
import { cleanName } from "./text/names.js";

/** What a result with the status "none" claims. */
export interface NoneFile {
  readonly fairness?: string;
  readonly comparison?: string;
  readonly conflict?: { readonly chores: readonly string[]; readonly given: readonly string[] };
}

/** `undefined` for any other file, whose faults are left to its own reader. */
export async function readNone(bytes: Uint8Array, fileName: string): Promise<NoneFile | undefined> {
  const parse = async () => {
    const source = await openSource(bytes, { fileName, header: true, notices: [], alternatives: [] });
    return source.kind === "json" ? JSON.parse(source.text()) : undefined;
  };
  const root = await parse().catch(() => undefined);
  if (root?.status !== "none") return undefined;
  const namesAt = (key: string, names: unknown) => {
    if (Array.isArray(names) && names.every((name) => typeof name === "string")) return names.map(cleanName);
    throw locate(invalid.value("expected a list of ids, each in quotes.", { field: `conflict.${key}` }), {
      file: fileName,
    });
  };
  const { version = 1, fairness, comparison, conflict } = root;
  if (version !== 1) throw invalid.file("only version 1 of a result can be read.", { file: fileName });
  return {
    fairness,
    comparison,
    conflict: conflict && { chores: namesAt("chores", conflict.chores), given: namesAt("given", conflict.given ?? []) },
  };
}
