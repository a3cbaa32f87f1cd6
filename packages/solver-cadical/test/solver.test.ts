import { readFileSync } from "node:fs";
import { createFormula, openSession } from "@efx-orient/sat";
import { cadical } from "@efx-orient/solver-cadical";
import { checksOfOurSolver } from "@efx-orient/testing/our-solvers";
import { expect, test } from "vitest";

test.each(checksOfOurSolver(cadical()))("$name", ({ run }) => run());

test("its version is that of the engine", () => {
  const binary = readFileSync("node_modules/cadical-wasm/dist/cadical.wasm", "latin1");
  expect(binary.includes(`${cadical().version.replace("CaDiCaL ", "cadical-")}-`)).toBe(true);
});

test("grows its memory for a million variables", async () => {
  const { model } = await cadical().solve(createFormula([[1], [-1, 1_000_000]]));
  expect(model[1_000_000]).toBe(1);
});

test("counts its conflicts when asked, in a worker too", async () => {
  const everyClause = Array.from({ length: 256 }, (_, signs) =>
    [1, 2, 3, 4, 5, 6, 7, 8].map((at) => ((signs >> (at - 1)) & 1 ? at : -at)),
  );
  const { statistics } = await cadical().solve(createFormula(everyClause), {
    statistics: true,
    signal: new AbortController().signal,
  });
  expect(statistics.conflicts).toBeGreaterThan(0);
});

test("closing a session ends its solve as an abort does, and a literal past the limit is refused", async () => {
  const holes = Array.from({ length: 12 }, (_, hole) => hole + 1);
  const pigeons = holes.concat(13).map((pigeon) => holes.map((hole) => 12 * (pigeon - 1) + hole));
  const apart = pigeons.flatMap((own, at) =>
    pigeons.slice(0, at).flatMap((other) => own.map((literal, hole) => [-literal, -other[hole]])),
  );
  const session = await openSession(cadical(), createFormula(pigeons.concat(apart)));
  await expect(session.solve({ assumptions: [-(2 ** 31)] })).rejects.toThrow("-2147483648 is not a literal");
  const pending = session.solve({ signal: new AbortController().signal });
  session.close();
  expect(await pending).toMatchObject({ status: "unknown", limit: "aborted" });
});
