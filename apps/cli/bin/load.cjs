// Compiling the bundle is a third of a short run, so the build saves V8's bytecode beside it. Another version of Node
// rejects that cache, and compiles the source as usual.
const { existsSync, readFileSync, writeFileSync } = require("node:fs");
const { join } = require("node:path");
const { Script } = require("node:vm");

const filename = join(__dirname, "../dist/efx.cjs");
const cache = join(__dirname, "../dist/efx.cache");

const script = new Script(readFileSync(filename, "latin1"), {
  filename,
  cachedData: existsSync(cache) ? readFileSync(cache) : undefined,
});

exports.run = () => script.runInThisContext()(require, (/** @type {string} */ name) => import(name));

exports.train = () => {
  process.on("exit", () => writeFileSync(cache, script.createCachedData()));
  exports.run();
};
