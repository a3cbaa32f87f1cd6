/** @module-tag long */
import { spawnSync } from "node:child_process";
import { expect, test } from "vitest";

// Each case has a process of its own, since it counts that process's threads and timers, or breaks its WebAssembly.

const PRELUDE = `
  import { generate } from "@efx-orient/generators";
  import { createFormula } from "@efx-orient/sat";
  import { cadical } from "@efx-orient/solver-cadical";
  import { minisat } from "@efx-orient/solver-minisat-wasm";
  import { listOrientations, orient, repair } from "efx-orient";
  const times = (length, call) => Array.from({ length }, (_, at) => call(at));
  const say = (...values) => console.log(JSON.stringify(values));
  const hubs = generate("complete", { chores: 9, agents: 3 });
  const outOfReach = generate("no-partition", { chores: 90, maxCost: 1e14 });
  const endless = (signal) => orient(outOfReach, { solver: minisat(), simplify: false, signal });
  let [started, alive, most] = [0, 0, 0];
  process.on("worker", (worker) => { started++; most = Math.max(most, ++alive); worker.on("exit", () => alive--); });
`;

function run(code, { flags = [], env, cores = 2 } = {}) {
  const setUp = `import os from "node:os"; os.availableParallelism = () => ${cores};`;
  const args = [...flags, "--import", `data:text/javascript,${setUp}`, "--input-type=module", "-e", PRELUDE + code];
  const { stdout, stderr } = spawnSync(process.execPath, args, {
    encoding: "utf8",
    env: { ...process.env, ...env },
    timeout: 800_000,
  });
  expect(stderr).toBe("");
  return JSON.parse(stdout);
}

test("calls at once share a few threads and one listener, and answer as they do in a row", () => {
  const [atOnce, inARow, threads] = run(`
    const { signal } = new AbortController();
    const call = async (seed) => {
      const solver = [undefined, minisat(), cadical()][seed % 3];
      const result = await (solver ? orient(generate("planted", { seed }), { solver, signal }) : repair(hubs, { signal, timeoutSeconds: 3600 }));
      return [result.optimal, result.orientation.owners.join()];
    };
    const [atOnce, inARow] = [await Promise.all(times(45, call)), []];
    for (let seed = 0; seed < 45; seed++) inARow.push(await call(seed));
    say(atOnce, inARow, most);`);
  expect(atOnce).toEqual(inARow);
  expect(atOnce[0][0]).toBe(true);
  expect(threads).toBeLessThanOrEqual(7);
});

test.each([1, 2])("on %d cores, a short call passes long ones, and their abort starts no more threads", (cores) =>
  expect(
    run(
      `const controller = new AbortController();
      const isBusy = new Promise((resolve) => process.on("worker", () => started >= ${cores} && resolve()));
      const long = times(12, () => endless(controller.signal));
      await isBusy;
      const short = await orient(generate("planted"), { solver: cadical(), signal: controller.signal });
      const before = started;
      controller.abort();
      const statuses = new Set((await Promise.all(long)).map(({ status }) => status));
      say(short.status, [...statuses], started - before);`,
      { cores },
    ),
  ).toEqual(["found", ["unknown"], 0]),
);

test("a finished call leaves no timer and no listener", () =>
  expect(
    run(`
      const { createHook } = await import("node:async_hooks");
      const { getEventListeners } = await import("node:events");
      const timers = new Set();
      createHook({ init: (id, type) => type === "Timeout" && timers.add(id), destroy: (id) => timers.delete(id) }).enable();
      const options = { signal: new AbortController().signal, timeoutSeconds: 600 };
      await repair(hubs, options);
      await orient(hubs, { ...options, fairness: "best", minimize: "cost", solver: cadical() });
      await listOrientations(hubs, { ...options, fairness: "ef2" }).next();
      await orient(outOfReach, { ...options, solver: minisat(), simplify: false, timeoutSeconds: 0.2 });
      await new Promise((resolve) => setImmediate(() => setImmediate(resolve)));
      say(timers.size, getEventListeners(options.signal, "abort").length);`),
  ).toEqual([0, 0]));

test("workers start under --input-type in NODE_OPTIONS", () =>
  expect(run("say((await repair(hubs)).optimal)", { env: { NODE_OPTIONS: "--input-type=module" } })).toEqual([true]));

test.each([
  { engine: "HiGHS", call: "(await repair(hubs, { timeoutSeconds: Infinity })).optimal", want: true },
  { engine: "MiniSat", call: "(await minisat().solve(createFormula([[1]]))).status", want: "sat" },
  { engine: "CaDiCaL", call: "(await cadical().solve(createFormula([[1]]))).status", want: "sat" },
])("a failed load of $engine is reported, and tried again", ({ engine, call, want }) =>
  expect(
    run(`
      const { compile, instantiate } = WebAssembly;
      WebAssembly.compile = WebAssembly.instantiate = async () => { throw new Error("bad day"); };
      const failure = await (async () => ${call})().catch(({ name, message }) => name + ": " + message);
      Object.assign(WebAssembly, { compile, instantiate });
      say(failure, ${call});`),
  ).toEqual([expect.stringMatching(new RegExp(`^SolverError: ${engine} could not be loaded: .*bad day`)), want]),
);

test.each(["undefined", "600"])("too little memory for an engine is unknown, with a timeout of %s", (seconds) =>
  expect(
    run(
      `const options = { timeoutSeconds: ${seconds}, simplify: false };
      const results = [];
      for (const solver of [undefined, minisat(), cadical()]) results.push(await orient(generate("complete", { chores: 60, agents: 4 }), { ...options, solver }));
      const repaired = await repair(generate("complete", { chores: 60, agents: 4 }), options);
      say(results.map(({ status, reason }) => [status, /memory/.test(reason)]), repaired.optimal, repaired.reason);`,
      { flags: ["--wasm-max-mem-pages=4"] },
    ),
  ).toEqual([Array(3).fill(["unknown", true]), false, "There was too little memory for HiGHS."]),
);
