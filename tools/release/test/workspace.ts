import { spawnSync } from "node:child_process";
import { readdirSync, readFileSync } from "node:fs";
import { join, resolve, sep } from "node:path";
import { test } from "vitest";

export const isPosix = process.platform !== "win32";
/** For what needs `shell`. */
export const posixTest = test.skipIf(!isPosix);

export const ROOT = resolve("../..");
export const read = (...path) => readFileSync(join(ROOT, ...path), "utf8");
export const filesIn = (folder, pattern) =>
  readdirSync(join(ROOT, folder), { recursive: true })
    .map((name) => name.replaceAll(sep, "/"))
    .filter((name) => pattern.test(name))
    .map((name) => `${folder}/${name}`);

export const PACKAGES = ["packages", "apps"].flatMap((parent) =>
  readdirSync(join(ROOT, parent)).map((name) => ({
    name,
    folder: join(parent, name),
    manifest: JSON.parse(read(parent, name, "package.json")),
  })),
);
export const PUBLISHED = PACKAGES.filter(({ manifest }) => !manifest.private);

/** Runs a shell command and returns all that it printed. It throws on failure, unless `mayFail`. */
export function shell(command, cwd, { env = process.env, mayFail = false } = {}) {
  const { status, stdout } = spawnSync("bash", ["-c", `exec 2>&1; ${command}`], { cwd, env, encoding: "utf8" });
  if (status !== 0 && !mayFail) throw new Error(`${command} exited with ${status}:\n${stdout}`);
  return stdout;
}
