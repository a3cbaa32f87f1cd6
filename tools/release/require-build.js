// Runs before a package is packed. Without its build, the tarball would hold no code, and nothing would say so.
import { existsSync, readdirSync, readFileSync } from "node:fs";

const { name, exports = {}, scripts } = JSON.parse(readFileSync("package.json", "utf8"));
const entries = Object.values(exports).flatMap((entry) => (typeof entry === "string" ? entry : Object.values(entry)));
// A build that goes on after tsc writes the notices.
const wanted = entries.concat("dist", scripts.build.endsWith("tsc") ? [] : "dist/NOTICE");
if (!wanted.every((path) => existsSync(path.replace("*", ""))) || readdirSync("dist").length === 0) {
  console.error(`${name} is not built. Run "npx -y pnpm@10 build" at the root first.`);
  process.exit(1);
}
