// Translates the MiniSat that logic-solver ships as asm.js into dist/minisat.wasm and dist/binary.js.
import { readFileSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import loadWabt from "wabt";
import { translateModule } from "./module.js";

const source = readFileSync(createRequire(import.meta.url).resolve("logic-solver/minisat.js"), "utf8");

function extract(pattern: RegExp): string {
  const match = pattern.exec(source);
  if (!match) throw new Error(`logic-solver/minisat.js does not match ${pattern}.`);
  return match[1];
}

// Memory holds the static data, a page for the runtime's small tables and variables, the stack, and then the heap.
const STATIC_BASE = 8;
const RUNTIME_BASE = 8192;
const STACK_BASE = 12_288;
const PAGES = 81;
if (STATIC_BASE + Number(extract(/STATIC_BASE=8;STATICTOP=STATIC_BASE\+(\d+)/)) > RUNTIME_BASE) {
  throw new Error("The static data overlap the runtime's page.");
}

const constants = {
  ctlz_i8: RUNTIME_BASE,
  cttz_i8: RUNTIME_BASE + 256,
  tempDoublePtr: RUNTIME_BASE + 512,
  ___dso_handle: RUNTIME_BASE + 528,
  _stderr: RUNTIME_BASE + 536,
  STACKTOP: STACK_BASE,
  STACK_MAX: PAGES * 65_536,
  ABORT: 0,
  NaN: "nan",
  Infinity: "inf",
};

function data(address: number, pattern: RegExp): string {
  const bytes = extract(pattern)
    .split(",")
    .map((byte) => `\\${Number(byte).toString(16).padStart(2, "0")}`);
  return `(data (i32.const ${address}) "${bytes.join("")}")`;
}

const text = `(module
  ${translateModule(extract(/EMSCRIPTEN_START_ASM\s+var asm=\((.*)\)\s+\/\/ EMSCRIPTEN_END_ASM/s), constants)}
  (memory (export "memory") ${PAGES})
  ${data(STATIC_BASE, /allocate\(\[([\d,]+)\],"i8",ALLOC_NONE,Runtime\.GLOBAL_BASE\)/)}
  ${data(constants.ctlz_i8, /ctlz_i8=allocate\(\[([\d,]+)\]/)}
  ${data(constants.cttz_i8, /cttz_i8=allocate\(\[([\d,]+)\]/)})`;

const binary = new Uint8Array((await loadWabt()).parseWat("minisat.wat", text).toBinary({}).buffer);
// Compiling checks the type of every instruction, so a wrong guess of the translator fails the build.
await WebAssembly.compile(binary);
writeFileSync(new URL("../minisat.wasm", import.meta.url), binary);
