import { execFileSync } from "node:child_process";
import { createHash } from "node:crypto";
import { mkdtempSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join, resolve } from "node:path";
import { readInstance } from "@efx-orient/formats";
import { expect, onTestFinished, test } from "vitest";

/** The formats that we do not read, each with what its refusal must call it. */
const REFUSED = {
  gpickle: /pickle/,
  "igraph.pickle": /pickle/,
  "igraph.lgl": /LGL/,
  "igraph.adjacency": /--layout adjacency/,
  "jit.json": /jit_data/,
  "scipy.npz": /SciPy/,
  "scipy.mat": /MATLAB/,
  ...Object.fromEntries(Array.from("aAde", (flag) => [`nauty-${flag}.txt`, /nauty/])),
};

/** The same for any numbering of one weighted multigraph, by three rounds of colour refinement. */
function fingerprint(count, edges) {
  let colours = new Array(count).fill("");
  for (let round = 0; round < 3; round++) {
    const around = colours.map(() => []);
    for (const [u, v, weight] of edges) {
      around[u].push(`${weight} ${u === v} ${colours[v]}`);
      around[v].push(`${weight} ${u === v} ${colours[u]}`);
    }
    colours = around.map((each) => createHash("md5").update(each.sort().join()).digest("hex"));
  }
  return `${count} agents, ${edges.length} chores, ${colours.sort().join("").slice(0, 200)}`;
}

function fingerprintOf({ agentCount, choreCount, ends, costs }) {
  const edgeOf = (_, chore) => [ends[2 * chore], ends[2 * chore + 1], costs.values[2 * chore]];
  return fingerprint(agentCount, Array.from({ length: choreCount }, edgeOf));
}

test.runIf(process.env.EFX_SYSTEM_TESTS)("what its writer reads back is the same graph here, or is named", async () => {
  const cwd = mkdtempSync(join(tmpdir(), "efx-writers-"));
  onTestFinished(() => rmSync(cwd, { recursive: true }));
  const args = [resolve("test/write-graphs.py"), process.env.EFX_SEED ?? "1"];
  const files = JSON.parse(execFileSync("/usr/bin/python3", args, { cwd, maxBuffer: 1e8 }));
  const faults = [];
  for (const { path, writer, count, edges } of files) {
    const got = await readInstance(readFileSync(join(cwd, path)), { fileName: path }).then(
      ({ instance }) => fingerprintOf(instance),
      ({ message }) => message.replace(path, ""),
    );
    if (got !== fingerprint(count, edges) && !REFUSED[writer]?.test(got))
      faults.push(`${path} (${count} agents, ${edges.length} chores): ${got.slice(0, 110)}`);
  }
  expect(faults).toEqual([]);
  expect(new Set(files.map(({ writer }) => writer)).size).toBeGreaterThanOrEqual(48);
  expect(files.length).toBeGreaterThan(2500);
});
