import { readFileSync } from "node:fs";
import { createFormula } from "@efx-orient/sat";
import { logic } from "@efx-orient/solver-logic";
import { checksOfOurSolver } from "@efx-orient/testing/our-solvers";
import { expect, test, vi } from "vitest";

test.each(checksOfOurSolver(logic()))("$name", { tags: "long" }, ({ run }) => run());

test("a full heap is a result, and nothing is printed", { tags: ["long"] }, async () => {
  const log = vi.spyOn(console, "log");
  expect(await logic().solve(createFormula([[1]], 990_000))).toMatchObject({ status: "unknown", limit: "memory" });
  expect(log).not.toHaveBeenCalled();
  expect(console.log).toBe(log);
});

test("its version is that of the engine", () => {
  const { version } = JSON.parse(readFileSync("node_modules/logic-solver/package.json", "utf8"));
  expect(logic().version).toContain(`logic-solver ${version}`);
});
