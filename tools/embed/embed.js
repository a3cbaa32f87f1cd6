#!/usr/bin/env node
// A published engine finds its .wasm file and Node's modules at run time, and a worker needs a file of its own. Each
// bundler breaks one of these. So after tsc, this writes beside a package's worker:
//
//   library.js      what library.d.ts exports of the engine's package, with no import
//   binary.js       its WebAssembly, deflated, in a string
//   worker-code.js  the worker and all that it imports, in a string
//
// Usage: efx-embed dist/WORKER.js [--library PACKAGE] [--wasm PACKAGE/FILE]
import { readFileSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { dirname, join, resolve } from "node:path";
import { parseArgs } from "node:util";
import { deflateSync } from "node:zlib";
import { buildSync } from "esbuild";

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: { library: { type: "string" }, wasm: { type: "string" } },
});
const [worker] = positionals;
const folder = dirname(worker);

/** @param {import("esbuild").BuildOptions} options */
const bundle = (options) => buildSync({ ...options, bundle: true, minify: true, write: false }).outputFiles[0].text;

if (values.library) {
  const licence = readFileSync(join("node_modules", values.library, "LICENSE"), "utf8");
  const contents = readFileSync(join(folder.replace(/^dist/, "src"), "library.d.ts"), "utf8");
  const nothing = join(import.meta.dirname, "nothing.js");
  const code = bundle({
    stdin: { contents, loader: "ts", resolveDir: "." },
    format: "esm",
    // The engine is handed its binary, so it needs nothing of Node, and has no file to locate.
    define: { "globalThis.process": "undefined", "import.meta.url": '""' },
    alias: Object.fromEntries(
      ["module", "fs", "path", "url", "crypto"].flatMap((name) => [
        [name, nothing],
        [`node:${name}`, nothing],
      ]),
    ),
  });
  writeFileSync(join(folder, "library.js"), `/*! ${values.library}\n\n${licence}*/\n${code}`);
}

if (values.wasm) {
  const binary = readFileSync(createRequire(resolve("package.json")).resolve(values.wasm));
  writeFileSync(
    join(folder, "binary.js"),
    `export const BINARY = "${deflateSync(binary, { level: 9 }).toString("base64")}";\n`,
  );
}

// The binary is large, so the worker's code takes it from binary.js, and does not hold a second copy.
const code = bundle({ entryPoints: [worker], format: "iife", external: ["./binary.js"] });
const header = values.wasm ? 'import { BINARY } from "./binary.js";\n' : "";
const before = values.wasm ? `'const require = () => ({ BINARY: "' + BINARY + '" });' + ` : "";
writeFileSync(
  join(folder, "worker-code.js"),
  `${header}export const CODE = "{" + ${before}${JSON.stringify(`${code}}`)};\n`,
);
