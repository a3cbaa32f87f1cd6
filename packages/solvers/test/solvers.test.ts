import { loadSolver, SOLVER_NAMES } from "@efx-orient/solvers";
import { expect, test } from "vitest";

test.each(SOLVER_NAMES)("%s loads under its own name", async (name) =>
  expect((await loadSolver(name)).name).toBe(name),
);

test.each(["kissat", "constructor"])("%s is refused", (name) =>
  expect(loadSolver(name)).rejects.toMatchObject({ kind: "missing", message: expect.stringContaining("Use scc,") }),
);
