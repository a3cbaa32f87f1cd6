import { type ReadOptions, readInstance } from "@efx-orient/formats";
import { viewChores } from "@efx-orient/formats/internal";
import { hypergraphOf, InputError, type Instance } from "@efx-orient/model";
import { rowsOf } from "@efx-orient/model/internal";
import { cellsOf, isNumber } from "../../pasted";
import { sharesAsTyped } from "../../shares";
import { type Chores, MOST_PEOPLE, MOST_ROWS, type Row } from "../../state";
import { noticeOf } from "../notices";

/** Past this many, even chores that repeat are not shown one by one. */
export const MOST_CHORES = 3000;

const STAND_IN = 987_654_321_000;
const GRID_CODES = ["read-as-matrix", "read-as-agent-rows", "read-as-chore-list"];

const offersReadings = (error: unknown) =>
  error instanceof InputError && error.diagnostic.offers.some(({ outcome }) => outcome);

export async function readFile(file: File, reading?: ReadOptions) {
  return readInstance(new Uint8Array(await file.arrayBuffer()), { ...reading, fileName: file.name });
}

/** A file as a household or a network, or as it is when it is too large for either. */
export async function importFile({ file, reading }: { file: File; reading: ReadOptions }) {
  const { instance, diagnostics, restore } = await readFile(file, reading).then(
    (read) => ({ ...read, restore: String }),
    // An error that offers a way to read the file is better than guessing past it.
    (error) =>
      (offersReadings(error) ? Promise.reject() : readPastBadCells(file, reading)).catch(() => Promise.reject(error)),
  );
  const { agentCount, choreCount, team } = instance;
  const { pairs, agentAt } = hypergraphOf(instance);
  const isDense = 5 * agentAt.length >= agentCount * choreCount;
  const isGrid =
    !pairs ||
    team !== undefined ||
    reading.layout === "matrix" ||
    reading.layout === "agent-rows" ||
    diagnostics.some(({ code }) => GRID_CODES.includes(code));
  const household =
    isGrid && agentCount <= MOST_PEOPLE && choreCount <= MOST_CHORES ? asHousehold(instance) : undefined;
  const network = pairs && !team && Math.max(choreCount, agentCount / 2) <= MOST_ROWS ? asNetwork(instance) : undefined;
  const comparison = team || (isGrid && isDense && !pairs) ? "team" : "paper";
  const unit = ["minutes", "hours"].find((name) => diagnostics.some(({ data }) => data?.unit === name));
  const chores: Chores = (household && { ...household, unit }) ??
    network ?? { rows: [], idle: [], file, reading, comparison };
  return {
    chores: { ...chores, rows: chores.rows.map((row) => row.map((cell) => restore(cell))) },
    notices: diagnostics.map(noticeOf),
  };
}

/**
 * Reads a table in which a few cells among numbers are none. Each is replaced by a number that no sheet would hold, and
 * `restore` puts it back, so that the editor can mark it.
 */
async function readPastBadCells(file: File, reading: ReadOptions) {
  const grid = file.size < 1_000_000 ? cellsOf(await file.text()) : [];
  const originals = new Map<string, string>();
  const [, ...body] = grid;
  const isAmongNumbers = (column: number) =>
    2 * body.filter((line) => isNumber(line[column] ?? "")).length >= body.filter((line) => line[column]).length;
  for (const line of body) {
    line.forEach((text, column) => {
      if (column === 0 || /^[-–—\s]*$/.test(text) || isNumber(text) || !isAmongNumbers(column)) return;
      line[column] = String(STAND_IN + originals.size);
      originals.set(line[column], text);
    });
  }
  if (originals.size === 0 || grid.length > MOST_ROWS) throw new Error("There is no bad cell to pass over.");
  const text = grid.map((line) => line.map((cell) => `"${cell.replaceAll('"', '""')}"`).join("\t")).join("\n");
  const read = await readInstance(text, { ...reading, delimiter: "tab" });
  return { ...read, restore: (cell: string) => originals.get(cell) ?? cell };
}

function asHousehold(instance: Instance): Chores | undefined {
  const { team } = instance;
  const people = Array.from(instance.agents);
  const views = Array.from(viewChores(instance));
  const rows = rowsOf(instance).map(({ id, first, count, people: needed, slot = "", turns }): Row => {
    const { ends, costs } = views[first];
    const many = (number: number) => (number > 1 ? String(number) : "");
    return [id, many(count)].concat(
      people.map((_, agent) => costs[ends.indexOf(agent)] ?? ""),
      "",
      many(needed),
      slot,
      turns ? "yes" : "",
      "",
    );
  });
  const shares = sharesAsTyped(people.map((name) => Number(team?.shares.get(name) ?? 1)));
  const terms = people.map((name, at) => ({
    share: shares[at],
    most: team?.most.get(name)?.toString(),
    rest: team?.rest.get(name)?.toString(),
  }));
  return rows.length <= MOST_ROWS ? { people, terms, rows, idle: [] } : undefined;
}

function asNetwork(instance: Instance): Chores {
  const name = (agent?: number) => (agent === undefined ? "" : instance.agents.at(agent));
  const rows = Array.from(
    viewChores(instance),
    ({ id, ends: [a, b], costs }): Row => [id, name(a), name(b), costs[0], costs[1] ?? "", ""],
  );
  const busy = new Set(instance.ends);
  return { rows, idle: Array.from(instance.agents).filter((_, agent) => !busy.has(agent)) };
}
