import { expect, test } from "vitest";
import loadWabt from "wabt";
import { translateModule } from "../dist/build/module.js";

const moduleOf = (body) => `function(global, env, buffer) {
  "use asm"; var i8 = new global.Int8Array(buffer); var f32 = new global.Float32Array(buffer);
  function f(a, b) { a = a|0; b = b|0; var c = 0; ${body} return c|0 }
  return { f: f } }`;

test.each([
  { given: "c = a>>>0 < b>>>0;", args: [-1, 1], want: 0 },
  { given: "c = (a|0) < (b|0);", args: [-1, 1], want: 1 },
  { given: "c = (a>>>0) / (b>>>0) | 0;", args: [-2, 2], want: 2 ** 31 - 1 },
  { given: "c = ~~(+(a>>>0) / 4.0);", args: [-4, 0], want: 2 ** 30 - 1 },
  { given: "i8[a>>0] = b; c = i8[a>>0]|0;", args: [3, 200], want: -56 },
  { given: "f32[a>>2] = 2.5; c = ~~(+f32[1] * 2.0);", args: [5, 0], want: 5 },
  {
    given: "x: while (1) { do { a = a-1|0; if (!a) break x; if (a & 1) continue x; c = c+1|0 } while (1) }",
    args: [7, 0],
    want: 3,
  },
])("translates $given", async ({ given, args, want }) => {
  const text = `(module ${translateModule(moduleOf(given), {})} (memory 1))`;
  const env = new Proxy({}, { get: () => () => 0 });
  const { instance } = await WebAssembly.instantiate((await loadWabt()).parseWat("f", text).toBinary({}).buffer, {
    env,
  });
  expect(instance.exports.f(...args)).toBe(want);
});

test.each(["switch (a|0) {}", "for (;;) {}", "c += 1;", "x: { break x; }", "c = g()|0;", "c = a && b;"])(
  "is loud about %s",
  (body) => expect(() => translateModule(moduleOf(body), {})).toThrow(/Cannot translate .* at offset \d+/),
);
