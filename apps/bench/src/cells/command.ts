import { spawnSync } from "node:child_process";
import { accessSync, constants, statSync } from "node:fs";
import { basename, delimiter, extname, join } from "node:path";

// What to call an installed solver, and its version, when its command may start with `timeout 10` or `java -jar`.

/** Marks a solver that is a command, among those that are names or paths. */
export const COMMAND_PREFIX = "$ ";

export const isCommand = (spec: string) => spec.startsWith(COMMAND_PREFIX);

/** `NAME=COMMAND` names it. No shell is involved, so that cannot set a variable. */
export function parseCommand(spec: string): { readonly name?: string; readonly command: string } {
  const [, name, command] = /^(?:([^\s="'/\\]+)=)?(.*)$/s.exec(spec.slice(COMMAND_PREFIX.length)) ?? [];
  return { name, command };
}

export function describeCommand(spec: string): { readonly name: string; readonly version?: string } {
  const { name, command } = parseCommand(spec);
  const words = Array.from(command.matchAll(/(["'])(.*?)\1|\S+/gs), ([word, , quoted]) => quoted ?? word);
  const solver = Math.max(words.findLastIndex(isProgram), 0);
  // In `sh -c "…"`, we cannot tell which program is the solver.
  const hasScript = words.slice(solver + 1).some((word) => /\s/.test(word));
  const version = hasScript ? undefined : versionFrom(words.slice(0, solver + 1));
  const isLaunchers = solver > 0 && version === versionFrom(words.slice(0, 1));
  return {
    name: name ?? (hasScript ? command : basename(words[solver]).replace(SCRIPT, "")),
    version: isLaunchers ? undefined : version,
  };
}

const SCRIPT = /\.(jar|py|[cm]?js|sh|rb|pl|exe)$/;

/** A script, or an executable file by its path or on the PATH. */
function isProgram(word: string): boolean {
  const folders = basename(word) === word ? (process.env.PATH ?? "").split(delimiter) : [];
  const isScript = SCRIPT.test(extname(word));
  return [word].concat(folders.map((folder) => join(folder, word))).some((path) => {
    try {
      accessSync(path, isScript ? constants.R_OK : constants.X_OK);
      return statSync(path).isFile();
    } catch {
      return false;
    }
  });
}

/** The first line with the word "version", or else the only line, such as CaDiCaL's "sc2021". */
function versionFrom([program, ...args]: readonly string[]): string | undefined {
  const { status, stdout } = spawnSync(program, args.concat("--version"), {
    input: "",
    encoding: "utf8",
    timeout: 5000,
  });
  if (status !== 0) return undefined;
  const lines = stdout.trim().split(/\r?\n/);
  const isAlone = lines.length === 1 && /^(?![sv] ).*\d/.test(lines[0]);
  const line = isAlone ? lines[0] : lines.find((each) => /(^|\s)version:? v?\d/i.test(each));
  return line
    ?.replace(/^(c )?(version )?/, "")
    .trim()
    .slice(0, 80);
}
