import { execFileSync } from "node:child_process";
import { resolve } from "node:path";

const { INIT_CWD = ".", npm_execpath: pnpmPath = "" } = process.env;

/**
 * The arguments of a script that pnpm runs. The first is a folder, relative to where the user stands.
 * @param {string} usage
 * @param {number} least
 */
export function argumentsOf(usage, least) {
  const given = process.argv.slice(2).filter((argument) => argument !== "--");
  if (given.length < least || !pnpmPath.includes("pnpm")) stop(`Usage: npx -y pnpm@10 ${usage}`);
  return given.with(0, resolve(INIT_CWD, given[0]));
}

/**
 * @param {string} message
 * @returns {never}
 */
export function stop(message) {
  console.error(message);
  process.exit(2);
}

/**
 * @param {string[]} args
 * @param {import("node:child_process").ExecFileSyncOptions} [options]
 */
export function pnpm(args, options = {}) {
  return String(execFileSync(process.execPath, [pnpmPath].concat(args), options));
}

/** @returns {{ name: string, version: string, path: string }[]} */
export function publishedPackages() {
  return JSON.parse(pnpm(["list", "--recursive", "--depth=-1", "--json"])).filter(
    (/** @type {{ private: boolean }} */ each) => !each.private,
  );
}

/**
 * @param {string[]} names
 * @param {string} destination
 */
export function pack(names, destination) {
  const filters = names.map((name) => `--filter=${name}`);
  pnpm(["exec", "turbo", "run", "build", "--output-logs=errors-only"].concat(filters), { stdio: "inherit" });
  pnpm(filters.concat("pack", "--pack-destination", destination));
}
