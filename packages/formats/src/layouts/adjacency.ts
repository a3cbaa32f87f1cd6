import { type Decimal, type InstanceBuilder, invalid, note, quote, WORDS, warning } from "@efx-orient/model/internal";
import { offer } from "../advice/flags.js";
import type { Reading } from "../options.js";
import { requireName, type TableReader } from "../table/cells.js";
import { type Head, SKIPPED } from "../table/header.js";
import { looseName, someNames } from "../text/names.js";
import { isCannot, isTotalWord, looksNumeric } from "../text/words.js";
import { costsInRow, isProse, isRemarkHeading, isSumColumn } from "./grid-columns.js";
import { noteLeftOut } from "./unread.js";

const AS_MATRIX = offer("If the rows are chores, use", { layout: "matrix" });

/** The same agents down the side and along the top. A cell is what the chore between the two costs the row's agent. */
export function recogniseAdjacency(head: Head, reading: Reading, looks = looksSquare): TableReader | undefined {
  const { headings } = head;
  const all = Array.from(headings.keys()).filter((column) => column > 0 && !["", SKIPPED].includes(headings[column]));
  const plain = all.filter((column) => !isTotalWord(headings[column]));
  const named = all.filter((column) => reading.keep?.includes(headings[column]) || !isSumColumn(head, column, plain));
  const isSum = (name: string) => isTotalWord(name) && !named.some((column) => headings[column] === name);
  const isRemark = (column: number) =>
    (isRemarkHeading(headings[column]) || isProse(head, column, reading)) && !head.values(0).includes(headings[column]);
  const [grid, others] = [named.filter((column) => !isRemark(column)), named.filter(isRemark)];
  const isAsked = reading.layout === "adjacency";
  if (grid.length < 2 || !(isAsked || (reading.columns === undefined && looks(head, grid)))) return undefined;

  return (cells) => {
    // A symmetric matrix without names passes for one whose first row and column are names.
    if (!isAsked && headings[0] === "0" && headings.every(looksNumeric)) {
      throw invalid.clash("the first row and column could be costs or names.", { line: head.line }, [
        offer("If every number is a cost, use", { header: false, layout: "adjacency" }),
        offer("If they are names, use", { layout: "adjacency" }),
        offer("If each row is an edge, use", { header: false }),
      ]);
    }
    const { rows, builder } = cells;
    const adjacency = new Adjacency(builder);
    const agentIn = new Map(grid.map((column) => [column, builder.declareAgent(requireName(headings[column]))]));
    const seen = new Set<number>();
    while (cells.next(grid)) {
      cells.column = 0;
      if (isSum(rows.text(0))) continue;
      const agent = builder.agents.indexOf(rows.text(0));
      if (agent < 0 || seen.has(agent)) {
        const near =
          agent < 0 && headings.find((heading) => heading !== "" && looseName(heading) === looseName(rows.text(0)));
        const remedy = near
          ? `The column ${quote(near)} is nearly that. Spell them alike.`
          : "An adjacency matrix has one of each, spelt alike.";
        throw invalid.name(
          `${quote(rows.text(0))} ${agent < 0 ? "has a row but no column" : "has two rows"}. ${remedy}`,
          {},
          [!near && AS_MATRIX],
        );
      }
      seen.add(agent);
      const { columns, costs } = costsInRow(cells, { label: 0, grid, others }, "an adjacency matrix");
      for (const [at, column] of columns.entries()) adjacency.set(agent, agentIn.get(column) ?? 0, costs[at]);
      for (const column of grid)
        if (!rows.isBlank(column) && cells.isCannot(column)) adjacency.forbid(agent, agentIn.get(column) ?? 0);
    }
    adjacency.finish(reading);
    noteLeftOut(
      others.filter((column) => head.values(column).length > 0).map((column) => headings[column]),
      reading,
    );
    const sum = headings.concat(head.values(0)).find(isSum);
    const remedy = offer("If it is an agent, use", { keep: [sum ?? ""] });
    if (sum) reading.notices.push(warning("sum-row", `Left out ${quote(sum)}, which is a sum.`, [remedy]));
  };
}

/** Where every column has its row, agents called A and B are not the two ends of a list. */
export function recognisePlainAdjacency(head: Head, reading: Reading): TableReader | undefined {
  return recogniseAdjacency(head, reading, isSquare);
}

const isEmpty = (text = "") => isCannot(text) || Number(text.replace(",", ".")) === 0;

/**
 * Most cells hold costs, so one slip is reported and does not make the costs names. Two rows could still be a list of
 * two edges, unless the diagonal is empty.
 */
function isSquare(head: Head, grid: readonly number[]): boolean {
  const rowOf = new Map(head.sample.map((row) => [row[0].toLowerCase(), row]));
  const hasItsRow = (column: number) => {
    const row = rowOf.get(head.headings[column].toLowerCase());
    return row !== undefined && (grid.length > 2 || isEmpty(row[column]));
  };
  if (!looksSquare(head, grid) || !grid.every(hasItsRow)) return false;
  const texts = grid.flatMap((column) => head.values(column));
  return 2 * texts.filter(looksNumeric).length >= texts.length;
}

/**
 * Most rows are named like a column, so one slip does not make the people chores. Where the diagonal has costs too, it
 * could be agents and chores both numbered.
 */
function looksSquare(head: Head, grid: readonly number[]): boolean {
  const columnOf = new Map(grid.map((column) => [head.headings[column].toLowerCase(), column]));
  const own = head.sample.map(([name]) => columnOf.get(name.toLowerCase()));
  const matches = own.filter((column) => column !== undefined).length;
  if (matches < 2 || 2 * matches <= own.length) return false;
  // Two names and a number are an edge of a bare list, unless they head the file and exactly their own rows follow.
  const mayBeEdge = head.written.length === 3 && head.written[0] !== "" && looksNumeric(head.written[2]);
  if (mayBeEdge && (head.line > 1 || own.length > 2 || own[0] === own[1])) return false;
  const hasNumberNames = grid.some((column) => /^\d+$/.test(head.headings[column]));
  return !hasNumberNames || head.sample.every((row, at) => isEmpty(row[own[at] ?? 0]));
}

/** The cells of an adjacency matrix. Two agents share a chore when either has a cost above 0 for it. */
export class Adjacency {
  /** By the lower agent, and then by the higher: the cost to each. */
  private readonly pairs: Map<number, (Decimal | undefined)[]>[] = [];
  /** By agent, 1 for each other with whom it can do nothing. */
  private readonly forbidden: (Uint8Array | undefined)[] = [];
  private readonly hasCost = [false, false];

  constructor(private readonly builder: InstanceBuilder) {}

  /** `isEdge` is for a file that lists only the pairs who share a chore, even a free one. */
  set(agent: number, other: number, cost: Decimal, isEdge = false): void {
    const [low, high, side] = [Math.min(agent, other), Math.max(agent, other), +(agent > other)];
    // A zero says nothing that a blank does not, once the triangles are known. Keeping them would take quadratic room.
    if (cost === 0 && !isEdge) return;
    this.pairs[low] ??= new Map();
    this.pairs[low].set(high, (this.pairs[low].get(high) ?? [undefined, undefined]).with(side, cost));
    this.hasCost[side] ||= low !== high;
  }

  forbid(agent: number, other: number): void {
    const row = this.forbidden[agent] ?? new Uint8Array(this.builder.agents.length);
    row[other] = 1;
    this.forbidden[agent] = row;
  }

  finish({ layout, notices, alternatives }: Reading): void {
    const { agents, chores } = this.builder;
    const isTriangle = this.hasCost[0] !== this.hasCost[1];
    let isLopsided = false;
    this.pairs.forEach((row, low) => {
      for (const [high, [first, second]] of Array.from(row).sort(([x], [y]) => x - y)) {
        const mirrors = isTriangle || low === high;
        const [costA, costB] = [first ?? (mirrors ? second : 0) ?? 0, second ?? (mirrors ? first : 0) ?? 0];
        const [lacksLow, lacksHigh] = [this.forbidden[low]?.[high], this.forbidden[high]?.[low]].map(
          (isForbidden) => !mirrors && isForbidden,
        );
        isLopsided ||= costA !== costB;
        const id = low === high ? agents.at(low) : `${agents.at(low)}-${agents.at(high)}`;
        const isUsable = id.length <= 1000 && chores.indexOf(id) < 0;
        const chore = chores.intern(isUsable ? id : `#${chores.length + 1}`);
        if (lacksLow) this.builder.add(chore, high, high, costB, costB);
        else if (lacksHigh) this.builder.add(chore, low, low, costA, costA);
        else this.builder.add(chore, low, high, costA, costB);
      }
    });
    const costs = isLopsided
      ? ` Each row has its own ${WORDS.agent}'s costs, and a blank or 0 facing a cost means free.`
      : "";
    const names = someNames(agents);
    if (layout === "adjacency" && !isLopsided) return;
    const message = `Read as an adjacency matrix: the ${WORDS.agents} are ${names}, and each pair with a cost shares one chore.${costs}`;
    notices.push(note("read-as-adjacency", message, [AS_MATRIX]));
    alternatives.push("matrix");
  }
}
