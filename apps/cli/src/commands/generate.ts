import { CHORES, GOODS, hasInstanceLines, instanceJson, lineReader, oneLine } from "@efx-orient/formats/internal";
import type { Family } from "@efx-orient/generators";
import type { Instance } from "@efx-orient/model";
import { invalid } from "@efx-orient/model/internal";
import { EXIT } from "../exit.js";
import type { Flags } from "../flags.js";
import { loadEnds, refuseReadingFlags } from "../input.js";
import { atLine, linesOf, peek } from "../lines.js";
import { emit } from "../output/emit.js";
import { requireFittingName } from "../output/file-name.js";
import { targetOf, write } from "./convert.js";

const BLOCK = 1 << 16;

/** A graph that is to get costs, with what its instances' ids start with. */
interface Source {
  readonly graph?: Instance;
  readonly areGoods: boolean;
  readonly prefix: string;
}

export async function generate([family]: string[], flags: Flags): Promise<number> {
  const generators = await import("@efx-orient/generators");
  const { count, seed = 1, numbers: values } = flags;
  const instanceOf = (graph: Instance | undefined, index: number) =>
    generators.generate(family as Family, { ...flags, values, graph, seed: seed + index });
  const sources = await sourcesOf(flags);
  if (count === undefined && Array.isArray(sources))
    return write({ ...sources[0], instance: instanceOf(sources[0].graph, 0) }, targetOf(flags) || "csv", flags.out);

  if (flags.to && flags.to !== "json") throw invalid.option(`several instances are lines of JSON, not ${flags.to}.`);
  requireFittingName(flags.out, "jsonl");
  async function* blocks() {
    let block = "";
    for await (const { graph, areGoods, prefix } of sources) {
      for (let index = 0; index < Number(count ?? 1); index++) {
        const id = JSON.stringify(`${prefix}seed ${seed + index}`);
        block += oneLine(instanceJson(instanceOf(graph, index), areGoods ? GOODS : CHORES, id));
        if (block.length < BLOCK) continue;
        yield block;
        block = "";
      }
    }
    yield block;
  }
  await emit(blocks(), flags.out);
  return EXIT.found;
}

/** One source, or a stream of them where the file has a graph on each line. */
async function sourcesOf(flags: Flags): Promise<[Source] | AsyncIterable<Source>> {
  const { graph: file } = flags;
  if (file === undefined) {
    refuseReadingFlags(flags, [], "generate without --graph, which reads no file");
    return [{ areGoods: flags.goods === true, prefix: "" }];
  }
  const { head, chunks } = await peek(file);
  if (!hasInstanceLines(head, flags.format)) {
    const { instance, areGoods } = await loadEnds(file, flags, chunks);
    return [{ graph: instance, areGoods, prefix: "" }];
  }
  refuseReadingFlags(flags, ["format", "mergeMirrors"], "a file with a graph on each line");
  return sourcesIn(file, flags, chunks);
}

async function* sourcesIn(file: string, flags: Flags, chunks: AsyncIterable<Buffer>): AsyncGenerator<Source> {
  const read = await lineReader(flags);
  for await (const lines of linesOf(file, chunks)) {
    for (const { bytes, line } of lines) {
      const { id, instance, areGoods, error } = await read(bytes, line);
      if (!instance) throw atLine(error, file, line);
      yield { graph: instance, areGoods, prefix: `${id.startsWith('"') ? JSON.parse(id) : id}, ` };
    }
  }
}
