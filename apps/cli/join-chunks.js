// When esbuild makes one file with parts that start on demand, it turns their constants into variables that are assigned
// later. V8 cannot fold those, which slows the hot loops. So esbuild splits the code into chunks,
// and each becomes a function here, in which its own constants and those that it imports stay constant.
import { basename } from "node:path";
import { transform } from "esbuild";

/**
 * One script that runs the chunk `entry`, and any other when it is first imported.
 * @param {import("esbuild").OutputFile[]} chunks
 * @param {string} entry
 */
export async function joinChunks(chunks, entry) {
  const functions = await Promise.all(
    chunks.map(async ({ path, text }) => `"./${basename(path)}"(){${await bodyOf(text)}}`),
  );
  return `"use strict";
const chunks = {${functions.join(",\n")}};
const exportsOf = {};
const runChunk = (name) => (exportsOf[name] ??= chunks[name]() ?? {});
runChunk("${entry}");`;
}

/** @param {string} chunk */
async function bodyOf(chunk) {
  const [code, exported = ""] = chunk.split(/^export \{([^}]*)\};$/m);
  const linked = code
    .replaceAll(/^import \{([^}]*)\} from ("\.\/.*");$/gm, (_, names, from) => {
      return `const {${names.replaceAll(" as ", ": ")}} = runChunk(${from});`;
    })
    .replaceAll(/^import ("\.\/.*");$/gm, "runChunk($1);")
    .replaceAll(/\bimport\(("\.\/[^"]*")\)/g, "Promise.resolve($1).then(runChunk)");
  // Parsing the file is the greater part of a short run. Names stay, for stack traces.
  const compact = await transform(linked, {
    format: "cjs",
    platform: "node",
    target: "node20",
    minifyWhitespace: true,
    minifySyntax: true,
    lineLimit: 200,
  });
  return `${compact.code}return{${exported.replaceAll(/(\S+) as ([^,\s]+)/g, "$2:$1").replaceAll(/\s/g, "")}}`;
}
