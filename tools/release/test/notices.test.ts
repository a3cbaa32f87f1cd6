import { existsSync, realpathSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { filesIn, PACKAGES, ROOT, read } from "./workspace";

// The notices come from the bundlers' lists of files. These tests go by the manifests instead.

const TOOLS =
  /^(@types\/|@efx-orient\/(embed|testing)$|(typescript|vitest|vite|esbuild|acorn|wabt|ajv|ical\.js|axe-core|playwright-core)$)/;
const INSIDE = {
  "logic-solver": ["MiniSat", "Niklas Een", "Emscripten"],
  "cadical-wasm": ["Armin Biere", "Emscripten"],
  highs: ["HiGHS", "cuPDLP-C", "COPT-Public", "pdqsort", "Emscripten"],
  "@viz-js/viz": ["Graphviz", "Eclipse Public License", "Expat", "Michael Daines"],
};
/** The page unpacks no files, so its bundle lacks these. */
const ONLY_IN_EFX = ["seek-bzip", "xz-decompress"];
const isOurs = (name) => name.includes("efx-orient");
const othersAmong = (names = {}) => Object.keys(names).filter((name) => !isOurs(name) && !TOOLS.test(name));
const missingFrom = (notices, names) =>
  names.flatMap((name) => [`\n${name} `].concat(INSIDE[name] ?? [])).filter((text) => !notices.includes(text));

const embedding = PACKAGES.filter(({ manifest }) => !manifest.private && !manifest.scripts.build.endsWith("tsc"));

test.each(embedding)("$name carries the notices of what it embeds", ({ folder, manifest }) => {
  const names = othersAmong(manifest.devDependencies);
  expect(names).not.toEqual([]);
  expect(missingFrom(read(folder, "dist/NOTICE"), names)).toEqual([]);
  for (const file of filesIn(`${folder}/dist`, /(library|binary|worker-code)\.js$/))
    expect(read(file).startsWith(`/*! ${read(folder, "dist/NOTICE")}*/`)).toBe(true);
});

test("the page carries the notices of all that it depends on", () => {
  const folders = new Set([join(ROOT, "apps/playground")]);
  const names = new Set();
  for (const folder of folders) {
    const { name, dependencies = {}, devDependencies } = JSON.parse(read(folder.slice(ROOT.length), "package.json"));
    if (!isOurs(name)) names.add(name);
    if (embedding.some(({ manifest }) => manifest.name === name))
      for (const each of othersAmong(devDependencies)) names.add(each);
    const places = (each) => [join(folder, "node_modules", each), join(folder.slice(0, -name.length), each)];
    for (const each of Object.keys(dependencies).filter((each) => !ONLY_IN_EFX.includes(each)))
      folders.add(realpathSync(places(each).find(existsSync)));
  }
  expect(Array.from(names)).toEqual(expect.arrayContaining(["cytoscape", "xmlchars", "logic-solver", "@viz-js/viz"]));
  expect(missingFrom(read("apps/playground/dist/notices.txt"), Array.from(names))).toEqual([]);
  expect(read("apps/playground/dist/index.html")).toContain('href="notices.txt"');
});
