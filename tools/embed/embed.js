#!/usr/bin/env node
// A published engine finds its .wasm file and Node's modules at run time, and a worker needs a file of its own. Each
// bundler breaks one of these. So after tsc, this writes beside a package's worker:
//
//   library.js      what library.d.ts exports of the engine's package, with no import
//   binary.js       its WebAssembly, deflated, in a string
//   worker-code.js  the worker and all that it imports, in a string
//
// Each starts with the licence notices of the engine, which are also in dist/NOTICE. `--from` names the package that the
// binary was made from, where there is no library.
//
// Usage: efx-embed dist/WORKER.js (--library PACKAGE | --from PACKAGE) [--wasm PACKAGE/FILE]
import { readFileSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { dirname, join, resolve } from "node:path";
import { parseArgs } from "node:util";
import { deflateSync } from "node:zlib";
import { buildSync } from "esbuild";
import { noticesOf } from "./notices.js";

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: { library: { type: "string" }, from: { type: "string" }, wasm: { type: "string" } },
});
const [worker] = positionals;
const folder = dirname(worker);

const notices = noticesOf([join("node_modules", values.library ?? values.from ?? "", "package.json")]);
writeFileSync("dist/NOTICE", notices);
/**
 * @param {string} name
 * @param {string} code
 */
const write = (name, code) => writeFileSync(join(folder, name), `/*! ${notices}*/\n${code}`);

/** @param {import("esbuild").BuildOptions} options */
const bundle = (options) => buildSync({ ...options, bundle: true, minify: true, write: false }).outputFiles[0].text;

if (values.library) {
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
  write("library.js", code);
}

if (values.wasm) {
  const binary = readFileSync(createRequire(resolve("package.json")).resolve(values.wasm));
  write("binary.js", `export const BINARY = "${deflateSync(binary, { level: 9 }).toString("base64")}";\n`);
}

// The binary is large, so the worker's code takes it from binary.js, and does not hold a second copy.
const code = bundle({ entryPoints: [worker], format: "iife", external: ["./binary.js"], legalComments: "none" });
const header = values.wasm ? 'import { BINARY } from "./binary.js";\n' : "";
const before = values.wasm ? `'const require = () => ({ BINARY: "' + BINARY + '" });' + ` : "";
write("worker-code.js", `${header}export const CODE = "{" + ${before}${JSON.stringify(`${code}}`)};\n`);
