// Runs before a package is built, so that nothing is left of a source file that was deleted.
import { rmSync } from "node:fs";

rmSync("dist", { recursive: true, force: true });
