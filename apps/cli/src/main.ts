import { CommanderError } from "commander";
import manifest from "../package.json" with { type: "json" };
import { EXIT, runToEnd } from "./exit.js";
import { emit } from "./output/emit.js";
import { runProgram } from "./program.js";

runToEnd(async () => {
  const help: string[] = [];
  try {
    return await runProgram(manifest.version, (text) => help.push(text));
  } catch (error) {
    if (!(error instanceof CommanderError)) throw error;
    await emit(help);
    return error.exitCode === 0 ? 0 : EXIT.usage;
  }
});
