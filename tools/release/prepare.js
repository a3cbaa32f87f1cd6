// Makes `npm install git+…` give a working efx. npm cannot install a pnpm workspace, but it runs this in its clone
// before it packs it. So this packs the packages and installs them under standalone/, where the root's `bin` points.
import { execSync } from "node:child_process";
import { existsSync, mkdirSync, readdirSync, rmSync, writeFileSync } from "node:fs";

const isPnpm = process.env.npm_execpath?.includes("pnpm");
if (isPnpm || existsSync("standalone/node_modules/@efx-orient/cli")) process.exit(0);

// These settings of the outer npm would redirect the inner installs, or leave out the tools that build.
const inherited = /^(npm_config_(global|location|(local_|global_)?prefix|omit|production)|NODE_ENV)$/i;
const env = {
  ...Object.fromEntries(Object.entries(process.env).filter(([name]) => !inherited.test(name))),
  CI: "true",
};

rmSync("standalone", { recursive: true, force: true });
mkdirSync("standalone");
execSync("npx -y pnpm@10 install --frozen-lockfile", { env, stdio: "inherit" });
execSync("npx -y pnpm@10 pack:all standalone", { env, stdio: "inherit" });
const tarballs = readdirSync("standalone");
writeFileSync("standalone/package.json", '{ "private": true }\n');
execSync(
  `npm install --no-save --no-audit --no-fund ${tarballs
    .filter((name) => !name.includes("bench"))
    .map((name) => `./${name}`)
    .join(" ")}`,
  {
    cwd: "standalone",
    env,
    stdio: "inherit",
  },
);
for (const name of tarballs) rmSync(`standalone/${name}`);
