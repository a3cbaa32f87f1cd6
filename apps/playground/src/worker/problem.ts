import { readInstance } from "@efx-orient/formats";
import { cleanName, csvCell, viewChores } from "@efx-orient/formats/internal";
import { createInstance, hypergraphOf, InputError, type Instance } from "@efx-orient/model";
import { loadSolver } from "@efx-orient/solvers";
import type { Options } from "efx-orient";
import { type Chores, MOST_ROWS, OWNER, type Row, type State } from "../state";

/** An error in one cell of the table. */
export class CellError extends Error {
  constructor(
    message: string,
    readonly cell: { readonly row: number; readonly column: number },
  ) {
    super(message);
  }
}

export interface Loaded {
  readonly instance: Instance;
  readonly notices: readonly string[];
  /** The table's row for each chore. */
  readonly rowOf: readonly number[];
}

const readFile = async (file: File) => readInstance(new Uint8Array(await file.arrayBuffer()), { fileName: file.name });

/** The table is read as CSV, so that it takes and refuses what the command line does. */
export async function load({ rows, idle, file }: Chores): Promise<Loaded> {
  if (file) return { ...(await readFile(file)), rowOf: [] };
  const lines = rows.map((row) => row.slice(0, OWNER).map(csvCell).join(","));
  const rowOf = Array.from(rows.keys()).filter((row) =>
    rows[row].slice(0, OWNER).some((cell) => cleanName(cell) !== ""),
  );
  try {
    const { instance, notices } = await readInstance(`chore,a,b,cost_a,cost_b\n${lines.join("\n")}`, {
      format: "csv",
      delimiter: ",",
    });
    const agents = Array.from(new Set(Array.from(instance.agents).concat(idle.map(cleanName).filter(Boolean))));
    const chores = Array.from(viewChores(instance), ({ id, ends, costs }) => ({
      id,
      agents: ends.map((end) => agents[end]),
      costs,
    }));
    return { instance: createInstance({ agents, chores }), notices, rowOf };
  } catch (error) {
    if (!(error instanceof InputError) || !error.place.line) throw error;
    const rowOfLine = lines.flatMap((line, row) => line.split("\n").map(() => row));
    const advice = error.problem.replace(/Say which mark.*/, "Write it without a comma.");
    throw new CellError(advice, { row: rowOfLine[error.place.line - 2], column: (error.place.column ?? 1) - 1 });
  }
}

/** A file as rows, or as it is when it is too large for the table. */
export async function importFile(file: File): Promise<{ chores: Chores; notices: readonly string[] }> {
  const { instance, notices } = await readFile(file);
  if (Math.max(instance.choreCount, instance.agentCount / 2) > MOST_ROWS || !hypergraphOf(instance).pairs)
    return { chores: { rows: [], idle: [], file }, notices: [] };
  const name = (agent: number) => instance.agents.at(agent);
  const rows = Array.from(
    viewChores(instance),
    ({ id, ends: [a, b], costs }): Row => [id, name(a), b === undefined ? "" : name(b), costs[0], costs[1] ?? "", ""],
  );
  const busy = new Set(instance.ends);
  return { chores: { rows, idle: Array.from(instance.agents).filter((_, agent) => !busy.has(agent)) }, notices };
}

/** `best` is a search over notions, so everything that needs one notion takes EFX0 for it. */
export async function optionsOf(
  { rows, fairness, reduction, solver }: State,
  { instance, rowOf }: Loaded,
): Promise<Options> {
  return {
    fairness: (fairness === "best" ? "efx0" : fairness) as Options["fairness"],
    give: rowOf.flatMap((row, chore) =>
      rows[row][OWNER] ? [[instance.chores.at(chore), cleanName(rows[row][OWNER])] as const] : [],
    ),
    reduction: (reduction || undefined) as Options["reduction"],
    solver: solver ? await loadSolver(solver) : undefined,
  };
}
