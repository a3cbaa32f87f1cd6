import { createHash } from "node:crypto";
import { readdirSync, readFileSync, writeFileSync } from "node:fs";

/** Gives the service worker the list of files, and a name that changes whenever one of them does. */
const offline = {
  name: "offline",
  writeBundle() {
    const files = ["index.html"].concat(readdirSync("dist/assets").map((name) => `assets/${name}`));
    const hash = files.reduce((sum, file) => sum.update(readFileSync(`dist/${file}`)), createHash("sha256"));
    const release = JSON.stringify({ name: hash.digest("hex").slice(0, 16), files });
    writeFileSync(
      "dist/service-worker.js",
      `const RELEASE = ${release};\n${readFileSync("src/service-worker.js", "utf8")}`,
    );
  },
};

export default { base: "./", plugins: [offline], worker: { format: "es" }, build: { chunkSizeWarningLimit: 2000 } };
