import { CommanderError } from "commander";
import manifest from "../package.json" with { type: "json" };
import { EXIT, report } from "./exit.js";
import { createProgram } from "./program.js";

// Node's own status for a crash is 1, which here means "proven that none exists".
process.on("uncaughtException", (error) => process.exit(report(error)));

createProgram(manifest.version)
  .parseAsync()
  .catch((error) => {
    process.exitCode = error instanceof CommanderError ? (error.exitCode === 0 ? 0 : EXIT.usage) : report(error);
  });
