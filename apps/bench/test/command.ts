import { spawnSync } from "node:child_process";
import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { join, resolve } from "node:path";
import { afterAll } from "vitest";

// Inside node_modules, where a plug-in can import our packages by name and nothing is tracked.
mkdirSync("node_modules/.tests", { recursive: true });
export const folder = mkdtempSync(resolve("node_modules/.tests/run-"));
afterAll(() => rmSync(folder, { recursive: true }));

export const text = (name) => readFileSync(join(folder, name), "utf8");

export function bench(flags, files = {}) {
  for (const [name, content] of Object.entries(files)) writeFileSync(join(folder, name), content);
  const args = `--out . --warm-up 0 --repeats 2 --time-limit 60 ${flags}`.split(" ");
  const { status, stdout, stderr } = spawnSync(process.execPath, [resolve("dist/main.js"), ...args], {
    cwd: folder,
    encoding: "utf8",
  });
  return { status, stdout, stderr, results: () => JSON.parse(text("results.json")) };
}

/** A module from the docs. */
export const documented = (page, name) =>
  RegExp(`\`\`\`js ${name}\n(.*?)\`\`\``, "s").exec(readFileSync(`../../docs/${page}`, "utf8"))[1];
