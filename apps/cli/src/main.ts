import { CommanderError } from "commander";
import manifest from "../package.json" with { type: "json" };
import { EXIT, report } from "./exit.js";
import { emit } from "./output/emit.js";
import { createProgram } from "./program.js";

// Node's own status for a crash is 1, which here means "proven that none exists".
process.on("uncaughtException", (error) => process.exit(report(error)));

const help: string[] = [];
createProgram(manifest.version, process.argv[2], (text) => help.push(text))
  .parseAsync()
  .catch(async (error) => {
    if (!(error instanceof CommanderError)) throw error;
    process.exitCode = error.exitCode === 0 ? 0 : EXIT.usage;
    await emit(help);
  })
  .catch((error) => {
    process.exitCode = report(error);
  });
