import { createHash } from "node:crypto";
import { readdirSync, readFileSync, writeFileSync } from "node:fs";
import { noticesOf } from "@efx-orient/embed/notices";

/** The files of the page and of its workers, which are built apart and first. */
const bundled = new Set();
const collecting = () => ({
  name: "collecting",
  generateBundle(_, bundle) {
    for (const { moduleIds = [] } of Object.values(bundle)) for (const file of moduleIds) bundled.add(file);
  },
});

const notices = {
  name: "notices",
  generateBundle() {
    this.emitFile({ type: "asset", fileName: "notices.txt", source: noticesOf(bundled) });
  },
};

/** Gives the service worker the files with their hashes, and a name that changes whenever one of them does. */
const offline = {
  name: "offline",
  writeBundle() {
    const files = ["index.html", "notices.txt"].concat(readdirSync("dist/assets").map((name) => `assets/${name}`));
    const digest = (content) => createHash("sha256").update(content).digest("base64");
    const hashes = Object.fromEntries(files.map((file) => [file, `sha256-${digest(readFileSync(`dist/${file}`))}`]));
    const release = JSON.stringify({ name: digest(JSON.stringify(hashes)).slice(0, 16), hashes });
    writeFileSync(
      "dist/service-worker.js",
      `const RELEASE = ${release};\n${readFileSync("src/service-worker.js", "utf8")}`,
    );
  },
};

export default {
  base: "./",
  plugins: [collecting(), notices, offline],
  worker: { format: "es", plugins: () => [collecting()] },
  build: { chunkSizeWarningLimit: 2000 },
};
