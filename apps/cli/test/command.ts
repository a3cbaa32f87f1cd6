import { spawnSync } from "node:child_process";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join, resolve } from "node:path";
import { afterAll, test } from "vitest";

// Without require(esm), so that the bundle is known to load on every Node that we support.
export const EFX = ["--no-experimental-require-module", resolve("bin/efx.cjs")];
export const HEADER = "chore,a,b,cost_a,cost_b\n";

export const folder = mkdtempSync(join(tmpdir(), "efx-test-"));
afterAll(() => rmSync(folder, { recursive: true }));

export const efx = (args, input, env) =>
  spawnSync(process.execPath, [...EFX, ...(args.split?.(" ") ?? args)], {
    cwd: folder,
    input,
    encoding: "utf8",
    env: { ...process.env, ...env },
  });

/** For what needs a POSIX shell, signals or links. */
export const posixTest = test.skipIf(process.platform === "win32");

/** Runs a shell script in which `efx` is the command, in a new folder with these files. */
export function script(text, files, node = process.execPath) {
  const cwd = mkdtempSync(join(folder, "script-"));
  for (const [name, content] of Object.entries(files)) writeFileSync(join(cwd, name), content);
  const command = `efx() { '${node}' $FLAGS '${EFX.join("' '")}' "$@"; }\n${text}`;
  return spawnSync("bash", ["-c", command], { cwd, encoding: "utf8" });
}
