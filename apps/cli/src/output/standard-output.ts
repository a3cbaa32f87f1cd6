import fs from "node:fs";

let original: NodeJS.WriteStream | undefined;

/** The stream for results. */
export function standardOutput(): NodeJS.WriteStream {
  return original ?? process.stdout;
}

/** From now on, what other code prints goes to standard error, where it cannot corrupt a result. */
export function divertOutput(): void {
  original = process.stdout;
  Object.defineProperty(process, "stdout", { get: () => process.stderr });
  // The console keeps the stream that it first wrote to.
  Object.assign(console, new console.Console(process.stderr));
  for (const name of ["writeSync", "writeFileSync"] as const) {
    const write = fs[name] as (target: unknown, ...rest: unknown[]) => unknown;
    const diverted = (target: unknown, ...rest: unknown[]) => write(target === 1 ? 2 : target, ...rest);
    Object.assign(fs, { [name]: diverted });
  }
  process.getBuiltinModule("node:module").syncBuiltinESMExports();
}
