// Loading a hundred small ES modules would take longer than Node takes to start. So the packages that every command
// needs, listed as devDependencies, go into one CommonJS file. The dependencies stay outside and load on demand.
import { readFileSync } from "node:fs";
import { build } from "esbuild";

const licences = ["commander/LICENSE", "signal-exit/LICENSE.txt"].map(
  (path) => `${path}\n${readFileSync(`node_modules/${path}`, "utf8")}`,
);

// Of `linear`, only the search stays outside: it starts a worker that lies beside it.
const external = Object.keys(JSON.parse(readFileSync("package.json", "utf8")).dependencies).map((name) =>
  name === "@efx-orient/linear" ? `${name}/internal` : name,
);

await build({
  footer: { js: `/*! This file includes code under these licences.\n\n${licences.join("\n")}*/` },
  entryPoints: ["src/main.ts"],
  outfile: "dist/efx.cjs",
  bundle: true,
  platform: "node",
  format: "cjs",
  target: "node20",
  external,
  // Parsing the file is the greater part of a short run. Names stay, for stack traces.
  minifyWhitespace: true,
  minifySyntax: true,
  lineLimit: 200,
});
