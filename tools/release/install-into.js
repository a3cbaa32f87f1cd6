// Installs some of our packages into a project, with those of ours that they need, while none is on a registry.
import { execFileSync } from "node:child_process";
import { existsSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { argumentsOf, pack, pnpm, publishedPackages, stop } from "./packing.js";

const VENDOR = "vendor/efx-orient";

const [project, ...rest] = argumentsOf("install:into PROJECT PACKAGE… [--pnpm]", 2);
const wanted = rest.filter((argument) => argument !== "--pnpm");
const ours = new Map(publishedPackages().map((each) => [each.name, each]));
const unknown = wanted.find((name) => !ours.has(name));
if (unknown) stop(`There is no package ${JSON.stringify(unknown)}. Use ${Array.from(ours.keys()).join(", ")}.`);
const manifestPath = join(project, "package.json");
if (!existsSync(manifestPath)) stop(`${project} has no package.json. Run npm init there first.`);

const needed = new Set(wanted);
for (const name of needed) {
  const { dependencies = {} } = JSON.parse(readFileSync(join(ours.get(name)?.path ?? "", "package.json"), "utf8"));
  for (const dependency of Object.keys(dependencies)) if (ours.has(dependency)) needed.add(dependency);
}
pack(Array.from(needed), join(project, VENDOR));

/** @param {string} name */
const tarballOf = (name) => `file:${VENDOR}/${name.replace("@", "").replace("/", "-")}-${ours.get(name)?.version}.tgz`;
const text = readFileSync(manifestPath, "utf8");
const manifest = JSON.parse(text);
const usesPnpm =
  rest.includes("--pnpm") || existsSync(join(project, "pnpm-lock.yaml")) || manifest.packageManager?.startsWith("pnpm");
// The settings of the pnpm that runs this script are those of our workspace.
const env = Object.fromEntries(
  Object.entries(process.env).filter(([name]) => !/^(npm_(?!config_(registry|cafile|.*proxy))|pnpm_)/i.test(name)),
);
const there = /** @type {const} */ ({ cwd: project, env, stdio: "inherit" });

if (usesPnpm) {
  // pnpm asks the registry for each package's own dependencies, unless they are overridden.
  const overrides = Object.fromEntries(Array.from(needed, (name) => [name, tarballOf(name)]));
  manifest.pnpm = { ...manifest.pnpm, overrides: { ...manifest.pnpm?.overrides, ...overrides } };
  writeFileSync(manifestPath, `${JSON.stringify(manifest, undefined, /^[ \t]+/m.exec(text)?.[0] ?? 2)}\n`);
  pnpm(["add"].concat(wanted.map(tarballOf)), there);
} else {
  const args = ["install", "--no-audit", "--no-fund"].concat(Array.from(needed, tarballOf));
  execFileSync("npm", args, { ...there, shell: process.platform === "win32" });
}
console.log(`Installed ${wanted.join(", ")}. Keep ${VENDOR}: package.json refers to it.`);
