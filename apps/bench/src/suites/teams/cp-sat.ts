import { createRequire } from "node:module";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import type { minimise } from "../../textbook/highs.js";

/** What we use of `or-tools-wasm`, which is too large to be a dependency. */
interface OrTools {
  CpSat: {
    createModel(model: object): Promise<Uint8Array>;
    solve(model: Uint8Array, parameters: object): Promise<{ response?: { solution?: unknown[] } }>;
  };
}

/** CP-SAT on one thread, as HiGHS and we run, if it is installed where the command was started. */
export async function loadCpSat(): Promise<typeof minimise | undefined> {
  const paths = createRequire(join(process.cwd(), "index.js")).resolve.paths("or-tools-wasm") ?? [];
  const folder = paths.map((path) => join(path, "or-tools-wasm")).find(process.getBuiltinModule("node:fs").existsSync);
  if (!folder) return undefined;
  const { CpSat }: OrTools = await import(pathToFileURL(join(folder, "build/javascript/node/cp-sat.js")).href);
  return async ({ colCost, colLower, colUpper, rowLower, rowUpper, starts, indices, values }, seconds) => {
    const variables = Array.from(colCost, (_, column) => ({
      domain: [colLower?.[column] ?? 0, colUpper?.[column] ?? 1],
    }));
    const constraints = rowLower.map((least, row) => {
      const [vars, coeffs] = [indices, values].map((all) => all.slice(starts[row], starts[row + 1]));
      return { linear: { vars, coeffs, domain: [least, rowUpper[row]] } };
    });
    const vars = Array.from(colCost.keys()).filter((column) => colCost[column] !== 0);
    const model = await CpSat.createModel({
      variables,
      constraints,
      objective: { vars, coeffs: vars.map((column) => colCost[column]) },
    });
    const { response } = await CpSat.solve(model, { numSearchWorkers: 1, maxTimeInSeconds: seconds });
    return response?.solution?.length ? response.solution.map(Number) : undefined;
  };
}
