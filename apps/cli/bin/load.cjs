// Compiling the bundle is a third of a short run, so the build saves V8's bytecode beside it. V8 accepts bytecode from
// any Node of its own version, for any source of the same length, and may then crash. So the cache begins with what
// made it, which is this very Node and the whole bundle, and is used only if that matches byte for byte.
const { existsSync, readFileSync, statSync, writeFileSync } = require("node:fs");
const { join } = require("node:path");
const { Script } = require("node:vm");

const filename = join(__dirname, "../dist/efx.cjs");
const cache = join(__dirname, "../dist/efx.cache");

const bundle = readFileSync(filename);
// Two builds of one version of Node differ in their executables.
const executable = statSync(process.execPath, { throwIfNoEntry: false });
const maker = [process.version, process.platform, process.arch, executable?.size, executable?.mtimeMs, bundle.length];
const stamp = Buffer.from(`${maker.join(" ")}\n`);

function bytecode() {
  if (!existsSync(cache)) return undefined;
  const saved = readFileSync(cache);
  const start = stamp.length + bundle.length;
  const isOurs = stamp.equals(saved.subarray(0, stamp.length)) && bundle.equals(saved.subarray(stamp.length, start));
  return isOurs ? saved.subarray(start) : undefined;
}

const script = new Script(bundle.toString("latin1"), { filename, cachedData: bytecode() });

exports.run = () => script.runInThisContext()(require, (/** @type {string} */ name) => import(name));

exports.train = () => {
  process.on("exit", () => writeFileSync(cache, Buffer.concat([stamp, bundle, script.createCachedData()])));
  exports.run();
};
