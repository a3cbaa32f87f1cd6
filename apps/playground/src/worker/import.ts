import { type ReadOptions, readInstance } from "@efx-orient/formats";
import { viewChores } from "@efx-orient/formats/internal";
import { findHubs, hypergraphOf, type Instance } from "@efx-orient/model";
import { type Chores, MOST_PEOPLE, MOST_ROWS, type Row } from "../state";
import { noticeOf } from "./notices";

/** Past this many, even chores that repeat are not shown one by one. */
export const MOST_CHORES = 3000;

export async function readFile(file: File, reading?: ReadOptions) {
  return readInstance(new Uint8Array(await file.arrayBuffer()), { ...reading, fileName: file.name });
}

/** A file as a household or a network, or as it is when it is too large for either. */
export async function importFile({ file, reading }: { file: File; reading: ReadOptions }) {
  const { instance, notices } = await readFile(file, reading);
  const { pairs } = hypergraphOf(instance);
  const isGrid =
    !pairs ||
    findHubs(instance).length > 0 ||
    notices.some((notice) => /^Read (as a matrix|as --layout|with the outer)/.test(notice));
  const household =
    isGrid && instance.agentCount <= MOST_PEOPLE && instance.choreCount <= MOST_CHORES
      ? asHousehold(instance)
      : undefined;
  const network =
    pairs && Math.max(instance.choreCount, instance.agentCount / 2) <= MOST_ROWS ? asNetwork(instance) : undefined;
  const chores: Chores = household ?? network ?? { rows: [], idle: [], file, reading };
  return { chores, notices: notices.map(noticeOf) };
}

function asHousehold(instance: Instance): Chores | undefined {
  const people = Array.from(instance.agents);
  const rows: string[][] = [];
  for (const { id, ends, costs } of viewChores(instance)) {
    const row = [id, ""].concat(
      people.map((_, agent) => costs[ends.indexOf(agent)] ?? ""),
      "",
    );
    const last = rows.at(-1);
    // The copies that a count made, dishes#1 and dishes#2, become one row again.
    const [name, count] = last?.[1] ? [last[0], Number(last[1])] : [/^(.+)#1$/s.exec(last?.[0] ?? "")?.[1], 1];
    const repeats =
      last &&
      name &&
      id === `${name}#${count + 1}` &&
      instance.chores.indexOf(name) < 0 &&
      row.slice(2).join() === last.slice(2).join();
    if (repeats) last.splice(0, 2, name, String(count + 1));
    else rows.push(row);
  }
  return rows.length <= MOST_ROWS ? { people, rows, idle: [] } : undefined;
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
