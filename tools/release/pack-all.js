// Builds every published package and writes its tarball to a folder. Run by pnpm: pnpm pack:all FOLDER
import { execFileSync } from "node:child_process";
import { resolve } from "node:path";

const [folder] = process.argv.slice(2).filter((argument) => argument !== "--");
const { INIT_CWD = ".", npm_execpath: pnpm = "" } = process.env;
if (!folder || !pnpm.includes("pnpm")) {
  console.error("Usage: npx -y pnpm@10 pack:all FOLDER");
  process.exit(2);
}

const published = ["--filter=./packages/*", "--filter=./apps/cli"];
const destination = resolve(INIT_CWD, folder);
const build = ["exec", "turbo", "run", "build", "--output-logs=errors-only"];

execFileSync(process.execPath, [pnpm].concat(build, published), { stdio: "inherit" });
execFileSync(process.execPath, [pnpm].concat(published, "pack", "--pack-destination", destination), {
  encoding: "utf8",
});
console.log(`Wrote the tarballs to ${destination}`);
