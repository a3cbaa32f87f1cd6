// Loading a hundred small ES modules would take longer than Node takes to start. So the packages that every command
// needs, listed as devDependencies, go into one CommonJS file. The dependencies stay outside and load on demand.
import { execFileSync } from "node:child_process";
import { mkdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { noticesOf } from "@efx-orient/embed/notices";
import { build } from "esbuild";
import { joinChunks } from "./join-chunks.js";

// Of `linear`, only the search stays outside: it brings HiGHS.
const external = Object.keys(JSON.parse(readFileSync("package.json", "utf8")).dependencies).map((name) =>
  name === "@efx-orient/linear" ? `${name}/internal/search` : name,
);

// Commander loads this module for subcommands that are programs. We have none, and it takes a tenth of Node's start.
/** @type {import("esbuild").Plugin} */
const withoutChildProcess = {
  name: "without-child-process",
  setup({ onResolve, onLoad }) {
    onResolve({ filter: /^node:child_process$/ }, ({ importer, path }) =>
      importer.includes("commander") ? { path, namespace: "unused" } : undefined,
    );
    onLoad({ filter: /./, namespace: "unused" }, () => ({ contents: "" }));
  },
};

const { outputFiles, metafile } = await build({
  write: false,
  plugins: [withoutChildProcess],
  metafile: true,
  entryPoints: ["src/main.ts"],
  outdir: "dist",
  splitting: true,
  bundle: true,
  platform: "node",
  format: "esm",
  target: "node20",
  external,
});

// A script that is compiled from a cache cannot use import() in Node 20, so bin/load.cjs passes its own.
const source = (await joinChunks(outputFiles, "./main.js"))
  .replaceAll(/\bimport\(/g, "importOutside(")
  // esbuild leaves regular expressions as they are. In ASCII, the file takes a byte a character and needs no decoding.
  .replaceAll(/[\u0080-\uffff]/g, (unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, "0")}`);
// Of `linear`, what brings HiGHS is not among them.
const bundled = Object.keys(metafile.inputs).filter((file) => !file.includes("/linear/"));
mkdirSync("dist", { recursive: true });
writeFileSync("dist/efx.cjs", `(function(require,importOutside){${source}\n})`);
writeFileSync("dist/NOTICE", noticesOf(bundled));

// The cache holds the bytecode of the functions that ordinary runs call: one on a matrix, and one on a graph.
rmSync("dist/efx.cache", { force: true });
for (const input of [
  "chore,Ada,Bo,Cy\ndishes,3,4,5\nbins,2,1,1\nfloor,6,4,5\nshop,2,3,2\ncook,4,4,1\n",
  "chore,a,b,cost_a,cost_b\nfence,Ada,Bo,1,2\nhedge,Bo,Cy,0,3\npath,Cy,Di,2,0\ngate,Di,Ada,0,0\n",
]) {
  execFileSync(process.execPath, ["-e", 'require("./bin/load.cjs").train()', "solve", "-"], {
    input,
    stdio: ["pipe", "ignore", "ignore"],
  });
}
